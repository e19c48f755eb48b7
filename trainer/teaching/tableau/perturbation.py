"""Numbers with a part in ε₁ ≫ ε₂ ≫ …, as they are shown and typed."""

from collections.abc import Iterable, Sequence
from fractions import Fraction

from trainer.common.text import linear
from trainer.maths.engine.big_m import Exact, WithM
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.tableau import Basis, Tableau
from trainer.teaching.tutor.number_symbols import NumberSymbols

NUMBERS_WITH_EPSILON = NumberSymbols(letters={"e": "ε", "ε": "ε"})
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def perturbed_number(value: Exact, coefficients: Sequence[Exact]) -> str:
    """Such as `2 + ε₁ − 3ε₂`."""
    epsilons = [f"ε{k}".translate(_SUBSCRIPTS) for k in range(1, len(coefficients) + 1)]
    terms: list[tuple[Fraction | int, str]] = []
    for part, name in zip((value, *coefficients), ("", *epsilons), strict=True):
        terms.append((1, f"({part}){name}") if isinstance(part, WithM) else (part, name))
    return linear(terms)


def perturbed_ratio(tableau: Tableau, row: Row, entering: Column, perturbed: Basis) -> str:
    pivot = tableau.entry(row, entering)
    return perturbed_number(tableau.rhs(row) / pivot, [tableau.entry(row, column) / pivot for column in perturbed])


def epsilon_terms(coefficients: Iterable[Exact]) -> dict[str, Exact]:
    """The coefficients as a blank's `small_terms`."""
    return {f"ε{k}": coefficient for k, coefficient in enumerate(coefficients, 1)}
