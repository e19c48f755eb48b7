"""Tableaux and results as the JSON that scripts rely on. Keys may be added; none may change."""

from collections.abc import Iterable, Mapping
from fractions import Fraction

from trainer.common.text import Quantity, exact
from trainer.maths.engine.bases import ColumnSet
from trainer.maths.engine.result import Result
from trainer.maths.engine.sensitivity import Interval, cost_ranges, rhs_ranges, tableau_without_m
from trainer.maths.engine.tableau import Tableau
from trainer.view.records import Record


def tableau_record(tableau: Tableau) -> Record:
    columns = tableau.columns
    return {
        "phase": tableau.phase,
        "columns": [tableau.name(column) for column in columns],
        "artificials": [tableau.name(column) for column in columns if column in tableau.form.artificials],
        "basis": [tableau.name(column) for column in tableau.basis],
        "rows": [_numbers(tableau.entry(row, column) for column in columns) for row in tableau.rows],
        "rhs": _numbers(tableau.rhs(row) for row in tableau.rows),
        "reduced_costs": _numbers(tableau.rate(column) for column in columns),
        "value": exact(tableau.value),
    }


def outcome_record(result: Result) -> Record:
    """The keys that the last line of `play --json` adds."""
    value = None if result.value is None else exact(result.value)
    return {"status": result.status, "value": value, "solution": _by_name(result.solution)}


def result_record(exercise_id: str, result: Result, original: Result) -> Record:
    """A line of `solve --json`. `original` is the result as that of the problem that a given tableau came from."""
    optimal = result.status == "optimal"
    return {
        "exercise": exercise_id,
        **outcome_record(result),
        "pivots": result.pivots,
        "cycled": result.cycled,
        "tableau": tableau_record(result.tableau),
        "duals": _numbers(original.duals),
        "ray": _by_name(result.ray),
        "farkas": _numbers(result.farkas),
        "cost_ranges": _cost_ranges(result, original) if optimal else None,
        "rhs_ranges": [_ends(interval) for interval in rhs_ranges(tableau_without_m(original))] if optimal else None,
    }


def basis_record(exercise_id: str, basis: ColumnSet, tableau: Tableau) -> Record:
    """A line of `bases --json`."""
    return {
        "exercise": exercise_id,
        "basis": [tableau.name(column) for column in basis.columns],
        "values": _numbers(basis.values),
        "value": exact(tableau.value),
        "feasible": basis.feasible,
        "degenerate": basis.degenerate,
        "optimal": basis.optimal,
    }


def _cost_ranges(result: Result, original: Result) -> dict[str, list[str | None]]:
    """By variable. Where both problems have a variable, the original's range stands."""
    ranges: dict[str, list[str | None]] = {}
    for optimum in dict.fromkeys([result, original]):
        tableau = tableau_without_m(optimum)
        for name, interval in zip(tableau.form.problem.variables, cost_ranges(tableau), strict=True):
            ranges[name] = _ends(interval)
    return ranges


def _ends(interval: Interval) -> list[str | None]:
    return [None if end is None else exact(end) for end in (interval.low, interval.high)]


def _numbers(values: Iterable[Quantity] | None) -> list[str] | None:
    return None if values is None else [exact(value) for value in values]


def _by_name(values: Mapping[str, Fraction] | None) -> dict[str, str] | None:
    return None if values is None else {name: exact(value) for name, value in values.items()}
