"""The generator of format 2: draw what is to be right, fit numbers to it, and confirm that the order is met."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import count, islice, repeat

from trainer.maths.engine.problem import Problem
from trainer.maths.engine.rules import Rule
from trainer.maths.engine.walk import PrimalWalk
from trainer.maths.generation.format1_search.search import Start, _misses, generate, specimen
from trainer.maths.generation.format2_builder import integer_simplex
from trainer.maths.generation.format2_builder.integer_problem import Sketch
from trainer.maths.generation.format2_builder.path_fitting import fitted
from trainer.maths.generation.format2_builder.path_plan import Plan
from trainer.maths.generation.format2_builder.random_bytes import Stream
from trainer.maths.generation.requirements import Order

_STRICT_TRIES, _TRIES_PER_PLAN = 48, 16
"""A plan is kept for a while, or the paths that are easiest to fit would crowd out the rest."""
_ENGINE_COST = 8
"""In tries, of asking the engine."""


def build(order: Order, start: Start, seed: Sequence[str]) -> Problem:
    """The empty seed gives a specimen. If there is one, every seed gives a problem."""
    if order.style == "general":
        return generate(order, start, seed)
    if not seed:
        return _specimen(order, start)[0]
    tries = _tries(order, start, Stream(seed))
    if problem := _first(tries, _budget(order) // 4):
        return problem
    fallback, was_fitted = _specimen(order, start)
    return (_first(tries, 10 * _budget(order)) or fallback) if was_fitted else generate(order, start, seed)


@lru_cache(maxsize=256)
def _specimen(order: Order, start: Start) -> tuple[Problem, bool]:
    """And whether it was fitted. If not, the search of format 1 may find one, or else says why there is none."""
    if problem := _first(_tries(order, start, Stream(())), _budget(order)):
        return problem, True
    return specimen(order, start), False


def _budget(order: Order) -> int:
    return 50_000 // (order.variables * order.constraints + 16)


def _first(tries: Iterator[Problem | None], number: int) -> Problem | None:
    return next(filter(None, islice(tries, number)), None)


@dataclass(frozen=True)
class _Method:
    rule: Rule
    all_artificial: bool
    plain: bool
    """Whether `trial` takes the same path."""


@lru_cache(maxsize=256)
def _method(start: Start) -> _Method:
    """Told from how it starts on a problem that every method accepts, with two rows that the origin breaks."""
    walk = start(Sketch([1, 1], [[2, 3], [3, 2], [2, 2]], [">=", ">=", "<="], [1, 1, 9], "minimize").problem())
    tableau = walk.tableau
    artificials = len(tableau.form.artificials)
    two_phase = type(walk) is PrimalWalk and not tableau.big_m and artificials == 2
    return _Method(walk.rule, artificials == 3, two_phase and integer_simplex.knows(walk.rule))


def _tries(order: Order, start: Start, stream: Stream) -> Iterator[Problem | None]:
    """One item for each try: the problem, if it meets the order."""
    method = _method(start)
    # Features, endings and detours leave too few paths to insist on one.
    free = not (order.features or order.has_detour or method.all_artificial) and order.ending == "optimal"
    for number in count():
        strict = free and number < _STRICT_TRIES
        if number % (_TRIES_PER_PLAN if strict else 4) == 0:
            plan = Plan.drawn(order, stream)
        sketch = fitted(plan, stream, strict, method.all_artificial)
        if sketch and order.style == "dual":
            sketch = sketch.dual()
        if sketch is None or sketch.looks_odd(zero_rhs="degenerate" in order.features):
            yield None
        elif method.plain:
            yield sketch.problem() if integer_simplex.passes(sketch, order, method.rule) else None
        else:
            problem = sketch.problem()
            yield None if _misses(start(problem), order, None) else problem
            yield from repeat(None, _ENGINE_COST)
