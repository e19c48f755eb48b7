"""The decisions that turn a problem into its standard form, each with its reason."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction

from trainer.common.text import linear, listed, number, operand
from trainer.maths.engine.problem import ONE, Bound, Constraint, Problem, Relation
from trainer.maths.engine.standard_form import NON_POSITIVE, Row, StandardForm, standard_form, upper_bound_rows
from trainer.maths.problem_text.formatting import RELATION_SYMBOLS, bound_line, row_line
from trainer.teaching.tableau.standard_form_lines import substitution_formula
from trainer.teaching.topics.standard_form import sentences
from trainer.teaching.tutor.card_question import YES_NO, yes_or_no

OBJECTIVE_LINE = "objective"
_SLACK_OPTIONS = {"<=": "slack", ">=": "surplus", "=": "neither"}


def line_of_row(row: Row) -> str:
    return f"row {row + 1}"


@dataclass(frozen=True)
class FreeChoices:
    """What the student has chosen so far, where more than one option was right."""

    mirrored: frozenset[int] = frozenset()
    """The variables that count down from their upper bounds."""
    negated: frozenset[Row] = frozenset()
    """The rows that are negated though their right-hand side is 0."""


@dataclass(frozen=True, kw_only=True)
class _Decision:
    """One question about one line of the problem."""

    line: str
    meanwhile: str = ""
    """How the line reads while the question is asked, if not as it last did."""
    afterwards: str
    """How the line reads once the question is answered."""
    ask: str
    prompt: str
    first_hint: str
    second_hint: str
    reason: str


@dataclass(frozen=True, kw_only=True)
class ChoiceDecision(_Decision):
    options: tuple[str, ...] = YES_NO
    right_option: str
    declined: Mapping[str, str] = field(default_factory=dict)
    """Options that can be made to work, and what to say of each."""
    also_right: Mapping[str, FreeChoices] = field(default_factory=dict)
    """Other right options, and the choices that each leads to."""


@dataclass(frozen=True, kw_only=True)
class NumberDecision(_Decision):
    right_number: Fraction
    working: str
    slips: Sequence[tuple[Fraction, str]]
    """Likely wrong numbers, and what to say of each."""


def decisions_for(problem: Problem, choices: FreeChoices) -> Iterator[ChoiceDecision | NumberDecision]:
    form = standard_form(problem, mirrored=choices.mirrored, also_negated=choices.negated)
    for index in range(len(problem.variables)):
        yield _variable(form, index, choices)
    yield _objective(form)
    originals = [*problem.constraints, *upper_bound_rows(problem.bounds, choices.mirrored)]
    for row, original in enumerate(originals):
        if row >= len(problem.constraints) or _rhs_before_negating(form, row) != original.rhs:
            yield _shifted_rhs(form, row, original)
        yield _slack(form, row, original.relation)
        yield _negation(form, row, original.relation, choices)
    for row in range(len(form.rows)):
        yield _artificial(form, row)


def _variable(form: StandardForm, index: int, choices: FreeChoices) -> ChoiceDecision:
    name = form.problem.variables[index]
    bound = form.problem.bounds[index]
    substitution = form.substitutions[index]
    columns = ", ".join(form.names[j] for j in substitution.signs)
    formula = substitution_formula(form, substitution)

    afterwards = sentences.REPLACED_BY.format(name=name, formula=formula, columns=columns)
    if bound.lower == 0:
        right_option = "keep"
        reason = sentences.KEPT.format(name=name)
        afterwards = bound_line(columns, Bound())
    elif bound.lower is not None:
        right_option = "shift"
        reason = sentences.SHIFTED.format(name=name, lowest=number(bound.lower), formula=formula)
    elif len(substitution.signs) == 1:
        right_option = "negate"
        sentence = sentences.NEGATED if bound == NON_POSITIVE else sentences.COUNTS_DOWN
        reason = sentence.format(name=name, formula=formula)
    else:
        right_option = "split"
        reason = sentences.SPLIT.format(name=name, formula=formula)
    if bound.upper is not None and right_option != "negate":
        reason += f" {sentences.UPPER_BOUND_IS_A_ROW}"

    declined = _roundabout_ways(bound)
    also_right = {}
    if right_option == "split" and bound.upper is not None:
        declined["shift"] = sentences.SHIFT_IS_HALF_A_WAY.format(name=name)
        also_right["negate"] = replace(choices, mirrored=choices.mirrored | {index})

    lowest = "−∞" if bound.lower is None else number(bound.lower)
    highest = "∞" if bound.upper is None else number(bound.upper)
    return ChoiceDecision(
        line=name,
        afterwards=afterwards,
        ask="variable",
        prompt=sentences.WHAT_HAPPENS_TO_VARIABLE.format(name=name),
        first_hint=sentences.WAYS_WITH_A_VARIABLE,
        second_hint=sentences.RANGE_OF_VARIABLE.format(name=name, lowest=lowest, highest=highest),
        reason=reason,
        options=("keep", "shift", "negate", "split"),
        right_option=right_option,
        declined=declined,
        also_right=also_right,
    )


def _roundabout_ways(bound: Bound) -> dict[str, str]:
    """The options that would work for a variable with a lower bound, but are not the plain way."""
    ways: dict[str, str] = {}
    if bound.lower is None:
        return ways
    if bound.lower > 0:
        ways["keep"] = sentences.TAKES_ANOTHER_ROW
    if bound.lower < 0:
        ways["split"] = sentences.TAKES_ANOTHER_ROW
    if bound.upper is not None:
        ways["negate"] = sentences.START_FROM_LOWER_BOUND
    return ways


def _objective(form: StandardForm) -> ChoiceDecision:
    problem = form.problem
    terms = [*zip(problem.objective, problem.variables, strict=True), (problem.constant, "")]
    minimized = linear((problem.sign * cost, name) for cost, name in terms)
    in_columns = linear([*zip(form.costs, form.names, strict=False), (form.constant, "")])
    maximizes = problem.sense == "maximize"
    reason = sentences.OBJECTIVE_NEGATED if maximizes else sentences.OBJECTIVE_KEPT
    return ChoiceDecision(
        line=OBJECTIVE_LINE,
        afterwards=f"minimize {in_columns}",
        ask="sense",
        prompt=sentences.WHAT_HAPPENS_TO_OBJECTIVE,
        first_hint=sentences.MAXIMUM_AS_MINIMUM,
        second_hint=sentences.COMPARE_THE_SENSES,
        reason=reason.format(objective=minimized),
        options=("keep", "negate"),
        right_option="negate" if maximizes else "keep",
    )


def _rhs_before_negating(form: StandardForm, row: Row) -> Fraction:
    return -form.rhs[row] if form.negated[row] else form.rhs[row]


def _terms_before_negating(form: StandardForm, row: Row) -> list[tuple[Fraction, str]]:
    sign = -1 if form.negated[row] else 1
    return [(sign * entry, name) for entry, name in zip(form.rows[row], form.names, strict=False)]


def _up_to_rhs(form: StandardForm, row: Row, relation: Relation) -> str:
    """A row in the new variables and without its slack, up to its right-hand side: `x1' + x2 ≤`."""
    terms = _terms_before_negating(form, row)
    return f"{linear(terms[: form.slacks.start])} {RELATION_SYMBOLS[relation]}"


def _shifted_rhs(form: StandardForm, row: Row, original: Constraint) -> NumberDecision:
    line = line_of_row(row)
    rhs = _rhs_before_negating(form, row)
    shift = original.rhs - rhs
    working = f"{number(original.rhs)} − {operand(shift)}"
    if row >= len(form.problem.constraints):
        ask = "upper-bound"
        prompt = sentences.RHS_OF_BOUND.format(bound=row_line(form.problem, original), row=line)
    else:
        ask = "shifted-row"
        prompt = sentences.RHS_OF_ROW.format(original=row_line(form.problem, original), row=line)
    left = _up_to_rhs(form, row, original.relation)
    return NumberDecision(
        line=line,
        meanwhile=left,
        afterwards=f"{left} {number(rhs)}",
        ask=ask,
        prompt=prompt,
        first_hint=sentences.HOW_TO_SHIFT,
        second_hint=f"{working}.",
        reason=sentences.NEW_RHS.format(working=working, rhs=number(rhs)),
        right_number=rhs,
        working=working,
        slips=[
            (original.rhs, sentences.SHIFT_FORGOTTEN.format(working=working)),
            (original.rhs + shift, sentences.SHIFT_HAS_WRONG_SIGN.format(working=working)),
        ],
    )


def _slack(form: StandardForm, row: Row, relation: Relation) -> ChoiceDecision:
    rhs = number(_rhs_before_negating(form, row))
    return ChoiceDecision(
        line=line_of_row(row),
        meanwhile=f"{_up_to_rhs(form, row, relation)} {rhs}",
        afterwards=f"{linear(_terms_before_negating(form, row))} = {rhs}",
        ask="slack",
        prompt=sentences.WHAT_MAKES_AN_EQUATION.format(row=line_of_row(row)),
        first_hint=sentences.WHAT_A_SLACK_IS,
        second_hint=sentences.WHICH_SIDE_IS_LARGER.format(rhs=rhs),
        reason=sentences.WHY_THAT_SLACK[relation],
        options=tuple(_SLACK_OPTIONS.values()),
        right_option=_SLACK_OPTIONS[relation],
    )


def _negation(form: StandardForm, row: Row, relation: Relation, choices: FreeChoices) -> ChoiceDecision:
    line = line_of_row(row)
    negated = form.negated[row]
    rhs = _rhs_before_negating(form, row)
    reason = sentences.ROW_NEGATED if negated else sentences.ROW_STAYS
    decision = ChoiceDecision(
        line=line,
        afterwards=_equation(form, row),
        ask="negation",
        prompt=sentences.IS_ROW_NEGATED.format(row=line),
        first_hint=sentences.WHY_RHS_IS_NOT_NEGATIVE,
        second_hint=sentences.LOOK_AT_RHS.format(row=line),
        reason=reason.format(rhs=number(rhs)),
        right_option=yes_or_no(negated),
    )
    if rhs:
        return decision

    # With 0 on the right, the row may be negated or not.
    if relation == "<=":
        return replace(decision, declined={"yes": sentences.NEGATING_SPOILS_SLACK})
    if not negated:
        return replace(decision, also_right={"yes": replace(choices, negated=choices.negated | {row})})
    if relation == ">=":
        return replace(decision, reason=sentences.ZERO_ROW_WITH_SURPLUS_NEGATED)
    return replace(decision, reason=sentences.ZERO_ROW_NEGATED)


def _artificial(form: StandardForm, row: Row) -> ChoiceDecision:
    line = line_of_row(row)
    unit = form.units[row]
    name = form.names[unit]
    needed = unit in form.artificials
    reason = sentences.NEEDS_ARTIFICIAL if needed else sentences.NEEDS_NO_ARTIFICIAL
    with_plus_one = listed(form.names[j] for j in form.real if form.rows[row][j] == 1)
    return ChoiceDecision(
        line=line,
        afterwards=_equation(form, row, (ONE, name)) if needed else _equation(form, row),
        ask="artificial",
        prompt=sentences.DOES_ROW_NEED_ARTIFICIAL.format(row=line),
        first_hint=sentences.WHAT_CAN_START_A_ROW,
        second_hint=sentences.CANDIDATES_TO_START.format(number=row + 1, names=with_plus_one),
        reason=reason.format(row=line, name=name),
        right_option=yes_or_no(needed),
        declined={} if needed or unit in form.slacks else {"yes": sentences.SPARE_ARTIFICIAL},
    )


def _equation(form: StandardForm, row: Row, *more_terms: tuple[Fraction, str]) -> str:
    return f"{linear([*zip(form.rows[row], form.names, strict=False), *more_terms])} = {number(form.rhs[row])}"
