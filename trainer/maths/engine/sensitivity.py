"""How far the numbers of a problem can move before its optimal basis has to."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import count

from trainer.maths.engine.full_tableau import FullTableau
from trainer.maths.engine.problem import ONE, ZERO, Problem, Vector, dot
from trainer.maths.engine.result import Result
from trainer.maths.engine.rules import RULES
from trainer.maths.engine.solver import finish
from trainer.maths.engine.standard_form import Column, StandardForm, standard_form
from trainer.maths.engine.starting_basis import brought_in
from trainer.maths.engine.tableau import Tableau
from trainer.maths.engine.walk import PrimalWalk


@dataclass(frozen=True)
class Interval:
    """`None` is an open end."""

    low: Fraction | None
    high: Fraction | None

    def __add__(self, shift: Fraction) -> "Interval":
        return Interval(*(None if end is None else end + shift for end in (self.low, self.high)))


def unit(size: int, index: int) -> Vector:
    return (*[ZERO] * index, ONE, *[ZERO] * (size - index - 1))


def settled(optimum: Result) -> Tableau:
    """The optimal tableau, with no M and no artificial in it."""
    tableau = optimum.tableau
    if not tableau.big_m:
        return tableau
    return finish(PrimalWalk(replace(tableau, big_m=False, phase=1), RULES["bland"], tableau.basis)).tableau


def reduced(tableau: Tableau, costs: Sequence[Fraction]) -> dict[Column, Fraction]:
    """The reduced costs of the non-basic columns, were these the author's costs, and to be minimised."""
    spread = tableau.form.spread(costs)
    paid = [(row, spread[column]) for row, column in enumerate(tableau.basis) if spread[column]]
    rates = {j: spread[j] for j in tableau.nonbasis if j < len(spread)}
    for row, cost in paid:
        rates |= {j: rates[j] - cost * entry for j in rates if (entry := tableau.entry(row, j))}
    return rates


def cost_range(tableau: Tableau, direction: Vector) -> Interval:
    """The t for which the basis stays optimal under the costs c + t·direction."""
    rates = reduced(tableau, [each and tableau.form.problem.sign * each for each in direction])
    return _while_non_negative((tableau.reduced_cost(j, 2), rate) for j, rate in rates.items() if rate)


def rhs_range(tableau: Tableau, direction: Vector, split: bool = False) -> Interval:
    """The t for which the basis stays feasible under the right-hand sides b + t·direction.

    A free variable stays basic through 0, unless it is taken as `split` into two that may not be negative.
    """
    form = tableau.form
    moves = [
        (-direction[origin] if negated else direction[origin]) if origin < len(direction) else ZERO
        for origin, negated in zip(form.origins, form.negated, strict=True)
    ]
    moved = [(column, move) for column, move in zip(form.units, moves, strict=True) if move]
    rates = [sum((move * tableau.entry(row, j) for j, move in moved), ZERO) for row in tableau.rows]
    if len(rates) < len(moves) and [dot((row[j] for j in tableau.basis), rates) for row in form.rows] != moves:
        return Interval(ZERO, ZERO)  # A row that the others implied would now contradict them.
    free = {} if split else other_halves(form)
    limiting = (row for row in tableau.rows if rates[row] and tableau.basis[row] not in free)
    return _while_non_negative((tableau.rhs(row), rates[row]) for row in limiting)


def other_halves(form: StandardForm) -> dict[Column, Column]:
    """For each half of a split variable, the other."""
    pairs = [list(variable.signs) for variable in form.substitutions if len(variable.signs) == 2]
    return {one: other for pair in pairs for one, other in (pair, pair[::-1])}


def through_zero(tableau: Tableau) -> Tableau:
    """With the other half basic, for each free variable that has changed its sign."""
    halves = other_halves(tableau.form)
    for row in tableau.rows:
        if tableau.rhs(row) < 0 and tableau.basis[row] in halves:
            tableau = tableau.pivot(row, halves[tableau.basis[row]])
    return tableau


def _while_non_negative(lines: Iterable[tuple[Fraction, Fraction]]) -> Interval:
    """Each line is a value, and its rate of change with t."""
    zeros = [(-value / rate, rate > 0) for value, rate in lines]
    return Interval(
        max((t for t, rising in zeros if rising), default=None),
        min((t for t, rising in zeros if not rising), default=None),
    )


def cost_ranges(tableau: Tableau) -> list[Interval]:
    costs = tableau.form.problem.objective
    return [cost_range(tableau, unit(len(costs), j)) + cost for j, cost in enumerate(costs)]


def rhs_ranges(tableau: Tableau) -> list[Interval]:
    rows = tableau.form.problem.constraints
    return [rhs_range(tableau, unit(len(rows), i)) + row.rhs for i, row in enumerate(rows)]


def moved(problem: Problem, costs: Vector | None, rhs: Vector | None, t: Fraction) -> Problem:
    """t along those directions."""
    objective = tuple(c + t * d for c, d in zip(problem.objective, costs, strict=True)) if costs else problem.objective
    rows = (replace(row, rhs=row.rhs + t * rhs[i]) if rhs else row for i, row in enumerate(problem.constraints))
    return replace(problem, objective=objective, constraints=tuple(rows))


def carried(tableau: Tableau, problem: Problem) -> Tableau | None:
    """The same basis in a changed problem, which may have more inequalities and variables after the old ones.

    The slack of a new row joins the basis. `None` if the equations now contradict each other.
    """
    old = tableau.form
    form = standard_form(problem, "single" if len(set(old.origins)) < len(old.origins) else "needed", dual=True)
    first = len(old.problem.constraints)
    added = [form.slack_of(i) for i, origin in enumerate(form.origins) if first <= origin < len(problem.constraints)]
    kept = [*range(old.slacks.start), *(j for j in form.slacks if j not in added)]
    names, own_names = (_names(form, old, each, kept, added) for each in (old.names, old.own_names))
    basis = [*(kept[j] for j in tableau.basis), *(j for j in form.slacks if j in added)]
    new: Tableau = replace(FullTableau.start(replace(form, names=names, own_names=own_names)), phase=2)
    for column in basis:
        new = brought_in(new, column, basis) or new
    for row in [row for row in new.rows if new.basis[row] not in basis]:  # One that was dropped as redundant.
        if (lifter := next((j for j in form.real if j not in basis and new.entry(row, j)), None)) is not None:
            new = new if new.basis[row] == lifter else new.pivot(row, lifter)
            basis.append(lifter)
        elif new.rhs(row):
            return None
    return new.select([new.basis.index(column) for column in basis])


def _names(
    form: StandardForm, old: StandardForm, before: Sequence[str], kept: Sequence[Column], added: Sequence[Column | None]
) -> tuple[str, ...]:
    """Old columns keep their names, and a new slack is numbered on from theirs."""
    names = dict(zip(kept, before, strict=False))
    names |= {j: form.names[j] for j in range(old.slacks.start, form.slacks.start)}
    stem = (before[old.slacks.start] if old.slacks else form.names[form.slacks.start] if added else "s").rstrip(
        "'0123456789"
    )
    for column in range(len(form.names)):
        if column not in names:
            numbered = len(old.real) if f"{stem}1" in old.problem.variables else len(old.rows)
            candidates = (f"{stem}{number}" for number in count(numbered + 1))
            names[column] = next(name for name in candidates if name not in names.values())
    return tuple(names[column] for column in range(len(form.names)))
