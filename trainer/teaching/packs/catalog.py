"""Finding a pack by its path, or by its id among the built-in ones."""

import os
import re
from functools import cache
from pathlib import Path

from trainer.common.errors import TrainerError
from trainer.common.files import read_text
from trainer.common.text import printable, suggestion
from trainer.schema.nodes import read_yaml
from trainer.teaching.packs.built_in import built_in_paths, built_in_texts
from trainer.teaching.packs.loader import load_pack
from trainer.teaching.tutor.pack import Pack

_TOP_LEVEL_KEY = re.compile(r"^(\w+) *:", re.MULTILINE)
"""`assignments:` at the start of a line."""


@cache
def built_in_pack(pack_id: str) -> Pack:
    return load_pack(built_in_paths()[pack_id])


def built_in_packs() -> list[Pack]:
    return [built_in_pack(pack_id) for pack_id in built_in_paths()]


def is_built_in(pack: Pack) -> bool:
    return built_in_texts().get(pack.id) == pack.text


def locate(name: str) -> Path:
    """The file of that name if there is one, and else the built-in pack."""
    path = Path(name)
    built_in = built_in_paths()
    if name in built_in and not path.is_file():
        return built_in[name]
    if os.path.lexists(path):
        return path
    mend = "Check the path." if path.suffix else suggestion(name, built_in)
    raise TrainerError(f"{printable(name)} is neither a file nor a built-in pack. {mend}")


def open_pack(name: str) -> Pack:
    path = locate(name)
    return built_in_pack(name) if path == built_in_paths().get(name) else load_pack(path)


def is_course(path: Path) -> bool:
    try:
        return path.is_file() and reads_as_course(read_text(path))
    except TrainerError:
        return False


def reads_as_course(text: str) -> bool:
    """Whether a file has a course's main keys and not a pack's. That can be told of faulty YAML too."""
    try:
        keys = [str(key.value).casefold() for key, _ in read_yaml(text).pairs("a file")]
    except TrainerError:
        keys = _TOP_LEVEL_KEY.findall(text.casefold())
    return "assignments" in keys or ("kind" in keys and "exercises" not in keys)
