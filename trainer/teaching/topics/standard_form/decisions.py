"""The decisions that turn a problem into its standard form, each with its reason."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction

from trainer.common.text import linear, listed, number, operand
from trainer.maths.engine.problem import ONE, Bound, Problem, Relation
from trainer.maths.engine.standard_form import NON_POSITIVE, Row, StandardForm, standard_form, upper_bound_rows
from trainer.maths.problem_text.formatting import SIGNS, bound_line, row_line
from trainer.teaching.tableau.formulas import replacement
from trainer.teaching.tutor.card_question import YES_NO, yes_or_no

_ANOTHER_ROW = "That can be made to work, but only with an extra row for the bound. Find the way that needs none."
_SPARE_ARTIFICIAL = "Many books would add one, and that works. But look at the problem's own variables in this row."
_SPOILT_SLACK = "With 0 on the right that is allowed. But the slack would get −1, and could no longer start the row."
_SLACKS = {
    "<=": ("slack", "A ≤ row may fall short, so a slack is added."),
    ">=": ("surplus", "A ≥ row may overshoot, so a surplus is subtracted."),
    "=": ("neither", "An equation has no gap to fill."),
}


@dataclass(frozen=True)
class Way:
    """The choices made so far, where there was more than one right one."""

    mirrored: frozenset[int] = frozenset()
    """The variables that count down from their upper bounds."""
    negated: frozenset[Row] = frozenset()
    """The rows that are negated though their right-hand side is 0."""


@dataclass(frozen=True)
class Decision:
    """One question, and how its line of the problem reads afterwards."""

    line: str
    becomes: str
    ask: str
    prompt: str
    idea: str
    working: str
    reason: str
    truth: str | Fraction
    options: tuple[str, ...] = YES_NO
    roundabout: Mapping[str, str] = field(default_factory=dict)
    reads: str = ""
    """How the line reads meanwhile, if not as it last did."""
    other_way: tuple[str, Way] | None = None
    """Another option that is right too, and the way that it starts."""
    slips: tuple[tuple[Fraction, str], ...] = ()


def decisions_for(problem: Problem, way: Way) -> Iterator[Decision]:
    form = standard_form(problem, mirrored=way.mirrored, also_negated=way.negated)
    sign, maximum = problem.sign, problem.sense == "maximize"
    terms = zip((sign * cost for cost in problem.objective), problem.variables, strict=True)
    for index in range(len(problem.variables)):
        yield _variable(form, index, way)
    yield Decision(
        "objective",
        f"minimize {linear([*zip(form.costs, form.names, strict=False), (form.constant, '')])}",
        "sense",
        "Standard form minimizes. What happens to the objective?",
        "The largest value of f is at the same point as the smallest value of −f.",
        "Compare the first word of the problem with that of the goal.",
        f"The problem is to {problem.sense}, so the objective is {'negated' if maximum else 'kept'}: "
        f"minimize {linear([*terms, (sign * problem.constant, '')])}.",
        "negate" if maximum else "keep",
        ("keep", "negate"),
    )
    for row in range(len(form.rows)):
        yield from _row(form, row, way)
    for row in range(len(form.rows)):
        yield _artificial(form, row)


def _variable(form: StandardForm, index: int, way: Way) -> Decision:
    name, bound = form.problem.variables[index], form.problem.bounds[index]
    substitution = form.substitutions[index]
    columns, formula = ", ".join(form.names[j] for j in substitution.signs), replacement(form, substitution)
    if bound.lower == 0:
        truth, reason = "keep", f"{name} is non-negative already, so it is kept."
    elif bound.lower is not None:
        truth, reason = "shift", f"{name} starts at {number(bound.lower)}, so it is shifted: {name} = {formula}."
    elif bound == NON_POSITIVE:
        truth, reason = "negate", f"{name} is never positive, so it is negated: {name} = {formula}."
    elif len(substitution.signs) == 1:
        truth, reason = "negate", f"{name} counts down from its upper bound, which takes no row: {name} = {formula}."
    else:
        truth, reason = "split", f"{name} may have either sign, so it is split: {name} = {formula}."
    workable = {
        "keep": bound.lower is not None and bound.lower > 0,
        "negate": bound.upper is not None and bound.lower is not None,
        "split": bound.lower is not None and bound.lower < 0,
    }
    roundabout = {option: _ANOTHER_ROW for option, works in workable.items() if works and option != truth}
    if "negate" in roundabout:
        roundabout["negate"] = "That can be made to work from the upper bound. Here, start from the lower one."
    if mirrors := truth == "split" and bound.upper is not None:
        roundabout["shift"] = f"A shift is half of a way: it brings the bound to 0, but leaves {name} below it."
    return Decision(
        name,
        bound_line(columns, Bound()) if truth == "keep" else f"{name} = {formula}, with {columns} ≥ 0",
        "variable",
        f"Every variable must start at 0 and go up. What happens to {name}?",
        "Shift one whose lower bound is not 0, negate one that has only an upper bound, and split one that is free.",
        f"The lowest value of {name} is {'−∞' if bound.lower is None else number(bound.lower)}, "
        f"and its highest is {'∞' if bound.upper is None else number(bound.upper)}.",
        reason + (" Its upper bound will be a row." if bound.upper is not None and truth != "negate" else ""),
        truth,
        ("keep", "shift", "negate", "split"),
        roundabout,
        other_way=("negate", replace(way, mirrored=way.mirrored | {index})) if mirrors else None,
    )


def _row(form: StandardForm, row: Row, way: Way) -> Iterator[Decision]:
    problem, line = form.problem, f"row {row + 1}"
    given = [*problem.constraints, *upper_bound_rows(problem.bounds, way.mirrored)][row]
    sign = -1 if form.negated[row] else 1
    terms = [(sign * entry, name) for entry, name in zip(form.rows[row], form.names, strict=False)]
    left, rhs = f"{linear(terms[: form.slacks.start])} {SIGNS[given.relation]}", sign * form.rhs[row]
    equation, is_bound = f"{linear(terms)} = {number(rhs)}", row >= len(problem.constraints)
    if is_bound or rhs != given.rhs:
        working = f"{number(given.rhs)} − {operand(given.rhs - rhs)}"
        yield Decision(
            line,
            f"{left} {number(rhs)}",
            "upper-bound" if is_bound else "shifted-row",
            f"{'The bound' if is_bound else 'The row'} {row_line(problem, given)} becomes {line}. "
            "What is its right-hand side?",
            "Put in the new variables. A shift leaves a constant on the left, which moves to the right.",
            working,
            f"In the new variables it is {working} = {number(rhs)}.",
            rhs,
            reads=left,
            slips=(
                (given.rhs, f"The shift changes it too. It should be {working}."),
                (2 * given.rhs - rhs, f"The constant changes sign as it crosses over. It should be {working}."),
            ),
        )
    truth, reason = _SLACKS[given.relation]
    yield Decision(
        line,
        equation,
        "slack",
        f"What makes {line} an equation?",
        "A new non-negative variable takes up the gap between the two sides, if there can be one.",
        f"Can the left side be less than {number(rhs)}? Can it be more?",
        reason,
        truth,
        ("slack", "surplus", "neither"),
        reads=f"{left} {number(rhs)}",
    )
    yield _negation(form, row, given.relation, way)


def _negation(form: StandardForm, row: Row, relation: Relation, way: Way) -> Decision:
    line, negated = f"row {row + 1}", form.negated[row]
    rhs = -form.rhs[row] if negated else form.rhs[row]
    decision = Decision(
        line,
        _equation(form, row),
        "negation",
        f"Is {line} to be multiplied by −1?",
        "The right-hand sides become the first values of the basic variables, so none may be negative.",
        f"Look at the right of the = in {line}.",
        f"Its right-hand side is {number(rhs)}, so it {'is negated' if negated else 'can stay as it is'}.",
        yes_or_no(negated),
    )
    if rhs:
        return decision
    if relation == "<=":
        return replace(decision, roundabout={"yes": _SPOILT_SLACK})
    if negated:
        gain = " That gives its surplus the coefficient +1." if relation == ">=" else ""
        return replace(decision, reason=f"Its right-hand side is 0, so it may be negated.{gain}")
    return replace(decision, other_way=("yes", replace(way, negated=way.negated | {row})))


def _equation(form: StandardForm, row: Row, *added: tuple[Fraction, str]) -> str:
    return f"{linear([*zip(form.rows[row], form.names, strict=False), *added])} = {number(form.rhs[row])}"


def _artificial(form: StandardForm, row: Row) -> Decision:
    name, needed = form.names[form.units[row]], form.units[row] in form.artificials
    ones = (form.names[j] for j in form.real if form.rows[row][j] == 1)
    return Decision(
        f"row {row + 1}",
        _equation(form, row, *([(ONE, name)] if needed else [])),
        "artificial",
        f"Does row {row + 1} need an artificial?",
        "A row can start with a variable that has the coefficient +1 there and appears in no other row.",
        f"Row {row + 1} has +1 for {listed(ones)}. Is any such variable absent from every other row?",
        f"No variable has +1 in row {row + 1} and 0 in all the others, so it gets the artificial {name}."
        if needed
        else f"{name} has +1 in row {row + 1} and appears in no other, so the row can start with it.",
        yes_or_no(needed),
        roundabout={} if needed or form.units[row] in form.slacks else {"yes": _SPARE_ARTIFICIAL},
    )
