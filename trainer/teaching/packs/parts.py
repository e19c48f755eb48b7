"""The `parts` of an exercise."""

from collections.abc import Callable
from fractions import Fraction

from trainer.common.errors import TrainerError
from trainer.common.findings import Fault, Findings
from trainer.common.text import listed, points
from trainer.schema.fields import Fields, Keys
from trainer.schema.nodes import Node
from trainer.schema.shapes import AMOUNT, TEXT, one_of, schema_of, simple
from trainer.teaching.topics.registry import KINDS, PARTS
from trainer.teaching.tutor.exercise import Part
from trainer.teaching.tutor.task import Task

_NAME = one_of([*KINDS, *PARTS])


def _keys(name: str) -> Keys:
    """Those of the mapping that gives a part: its name, which may have a value, and any others."""
    task = PARTS.get(name)
    own = dict(task.keys) if task else {}
    return {name: own.pop(task.argument) if task and task.argument else TEXT, **own, "points": AMOUNT}


def _schema(name: str) -> dict[str, object]:
    keys = _keys(name)
    return schema_of({**keys, name: simple({"anyOf": [keys[name].schema, {"type": "null"}]}, Node.text)}) | {
        "required": [name]
    }


PART_LIST = simple({"type": "array", "items": {"anyOf": [_NAME.schema, *map(_schema, [*KINDS, *PARTS])]}}, Node.items)


def read_parts(fields: Fields, whole: Callable[[str], Task], total: Fraction) -> tuple[tuple[Part, ...], Fraction]:
    """The parts, and the exercise's points. `whole` gives the exercise's own task of some kind."""
    read = []
    for node in fields.get("parts", PART_LIST, []):
        with fields.findings.at(node.line):
            read.append(_part(node, whole, fields.findings))
    given, open_ = [own for _, own in read if own is not None], sum(own is None for _, own in read)
    if read and not open_ and "points" not in fields:
        total = sum(given, Fraction(0))
    if (left := total - sum(given)) < 0 or (read and left and not open_):
        raise Fault(
            fields.line_of("parts"),
            f"the parts' own points add up to {points(total - left)}, and the exercise has {points(total)}. "
            "Make them agree.",
        )
    shares = ((left / open_ if own is None else own) / total if total else Fraction(0) for _, own in read)
    return tuple(Part(task, share) for (task, _), share in zip(read, shares, strict=True)), total


def _part(node: Node, whole: Callable[[str], Task], findings: Findings) -> tuple[Task, Fraction | None]:
    if isinstance(node.value, str):
        name, values = _NAME.read(node, "a part", findings), {}
    else:
        written = [key for key, _ in node.pairs("a part")]
        names = [key for key in written if str(key.value).casefold().replace("_", "-") in (*KINDS, *PARTS)]
        if len(names) > 1:
            raise TrainerError(
                f"this is {len(names)} parts in one: {listed(str(key.value) for key in names)}. Give each its own item."
            )
        name = _NAME.read((names or written or [node])[0], "a part", findings)
        keys = {key.replace("-", "_"): shape for key, shape in _keys(name).items()}
        values = Fields(node, f"the part '{name}'", keys, findings).values(keys)
    own, argument = values.pop("points", None), values.pop(name.replace("-", "_"), None)
    if not (task := PARTS.get(name)):
        return whole(name), own
    return task(**values, **({task.argument: argument} if task.argument and argument is not None else {})), own
