"""Solve a draft, count how far it is from the order, change a little, and keep what is no worse."""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from trainer.common.text import counted, listed
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.solution_survey import Survey
from trainer.maths.engine.walk import Walk
from trainer.maths.generation.format1_search.candidate_problem import Draft, general_problem
from trainer.maths.generation.requirements import Order, OrderError
from trainer.maths.generation.seeded_dice import Choices, Dice

Start = Callable[[Problem], Walk]
Wish = Callable[[Survey], bool]
"""Something more that a problem must have."""
LARGEST_START = 30
LARGEST_NUMERATOR = 300
LARGEST_DENOMINATOR = 10


def generate(order: Order, start: Start, seed: Sequence[str], wish: Wish | None = None) -> Problem:
    drafts = _search(order, start, Dice(seed), wish)
    if problem := _first(drafts, _budget(order)):
        return problem
    # If the order can be met at all, this student was only unlucky, and must not be left without a problem.
    fallback = specimen(order, start, wish)
    return _first(drafts, 10 * _budget(order)) or fallback


def specimen(order: Order, start: Start, wish: Wish | None = None) -> Problem:
    """A problem that depends on the order alone. If there is one, `generate` succeeds for every student."""
    if problem := _first(_search(order, start, Dice([]), wish), _budget(order)):
        return problem
    features = f" with {listed(sorted(order.features))}" if order.features else ""
    size = f"{counted(order.variables, 'variable')} and {counted(order.constraints, 'constraint')}"
    raise OrderError(
        f"'generate' cannot be met: {_budget(order):,} tries found no problem of {size}{features} that ends "
        f"{order.ending} after {counted(order.length, 'pivot')} in small numbers. "
        "Ask for about as many pivots as the smaller of the two sizes, or for fewer features."
    )


def _budget(order: Order) -> int:
    return 40_000 // (order.variables * order.constraints + 16)


def _first(drafts: Iterator[Problem | None], tries: int) -> Problem | None:
    return next(filter(None, islice(drafts, tries)), None)


def _search(order: Order, start: Start, dice: Dice, wish: Wish | None) -> Iterator[Problem | None]:
    """One item for each try: the problem, if it meets the order."""
    if order.style == "general":
        yield general_problem(order, Choices(dice))
    patience = 2 * order.variables * order.constraints + 8 * order.length
    while True:
        kept, least, stuck = Choices(dice), None, 0
        while stuck <= patience:
            choices = kept if least is None else kept.rethrown(2 + least)
            problem = Draft(order, choices).problem()
            misses = _flaws(problem, order)
            if least is None or misses <= least:
                misses += _misses(start(problem), order, wish)
            stuck = 0 if least is None or misses < least else stuck + 1
            if least is None or misses <= least:
                kept, least = choices, misses
            yield None if misses else problem


def _flaws(problem: Problem, order: Order) -> int:
    """What would look odd on the page."""
    rows = [row.coefficients for row in problem.constraints]
    rhs = [row.rhs for row in problem.constraints]
    return (
        sum(not cost for cost in problem.objective)
        + sum(max(row) <= 0 for row in rows if order.variables > 1)
        + sum(not any(column) for column in zip(*rows, strict=True))
        + (len(set(rows)) < len(rows) and order.variables > 1)
        + (not all(rhs) and "degenerate" not in order.features)
        + sum(row.relation != "<=" and not order.starts_outside for row in problem.constraints)
        + sum(abs(value) > LARGEST_START for value in (*rhs, *problem.objective))
    )


def _misses(start: Walk, order: Order, wish: Wish | None) -> int:
    survey = Survey.of(start)
    ugly = sum(x.denominator > LARGEST_DENOMINATOR or abs(x.numerator) > LARGEST_NUMERATOR for x in survey.numbers())
    tableaux = [step.tableau for step in survey.steps if step.tableau.phase == 2]
    return (
        2 * (survey.result.status != order.ending)
        + abs(len(survey.steps) - order.length)
        + len(order.features - survey.features)
        + len(survey.features - order.tolerated)
        + survey.result.cycled
        + (wish is not None and not wish(survey))
        + min(ugly, 1 + ugly // 8)
        # A student who could say `unbounded` early would have less to do than the rest.
        + any(not tableau.ratios(column) for tableau in tableaux for column in tableau.improving)
    )
