"""Reading the problem of one exercise, from algebra or from a matrix."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.common.findings import Fault, Findings
from trainer.common.text import counted, printable
from trainer.maths.algebra.expressions import Linear, names_in
from trainer.maths.engine.problem import SENSES, Problem, Vector
from trainer.maths.problem_text.names import natural_order, read_names
from trainer.maths.problem_text.problem_builder import ProblemBuilder
from trainer.maths.problem_text.relations import NoRelationError, read_relation
from trainer.schema.fields import Fields, KeyShapes, Shape
from trainer.schema.nodes import Node
from trainer.schema.shapes import NAMES, NUMBER, TEXT, list_of, mapping_of, simple

_NUMBERS = list_of(NUMBER)
_ABOUT_COMMAS = "(Inside [ ], a comma starts a new item: put a line that holds one in quotes.)"


class _WrittenLine(NamedTuple):
    """A row or a bound, as it stands in the file."""

    number: int
    text: str
    name: str = ""


def read_problem(fields: Fields) -> Problem | None:
    """`None` if some of it is faulty; the fault has then been noted. It may also raise a `Fault`."""
    findings = fields.findings
    failures_before = findings.failures
    senses = [sense for sense in SENSES if sense in fields]
    if len(senses) != 1:
        raise Fault(fields.line, "an exercise needs exactly one objective. Give 'maximize' or 'minimize'.")
    objective = fields.nodes[senses[0]]
    subject_to = fields.nodes.get("subject_to", Node(fields.line, ""))
    is_matrix = isinstance(subject_to.value, dict)
    variables = fields.get("variables", _VARIABLES, ())
    rows = [] if is_matrix else fields.get("subject_to", _LINES, [])
    bounds = fields.get("bounds", _LINES, [])
    if len(rows) + len(bounds) > limits.ROWS + 3 * limits.VARIABLES:
        raise Fault(subject_to.line, f"far more than {limits.ROWS} rows, which is the limit. Use a smaller problem.")

    formula = objective.value if isinstance(objective.value, str) else ""
    texts = [formula, *(line.text for line in (*rows, *bounds))]
    builder = ProblemBuilder(findings, {*variables, *(name for text in texts for name in names_in(text))}, in_pack=True)
    columns = list(variables)
    with findings.at(objective.line):
        if isinstance(objective.value, list):
            costs = _NUMBERS.read(objective, "the objective", findings)
            columns = columns or _numbered(len(costs))
            builder.set_objective(objective.line, Linear(_by_column("the objective", costs, columns)))
        else:
            builder.read_objective(objective.line, objective.text("the objective"))
    if is_matrix:
        with findings.at(subject_to.line):
            _read_matrix(Fields(subject_to, "a matrix", ("a", "op", "b"), findings), builder, columns)
    for row in rows:
        with findings.at(row.number), _advice_on_commas():
            builder.read_constraint(row.number, row.text, row.name)
    for bound in bounds:
        with findings.at(bound.number), _advice_on_commas():
            builder.bounds.read(bound.number, bound.text)
    if findings.failures != failures_before:
        return None

    if not (isinstance(variables, Mapping) and variables):
        return builder.problem(objective.line, senses[0], tuple(variables))
    # Each variable that is given a meaning is named to the student. Any other is a helper.
    for name in variables:
        if name not in builder.first_lines:
            raise Fault(fields.line_of("variables"), f"{name} is not in the problem. Correct the name, or remove it.")
    helpers = natural_order(name for name in builder.first_lines if name not in variables)
    problem = builder.problem(objective.line, senses[0], [*variables, *helpers])
    return replace(problem, meanings=tuple(variables.items()))


@contextmanager
def _advice_on_commas() -> Iterator[None]:
    """A line with no relation in it was most likely cut by YAML."""
    try:
        yield
    except NoRelationError as error:
        raise TrainerError(f"{error} {_ABOUT_COMMAS}") from error


def _read_lines(node: Node, what: str) -> list[_WrittenLine]:
    """A block of text, or a list in which each line may have a name."""
    if isinstance(node.value, str) and node.value != "null":
        numbered = enumerate(node.text(what).split("\n"), node.line)
        block = [_WrittenLine(number, text) for number, text in numbered if text.strip()]
        if len(block) > 1 and all(line.text.startswith("- ") for line in block):
            raise TrainerError("after '|', each '- ' would be a minus sign. Remove the '|', or write -x for a minus.")
        return block

    lines: list[_WrittenLine] = []
    for item in node.items(what):
        name = ""
        if isinstance(item.value, dict) and len(item.value) == 1:
            key, item = item.pairs(what)[0]
            name = printable(key.value) if isinstance(key.value, str) else ""
        text = item.text(f"each line of {what}")
        if lines and lines[-1].number == item.line and read_names(lines[-1].text):
            # YAML has cut `[x1, x2 >= 0]` at the comma.
            text = f"{lines.pop().text}, {text}"
        lines.append(_WrittenLine(item.line, text, name))
    return lines


def _numbered(count: int) -> list[str]:
    return [f"x{index + 1}" for index in range(count)]


def _by_column(what: str, values: Vector, columns: Sequence[str]) -> dict[str, Fraction]:
    if len(values) != len(columns):
        raise TrainerError(
            f"{what} has {counted(len(values), 'number')} for {counted(len(columns), 'variable')}. "
            "Give one for each, zeros too."
        )
    return dict(zip(columns, values, strict=True))


def _read_matrix(fields: Fields, builder: ProblemBuilder, columns: Sequence[str]) -> None:
    if any(key not in fields for key in ("a", "op", "b")):
        raise TrainerError("a matrix needs A, op and b. For rows in algebra, start each line with '- '.")
    rows = fields.nodes["a"].items("'A'")
    rhs = _NUMBERS.read(fields.nodes["b"], "'b'", fields.findings)
    op = fields.nodes["op"]
    relations = op.value if isinstance(op.value, list) else [op for _ in rows]
    for key, count in (("b", len(rhs)), ("op", len(relations))):
        if count != len(rows):
            raise Fault(
                fields.line_of(key),
                f"'{key}' has {counted(count, 'item')} but A has {counted(len(rows), 'row')}. Give one for each.",
            )

    for index, (row, relation, right_side) in enumerate(zip(rows, relations, rhs, strict=True)):
        with fields.findings.at(row.line):
            values = _NUMBERS.read(row, "a row of A", fields.findings)
            columns = columns or _columns_of_objective(builder, len(values))
            left = Linear(_by_column(f"row {index + 1} of A", values, columns), -right_side)
            with fields.findings.at(relation.line):
                builder.add_row(row.line, left, read_relation(relation.text("'op'")))


def _columns_of_objective(builder: ProblemBuilder, count: int) -> Sequence[str]:
    """x1, x2 and so on, unless the objective has other names."""
    names = builder.objective.terms
    return _numbered(count) if set(names) <= set(_numbered(count)) else natural_order(names)


def _read_variables(node: Node, what: str, findings: Findings) -> Mapping[str, str] | Sequence[str]:
    if isinstance(node.value, dict):
        return _MEANINGS.read(node, what, findings)
    return NAMES.read(node, what, findings)


def _read_with_the_others(*schemas: Mapping[str, object]) -> Shape[Node]:
    """The shape of a key that `read_problem` reads itself. It only tells an editor what the key may hold."""
    return simple({"anyOf": list(schemas)}, lambda node, _: node)


_NAMED_LINE = {"type": "object", "maxProperties": 1, "additionalProperties": {"type": "string"}}
_LIST_OF_LINES = {"type": "array", "items": {"anyOf": [TEXT.schema, _NAMED_LINE]}}
_LINES = simple({"anyOf": [NAMES.schema, _LIST_OF_LINES]}, _read_lines)
_MEANINGS = mapping_of(TEXT)
_VARIABLES = Shape({"anyOf": [NAMES.schema, _MEANINGS.schema]}, _read_variables)
_RELATION = {"enum": ["<=", ">=", "=", "≤", "≥"]}
_MATRIX = {
    "type": "object",
    "required": ["A", "op", "b"],
    "additionalProperties": False,
    "properties": {
        "A": list_of(_NUMBERS).schema,
        "op": {"anyOf": [_RELATION, {"type": "array", "items": _RELATION}]},
        "b": _NUMBERS.schema,
    },
}
PROBLEM_KEYS: KeyShapes = {
    **dict.fromkeys(SENSES, _read_with_the_others(NUMBER.schema, _NUMBERS.schema)),
    "subject_to": _read_with_the_others(_LINES.schema, _MATRIX),
    "bounds": _LINES.about("Such as 'x1 free' or '-2 <= x2 <= 5'."),
    "variables": _VARIABLES.about("The order of the columns; as a mapping, also what each stands for."),
}
