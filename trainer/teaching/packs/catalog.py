"""The built-in packs, and finding a pack by path or id."""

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


@cache
def built_in_pack(pack: str) -> Pack:
    return load_pack(built_in_paths()[pack])


def is_built_in(pack: Pack) -> bool:
    return built_in_texts().get(pack.id) == pack.text


def built_in_packs() -> list[Pack]:
    return list(map(built_in_pack, built_in_paths()))


def locate(name: str) -> Path:
    path, built_in = Path(name), built_in_paths()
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
    """Whether it has a course's main keys and not a pack's. That can be told of faulty YAML too."""
    try:
        keys = [str(key.value).casefold() for key, _ in read_yaml(text).pairs("a file")]
    except TrainerError:
        keys = re.findall(r"^(\w+) *:", text.casefold(), re.MULTILINE)
    return ("kind" in keys or "assignments" in keys) and ("assignments" in keys or "exercises" not in keys)
