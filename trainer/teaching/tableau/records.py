"""Tableaux and results as the JSON that scripts rely on. Keys may be added; none may change."""

from collections.abc import Iterable, Mapping
from fractions import Fraction

from trainer.common.text import Quantity, exact
from trainer.maths.engine.result import Result
from trainer.maths.engine.sensitivity import Interval, cost_ranges, rhs_ranges, settled
from trainer.maths.engine.tableau import Tableau
from trainer.view.records import Record


def tableau_record(tableau: Tableau) -> Record:
    columns = tableau.columns
    return {
        "phase": tableau.phase,
        "columns": [tableau.name(column) for column in columns],
        "artificials": [tableau.name(column) for column in columns if column in tableau.form.artificials],
        "basis": [tableau.name(column) for column in tableau.basis],
        "rows": [numbers(tableau.entry(row, column) for column in columns) for row in tableau.rows],
        "rhs": numbers(map(tableau.rhs, tableau.rows)),
        "reduced_costs": numbers(map(tableau.rate, columns)),
        "value": exact(tableau.value),
    }


def result_record(exercise_id: str, result: Result, original: Result) -> Record:
    """`original` is the same result, as that of the problem that a given tableau came from."""
    optimal = result.status == "optimal"
    return {
        "exercise": exercise_id,
        **outcome_record(result),
        "pivots": result.pivots,
        "cycled": result.cycled,
        "tableau": tableau_record(result.tableau),
        "duals": numbers(original.duals),
        "ray": _named(result.ray),
        "farkas": numbers(result.farkas),
        "cost_ranges": _cost_ranges(dict.fromkeys([result, original])) if optimal else None,
        "rhs_ranges": list(map(_pair, rhs_ranges(settled(original)))) if optimal else None,
    }


def _cost_ranges(optima: Iterable[Result]) -> dict[str, list[str | None]]:
    """By variable, from the last optimum that has it."""
    ranges: dict[str, list[str | None]] = {}
    for tableau in map(settled, optima):
        ranges.update(zip(tableau.form.problem.variables, map(_pair, cost_ranges(tableau)), strict=True))
    return ranges


def _pair(interval: Interval) -> list[str | None]:
    return [None if end is None else exact(end) for end in (interval.low, interval.high)]


def outcome_record(result: Result) -> Record:
    value = None if result.value is None else exact(result.value)
    return {"status": result.status, "value": value, "solution": _named(result.solution)}


def numbers(values: Iterable[Quantity] | None) -> list[str] | None:
    return None if values is None else [exact(value) for value in values]


def _named(values: Mapping[str, Fraction] | None) -> dict[str, str] | None:
    return None if values is None else {name: exact(value) for name, value in values.items()}
