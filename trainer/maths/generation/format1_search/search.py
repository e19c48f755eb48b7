"""Solve a random problem, count how far it is from the order, change a little, and keep what is no worse."""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from trainer.common.text import counted, listed
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.walk import Walk
from trainer.maths.generation.distance_from_order import Wish, count_misses
from trainer.maths.generation.format1_search.candidate_problem import Candidate
from trainer.maths.generation.format1_search.named_choices import NamedChoices
from trainer.maths.generation.format1_search.standard_form_problem import standard_form_problem
from trainer.maths.generation.number_limits import LARGEST_GIVEN
from trainer.maths.generation.requirements import Order, OrderError
from trainer.maths.generation.seeded_dice import Dice

Start = Callable[[Problem], Walk]
"""How the exercise starts on a problem. That fixes its method and its pivot rule."""
Tries = Iterator[Problem | None]
"""One item for each try: the problem if it meets the order, and otherwise `None`."""


def generate(order: Order, start: Start, seed: Sequence[str], wish: Wish | None = None) -> Problem:
    """The problem that belongs to this seed."""
    tries = _search(order, start, Dice(seed), wish)
    if problem := first_success(tries, _usual_tries(order)):
        return problem
    # If the order can be met at all, this student was only unlucky, and must not be left without a problem.
    fallback = specimen(order, start, wish)
    return first_success(tries, 10 * _usual_tries(order)) or fallback


def specimen(order: Order, start: Start, wish: Wish | None = None) -> Problem:
    """A problem that depends on the order alone. If there is one, `generate` succeeds for every student."""
    tries = _search(order, start, Dice([]), wish)
    if problem := first_success(tries, _usual_tries(order)):
        return problem
    wanted = f"{counted(order.variables, 'variable')} and {counted(order.constraints, 'constraint')}"
    if order.features:
        wanted += f" with {listed(sorted(order.features))}"
    raise OrderError(
        f"'generate' cannot be met: {_usual_tries(order):,} tries found no problem of {wanted} that ends "
        f"{order.ending} after {counted(order.pivot_count, 'pivot')} in small numbers. "
        "Ask for about as many pivots as the smaller of the two sizes, or for fewer features."
    )


def first_success(tries: Tries, limit: int) -> Problem | None:
    """The first problem among the next `limit` tries."""
    for problem in islice(tries, limit):
        if problem is not None:
            return problem
    return None


def _usual_tries(order: Order) -> int:
    """A larger problem gets fewer tries, since each takes longer."""
    return 40_000 // (order.variables * order.constraints + 16)


def _search(order: Order, start: Start, dice: Dice, wish: Wish | None) -> Tries:
    if order.style == "general":
        yield standard_form_problem(order, NamedChoices(dice))
    while True:
        yield from _improve_one_candidate(order, start, dice, wish)


def _improve_one_candidate(order: Order, start: Start, dice: Dice, wish: Wish | None) -> Tries:
    """Start from a fresh candidate and change it, more if it misses by more, until it has long stopped improving."""
    best = NamedChoices(dice)
    problem = Candidate(order, best).problem()
    fewest_misses = _count_oddities(problem, order) + count_misses(start(problem), order, wish)
    yield None if fewest_misses else problem

    most_tries_without_progress = 2 * order.variables * order.constraints + 8 * order.pivot_count
    tries_without_progress = 0
    while tries_without_progress <= most_tries_without_progress:
        choices = best.rerolled(2 + fewest_misses)
        problem = Candidate(order, choices).problem()
        misses = _count_oddities(problem, order)
        if misses <= fewest_misses:  # Otherwise it has lost already, and need not be solved.
            misses += count_misses(start(problem), order, wish)

        if misses < fewest_misses:
            tries_without_progress = 0
        else:
            tries_without_progress += 1
        if misses <= fewest_misses:
            best = choices
            fewest_misses = misses
        yield None if misses else problem


def _count_oddities(problem: Problem, order: Order) -> int:
    """How many things about the problem would look odd on the page."""
    rows = [row.coefficients for row in problem.constraints]
    rhs = [row.rhs for row in problem.constraints]
    zero_costs = [cost for cost in problem.objective if not cost]
    empty_columns = [column for column in zip(*rows, strict=True) if not any(column)]
    large_numbers = [number for number in (*rhs, *problem.objective) if abs(number) > LARGEST_GIVEN]
    oddities = len(zero_costs) + len(empty_columns) + len(large_numbers)

    if order.variables > 1:
        oddities += sum(1 for row in rows if max(row) <= 0)
        if len(set(rows)) < len(rows):
            oddities += 1
    if not all(rhs) and "degenerate" not in order.features:
        oddities += 1
    if not order.starts_outside:
        oddities += sum(1 for row in problem.constraints if row.relation != "<=")
    return oddities
