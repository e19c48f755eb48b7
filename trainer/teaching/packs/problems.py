"""The problem of one exercise, from algebra or from a matrix."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.common.findings import Fault
from trainer.common.text import counted, printable
from trainer.maths.algebra.expressions import Linear, names_in
from trainer.maths.engine.problem import SENSES, Problem, Vector
from trainer.maths.problem_text.names import natural_order, read_names
from trainer.maths.problem_text.problem_builder import Statement
from trainer.maths.problem_text.relations import NoRelationError, read_relation
from trainer.schema.fields import Fields, Keys, Shape
from trainer.schema.nodes import Node
from trainer.schema.shapes import NAMES, NUMBER, TEXT, list_of, mapping_of, simple

_NUMBERS = list_of(NUMBER)
_COMMAS = "(Inside [ ], a comma starts a new item: put a line that holds one in quotes.)"


def read_problem(fields: Fields) -> Problem | None:
    """`None` if a part of it is faulty; the fault has then been noted."""
    findings, failures = fields.findings, fields.findings.failures
    senses = [sense for sense in SENSES if sense in fields]
    if len(senses) != 1:
        raise Fault(fields.line, "an exercise needs exactly one objective. Give 'maximize' or 'minimize'.")
    objective, subject_to = fields.nodes[senses[0]], fields.nodes.get("subject_to", Node(fields.line, ""))
    is_matrix = isinstance(subject_to.value, dict)
    variables = fields.get("variables", _VARIABLES, ())
    meanings, order = (variables, ()) if isinstance(variables, Mapping) else ({}, variables)
    rows = () if is_matrix else fields.get("subject_to", _LINES, ())
    bounds = fields.get("bounds", _LINES, ())

    if len(rows) + len(bounds) > limits.ROWS + 3 * limits.VARIABLES:
        raise Fault(subject_to.line, f"far more than {limits.ROWS} rows, which is the limit. Use a smaller problem.")
    formula = objective.value if isinstance(objective.value, str) else ""
    mentioned = [name for text in (formula, *(text for _, text, _ in (*rows, *bounds))) for name in names_in(text)]
    statement = Statement(findings, {*variables, *mentioned}, in_pack=True)
    columns: Sequence[str] = order or list(meanings)
    with findings.at(objective.line):
        if isinstance(objective.value, list):
            costs = _NUMBERS.read(objective, "the objective", findings)
            columns = columns or _numbered(len(costs))
            statement.set_objective(objective.line, Linear(_terms("the objective", costs, columns)))
        else:
            statement.read_objective(objective.line, objective.text("the objective"))
    if is_matrix:
        with findings.at(subject_to.line):
            _read_matrix(Fields(subject_to, "a matrix", ("a", "op", "b"), findings), statement, columns)
    for lines in (rows, bounds):
        for line, text, name in lines:
            with findings.at(line):
                try:
                    if lines is rows:
                        statement.read_constraint(line, text, name)
                    else:
                        statement.bounds.read(line, text)
                except NoRelationError as error:
                    raise TrainerError(f"{error} {_COMMAS}") from error
    if findings.failures != failures:
        return None
    if unused := [name for name in meanings if name not in statement.first_lines]:
        raise Fault(fields.line_of("variables"), f"{unused[0]} is not in the problem. Correct the name, or remove it.")
    if meanings:
        order = [*meanings, *natural_order(name for name in statement.first_lines if name not in meanings)]
    return replace(statement.problem(objective.line, senses[0], order), meanings=tuple(meanings.items()))


def _lines(node: Node, what: str) -> list[tuple[int, str, str]]:
    """A list of lines, or a block of text. Each has its number, its text and any name."""
    if isinstance(node.value, str) and node.value != "null":
        lines = [(line, text) for line, text in enumerate(node.text(what).split("\n"), node.line) if text.strip()]
        if len(lines) > 1 and all(text.startswith("- ") for _, text in lines):
            raise TrainerError("after '|', each '- ' would be a minus sign. Remove the '|', or write -x for a minus.")
        return [(line, text, "") for line, text in lines]
    items: list[tuple[int, str, str]] = []
    for item in node.items(what):
        name = ""
        if isinstance(item.value, dict) and len(item.value) == 1:
            key, item = item.value[0]
            name = printable(key.value) if isinstance(key.value, str) else ""
        text = item.text(f"each line of {what}")
        if items and items[-1][0] == item.line and read_names(items[-1][1]):
            # YAML has cut `[x1, x2 >= 0]` at the comma.
            text = f"{items.pop()[1]}, {text}"
        items.append((item.line, text, name))
    return items


def _numbered(count: int) -> list[str]:
    return [f"x{index + 1}" for index in range(count)]


def _terms(what: str, values: Vector, columns: Sequence[str]) -> dict[str, Fraction]:
    if len(values) != len(columns):
        raise TrainerError(
            f"{what} has {counted(len(values), 'number')} for {counted(len(columns), 'variable')}. "
            "Give one for each, zeros too."
        )
    return dict(zip(columns, values, strict=True))


def _read_matrix(fields: Fields, statement: Statement, columns: Sequence[str]) -> None:
    if any(key not in fields for key in ("a", "op", "b")):
        raise TrainerError("a matrix needs A, op and b. For rows in algebra, start each line with '- '.")
    rows, op = fields.nodes["a"].items("'A'"), fields.nodes["op"]
    rhs = _NUMBERS.read(fields.nodes["b"], "'b'", fields.findings)
    signs = op.value if isinstance(op.value, list) else [op] * len(rows)
    for key, count in (("b", len(rhs)), ("op", len(signs))):
        if count != len(rows):
            raise Fault(
                fields.line_of(key),
                f"'{key}' has {counted(count, 'item')} but A has {counted(len(rows), 'row')}. Give one for each.",
            )
    for index, (row, sign, right) in enumerate(zip(rows, signs, rhs, strict=True)):
        with fields.findings.at(row.line):
            values = _NUMBERS.read(row, "a row of A", fields.findings)
            if not columns:
                named, numbered = statement.objective.terms, _numbered(len(values))
                columns = numbered if set(named) <= set(numbered) else natural_order(named)
            left = Linear(_terms(f"row {index + 1} of A", values, columns), -right)
            with fields.findings.at(sign.line):
                statement.add_row(row.line, left, read_relation(sign.text("'op'")))


def _described(*schemas: Mapping[str, object]) -> Shape[Node]:
    """For a key that is read together with the others."""
    return simple({"anyOf": list(schemas)}, lambda node, _: node)


_NAMED_LINE = {"type": "object", "maxProperties": 1, "additionalProperties": {"type": "string"}}
_LINES = simple({"anyOf": [NAMES.schema, {"type": "array", "items": {"anyOf": [TEXT.schema, _NAMED_LINE]}}]}, _lines)
_MEANINGS = mapping_of(TEXT)
_VARIABLES: Shape[Mapping[str, str] | Sequence[str]] = Shape(
    {"anyOf": [NAMES.schema, _MEANINGS.schema]},
    lambda node, what, findings: (_MEANINGS if isinstance(node.value, dict) else NAMES).read(node, what, findings),
)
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
PROBLEM_KEYS: Keys = {
    **dict.fromkeys(SENSES, _described(NUMBER.schema, _NUMBERS.schema)),
    "subject_to": _described(_LINES.schema, _MATRIX),
    "bounds": _LINES.about("Such as 'x1 free' or '-2 <= x2 <= 5'."),
    "variables": _VARIABLES.about("The order of the columns; as a mapping, also what each stands for."),
}
