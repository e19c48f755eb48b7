"""Every step of a worked solution, and what it meets on the way: ties, degenerate pivots, Phase I, ugly numbers."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from trainer.common.caching import cached_property
from trainer.maths.engine.multiple_optima import other_optimum
from trainer.maths.engine.result import Result
from trainer.maths.engine.solver import finish
from trainer.maths.engine.standard_form import Phase
from trainer.maths.engine.tableau import Tableau
from trainer.maths.engine.walk import Pivot, PrimalWalk, Walk


@dataclass(frozen=True)
class Step:
    """One pivot, and the walk just before it."""

    walk: Walk
    pivot: Pivot

    @property
    def tableau(self) -> Tableau:
        return self.walk.tableau

    @property
    def outside(self) -> bool:
        """Whether the step starts outside the feasible region, with an artificial still positive."""
        return isinstance(self.walk, PrimalWalk) and self.walk.outside

    @property
    def drives_out(self) -> bool:
        """Whether the pivot only drives an artificial that is already 0 out of the basis."""
        return self.tableau.phase == 1 and not self.outside

    @property
    def tied(self) -> bool:
        return not self.drives_out and self.walk.is_tie(self.pivot)

    @property
    def degenerate(self) -> bool:
        return not self.drives_out and self.walk.is_degenerate(self.pivot)


@dataclass(frozen=True)
class Survey:
    steps: tuple[Step, ...]
    result: Result

    @classmethod
    def of(cls, start: Walk) -> "Survey":
        steps: list[Step] = []
        result = finish(start, lambda walk, pivot: steps.append(Step(walk, pivot)))
        return cls(tuple(steps), result)

    @property
    def ties(self) -> int:
        return sum(step.tied for step in self.steps)

    @property
    def degenerate_pivots(self) -> int:
        return sum(step.degenerate for step in self.steps)

    @cached_property
    def features(self) -> frozenset[str]:
        """Which of the features that an instructor can ask for this solution has."""
        last = self.result.tableau
        present = {
            "tie": self.ties > 0,
            "degenerate": self.degenerate_pivots > 0,
            "phase-one": any(step.outside for step in self.steps),
            "redundant-row": len(last.basis) < len(last.form.rows),
            "multiple-optima": self.result.status == "optimal" and other_optimum(last) is not None,
        }
        return frozenset(feature for feature, found in present.items() if found)

    def numbers(self) -> Iterator[Fraction]:
        """Every number that a student would write down, but for those in the unit columns."""
        tableaux = [step.tableau for step in self.steps] + [self.result.tableau]
        for tableau in tableaux:
            columns = [column for column in tableau.nonbasis if column in tableau.columns]
            for row in tableau.rows:
                yield tableau.rhs(row)
                yield from (tableau.entry(row, column) for column in columns)
            phases: tuple[Phase, ...] = (1, 2) if tableau.big_m else tableau.cost_rows
            for phase in phases:
                yield tableau.cost(phase)
                yield from (tableau.reduced_cost(column, phase) for column in columns)

    @property
    def ugliest(self) -> Fraction:
        """The number with the largest denominator; among several, with the largest numerator."""
        return max(self.numbers(), key=lambda value: (value.denominator, abs(value.numerator)))
