"""What can be told of the built-in packs from their text alone, and so without waiting for YAML and the engine."""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

_PACKAGE = Path(__file__).parents[2]
# The wheel carries the packs inside the package; a checkout has them beside it.
FOLDER = _PACKAGE / "exercises" if (_PACKAGE / "exercises").is_dir() else _PACKAGE.parent / "exercises"

_FIRST_EXERCISE = re.compile(r"^exercises:\n  - id: (?P<id>.+)\n    title: (?P<title>.+)", re.MULTILINE)
"""`exercises:`, `  - id: one-step` and `    title: One step`, each on a line."""


class ExerciseHeading(NamedTuple):
    id: str
    title: str


def built_in_paths() -> dict[str, Path]:
    """The files by pack id, in teaching order. A file is named as in `01-first-pivots.yaml`."""
    paths = {}
    for path in sorted(FOLDER.glob("*.yaml")):
        _position, _, pack_id = path.stem.partition("-")
        paths[pack_id] = path
    return paths


@cache
def built_in_texts() -> dict[str, str]:
    return {pack_id: path.read_text("utf-8") for pack_id, path in built_in_paths().items()}


def built_in_headings(key: str) -> dict[str, str]:
    """Each pack's value of a key such as `title`, by pack id. It is empty where a pack lacks the key."""
    values = {}
    for pack_id, text in built_in_texts().items():
        _, _, after_key = text.partition(f"\n{key}: ")
        values[pack_id], _, _ = after_key.partition("\n")
    return values


def built_in_retired() -> list[str]:
    return [pack_id for pack_id, retired in built_in_headings("retired").items() if retired == "true"]


def first_exercise_of(pack_id: str) -> ExerciseHeading:
    found = _FIRST_EXERCISE.search(built_in_texts()[pack_id])
    assert found, "the first built-in pack gives its first exercise's id and title on a line each"
    return ExerciseHeading(found["id"], found["title"])


@cache
def built_in_explaining(code: str) -> list[str]:
    """The ids of the packs whose lessons explain that mistake, as in `explains: [wrong-sign, not-least]`."""
    explains_it = re.compile(rf"explains: .*[\[ ]{re.escape(code)}[,\]]")
    return [pack_id for pack_id, text in built_in_texts().items() if explains_it.search(text)]
