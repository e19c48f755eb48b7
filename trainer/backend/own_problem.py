"""A problem or a tableau that the student typed, made into an exercise."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.common.findings import Fault, Findings
from trainer.common.text import listed, printable
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.rules import RULES
from trainer.maths.problem_text.formatting import problem_lines
from trainer.maths.problem_text.freeform import read_freeform
from trainer.maths.problem_text.headings import MAX_OR_MIN, sense_of
from trainer.teaching.packs.writer import pack_yaml
from trainer.teaching.pivoting.free_play import FreePlay
from trainer.teaching.pivoting.primal.two_phase import TwoPhaseMethod
from trainer.teaching.registry import METHODS, task_named
from trainer.teaching.tableau.printed.reading import looks_like_a_tableau, read_printed_tableau
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.notation import NOTATIONS
from trainer.teaching.tutor.printed_tableau import PrintedTableau
from trainer.teaching.tutor.settings import Settings
from trainer.teaching.tutor.task import ExerciseTask
from trainer.view.backend import ProblemPreview

_WITH_X0 = "two-phase with x0"
OPTIONS = {"method": (METHODS[0], _WITH_X0, *METHODS[1:]), "rule": tuple(RULES), "notation": tuple(NOTATIONS)}
"""What the student can choose for such a problem, the usual choice first."""
_SENSE_LINE = re.compile(rf"\s*({MAX_OR_MIN})[a-z]*( z)?:?[ \t]*\n", re.IGNORECASE)
"""`Maximize z:` on a line of its own."""


@dataclass(frozen=True)
class OwnProblem:
    findings: Findings
    chosen: Mapping[str, str]
    """One of each of the `OPTIONS`."""
    problem: Problem | None = None
    tableau: PrintedTableau | None = None

    @classmethod
    def read(cls, text: str, chosen: Mapping[str, str]) -> "OwnProblem":
        """It raises nothing: the faults are in the result."""
        own = cls(Findings(), chosen)
        with own.findings.at(1):
            if len(text) > limits.ANSWER_LENGTH:
                raise TrainerError(f"that is more than {limits.ANSWER_LENGTH:,} characters. Put it in a pack instead.")
            if looks_like_a_tableau(text):
                own = own._with_tableau(printable(text))
            else:
                problem, findings = read_freeform(text)
                own = cls(findings, chosen, problem)
        with own.findings.at(1):
            if own.problem:
                own.exercise.check(own.problem)
        return own

    def _with_tableau(self, text: str) -> "OwnProblem":
        heading = _SENSE_LINE.match(text)
        if not heading:
            raise Fault(1, "above a tableau, put a line that says maximize or minimize.")
        notation = NOTATIONS[self.chosen["notation"]]
        first_line = heading[0].count("\n") + 1
        tableau = read_printed_tableau(text[heading.end() :], first_line, notation, sense_of(heading[1]), self.findings)
        if tableau.letters:
            raise Fault(2, f"the tableau holds {listed(tableau.letters)} where it needs numbers.")
        self.findings.warn(2, f"its signs are read as in {notation.title}. If your book differs, change the notation.")
        return replace(self, problem=tableau.problem(), tableau=tableau)

    @property
    def preview(self) -> ProblemPreview:
        lines = problem_lines(self.problem) if self.problem else []
        return ProblemPreview(tuple(self.findings.all), tuple(lines))

    @property
    def _pack_keys(self) -> dict[str, str]:
        """The student's choices, as a pack has them."""
        rule = self.chosen["rule"]
        if self.tableau and not set(self.tableau.basis) <= set(self.tableau.columns):
            return {"method": "big-m", "rule": rule}  # Its artificials are priced with M.
        if self.chosen["method"] == _WITH_X0:
            keys = {"artificials": "single", "rule": rule}
        else:
            keys = {"method": self.chosen["method"], "rule": rule}
        if self.tableau:
            keys["basis"] = ", ".join(self.tableau.basis)
        return keys

    @property
    def exercise(self) -> Exercise:
        """Its id is its fingerprint, so the same problem is resumed."""
        if self.problem is None or self.findings.faults:
            raise TrainerError("Finish the problem first: what is amiss is shown beside it.")
        keys = self._pack_keys
        task: ExerciseTask
        if "artificials" in keys:
            task = TwoPhaseMethod(rule=RULES[keys["rule"]], artificials="single")
        else:
            task = task_named(method=keys["method"])(rule=RULES[keys["rule"]])
        if self.tableau:
            task = task.with_tableau(self.tableau)
        unnamed = Exercise("", "Practice", self.problem, task, settings=Settings("homework"))
        return replace(unnamed, id=unnamed.fingerprint)

    @property
    def free_play(self) -> Exercise:
        exercise = self.exercise
        task = FreePlay().with_tableau(self.tableau) if self.tableau else FreePlay()
        task.check(exercise.problem)
        settings = replace(exercise.settings, scored=False)
        return replace(exercise, id="explore", title="Free play", task=task, settings=settings)

    def as_pack(self, pack_id: str) -> str:
        return pack_yaml(pack_id, {"problem": self.exercise.problem}, **self._pack_keys)
