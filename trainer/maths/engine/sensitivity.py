"""How far a problem's numbers can move before its optimal basis has to change, and that basis in a changed problem.

This is ranging. At a fixed basis, the reduced costs are linear in the costs, and the basic values are linear in the
right-hand sides. So a change of size t keeps the basis optimal up to the first t at which one of those turns negative.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import count

from trainer.maths.engine.full_tableau import FullTableau
from trainer.maths.engine.problem import ZERO, Problem, Vector, dot, unit_vector
from trainer.maths.engine.result import Result
from trainer.maths.engine.rules import RULES
from trainer.maths.engine.solver import finish
from trainer.maths.engine.standard_form import Artificials, Column, StandardForm, standard_form
from trainer.maths.engine.starting_basis import make_basic
from trainer.maths.engine.tableau import Tableau
from trainer.maths.engine.walk import PrimalWalk


@dataclass(frozen=True)
class Interval:
    """The numbers from `low` to `high`; `None` is no limit on that side."""

    low: Fraction | None
    high: Fraction | None

    def __add__(self, shift: Fraction) -> "Interval":
        low = None if self.low is None else self.low + shift
        high = None if self.high is None else self.high + shift
        return Interval(low, high)


def tableau_without_m(optimum: Result) -> Tableau:
    """The optimal tableau, with no M and no artificial in it."""
    tableau = optimum.tableau
    if not tableau.big_m:
        return tableau
    end_of_phase_one = replace(tableau, big_m=False, phase=1)
    return finish(PrimalWalk(end_of_phase_one, RULES["bland"], tableau.basis)).tableau


def cost_ranges(tableau: Tableau) -> list[Interval]:
    """For each variable, the values that its cost can take by itself while the basis stays optimal."""
    costs = tableau.form.problem.objective
    return [cost_range(tableau, unit_vector(len(costs), j)) + cost for j, cost in enumerate(costs)]


def rhs_ranges(tableau: Tableau) -> list[Interval]:
    """For each row, the values that its right-hand side can take by itself while the basis stays feasible."""
    rows = tableau.form.problem.constraints
    return [rhs_range(tableau, unit_vector(len(rows), i)) + row.rhs for i, row in enumerate(rows)]


def cost_range(tableau: Tableau, direction: Vector) -> Interval:
    """The t for which the basis stays optimal under the costs c + t·direction."""
    sign = tableau.form.problem.sign
    rates = _reduced_costs(tableau, [sign * change if change else ZERO for change in direction])
    return _while_non_negative((tableau.reduced_cost(j, phase=2), rate) for j, rate in rates.items() if rate)


def _reduced_costs(tableau: Tableau, authors_costs: Sequence[Fraction]) -> dict[Column, Fraction]:
    """The reduced costs that the real non-basic columns would have, if these costs were to be minimised."""
    costs = tableau.form.in_real_columns(authors_costs)
    reduced = {column: costs[column] for column in tableau.nonbasis if column < len(costs)}
    for row, basic in enumerate(tableau.basis):
        if costs[basic]:
            for column in reduced:
                if entry := tableau.entry(row, column):
                    reduced[column] -= costs[basic] * entry
    return reduced


def rhs_range(tableau: Tableau, direction: Vector, split: bool = False) -> Interval:
    """The t for which the basis stays feasible under the right-hand sides b + t·direction.

    A free variable stays basic through 0, unless it is taken as `split` into two that may not be negative.
    """
    form = tableau.form
    changes = _rhs_changes(form, direction)
    # The basic values change by B⁻¹ times the changes, and the unit columns hold B⁻¹.
    unit_changes = [(unit, change) for unit, change in zip(form.units, changes, strict=True) if change]
    rates = [sum((change * tableau.entry(row, unit) for unit, change in unit_changes), ZERO) for row in tableau.rows]

    if len(tableau.rows) < len(form.rows):
        achieved = [dot((row[column] for column in tableau.basis), rates) for row in form.rows]
        if achieved != changes:
            return Interval(ZERO, ZERO)  # A row that the others implied would now contradict them.

    free = {} if split else other_halves(form)
    limiting_rows = [row for row in tableau.rows if rates[row] and tableau.basis[row] not in free]
    return _while_non_negative((tableau.rhs(row), rates[row]) for row in limiting_rows)


def _rhs_changes(form: StandardForm, direction: Vector) -> list[Fraction]:
    """A change in the author's right-hand sides, as a change in those of the standard form."""
    changes = []
    for origin, negated in zip(form.origins, form.negated, strict=True):
        if origin >= len(direction):  # The row is an upper bound.
            changes.append(ZERO)
        elif negated:
            changes.append(-direction[origin])
        else:
            changes.append(direction[origin])
    return changes


