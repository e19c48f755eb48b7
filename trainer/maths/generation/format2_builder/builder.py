"""Try after try: draw the path that the solution is to take, fit numbers to it, and confirm that the order is met."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import count, repeat

from trainer.maths.engine.problem import Problem
from trainer.maths.engine.rules import Rule
from trainer.maths.engine.walk import PrimalWalk
from trainer.maths.generation.distance_from_order import count_misses
from trainer.maths.generation.format1_search import search
from trainer.maths.generation.format1_search.search import Start, Tries, first_success
from trainer.maths.generation.format2_builder.integer_problem import IntegerProblem
from trainer.maths.generation.format2_builder.integer_simplex import can_follow, surely_meets_order
from trainer.maths.generation.format2_builder.path_fitting import fit_to_plan
from trainer.maths.generation.format2_builder.path_plan import draw_plan
from trainer.maths.generation.format2_builder.random_bytes import RandomBytes
from trainer.maths.generation.requirements import Order

_STRICT_TRIES = 48
"""For this many tries the path must be just as planned. After that, any path of the right length will do."""
_TRIES_PER_STRICT_PLAN = 16
"""A plan is kept for a while, or the paths that are easiest to fit would crowd out the rest."""
_TRIES_PER_LOOSE_PLAN = 4
_ENGINE_COST = 8
"""Solving a problem with the engine is slow, and counts as this many further tries."""


def build(order: Order, start: Start, seed: Sequence[str]) -> Problem:
    """The problem that belongs to this seed.

    The empty seed gives a specimen, which depends on the order alone. If there is one, every seed gives a problem.
    """
    if order.style == "general":
        return search.generate(order, start, seed)
    if not seed:
        return _specimen(order, start).problem

    tries = _tries(order, start, RandomBytes(seed))
    if problem := first_success(tries, _usual_tries(order) // 4):
        return problem
    specimen = _specimen(order, start)
    if not specimen.was_fitted:
        return search.generate(order, start, seed)
    return first_success(tries, 10 * _usual_tries(order)) or specimen.problem


@dataclass(frozen=True)
class _Specimen:
    problem: Problem
    was_fitted: bool
    """False if this generator failed, and the search of format 1 found the problem."""


@lru_cache(maxsize=256)
def _specimen(order: Order, start: Start) -> _Specimen:
    """If none can be fitted, the search of format 1 may find one, or else says why there is none."""
    tries = _tries(order, start, RandomBytes(()))
    if problem := first_success(tries, _usual_tries(order)):
        return _Specimen(problem, was_fitted=True)
    return _Specimen(search.specimen(order, start), was_fitted=False)


def _usual_tries(order: Order) -> int:
    """A larger problem gets fewer tries, since each takes longer."""
    return 50_000 // (order.variables * order.constraints + 16)


@dataclass(frozen=True)
class _Method:
    """What the builder needs to know of the way in which an exercise is solved."""

    rule: Rule
    all_artificial: bool
    """Whether every row gets an artificial, even one that has a slack to start with."""
    can_skip_engine: bool
    """Whether `integer_simplex` takes the same path as the engine."""


_PROBE = IntegerProblem(
    costs=[1, 1], rows=[[2, 3], [3, 2], [2, 2]], relations=[">=", ">=", "<="], rhs=[1, 1, 9], sense="minimize"
)
"""A problem that every method accepts. The origin breaks two of its three rows."""


@lru_cache(maxsize=256)
def _method_of(start: Start) -> _Method:
    """Tell the method from how it starts on the probe."""
    walk = start(_PROBE.as_problem())
    artificials = len(walk.tableau.form.artificials)
    is_usual_two_phase = type(walk) is PrimalWalk and not walk.tableau.big_m and artificials == 2
    return _Method(
        walk.rule, all_artificial=artificials == 3, can_skip_engine=is_usual_two_phase and can_follow(walk.rule)
    )


def _tries(order: Order, start: Start, random: RandomBytes) -> Tries:
    method = _method_of(start)
    # Features, endings and detours leave too few paths to insist on one.
    has_many_paths = order.ending == "optimal" and not (order.features or order.has_detour or method.all_artificial)
    for number in count():
        strict = has_many_paths and number < _STRICT_TRIES
        tries_per_plan = _TRIES_PER_STRICT_PLAN if strict else _TRIES_PER_LOOSE_PLAN
        if number % tries_per_plan == 0:
            plan = draw_plan(order, random)
        fitted = fit_to_plan(plan, random, strict=strict, all_artificial=method.all_artificial)
        if fitted and order.style == "dual":
            fitted = fitted.dual()

        if fitted is None or fitted.looks_odd(allow_zero_rhs="degenerate" in order.features):
            yield None
        elif method.can_skip_engine:
            yield fitted.as_problem() if surely_meets_order(fitted, order, method.rule) else None
        else:
            problem = fitted.as_problem()
            yield None if count_misses(start(problem), order) else problem
            yield from repeat(None, _ENGINE_COST)
