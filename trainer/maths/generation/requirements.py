"""What an instructor requires of a generated problem, and the requirements that contradict each other."""

from dataclasses import dataclass
from math import comb
from typing import Literal

from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.maths.engine.result import Status

Style = Literal["primal", "dual", "general"]
FEATURES = ("tie", "degenerate", "phase-one", "redundant-row", "multiple-optima")


class OrderError(TrainerError):
    """An order that cannot be met."""


@dataclass(frozen=True)
class Order:
    """A problem as it is ordered under a pack's `generate` key."""

    variables: int = 3
    constraints: int = 3
    pivots: int | None = None
    ending: Status = "optimal"
    features: frozenset[str] = frozenset()
    style: Style = "primal"
    """The exercise sets this: `dual` starts dual-feasible, and `general` is only to be put in standard form."""

    def __post_init__(self) -> None:
        if reason := self._contradiction():
            raise OrderError(f"'generate' cannot be met: {reason}")

    @property
    def pivot_count(self) -> int:
        """The number of pivots asked for, or else a number that suits the size."""
        if self.pivots is not None:
            return self.pivots
        usual = min(self.variables, self.constraints, 4)
        if self.ending != "optimal":
            usual -= 1
        fewest = 2 if self.features else 1
        return max(usual, fewest)

    def _contradiction(self) -> str | None:
        """Why no problem can meet the order, if that is plain without a search."""
        features = self.features
        if not all(1 <= size <= limits.GENERATED_SIZE for size in (self.variables, self.constraints)):
            return f"'variables' and 'constraints' must each be from 1 to {limits.GENERATED_SIZE}."
        if self.style == "dual" and (self.ending == "unbounded" or features & {"phase-one", "redundant-row"}):
            return "the dual method has no Phase I and never ends unbounded. Drop that, or change the method."
        if self.style == "general" and (features or self.pivots is not None or self.ending != "optimal"):
            return "a standard-form exercise has no pivots, ending or features. Give only the two sizes."
        if "multiple-optima" in features and self.ending != "optimal":
            return f"an {self.ending} problem has no optimum. Drop multiple-optima, or change the ending."
        if "redundant-row" in features and self.ending == "infeasible":
            return "a row is found redundant only after a feasible Phase I. Drop redundant-row, or change the ending."

        need_two_rows = features & {"tie", "redundant-row"}
        if need_two_rows and self.constraints < 2:
            return f"{min(need_two_rows)} takes at least 2 constraints. Add one."
        need_a_pivot = features - {"multiple-optima"}
        if need_a_pivot and self.pivot_count == 0:
            return f"{min(need_a_pivot)} takes at least 1 pivot. Ask for more."

        columns = self.variables + self.constraints
        if self.starts_outside:
            columns += self.constraints  # Each row may have an artificial too.
        bases = comb(columns, self.constraints)
        if self.pivot_count >= bases:
            return f"a problem of this size has at most {bases} bases. Ask for fewer pivots, or a larger size."
        return None

    @property
    def has_detour(self) -> bool:
        """Whether some variable has to enter and leave again."""
        return self.pivot_count > min(self.variables, self.constraints)

    @property
    def starts_outside(self) -> bool:
        """Whether the origin is to be infeasible."""
        needs_phase_one = self.ending == "infeasible" or bool(self.features & {"phase-one", "redundant-row"})
        return needs_phase_one or self.style == "dual"

    @property
    def tolerated_features(self) -> frozenset[str]:
        """The features asked for and those that come with them. Others would make one student's problem harder."""
        tolerated = self.features | {"phase-one"}
        if self.features & {"tie", "degenerate", "redundant-row"}:
            tolerated |= {"tie", "degenerate"}
        return tolerated
