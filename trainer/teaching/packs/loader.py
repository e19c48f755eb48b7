"""Reading a pack file whole, with every fault that it has."""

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
from trainer.schema.fields import SPELLINGS, Fields, KeyShapes, Shape
from trainer.schema.nodes import Node, read_yaml
from trainer.schema.shapes import AMOUNT, FLAG, ID, TEXT, TITLE, one_of, record, schema_of, simple
from trainer.teaching.packs.exercise_reader import EXERCISE_KEYS, read_exercise
from trainer.teaching.packs.lesson_reader import SCREENS, read_lesson
from trainer.teaching.packs.problem_reader import PROBLEM_KEYS
from trainer.teaching.registry import keys_clashing_with
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.pack import Pack
from trainer.teaching.tutor.settings import Mode, Scoring, Settings

FORMATS = (1, 2)


def _scoring(**shares: Fraction) -> Scoring:
    if max(shares.values(), default=0) > 1:
        raise TrainerError("a penalty is a share of the points, from 0 to 1. Write a fifth as 1/5 or 0.2.")
    return Scoring(**shares)


_OTHER_SPELLINGS = {spelling: EXERCISE_KEYS[key] for spelling, key in SPELLINGS.items() if key in SENSES}
_EXERCISE_SCHEMA = schema_of({**EXERCISE_KEYS, **_OTHER_SPELLINGS})
_DEFAULTS = Shape(_EXERCISE_SCHEMA, lambda node, what, findings: Fields(node, what, EXERCISE_KEYS, findings))
_EXERCISES = simple({"type": "array", "minItems": 1, "items": {**_EXERCISE_SCHEMA, "required": ["id"]}}, Node.items)
_SETTINGS_KEYS: KeyShapes = {
    "mode": one_of(get_args(Mode)),
    "scoring": record(_scoring, {"mistake": AMOUNT, "hint": AMOUNT}).about("The share of the points that each costs."),
}
PACK_KEYS: KeyShapes = {
    "format": Shape({"enum": list(FORMATS)}, TEXT.read),
    "id": ID.about("Submissions and generated problems depend on it."),
    "title": TITLE,
    "chapter": TITLE.about("The heading that it is listed under."),
    "retired": FLAG.about("It is then listed only for a student who has worked on it."),
    "lesson": SCREENS.about("What is taught before the exercises, screen by screen."),
    **_SETTINGS_KEYS,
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
class PackReading:
    """All that could be read of a pack, with all that is wrong in it."""

    pack: Pack
    findings: Findings = field(default_factory=Findings)
    sources: dict[str, Fields] = field(default_factory=dict)
    """The keys of each exercise, by its id. They tell which line a later fault lies on."""
    lesson_line: int = 1


def load_pack(path: str | PathLike[str], *, student: str = "") -> Pack:
    """Read a pack file, with that student's generated problems.

    A `TrainerError` lists every fault, each as `file:line: cause`.
    """
    reading = read_pack(read_text(Path(path)), Path(path).stem)
    if faults := reading.findings.faults:
        raise PackError(str(path), faults)
    return reading.pack.for_student(student)


def read_pack(text: str, file_stem: str) -> PackReading:
    """It raises nothing: the faults are in the result. The file's name is the id of a pack that gives none."""
    usual_id = printable(file_stem)
    reading = PackReading(Pack(usual_id, usual_id, "practice", (), text=text))
    try:
        reading.pack = _read_root(read_yaml(text), reading)
    except Fault as fault:
        reading.findings.fault(fault.line, str(fault))
    return reading


def _read_root(root: Node, reading: PackReading) -> Pack:
    if any(key.value == "kind" and value.value == "course" for key, value in root.pairs("a pack")):
        raise Fault(
            root.line, "this is a course file, which only 'check', 'grade' and 'serve' take. Name one of its packs."
        )
    version = read_format(root, "pack", FORMATS)
    fields = Fields(root, "a pack", PACK_KEYS, reading.findings)
    own_id = fields.get("id", ID, "")
    if version > 1 and not own_id:
        message = f"a pack of format {version} needs an id. Add a line such as 'id: week-3'."
        reading.findings.fault(fields.line_of("id"), message)

    pack_id = own_id or reading.pack.id
    title = fields.get("title", TITLE, pack_id)
    settings = Settings(pack_id, format=version, **fields.values(_SETTINGS_KEYS))
    exercises = tuple(_read_exercises(fields, settings, reading))
    reading.lesson_line = fields.line_of("lesson")
    return Pack(
        id=pack_id,
        title=title,
        mode=settings.mode,
        exercises=exercises,
        named=bool(own_id),
        chapter=fields.get("chapter", TITLE, ""),
        lesson=read_lesson(fields),
        text=reading.pack.text,
        retired=fields.get("retired", FLAG, False),
    )


def read_format(root: Node, what: str, known: tuple[int, ...]) -> int:
    """A file's `format`. It is read before all else, since a later format's keys would only look like faults."""
    for key, value in root.pairs(f"a {what}"):
        if isinstance(key.value, str) and key.value.casefold() == "format":
            version = value.text("'format'").removesuffix(".0")
            known_versions = [str(each) for each in known]
            if version in known_versions:
                return int(version)
            raise Fault(
                value.line,
                f"this {what} has format {quoted(version)}, and this version reads format {listed(known_versions)}. "
                f"Upgrade simplex-trainer, or write 'format: {known[-1]}' if that was a slip.",
            )
    return known[0]


def _read_exercises(pack: Fields, settings: Settings, reading: PackReading) -> list[Exercise]:
    findings = reading.findings
    defaults = pack.get("defaults", _DEFAULTS, None)
    nodes = pack.get("exercises", _EXERCISES, ())
    if not nodes and not findings.failures:
        raise Fault(pack.line_of("exercises"), "the pack has no exercises. List them under 'exercises:'.")
    exercises = []
    for node in nodes:
        with findings.at(node.line):
            fields = Fields(node, "an exercise", EXERCISE_KEYS, findings)
            if defaults:
                fields.inherit(defaults, without=_defaults_displaced_by(fields))
            is_new = _claim_id(fields, reading)
            exercise = read_exercise(fields, settings)
            if exercise and is_new:
                exercises.append(exercise)
    return exercises


def _defaults_displaced_by(exercise: Fields) -> Collection[str]:
    """The defaults that an exercise's own problem takes the place of."""
    if "tableau" in exercise:
        return (*PROBLEM_KEYS, "generate", *keys_clashing_with("tableau"))
    if any(sense in exercise for sense in SENSES):
        return (*SENSES, "tableau", "slacks")
    return ()


def _claim_id(exercise: Fields, reading: PackReading) -> bool:
    """Whether this is the first exercise with its id. If not, that is noted as a fault."""
    exercise_id = exercise.get("id", ID, "")
    first = reading.sources.setdefault(exercise_id, exercise)
    if exercise_id and first is not exercise:
        reading.findings.fault(
            exercise.line_of("id"),
            f"duplicate id {quoted(exercise_id)}, first used on line {first.line_of('id')}. Give each its own.",
        )
    return first is exercise
