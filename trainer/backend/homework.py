"""A problem or a tableau that the student typed, as an exercise."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.common.findings import Fault, Findings
from trainer.common.text import listed, printable
from trainer.maths.engine.problem import SENSES, Problem
from trainer.maths.engine.rules import RULES
from trainer.maths.problem_text.formatting import problem_lines
from trainer.maths.problem_text.freeform import read_freeform
from trainer.teaching.packs.writer import pack_yaml
from trainer.teaching.tableau.printed.parsed_tableau import Printed
from trainer.teaching.tableau.printed.reading import looks_printed, read_printed
from trainer.teaching.topics.primal.pivoting import Pivoting
from trainer.teaching.topics.registry import METHODS, task_named
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.notation import NOTATIONS
from trainer.teaching.tutor.settings import Settings
from trainer.view.backend import Reading

_WITH_X0 = "two-phase with x0"
OPTIONS = {"method": (METHODS[0], _WITH_X0, *METHODS[1:]), "rule": tuple(RULES), "notation": tuple(NOTATIONS)}


@dataclass(frozen=True)
class Homework:
    findings: Findings
    chosen: Mapping[str, str]
    problem: Problem | None = None
    printed: Printed | None = None

    @classmethod
    def of(cls, text: str, chosen: Mapping[str, str]) -> "Homework":
        homework = cls(Findings(), chosen)
        with homework.findings.at(1):
            if len(text) > limits.ANSWER_LENGTH:
                raise TrainerError(f"that is more than {limits.ANSWER_LENGTH:,} characters. Put it in a pack instead.")
            if looks_printed(text):
                homework = homework._from_tableau(printable(text))
            else:
                problem, findings = read_freeform(text)
                homework = cls(findings, chosen, problem)
        with homework.findings.at(1):
            if homework.problem:
                homework.exercise.check(homework.problem)
        return homework

    def _from_tableau(self, text: str) -> "Homework":
        if not (start := re.match(r"\s*(max|min)[a-z]*( z)?:?[ \t]*\n", text, re.IGNORECASE)):
            raise Fault(1, "above a tableau, put a line that says maximize or minimize.")
        notation, sense = NOTATIONS[self.chosen["notation"]], SENSES[start[1].lower() == "min"]
        printed = read_printed(text[start.end() :], start[0].count("\n") + 1, notation, sense, self.findings)
        if printed.letters:
            raise Fault(2, f"the tableau holds {listed(printed.letters)} where it needs numbers.")
        self.findings.warn(2, f"its signs are read as in {notation.title}. If your book differs, change the notation.")
        return replace(self, problem=printed.problem(), printed=printed)

    @property
    def reading(self) -> Reading:
        return Reading(tuple(self.findings.all), tuple(problem_lines(self.problem)) if self.problem else ())

    @property
    def _keys(self) -> dict[str, str]:
        """As a pack has them."""
        method = {"artificials": "single"} if self.chosen["method"] == _WITH_X0 else {"method": self.chosen["method"]}
        keys = {**method, "rule": self.chosen["rule"]}
        if self.printed and set(self.printed.basis) <= set(self.printed.columns):
            keys["basis"] = ", ".join(self.printed.basis)
        elif self.printed:  # Its artificials are priced with M.
            keys = {"method": "big-m", "rule": self.chosen["rule"]}
        return keys

    @property
    def exercise(self) -> Exercise:
        if self.problem is None or self.findings.faults:
            raise TrainerError("Finish the problem first: what is amiss is shown beside it.")
        keys = self._keys
        task = task_named(method=keys.get("method", METHODS[0]))(rule=RULES[keys["rule"]]).on(self.printed)
        task = replace(task, artificials="single") if "artificials" in keys and isinstance(task, Pivoting) else task
        unnamed = Exercise("", "Practice", self.problem, task, settings=Settings("homework"))
        return replace(unnamed, id=unnamed.fingerprint)

    def as_pack(self, pack_id: str) -> str:
        return pack_yaml(pack_id, {"problem": self.exercise.problem}, **self._keys)
