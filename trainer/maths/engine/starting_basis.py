"""The first tableau of each method, at the usual basis or at one that the author names."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal, get_args

from trainer.common.errors import TrainerError
from trainer.common.text import counted, listed, number, quoted, suggestion
from trainer.maths.engine.dual_simplex import DUAL_RULES, DualWalk
from trainer.maths.engine.full_tableau import FullTableau
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.revised_tableau import RevisedTableau
from trainer.maths.engine.rules import Rule
from trainer.maths.engine.standard_form import Artificials, Column, StandardForm, standard_form
from trainer.maths.engine.tableau import Tableau
from trainer.maths.engine.walk import PrimalWalk, Walk

Method = Literal["two-phase", "big-m", "revised", "dual"]
METHODS: tuple[Method, ...] = get_args(Method)


class StartError(TrainerError):
    """The method cannot start where it was told to."""


def method_named(name: str) -> Method:
    for method in METHODS:
        if method == name:
            return method
    raise TrainerError(f"{quoted(name)} is not a method. {suggestion(name, METHODS)}")


def begin(
    problem: Problem,
    rule: Rule,
    method: Method = "two-phase",
    artificials: Artificials = "needed",
    basis: Sequence[str] = (),
    artificial_basis: bool = False,
) -> Walk:
    """The walk at its first tableau. `basis` names the columns to start from, in place of the usual ones.

    With `artificial_basis`, the rows are solved for `basis` already, and any new names in it are artificials.
    """
    dual = method == "dual"
    tableau: Tableau
    if artificial_basis:
        tableau = FullTableau.start(_form_solved_for(problem, basis))
    else:
        form = standard_form(problem, "needed" if dual else artificials, dual)
        tableau = FullTableau.start(form)
        if basis:
            tableau = _at_named_basis(tableau, basis)

    if dual:
        check_dual_rule(rule)
        _check_dual_start(tableau)
        return DualWalk(tableau, rule, tableau.basis)
    if basis:
        _check_feasible(tableau, basis)
    if method == "revised":
        tableau = RevisedTableau.at(tableau)
    if method == "big-m" and tableau.phase == 1:
        tableau = replace(tableau, phase=2, big_m=True)
    return PrimalWalk(tableau, rule, tableau.basis)


def _form_solved_for(equations: Problem, basis: Sequence[str]) -> StandardForm:
    names = tuple(dict.fromkeys([*equations.variables, *basis]))
    units = tuple(names.index(name) for name in basis)
    return replace(standard_form(equations, dual=True), names=names, pack_names=names, units=units)


def _at_named_basis(start: Tableau, basis: Sequence[str]) -> Tableau:
    if len(basis) != len(start.rows):
        raise StartError(
            f"the standard form has {counted(len(start.rows), 'row')}, but the basis names "
            f"{counted(len(basis), 'column')}. Name one column for each row."
        )
    tableau = at_basis(start, named_columns(start.form, basis))
    if tableau is None:
        raise StartError(
            f"the basis {', '.join(basis)} is singular: its columns are linearly dependent. "
            "Swap one of them, or leave it out."
        )
    return tableau


def _check_feasible(tableau: Tableau, basis: Sequence[str]) -> None:
    negative_values = [tableau.row_value(row) for row in tableau.rows if tableau.rhs(row) < 0]
    if negative_values:
        raise StartError(
            f"the basis {', '.join(basis)} is infeasible: it gives {listed(negative_values)}. "
            "Start from a feasible one, or use the dual method."
        )


def check_dual_rule(rule: Rule) -> None:
    if str(rule) not in DUAL_RULES:
        raise StartError(f"the dual method has no rule '{rule}'. Use {listed(DUAL_RULES, 'or')}.")


def _check_dual_start(tableau: Tableau) -> None:
    if tableau.phase == 1:
        row = next(row for row in tableau.rows if tableau.basis[row] in tableau.form.artificials)
        raise StartError(
            f"the dual method needs a starting basis, and row {row + 1} is an equation with no variable of its own. "
            "Write it as two inequalities, give a 'basis', or use two-phase."
        )
    if tableau.improving:
        column = tableau.improving[0]
        raise StartError(
            f"the dual method needs a dual-feasible start, but {tableau.name(column)} improves the objective "
            f"(its reduced cost is {number(tableau.rate(column))}). Give a dual-feasible 'basis', or use two-phase."
        )


def named_columns(form: StandardForm, names: Sequence[str]) -> list[Column]:
    """The real columns that have these names, as packs spell them."""
    columns = {form.pack_names[column]: column for column in form.real}
    for name in names:
        if name not in columns:
            raise StartError(f"{quoted(name)} is no column of the standard form. {suggestion(name, columns)}")
    return [columns[name] for name in names]


def at_basis(tableau: Tableau, basis: Sequence[Column]) -> Tableau | None:
    """The Phase II tableau of that basis, in that row order; `None` if the columns are dependent."""
    for column in basis:
        pivoted = make_basic(tableau, column, keeping=basis)
        if pivoted is None:
            return None
        tableau = pivoted
    rows = [tableau.basis.index(column) for column in basis]
    return replace(tableau.select(rows), phase=2)


def make_basic(tableau: Tableau, column: Column, keeping: Sequence[Column]) -> Tableau | None:
    """Pivot `column` into the basis, pushing out none of `keeping`; `None` if it is a combination of those columns."""
    if column in tableau.basis:
        return tableau
    for row in tableau.rows:
        if tableau.basis[row] not in keeping and tableau.entry(row, column):
            return tableau.pivot(row, column)
    return None
