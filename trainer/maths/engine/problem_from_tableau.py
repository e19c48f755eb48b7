"""The problem that a given tableau came from. Its slack columns hold B⁻¹, so they lead back to it."""

from collections.abc import Sequence
from dataclasses import replace

from trainer.maths.engine.full_tableau import FullTableau
from trainer.maths.engine.problem import Bound, Constraint, Problem
from trainer.maths.engine.standard_form import standard_form
from trainer.maths.engine.starting_basis import at_basis, named_columns
from trainer.maths.engine.tableau import Tableau


def usual_slacks(rows: Problem) -> tuple[str, ...]:
    """The slacks of a tableau's m equations, if their names show it: s1…sm or w1…wm, with none more of that letter."""
    for letter in "sSwW":
        expected = tuple(f"{letter}{i + 1}" for i in range(len(rows.constraints)))
        found = {name for name in rows.variables if name[0] == letter and name[1:].isdigit()}
        if found == set(expected):
            return expected
    return ()


def original_problem(rows: Problem, slacks: Sequence[str]) -> Problem | None:
    """The problem whose tableau has the equations `rows`; `None` if `slacks` cannot be the slacks of ≤ rows.

    Pivoting the slacks back into the basis gives the first tableau, and the problem is read from that.
    """
    form = standard_form(rows, dual=True)
    decisions = [j for j, name in enumerate(rows.variables) if name not in slacks]
    if not decisions or len(slacks) != len(rows.constraints):
        return None
    first = at_basis(FullTableau.start(form), named_columns(form, slacks))
    if first is None:
        return None
    constraints = []
    for row in first.rows:
        coefficients = tuple(first.entry(row, j) for j in decisions)
        constraints.append(Constraint(coefficients, "<=", first.rhs(row)))
    return Problem(
        sense=rows.sense,
        variables=tuple(rows.variables[j] for j in decisions),
        objective=tuple(rows.sign * first.reduced_cost(j, phase=2) for j in decisions),
        constraints=tuple(constraints),
        bounds=(Bound(),) * len(decisions),
        constant=first.objective,
    )


def in_original(tableau: Tableau, original: Problem, slacks: Sequence[str]) -> Tableau:
    """A tableau with the same numbers as `tableau`, but whose standard form is that of the original problem."""
    names = (*original.variables, *slacks)
    form = replace(standard_form(original, dual=True), names=names, pack_names=names)
    basic_names = [tableau.form.pack_names[column] for column in tableau.basis]
    same = at_basis(FullTableau.start(form), named_columns(form, basic_names))
    assert same, "the rows are the same"
    return same
