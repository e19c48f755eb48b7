"""Learn the simplex method by hand. Only what `__all__` lists is public."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from trainer.common.errors import TrainerError
    from trainer.maths.engine.solver import solve
    from trainer.teaching.packs.loader import load_pack

__version__ = "0.1.0"
__all__ = ["TrainerError", "load_pack", "solve"]

_HOMES = {"TrainerError": "common.errors", "load_pack": "teaching.packs.loader", "solve": "maths.engine.solver"}


def __getattr__(name: str) -> object:
    # Imported on first use, so that `--help` does not wait for the engine and YAML.
    if name not in _HOMES:
        raise AttributeError(f"module 'trainer' has no attribute {name!r}")
    return getattr(import_module(f"trainer.{_HOMES[name]}"), name)
