"""What an instructor asks for."""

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
    variables: int = 3
    constraints: int = 3
    pivots: int | None = None
    ending: Status = "optimal"
    features: frozenset[str] = frozenset()
    style: Style = "primal"
    """Follows from the exercise: `dual` starts dual-feasible, and `general` is only to be put in standard form."""

    def __post_init__(self) -> None:
        if reason := self._contradiction():
            raise OrderError(f"'generate' cannot be met: {reason}")

    @property
    def length(self) -> int:
        """The pivots asked for, or else a number that suits the size."""
        if self.pivots is not None:
            return self.pivots
        usual = min(self.variables, self.constraints, 4) - (self.ending != "optimal")
        return max(usual, 1 + bool(self.features))

    def _contradiction(self) -> str | None:
        n, m, features = self.variables, self.constraints, self.features
        if not (1 <= n <= limits.GENERATED_SIZE and 1 <= m <= limits.GENERATED_SIZE):
            return f"'variables' and 'constraints' must each be from 1 to {limits.GENERATED_SIZE}."
        if self.style == "dual" and (self.ending == "unbounded" or features & {"phase-one", "redundant-row"}):
            return "the dual method has no Phase I and never ends unbounded. Drop that, or change the method."
        if self.style == "general" and (features or self.pivots is not None or self.ending != "optimal"):
            return "a standard-form exercise has no pivots, ending or features. Give only the two sizes."
        if "multiple-optima" in features and self.ending != "optimal":
            return f"an {self.ending} problem has no optimum. Drop multiple-optima, or change the ending."
        if "redundant-row" in features and self.ending == "infeasible":
            return "a row is found redundant only after a feasible Phase I. Drop redundant-row, or change the ending."
        if m < 2 and (needy := sorted(features & {"tie", "redundant-row"})):
            return f"{needy[0]} takes at least 2 constraints. Add one."
        if self.length == 0 and (needy := sorted(features - {"multiple-optima"})):
            return f"{needy[0]} takes at least 1 pivot. Ask for more."
        bases = comb(n + m * (2 if self.starts_outside else 1), m)
        if self.length >= bases:
            return f"a problem of this size has at most {bases} bases. Ask for fewer pivots, or a larger size."
        return None

    @property
    def has_detour(self) -> bool:
        """Whether some variable has to enter and leave again."""
        return self.length > min(self.variables, self.constraints)

    @property
    def starts_outside(self) -> bool:
        """Whether the origin is to be infeasible."""
        outside = self.ending == "infeasible" or bool(self.features & {"phase-one", "redundant-row"})
        return outside or self.style == "dual"

    @property
    def tolerated(self) -> frozenset[str]:
        """The features asked for and those that come with them. Others would make one student's problem harder."""
        stalls = {"tie", "degenerate"} if self.features & {"tie", "degenerate", "redundant-row"} else set()
        return self.features.union(stalls, {"phase-one"})
