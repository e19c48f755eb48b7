"""The tableau that an exercise starts from."""

from collections.abc import Sequence
from dataclasses import replace

from trainer.engine.problem import Problem
from trainer.engine.standard import Artificials, Column, StandardForm, standard_form
from trainer.engine.tableau import Tableau
from trainer.errors import TrainerError
from trainer.text import counted, listed, number, quoted, suggestion


class StartError(TrainerError):
    """The method cannot start where it was told to."""


def first_tableau(problem: Problem, artificials: Artificials = "needed", basis: Sequence[str] = ()) -> Tableau:
    tableau = Tableau.start(standard_form(problem, artificials))
    if not basis:
        return tableau
    given = at_basis(tableau, named_columns(tableau.form, basis))
    if given is None:
        raise StartError(
            f"the basis {', '.join(basis)} is singular: its columns are linearly dependent. "
            "Swap one of them, or leave 'basis' out."
        )
    if negative := [f"{given.row_name(i)} = {number(given.rhs(i))}" for i in given.rows if given.rhs(i) < 0]:
        raise StartError(
            f"the basis {', '.join(basis)} is infeasible: it gives {listed(negative)}. "
            "Choose a feasible one, or leave 'basis' out."
        )
    return given


def named_columns(form: StandardForm, names: Sequence[str]) -> list[Column]:
    """The real columns with these names, which must be one for each row."""
    columns = {form.names[column]: column for column in form.real}
    for name in names:
        if name not in columns:
            raise StartError(f"the basis names {quoted(name)}, which is no column. {suggestion(name, columns)}")
    if len(names) != len(form.rows) or len(set(names)) < len(names):
        raise StartError(
            f"the standard form has {counted(len(form.rows), 'row')}, but the basis names "
            f"{counted(len(set(names)), 'different column')}. Name one column for each row."
        )
    return [columns[name] for name in names]


def at_basis(tableau: Tableau, basis: Sequence[Column]) -> Tableau | None:
    """The Phase II tableau of that basis, in that row order; `None` if the columns are dependent."""
    for column in basis:
        if column not in tableau.basis:
            rows = (i for i in tableau.rows if tableau.basis[i] not in basis and tableau.entry(i, column))
            if (row := next(rows, None)) is None:
                return None
            tableau = tableau.pivot(row, column)
    return replace(tableau.select([tableau.basis.index(column) for column in basis]), phase=2)
