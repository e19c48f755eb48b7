"""Numbers with a part in ε₁ ≫ ε₂ ≫ …, as text."""

from collections.abc import Iterable, Sequence

from trainer.common.text import linear
from trainer.maths.engine.big_m import Exact, WithM
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.tableau import Basis, Tableau
from trainer.teaching.tutor.numerals import Numerals

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def perturbed(value: Exact, coefficients: Sequence[Exact]) -> str:
    """`2 + ε₁ − 3ε₂`."""
    names = ("", *(f"ε{k + 1}".translate(_SUBSCRIPTS) for k in range(len(coefficients))))
    terms = zip((value, *coefficients), names, strict=True)
    return linear((1, f"({part}){name}") if isinstance(part, WithM) else (part, name) for part, name in terms)


def perturbed_ratio(tableau: Tableau, row: Row, entering: Column, anchor: Basis) -> str:
    pivot = tableau.entry(row, entering)
    return perturbed(tableau.rhs(row) / pivot, [tableau.entry(row, column) / pivot for column in anchor])


EPSILONS = Numerals(letters={"e": "ε", "ε": "ε"})


def tail(coefficients: Iterable[Exact]) -> dict[str, Exact]:
    """As a blank expects them."""
    return {f"ε{k}": coefficient for k, coefficient in enumerate(coefficients, 1)}
