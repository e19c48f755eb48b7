"""Reading the `parts` of an exercise, and sharing its points among them."""

from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from trainer.common.errors import TrainerError
from trainer.common.findings import Fault, Findings
from trainer.common.text import listed, points
from trainer.schema.fields import Fields, KeyShapes
from trainer.schema.nodes import Node
from trainer.schema.shapes import AMOUNT, TEXT, one_of, schema_of, simple
from trainer.teaching.registry import KINDS, PART_TASKS
from trainer.teaching.tutor.exercise import Part
from trainer.teaching.tutor.task import Task

_NAMES = [*KINDS, *PART_TASKS]
_NAME = one_of(_NAMES)


class _WrittenPart(NamedTuple):
    task: Task
    points: Fraction | None
    """`None` leaves it an equal share of what the other parts do not take."""


def _first_key(name: str) -> str | None:
    """The field that a value after the part's name sets, as `[2, 6]` sets `point` in `{certify: [2, 6]}`."""
    return next(iter(PART_TASKS[name].pack_keys), None) if name in PART_TASKS else None


def _keys(name: str) -> KeyShapes:
    """The keys of the mapping that gives a part: its name, which may have a value, and any others."""
    others = dict(PART_TASKS[name].pack_keys) if name in PART_TASKS else {}
    first = _first_key(name)
    return {name: others.pop(first) if first else TEXT, **others, "points": AMOUNT}


def _schema(name: str) -> dict[str, object]:
    keys = _keys(name)
    value_or_nothing = simple({"anyOf": [keys[name].schema, {"type": "null"}]}, Node.text)
    return schema_of({**keys, name: value_or_nothing}) | {"required": [name]}


PART_LIST = simple({"type": "array", "items": {"anyOf": [_NAME.schema, *map(_schema, _NAMES)]}}, Node.items)


def read_parts(
    fields: Fields, exercise_task: Callable[[str], Task], total: Fraction
) -> tuple[tuple[Part, ...], Fraction]:
    """The parts, and the exercise's points. `exercise_task` makes the task of a kind from the exercise's own keys."""
    written = []
    for node in fields.get("parts", PART_LIST, []):
        with fields.findings.at(node.line):
            written.append(_read_part(node, exercise_task, fields.findings))
    if not written:
        return (), total

    stated = sum((part.points for part in written if part.points is not None), Fraction(0))
    unstated = sum(1 for part in written if part.points is None)
    if not unstated and "points" not in fields:
        total = stated
    if stated > total or (stated < total and not unstated):
        raise Fault(
            fields.line_of("parts"),
            f"the parts' own points add up to {points(stated)}, and the exercise has {points(total)}. Make them agree.",
        )

    parts = []
    for task, own_points in written:
        if own_points is None:
            own_points = (total - stated) / unstated
        parts.append(Part(task, own_points / total if total else Fraction(0)))
    return tuple(parts), total


def _read_part(node: Node, exercise_task: Callable[[str], Task], findings: Findings) -> _WrittenPart:
    name = _NAME.read(_name_node(node), "a part", findings)
    values = {}
    if not isinstance(node.value, str):
        keys = {key.replace("-", "_"): shape for key, shape in _keys(name).items()}
        values = Fields(node, f"the part '{name}'", keys, findings).values(keys)
    own_points = values.pop("points", None)
    if name not in PART_TASKS:
        return _WrittenPart(exercise_task(name), own_points)

    value_after_name = values.pop(name.replace("-", "_"), None)
    first_key = _first_key(name)
    if first_key and value_after_name is not None:
        values[first_key] = value_after_name
    return _WrittenPart(PART_TASKS[name](**values), own_points)


def _name_node(node: Node) -> Node:
    """A part is its bare name, or a mapping that has the name among its keys."""
    if isinstance(node.value, str):
        return node
    keys = [key for key, _ in node.pairs("a part")]
    names = [key for key in keys if str(key.value).casefold().replace("_", "-") in _NAMES]
    if len(names) > 1:
        written = listed(str(name.value) for name in names)
        raise TrainerError(f"this is {len(names)} parts in one: {written}. Give each its own item.")
    # If no key is a name, the first is most likely a misspelt one.
    return (names or keys or [node])[0]
