"""A model with its helper variables eliminated: the points that it allows, and the best objective at each.

Two models that use different helpers can be compared only in this form, which has just their named variables.

Helper variables that share no row do not hinder each other, so each group of them is taken out by itself. Twenty
absolute values thus stay a sum of twenty small terms, where taking them out together would give a million planes.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import product
from math import gcd
from operator import mul

from trainer.maths.engine.polytope import all_constraints
from trainer.maths.engine.problem import ONE, ZERO, Constraint, Problem, Vector, dot
from trainer.maths.engine.region_search import FeasibleRegion, Plane, bit_length, lowest_terms, opposite, plane_of
from trainer.maths.engine.work_budget import Budget

Term = tuple[Vector, ...]
"""A function that is the largest of some linear pieces. The piece a·x + c is written as the numbers of a and then c.

So ((1, 0), (−1, 0)) is |x|. A term with no pieces is unbounded below.
"""

_SMALL_GROUP = 3
"""Up to this many helpers are eliminated together without trying to separate them."""
_FEW_PIECES = 6
"""A term of up to this many pieces is rid of the pieces that are never the largest."""


@dataclass(frozen=True)
class Projection:
    size: int
    """The number of named variables."""
    walls: tuple[Plane, ...]
    """The inequalities that the named variables must satisfy. A row with no helper stays even if others imply it."""
    terms: tuple[Term, ...]
    """The objective to minimise is the sum of these."""

    @property
    def has_finite_cost(self) -> bool:
        """False if the helpers can make the objective fall for ever."""
        return all(self.terms)

    def allows(self, point: Vector, budget: Budget) -> bool:
        *numerators, denominator = plane_of((*point, ONE), budget)
        bits = bit_length(numerators) + max(map(bit_length, self.walls), default=0)
        budget.spend_on(3 * len(self.walls) * (self.size + 4), bits)
        return all(sum(map(mul, wall, numerators)) <= wall[-1] * denominator for wall in self.walls)

    def cost(self, point: Vector, budget: Budget) -> Fraction | None:
        """The least objective that the helpers can give at the point; `None` if it can fall for ever."""
        if not self.has_finite_cost:
            return None
        total = ZERO
        for term in self.terms:
            total += max(dot(piece, (*point, ONE)) for piece in term)
            bits = max(total.numerator.bit_length(), total.denominator.bit_length())
            budget.spend_on(40 * len(term) * (self.size + 1), bits)
        return total

    def with_signs(self, signs: Sequence[int]) -> "Projection":
        """The same model with each variable whose sign is −1 standing for its negative."""
        factors = (*signs, 1)  # The constant stays as it is.

        def signed(piece: Vector) -> Vector:
            return tuple(a if sign > 0 else -a for a, sign in zip(piece, factors, strict=True))

        walls = tuple(tuple(map(mul, wall, factors)) for wall in self.walls)
        terms = tuple(tuple(map(signed, term)) for term in self.terms)
        return Projection(self.size, walls, terms)


def planes_of(row: Constraint, budget: Budget) -> list[Plane]:
    """The row as one plane, or as two if it is an equation."""
    plane = plane_of((*row.coefficients, row.rhs), budget)
    if row.relation == "<=":
        return [plane]
    if row.relation == ">=":
        return [opposite(plane)]
    return [plane, opposite(plane)]


def project(problem: Problem, size: int, budget: Budget) -> Projection:
    """Project the problem onto its first `size` variables. The rest are the helpers."""
    model = _HelperElimination(problem, size, budget)
    model.substitute_equations()
    if any(len(group) > _SMALL_GROUP for group in model.helper_groups()):
        model.separate_helpers()

    walls = [(*plane[:size], plane[-1]) for plane in model.planes if not model.helpers_in(plane)]
    linear_piece = (*model.objective[:size], model.objective[-1])
    terms: list[Term] = [(linear_piece,)]
    for group in model.helper_groups():
        group_walls, term = model.eliminate(group)
        walls += group_walls
        terms.append(_without_redundant_pieces(term, budget))
    return Projection(size, _distinct(walls), tuple(terms))


class _HelperElimination:
    """A model while its helpers are being taken out.

    Its planes and its objective are over all the variables: the named ones, and then the helpers.
    """

    def __init__(self, problem: Problem, size: int, budget: Budget) -> None:
        self.size = size
        self.budget = budget
        self.helpers = range(size, len(problem.variables))
        budget.spend(10 * len(problem.variables) ** 2)
        self.planes = _distinct(plane for row in all_constraints(problem) for plane in planes_of(row, budget))
        self.objective = tuple(problem.sign * cost for cost in (*problem.objective, problem.constant))

    def helpers_in(self, plane: Plane) -> list[int]:
        self.budget.spend(5 + len(self.helpers) // 2)
        return [j for j in self.helpers if plane[j]]

    def helper_groups(self) -> list[list[int]]:
        """The helpers that are still there, with those that share a row in one group."""
        groups = [{j} for j in self.helpers if self.objective[j]]
        for plane in self.planes:
            helpers = set(self.helpers_in(plane))
            if helpers:
                self.budget.spend(2 * len(groups))
                touched = [group for group in groups if group & helpers]
                groups = [group for group in groups if not group & helpers]
                groups.append(helpers.union(*touched))
        return sorted(sorted(group) for group in groups)

    def substitute_equations(self) -> None:
        """Use each equation to take out one of its helpers: the one that stands in the fewest rows."""
        present = set(self.planes)
        self.budget.spend(len(present) * len(self.objective))
        # An equation is a pair of opposite planes, and the greater of the two stands for it.
        equations = [plane for plane in self.planes if opposite(plane) in present and plane > opposite(plane)]
        while equations:
            equation = equations.pop(0)
            if helpers := self.helpers_in(equation):
                self.budget.spend(len(helpers) * len(self.planes))
                helper = min(helpers, key=lambda j: len(self._planes_with(j)))
                equations = [_cancel(plane, equation, helper, self.budget) for plane in equations]
                self._substitute(equation, helper)

    def _planes_with(self, helper: int) -> list[Plane]:
        return [plane for plane in self.planes if plane[helper]]

    def _planes_other_than(self, plane: Plane) -> tuple[Plane, ...]:
        return tuple(other for other in self.planes if other != plane)

    def _substitute(self, equation: Plane, helper: int) -> None:
        """Solve the equation for the helper, and put the result into every plane and the objective."""
        self.budget.spend(len(self.planes) * (5 + len(equation) // 8))
        self.planes = _distinct(_cancel(plane, equation, helper, self.budget) for plane in self.planes)
        if factor := self.objective[helper] / equation[helper]:
            bits = factor.numerator.bit_length() + factor.denominator.bit_length() + bit_length(equation)
            self.budget.spend_on(30 * (len(equation) - equation.count(0)), bits)
            pairs = zip(self.objective, (*equation[:-1], -equation[-1]), strict=True)
            self.objective = tuple(cost - factor * a if a else cost for cost, a in pairs)

    def separate_helpers(self) -> None:
        """Break up the groups that only a total ties together, as in `min z; z >= u + v`."""
        for plane in self.planes:
            if len(self.helpers_in(plane)) > _SMALL_GROUP and self._is_implied(plane):
                self.planes = self._planes_other_than(plane)
        for helper in self.helpers:
            if self.objective[helper]:
                self._substitute_if_tight(helper)

    def _substitute_if_tight(self, helper: int) -> None:
        """If the objective pushes the helper against just one row, that row is tight, and serves as an equation.

        The helper may have a second, simpler limit, such as z ≥ 0, as long as the other rows imply it.
        """
        self.budget.spend(len(self.planes))
        limits = self._planes_with(helper)
        pushed_against_all = all(plane[helper] * self.objective[helper] < 0 for plane in limits)
        if len(limits) not in (1, 2) or not pushed_against_all:
            return
        limits.sort(key=lambda plane: len(self.helpers_in(plane)))
        if len(limits) == 1:
            self._substitute(limits[0], helper)
            return
        simpler, total = limits
        if len(self.helpers_in(total)) > _SMALL_GROUP and self._is_implied(simpler):
            self.planes = self._planes_other_than(simpler)
            self._substitute(total, helper)

    def _is_implied(self, plane: Plane) -> bool:
        rest = FeasibleRegion(self._planes_other_than(plane), size=len(plane) - 1, budget=self.budget)
        return not rest.empty and rest.beyond(plane) is None

    def eliminate(self, group: Sequence[int]) -> tuple[list[Plane], Term]:
        """The walls that a group of helpers leaves behind, and the least that the group adds to the objective.

        A new variable, the ceiling, is made to be at least the group's cost. Once the helpers are eliminated, a plane
        without the ceiling is a wall, and a plane with it is a lower limit on the cost: a piece of the term.
        """
        size = self.size
        ceiling = size
        # From here on a plane is over the named variables, then the ceiling, and then the group.
        planes = []
        for plane in self.planes:
            group_part = [plane[j] for j in group]
            if any(group_part):
                planes.append((*plane[:size], 0, *group_part, plane[-1]))
        self.budget.spend(len(self.planes) * (5 + len(group)))
        group_costs = [self.objective[j] for j in group]
        planes.append(plane_of((*[ZERO] * size, -ONE, *group_costs, ZERO), self.budget))

        remaining = list(range(ceiling + 1, ceiling + 1 + len(group)))
        while remaining:
            self.budget.spend(3 * len(remaining) * len(planes))
            helper = min(remaining, key=lambda j: _count_pairs_of_limits(planes, j))
            remaining.remove(helper)
            planes = tightest(_fourier_motzkin(planes, helper, self.budget))

        walls = [(*plane[:size], plane[-1]) for plane in planes if not plane[ceiling]]
        cost_limits = [plane for plane in planes if plane[ceiling]]
        self.budget.spend_on(15 * len(cost_limits) * (size + 1), max(map(bit_length, planes), default=0))
        pieces = []
        for plane in cost_limits:  # a·x − k·ceiling ≤ b says that the ceiling is at least (a·x − b) / k.
            pieces.append(tuple(Fraction(a, -plane[ceiling]) for a in (*plane[:size], -plane[-1])))
        return walls, tuple(pieces)


def _cancel(plane: Plane, other: Plane, j: int, budget: Budget) -> Plane:
    """A positive multiple of `plane`, plus the multiple of `other` that takes out variable j."""
    if not plane[j]:
        return plane
    plane_factor = abs(other[j])
    other_factor = -plane[j] if other[j] > 0 else plane[j]
    budget.spend_on(30 + 4 * len(plane), bit_length(plane) + bit_length(other))
    return lowest_terms([plane_factor * a + other_factor * b for a, b in zip(plane, other, strict=True)])


def _fourier_motzkin(planes: Sequence[Plane], j: int, budget: Budget) -> Iterator[Plane]:
    """Eliminate variable j by the method of Fourier and Motzkin.

    The variable has a value that fits just when none of its lower limits is above any of its upper limits. So each
    such pair gives one plane without the variable, and the planes that never had it stay.
    """
    yield from (plane for plane in planes if not plane[j])
    upper_limits = [plane for plane in planes if plane[j] > 0]
    lower_limits = [plane for plane in planes if plane[j] < 0]
    for upper, lower in product(upper_limits, lower_limits):
        yield _cancel(upper, lower, j, budget)


def _count_pairs_of_limits(planes: Sequence[Plane], j: int) -> int:
    """How many new planes it takes to eliminate variable j."""
    upper_limits = sum(1 for plane in planes if plane[j] > 0)
    lower_limits = sum(1 for plane in planes if plane[j] < 0)
    return upper_limits * lower_limits


def _distinct(planes: Iterable[Plane]) -> tuple[Plane, ...]:
    """The planes without repeats, and without any that always hold, such as 0 ≤ 1."""
    return tuple(plane for plane in dict.fromkeys(planes) if plane[-1] < 0 or any(plane[:-1]))


def tightest(planes: Iterable[Plane]) -> list[Plane]:
    """The planes, keeping only the tightest of those that face the same way."""
    by_direction: dict[Plane, Plane] = {}
    for plane in _distinct(planes):
        direction = lowest_terms(plane[:-1])
        rival = by_direction.setdefault(direction, plane)
        # Each right-hand side is measured against the scale of its left-hand side, by cross-multiplying.
        if plane[-1] * gcd(*rival[:-1]) < rival[-1] * gcd(*plane[:-1]):
            by_direction[direction] = plane
    return list(by_direction.values())


def _without_redundant_pieces(term: Term, budget: Budget) -> Term:
    """The term without the pieces that are never the largest.

    That makes |x| the same term whether or not its helper was said to be non-negative.
    """
    if not 2 < len(term) <= _FEW_PIECES:
        return term
    size = len(term[0])  # The named variables, and a ceiling that each piece stays under.
    planes = {piece: plane_of((*piece[:-1], -ONE, -piece[-1]), budget) for piece in term}
    for piece in term:
        others = [plane for other, plane in planes.items() if other != piece]
        if FeasibleRegion(others, size, budget).beyond(planes[piece]) is None:
            del planes[piece]
    return tuple(planes)
