"""The problem that a given tableau came from. Its slack columns hold B⁻¹, so they lead back to it."""

from collections.abc import Sequence
from dataclasses import replace

from trainer.maths.engine.full_tableau import FullTableau
from trainer.maths.engine.problem import Bound, Constraint, Problem
from trainer.maths.engine.standard_form import standard_form
from trainer.maths.engine.starting_basis import at_basis, named_columns
from trainer.maths.engine.tableau import Tableau


def usual_slacks(rows: Problem) -> tuple[str, ...]:
    """The columns s1…sm or w1…wm, if it has just those of one letter."""
    for letter in "sSwW":
        names = tuple(f"{letter}{i + 1}" for i in range(len(rows.constraints)))
        if set(names) == {name for name in rows.variables if name[0] == letter and name[1:].isdigit()}:
            return names
    return ()


def original_problem(rows: Problem, slacks: Sequence[str]) -> Problem | None:
    """`rows` has the tableau's equations. `None` if those columns cannot be the slacks of ≤ rows."""
    form = standard_form(rows, dual=True)
    own = [j for j, name in enumerate(rows.variables) if name not in slacks]
    if not own or len(slacks) != len(rows.constraints):
        return None
    if (first := at_basis(FullTableau.start(form), named_columns(form, slacks))) is None:
        return None
    return Problem(
        rows.sense,
        tuple(rows.variables[j] for j in own),
        tuple(rows.sign * first.reduced_cost(j, 2) for j in own),
        tuple(Constraint(tuple(first.entry(i, j) for j in own), "<=", first.rhs(i)) for i in first.rows),
        (Bound(),) * len(own),
        first.objective,
    )


def in_original(tableau: Tableau, original: Problem, slacks: Sequence[str]) -> Tableau:
    """The same numbers, as a tableau of the original problem."""
    names = (*original.variables, *slacks)
    form = replace(standard_form(original, dual=True), names=names, own_names=names)
    same = at_basis(FullTableau.start(form), named_columns(form, [tableau.form.own_names[j] for j in tableau.basis]))
    assert same, "the rows are the same"
    return same
