"""What a picture may show: the problem and the way so far. It is never told the question, so it cannot hint."""

from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

from trainer.engine.problem import Problem, Vector
from trainer.engine.standard import StandardForm
from trainer.engine.tableau import Tableau
from trainer.tutor.attempt import Attempt
from trainer.tutor.ending import Ending
from trainer.tutor.notation import artificial_sum_name


@dataclass(frozen=True)
class Journey:
    tableaux: tuple[Tableau, ...]
    """One for each basis so far."""
    stray: Tableau | None = None
    """Where a wrong pivot would lead."""
    ray: Vector | None = None
    infeasible: bool = False

    @classmethod
    def of(cls, attempt: Attempt, upto: int | None = None, stray: Tableau | None = None) -> "Journey":
        """With `upto`, as it stood at that earlier tableau."""
        stage = attempt.stage
        seen = [*(moves[0].question.tableau for moves in attempt.history), stage.tableau]
        seen = seen if upto is None else seen[: upto + 1]
        # A change of phase, or a dropped row, is no pivot.
        tableaux = (*(old for old, new in pairwise(seen) if not set(new.basis) <= set(old.basis)), seen[-1])
        if upto is None and isinstance(stage, Ending):
            ray = stage.result.ray
            return cls(
                tableaux, ray=tuple(ray.values()) if ray else None, infeasible=stage.result.status == "infeasible"
            )
        return cls(tableaux, stray)

    @property
    def form(self) -> StandardForm:
        return self.tableaux[0].form

    @property
    def problem(self) -> Problem:
        return self.form.problem

    @property
    def path(self) -> list[Vector]:
        return [tableau.place for tableau in self.tableaux]

    @property
    def stays(self) -> int:
        """How many of the latest pivots did not move."""
        path = self.path
        return next((count for count, point in enumerate(reversed(path)) if point != path[-1]), len(path)) - 1

    @property
    def levels(self) -> tuple[str, list[tuple[int, Fraction]]]:
        """What is being improved now, and its value after each pivot made for it."""

        def seeks_feasibility(tableau: Tableau) -> bool:
            return tableau.phase == 1 or (tableau.big_m and tableau.cost(1) > 0)

        now = seeks_feasibility(self.tableaux[-1])
        return artificial_sum_name(self.tableaux[0]) if now else "objective", [
            (count, tableau.cost(1) if now else tableau.objective)
            for count, tableau in enumerate(self.tableaux)
            if seeks_feasibility(tableau) == now
        ]
