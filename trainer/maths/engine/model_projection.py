"""A model as its named variables see it: the points that it allows, and the best objective at each.

Helper variables that share no row do not hinder each other, so each group of them is taken out by itself. Twenty
absolute values thus stay a sum of twenty small terms, where taking them out together would give a million planes.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import product
from math import gcd

from trainer.maths.engine.polytope import all_constraints
from trainer.maths.engine.problem import ONE, ZERO, Constraint, Problem, Vector, dot
from trainer.maths.engine.region_search import Plane, Region, bit_length, lowest_terms, opposite, plane_of
from trainer.maths.engine.work_budget import Budget

Term = tuple[Vector, ...]
"""The largest of some pieces. A piece is a and then c, for a·x + c. With none, the term falls for ever."""

_SMALL_GROUP = 3
"""Up to so many helpers are taken out together without trying to part them."""
_FEW_PIECES = 6
"""A term of up to so many is rid of those that are never the largest."""


@dataclass(frozen=True)
class Projection:
    size: int
    """The number of named variables."""
    walls: tuple[Plane, ...]
    """A row that holds no helper is among them even if other rows imply it."""
    terms: tuple[Term, ...]
    """Their sum is the objective to minimise."""

    def allows(self, point: Vector, budget: Budget) -> bool:
        *coordinates, scale = plane_of((*point, ONE), budget)
        bits = bit_length(coordinates) + max(map(bit_length, self.walls), default=0)
        budget.spend_on(3 * len(self.walls) * (self.size + 4), bits)
        return all(sum(map(int.__mul__, wall, coordinates)) <= wall[-1] * scale for wall in self.walls)

    def cost(self, point: Vector, budget: Budget) -> Fraction | None:
        """`None` if the helpers let it fall for ever."""
        if not all(self.terms):
            return None
        total = ZERO
        for term in self.terms:
            total += max(dot(piece, (*point, ONE)) for piece in term)
            bits = max(total.numerator.bit_length(), total.denominator.bit_length())
            budget.spend_on(40 * len(term) * (self.size + 1), bits)
        return total

    def turned(self, signs: Sequence[int]) -> "Projection":
        """With each variable whose sign is −1 standing for its negative."""
        factors = (*signs, 1)
        walls = tuple(tuple(map(int.__mul__, wall, factors)) for wall in self.walls)
        terms = tuple(
            tuple(tuple(a if sign > 0 else -a for a, sign in zip(piece, factors, strict=True)) for piece in term)
            for term in self.terms
        )
        return Projection(self.size, walls, terms)


def planes_of(row: Constraint, budget: Budget) -> list[Plane]:
    """One, or two for an equation."""
    plane = plane_of((*row.coefficients, row.rhs), budget)
    return {"<=": [plane], ">=": [opposite(plane)], "=": [plane, opposite(plane)]}[row.relation]


def project(problem: Problem, size: int, budget: Budget) -> Projection:
    """Onto its first `size` variables."""
    model = _Model(problem, size, budget)
    model.substitute_equations()
    if any(len(group) > _SMALL_GROUP for group in model.groups()):
        model.loosen()
    walls = [(*plane[:size], plane[-1]) for plane in model.planes if not model.helpers_in(plane)]
    terms: list[Term] = [((*model.objective[:size], model.objective[-1]),)]
    for group in model.groups():
        own_walls, term = model.eliminated(group)
        walls += own_walls
        terms.append(_without_idle_pieces(term, budget))
    return Projection(size, _distinct(walls), tuple(terms))


class _Model:
    """Its planes and its objective are over all the variables: the named ones, and then the helpers."""

    def __init__(self, problem: Problem, size: int, budget: Budget) -> None:
        self.size, self.budget = size, budget
        self.helpers = range(size, len(problem.variables))
        budget.spend(10 * len(problem.variables) ** 2)
        self.planes = _distinct(plane for row in all_constraints(problem) for plane in planes_of(row, budget))
        self.objective = tuple(problem.sign * cost for cost in (*problem.objective, problem.constant))

    def helpers_in(self, plane: Plane) -> list[int]:
        self.budget.spend(5 + len(self.helpers) // 2)
        return [j for j in self.helpers if plane[j]]

    def groups(self) -> list[list[int]]:
        """The helpers that are still there, with those that share a row in one group."""
        groups = [{j} for j in self.helpers if self.objective[j]]
        for plane in self.planes:
            if own := set(self.helpers_in(plane)):
                self.budget.spend(2 * len(groups))
                joined = own.union(*(group for group in groups if group & own))
                groups = [*(group for group in groups if not group & own), joined]
        return sorted(map(sorted, groups))

    def substitute_equations(self) -> None:
        """Each equation takes out the helper that stands in the fewest rows."""
        present = set(self.planes)
        self.budget.spend(len(present) * len(self.objective))
        equations = [plane for plane in self.planes if opposite(plane) in present and plane > opposite(plane)]
        while equations:
            equation = equations.pop(0)
            if helpers := self.helpers_in(equation):
                self.budget.spend(len(helpers) * len(self.planes))
                helper = min(helpers, key=lambda j: sum(plane[j] != 0 for plane in self.planes))
                equations = [_without(plane, equation, helper, self.budget) for plane in equations]
                self._substitute(equation, helper)

    def _substitute(self, equation: Plane, helper: int) -> None:
        self.budget.spend(len(self.planes) * (5 + len(equation) // 8))
        self.planes = _distinct(_without(plane, equation, helper, self.budget) for plane in self.planes)
        if factor := self.objective[helper] / equation[helper]:
            bits = factor.numerator.bit_length() + factor.denominator.bit_length() + bit_length(equation)
            self.budget.spend_on(30 * (len(equation) - equation.count(0)), bits)
            terms = zip(self.objective, (*equation[:-1], -equation[-1]), strict=True)
            self.objective = tuple(cost - factor * a if a else cost for cost, a in terms)

    def loosen(self) -> None:
        """Part the helpers that only a total ties together, as in `min z; z >= u + v`."""
        for plane in self.planes:
            if len(self.helpers_in(plane)) > _SMALL_GROUP and self._is_implied(plane):
                self.planes = tuple(each for each in self.planes if each != plane)
        for helper in self.helpers:
            if self.objective[helper]:
                self._rest_on_its_row(helper)

    def _rest_on_its_row(self, helper: int) -> None:
        """A helper that the objective pushes against just one row comes to rest on it."""
        self.budget.spend(len(self.planes))
        own = [plane for plane in self.planes if plane[helper]]
        if not 0 < len(own) <= 2 or any(plane[helper] * self.objective[helper] > 0 for plane in own):
            return
        bound, *rows = sorted(own, key=lambda plane: len(self.helpers_in(plane)))
        if not rows:
            self._substitute(bound, helper)
        elif len(self.helpers_in(rows[0])) > _SMALL_GROUP and self._is_implied(bound):
            self.planes = tuple(each for each in self.planes if each != bound)
            self._substitute(rows[0], helper)

    def _is_implied(self, plane: Plane) -> bool:
        rest = Region([each for each in self.planes if each != plane], len(plane) - 1, self.budget)
        return not rest.empty and rest.beyond(plane) is None

    def eliminated(self, group: Sequence[int]) -> tuple[list[Plane], Term]:
        """The walls that these helpers leave, and the least that they add to the objective."""
        size = self.size
        # From here on a plane is over the named variables, a level that their cost stays under, and the group.
        planes = [
            (*plane[:size], 0, *(plane[j] for j in group), plane[-1])
            for plane in self.planes
            if any(plane[j] for j in group)
        ]
        self.budget.spend(len(self.planes) * (5 + len(group)))
        planes.append(plane_of((*[ZERO] * size, -ONE, *(self.objective[j] for j in group), ZERO), self.budget))
        left = list(range(size + 1, size + 1 + len(group)))
        while left:
            self.budget.spend(3 * len(left) * len(planes))
            helper = min(left, key=lambda j: sum(p[j] > 0 for p in planes) * sum(p[j] < 0 for p in planes))
            left.remove(helper)
            planes = tightest(_fourier_motzkin(planes, helper, self.budget))
        walls = [(*plane[:size], plane[-1]) for plane in planes if not plane[size]]
        pieces = [(-plane[size], (*plane[:size], -plane[-1])) for plane in planes if plane[size]]
        self.budget.spend_on(15 * len(pieces) * (size + 1), max(map(bit_length, planes), default=0))
        return walls, tuple(tuple(Fraction(a, scale) for a in piece) for scale, piece in pieces)


def _without(plane: Plane, other: Plane, j: int, budget: Budget) -> Plane:
    """The plane, with the multiple of the other that takes out variable j."""
    if not plane[j]:
        return plane
    own, theirs = abs(other[j]), -plane[j] if other[j] > 0 else plane[j]
    budget.spend_on(30 + 4 * len(plane), bit_length(plane) + bit_length(other))
    return lowest_terms([own * a + theirs * b for a, b in zip(plane, other, strict=True)])


def _fourier_motzkin(planes: Sequence[Plane], j: int, budget: Budget) -> Iterator[Plane]:
    """Each upper limit on variable j, against each lower one."""
    yield from (plane for plane in planes if not plane[j])
    above, below = [plane for plane in planes if plane[j] > 0], [plane for plane in planes if plane[j] < 0]
    yield from (_without(upper, lower, j, budget) for upper, lower in product(above, below))


def _distinct(planes: Iterable[Plane]) -> tuple[Plane, ...]:
    """Without repeats, and without those that say no more than 0 ≤ 1."""
    return tuple(plane for plane in dict.fromkeys(planes) if plane[-1] < 0 or any(plane[:-1]))


def tightest(planes: Iterable[Plane]) -> list[Plane]:
    """Of parallel planes, only the tightest."""
    kept: dict[Plane, Plane] = {}
    for plane in _distinct(planes):
        direction = lowest_terms(plane[:-1])
        rival = kept.setdefault(direction, plane)
        if plane[-1] * gcd(*rival[:-1]) < rival[-1] * gcd(*plane[:-1]):
            kept[direction] = plane
    return list(kept.values())


def _without_idle_pieces(term: Term, budget: Budget) -> Term:
    """So that |x| is the same term whether or not its helper was said to be non-negative."""
    if not 2 < len(term) <= _FEW_PIECES:
        return term
    size = len(term[0])
    planes = {piece: plane_of((*piece[:-1], -ONE, -piece[-1]), budget) for piece in term}
    for piece in term:
        others = [plane for each, plane in planes.items() if each != piece]
        if Region(others, size, budget).beyond(planes[piece]) is None:
            del planes[piece]
    return tuple(planes)
