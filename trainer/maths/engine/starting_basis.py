"""Where each method starts."""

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
    """With `artificial_basis`, the rows are solved for `basis` already, and any new names in it are artificials."""
    dual = method == "dual"
    if artificial_basis:
        tableau: Tableau = FullTableau.start(_solved_for(problem, basis))
    else:
        tableau = FullTableau.start(standard_form(problem, "needed" if dual else artificials, dual))
        tableau = _given(tableau, basis) if basis else tableau
    if dual:
        check_dual_rule(rule)
        _check_dual_start(tableau)
        return DualWalk(tableau, rule, tableau.basis)
    if basis and (negative := [i for i in tableau.rows if tableau.rhs(i) < 0]):
        values = listed(map(tableau.row_value, negative))
        raise StartError(
            f"the basis {', '.join(basis)} is infeasible: it gives {values}. "
            "Start from a feasible one, or use the dual method."
        )
    if method == "revised":
        tableau = RevisedTableau.at(tableau)
    if method == "big-m" and tableau.phase == 1:
        tableau = replace(tableau, phase=2, big_m=True)
    return PrimalWalk(tableau, rule, tableau.basis)


def _solved_for(equations: Problem, basis: Sequence[str]) -> StandardForm:
    names = tuple(dict.fromkeys([*equations.variables, *basis]))
    units = tuple(map(names.index, basis))
    return replace(standard_form(equations, dual=True), names=names, own_names=names, units=units)


def _given(start: Tableau, basis: Sequence[str]) -> Tableau:
    if len(basis) != len(start.rows):
        raise StartError(
            f"the standard form has {counted(len(start.rows), 'row')}, but the basis names "
            f"{counted(len(basis), 'column')}. Name one column for each row."
        )
    if (tableau := at_basis(start, named_columns(start.form, basis))) is None:
        raise StartError(
            f"the basis {', '.join(basis)} is singular: its columns are linearly dependent. "
            "Swap one of them, or leave it out."
        )
    return tableau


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
    columns = {form.own_names[column]: column for column in form.real}
    for name in names:
        if name not in columns:
            raise StartError(f"{quoted(name)} is no column of the standard form. {suggestion(name, columns)}")
    return [columns[name] for name in names]


def at_basis(tableau: Tableau, basis: Sequence[Column]) -> Tableau | None:
    """The Phase II tableau of that basis, in that row order; `None` if the columns are dependent."""
    for column in basis:
        if (further := brought_in(tableau, column, basis)) is None:
            return None
        tableau = further
    return replace(tableau.select([tableau.basis.index(column) for column in basis]), phase=2)


def brought_in(tableau: Tableau, column: Column, kept: Sequence[Column]) -> Tableau | None:
    """With that column basic and none of `kept` pushed out; `None` if it is a combination of those."""
    if column in tableau.basis:
        return tableau
    rows = (i for i in tableau.rows if tableau.basis[i] not in kept and tableau.entry(i, column))
    return None if (row := next(rows, None)) is None else tableau.pivot(row, column)
