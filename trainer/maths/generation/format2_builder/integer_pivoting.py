"""The pivot and the ratio test, on a tableau of integers over one common denominator."""

from collections.abc import Iterable

Numerators = list[list[int]]
"""The rows of a tableau. Each has an entry for every non-basic column, and then its right-hand side."""
RHS = -1


def exchange(numerators: Numerators, denominator: int, row: int, column: int) -> Numerators:
    """Pivot on a positive entry, which becomes the denominator of the new tableau.

    This is Bareiss's step: each entry is cross-multiplied with the pivot, and the old denominator divides the result
    exactly. The leaving variable's column takes the entering one's place.
    """
    pivot_row = numerators[row]
    pivot = pivot_row[column]
    after = []
    for entries in numerators:
        factor = entries[column]
        if entries is pivot_row:
            new = entries.copy()
            new[column] = denominator
        else:
            new = [(a * pivot - factor * b) // denominator for a, b in zip(entries, pivot_row)]  # noqa: B905 (speed)
            new[column] = -factor
        after.append(new)
    return after


def least_ratio_rows(numerators: Numerators, rows: Iterable[int], column: int) -> list[int]:
    """The winners of the ratio test among `rows`; none if no row stops the column."""
    winners: list[int] = []
    # Ratios are compared by cross-multiplying. The least so far starts as 1/0, which is above them all.
    least_rhs = 1
    least_entry = 0
    for row in rows:
        entries = numerators[row]
        if entries[column] > 0:
            excess = entries[RHS] * least_entry - least_rhs * entries[column]
            if excess < 0:
                winners = [row]
                least_rhs = entries[RHS]
                least_entry = entries[column]
            elif excess == 0:
                winners.append(row)
    return winners
