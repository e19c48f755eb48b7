"""A pack file, read whole."""

from collections.abc import Collection
from dataclasses import dataclass, field
from fractions import Fraction
from os import PathLike
from pathlib import Path
from typing import get_args

from trainer.common.errors import TrainerError
from trainer.common.files import read_text
from trainer.common.findings import Fault, Findings, PackError
from trainer.common.text import listed, printable, quoted
from trainer.maths.engine.problem import SENSES
from trainer.schema.fields import SPELLINGS, Fields, Keys, Shape
from trainer.schema.nodes import Node, read_yaml
from trainer.schema.shapes import AMOUNT, FLAG, ID, TEXT, TITLE, one_of, record, schema_of, simple
from trainer.teaching.packs.exercises import EXERCISE_KEYS, read_exercise
from trainer.teaching.packs.lessons import SCREENS, read_lesson
from trainer.teaching.packs.problems import PROBLEM_KEYS
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.pack import Pack
from trainer.teaching.tutor.settings import Mode, Scoring, Settings

FORMATS = (1, 2)


def _scoring(**shares: Fraction) -> Scoring:
    if max(shares.values(), default=0) > 1:
        raise TrainerError("a penalty is a share of the points, from 0 to 1. Write a fifth as 1/5 or 0.2.")
    return Scoring(**shares)


_EXERCISE = schema_of(
    {**EXERCISE_KEYS, **{short: EXERCISE_KEYS[key] for short, key in SPELLINGS.items() if key in SENSES}}
)
_DEFAULTS = Shape(_EXERCISE, lambda node, what, findings: Fields(node, what, EXERCISE_KEYS, findings))
_EXERCISES = simple({"type": "array", "minItems": 1, "items": {**_EXERCISE, "required": ["id"]}}, Node.items)
_SETTINGS: Keys = {
    "mode": one_of(get_args(Mode)),
    "scoring": record(_scoring, {"mistake": AMOUNT, "hint": AMOUNT}).about("The share of the points that each costs."),
}
PACK_KEYS: Keys = {
    "format": Shape({"enum": list(FORMATS)}, TEXT.read),
    "id": ID.about("Submissions and generated problems depend on it."),
    "title": TITLE,
    "chapter": TITLE.about("The heading that it is listed under."),
    "retired": FLAG.about("It is then listed only for a student who has worked on it."),
    "lesson": SCREENS.about("What is taught before the exercises, screen by screen."),
    **_SETTINGS,
    "defaults": _DEFAULTS,
    "exercises": _EXERCISES,
}
SCHEMA = {
    "$schema": "http://json-schema.org/draft-07/schema#",
    "title": "A Simplex Trainer pack",
    "required": ["exercises"],
    **schema_of(PACK_KEYS),
}


@dataclass
class Reading:
    """All that could be read of a pack, with all that is wrong in it."""

    pack: Pack
    findings: Findings = field(default_factory=Findings)
    sources: dict[str, Fields] = field(default_factory=dict)
    """By exercise id, for line numbers."""
    lesson_line: int = 1


def load_pack(path: str | PathLike[str], *, student: str = "") -> Pack:
    """Read a pack file, with that student's generated problems.

    A `TrainerError` lists every fault, each as `file:line: cause`.
    """
    reading = read_pack(read_text(Path(path)), Path(path).stem)
    if faults := reading.findings.faults:
        raise PackError(str(path), faults)
    return reading.pack.for_student(student)


def read_pack(text: str, stem: str) -> Reading:
    stem = printable(stem)
    reading = Reading(Pack(stem, stem, "practice", (), text=text))
    try:
        _read(read_yaml(text), reading)
    except Fault as fault:
        reading.findings.fault(fault.line, str(fault))
    return reading


def _read(root: Node, reading: Reading) -> None:
    findings = reading.findings
    if any(key.value == "kind" and value.value == "course" for key, value in root.pairs("a pack")):
        raise Fault(
            root.line, "this is a course file, which only 'check', 'grade' and 'serve' take. Name one of its packs."
        )
    version = read_format(root, "pack", FORMATS)
    fields = Fields(root, "a pack", PACK_KEYS, findings)
    pack_id = fields.get("id", ID, reading.pack.id)
    named = bool(fields.get("id", ID, ""))
    if version > 1 and not named:
        findings.fault(
            fields.line_of("id"), f"a pack of format {version} needs an id. Add a line such as 'id: week-3'."
        )
    title, settings = fields.get("title", TITLE, pack_id), Settings(pack_id, format=version, **fields.values(_SETTINGS))
    defaults, nodes = fields.get("defaults", _DEFAULTS, None), fields.get("exercises", _EXERCISES, ())
    if not nodes and not findings.failures:
        raise Fault(fields.line_of("exercises"), "the pack has no exercises. List them under 'exercises:'.")

    exercises: list[Exercise] = []
    for node in nodes:
        with findings.at(node.line):
            source = Fields(node, "an exercise", EXERCISE_KEYS, findings)
            if defaults:
                source.inherit(defaults, without=_overridden(source))
            is_new = _claim_id(source, reading)
            if (exercise := read_exercise(source, settings)) and is_new:
                exercises.append(exercise)
    chapter, lesson = fields.get("chapter", TITLE, ""), read_lesson(fields)
    reading.lesson_line = fields.line_of("lesson")
    text, retired = reading.pack.text, fields.get("retired", FLAG, False)
    reading.pack = Pack(pack_id, title, settings.mode, tuple(exercises), named, chapter, lesson, text, retired)


def read_format(root: Node, what: str, known: tuple[int, ...]) -> int:
    """Before all else, since a later format's keys would only look like faults."""
    for key, value in root.pairs(f"a {what}"):
        if isinstance(key.value, str) and key.value.casefold() == "format":
            if (version := value.text("'format'").removesuffix(".0")) in map(str, known):
                return int(version)
            raise Fault(
                value.line,
                f"this {what} has format {quoted(version)}, and this version reads format {listed(map(str, known))}. "
                f"Upgrade simplex-trainer, or write 'format: {known[-1]}' if that was a slip.",
            )
    return known[0]


def _overridden(source: Fields) -> Collection[str]:
    """The defaults that an exercise's own problem takes the place of."""
    if "tableau" in source:
        return (*PROBLEM_KEYS, "generate", "basis")
    return (*SENSES, "tableau", "slacks") if any(sense in source for sense in SENSES) else ()


def _claim_id(source: Fields, reading: Reading) -> bool:
    exercise_id = source.get("id", ID, "")
    first = reading.sources.setdefault(exercise_id, source)
    if exercise_id and first is not source:
        reading.findings.fault(
            source.line_of("id"),
            f"duplicate id {quoted(exercise_id)}, first used on line {first.line_of('id')}. Give each its own.",
        )
    return first is source
