"""What can be told of the built-in packs without reading them, and so without waiting for the engine."""

import re
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).parents[2]
# The wheel carries the packs inside the package; a checkout has them beside it.
FOLDER = _PACKAGE / "exercises" if (_PACKAGE / "exercises").is_dir() else _PACKAGE.parent / "exercises"


def built_in_paths() -> dict[str, Path]:
    """By id, in teaching order. A file is named `position-id.yaml`."""
    return {path.stem.partition("-")[2]: path for path in sorted(FOLDER.glob("*.yaml"))}


@cache
def built_in_texts() -> dict[str, str]:
    return {key: path.read_text("utf-8") for key, path in built_in_paths().items()}


def built_in_headings(key: str) -> dict[str, str]:
    """Each pack's value of a key such as `title`, by id."""
    return {pack: text.partition(f"\n{key}: ")[2].partition("\n")[0] for pack, text in built_in_texts().items()}


def built_in_retired() -> list[str]:
    return [pack for pack, flag in built_in_headings("retired").items() if flag == "true"]


@cache
def built_in_explaining(code: str) -> list[str]:
    """The packs whose lessons explain that mistake."""
    return [
        pack for pack, text in built_in_texts().items() if re.search(rf"explains: .*[\[ ]{re.escape(code)}[,\]]", text)
    ]