def _while_non_negative(lines: Iterable[tuple[Fraction, Fraction]]) -> Interval:
    """The t for which value + t·rate ≥ 0, for each pair of a value and a non-zero rate."""
    lower_limits = []
    upper_limits = []
    for value, rate in lines:
        if rate > 0:
            lower_limits.append(-value / rate)
        else:
            upper_limits.append(-value / rate)
    return Interval(max(lower_limits, default=None), min(upper_limits, default=None))


def other_halves(form: StandardForm) -> dict[Column, Column]:
    """For each half of a split variable, the other half."""
    halves = {}
    for variable in form.substitutions:
        if variable.is_split:
            plus, minus = variable.signs
            halves[plus] = minus
            halves[minus] = plus
    return halves


def with_halves_swapped(tableau: Tableau) -> Tableau:
    """The tableau in which each half of a split variable that has turned negative gives way to the other half."""
    halves = other_halves(tableau.form)
    for row in tableau.rows:
        if tableau.rhs(row) < 0 and tableau.basis[row] in halves:
            tableau = tableau.pivot(row, halves[tableau.basis[row]])
    return tableau


def shifted_problem(problem: Problem, costs: Vector | None, rhs: Vector | None, t: Fraction) -> Problem:
    """The problem with t·costs added to its objective, and t·rhs to its right-hand sides."""
    objective = problem.objective
    if costs:
        objective = tuple(cost + t * change for cost, change in zip(objective, costs, strict=True))
    constraints = problem.constraints
    if rhs:
        constraints = tuple(replace(row, rhs=row.rhs + t * rhs[i]) for i, row in enumerate(constraints))
    return replace(problem, objective=objective, constraints=constraints)


def same_basis_in(tableau: Tableau, problem: Problem) -> Tableau | None:
    """The same basis in a changed problem, which may have more inequalities and variables after the old ones.

    The slack of a new row joins the basis. `None` if the equations now contradict each other.
    """
    old = tableau.form
    equations_were_split = len(set(old.origins)) < len(old.origins)
    artificials: Artificials = "single" if equations_were_split else "needed"
    form = standard_form(problem, artificials, dual=True)

    new_rows = range(len(old.problem.constraints), len(problem.constraints))
    new_slacks = [form.slack_of(row) for row, origin in enumerate(form.origins) if origin in new_rows]
    # For each real column of the old form, its number in the new form.
    renumbered = [*range(old.slacks.start), *(slack for slack in form.slacks if slack not in new_slacks)]
    basis = [renumbered[column] for column in tableau.basis]
    basis += [slack for slack in form.slacks if slack in new_slacks]

    named_form = replace(
        form,
        names=_carried_names(form, old, old.names, renumbered, has_new_rows=bool(new_slacks)),
        pack_names=_carried_names(form, old, old.pack_names, renumbered, has_new_rows=bool(new_slacks)),
    )
    return _pivot_to(replace(FullTableau.start(named_form), phase=2), basis)


def _pivot_to(tableau: Tableau, wanted: Sequence[Column]) -> Tableau | None:
    """The tableau at a basis that may be short of a column for each row that was once dropped as redundant.

    Such a row gets a basic column if it has one to offer, and is dropped again if it is all zeros.
    The result is `None` if it says that 0 equals some other number.
    """
    basis = list(wanted)
    for column in basis:
        tableau = make_basic(tableau, column, keeping=basis) or tableau
    spare_rows = [row for row in tableau.rows if tableau.basis[row] not in basis]
    for row in spare_rows:
        entering = next((j for j in tableau.form.real if j not in basis and tableau.entry(row, j)), None)
        if entering is not None:
            if tableau.basis[row] != entering:
                tableau = tableau.pivot(row, entering)
            basis.append(entering)
        elif tableau.rhs(row) != 0:
            return None
    return tableau.select([tableau.basis.index(column) for column in basis])


def _carried_names(
    form: StandardForm, old: StandardForm, old_names: Sequence[str], renumbered: Sequence[Column], has_new_rows: bool
) -> tuple[str, ...]:
    """Names for the columns of `form`. Old columns keep their names, and a new slack is numbered on from theirs."""
    names = dict(zip(renumbered, old_names, strict=False))
    for new_variable in range(old.slacks.start, form.slacks.start):
        names[new_variable] = form.names[new_variable]

    if old.slacks:
        first_slack = old_names[old.slacks.start]
    elif has_new_rows:
        first_slack = form.names[form.slacks.start]
    else:
        first_slack = "s"
    stem = first_slack.rstrip("'0123456789")
    # Slacks such as x4 are numbered by column, and slacks such as s2 by row.
    last_number = len(old.real) if f"{stem}1" in old.problem.variables else len(old.rows)
    for column in range(len(form.names)):
        if column not in names:
            candidates = (f"{stem}{number}" for number in count(last_number + 1))
            names[column] = next(name for name in candidates if name not in names.values())
    return tuple(names[column] for column in range(len(form.names)))
