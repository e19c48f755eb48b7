"""Is this point optimal? A proof by complementary slackness."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from itertools import combinations, islice

from trainer.common.text import linear, listed, number
from trainer.maths.algebra.spelling import plain
from trainer.maths.engine.polytope import all_constraints, holds
from trainer.maths.engine.problem import ZERO, Problem, Vector, dot
from trainer.maths.engine.solution_survey import Survey
from trainer.maths.problem_text.formatting import row_line
from trainer.schema.shapes import NUMBER, list_of
from trainer.teaching.tableau.ending import assignments
from trainer.teaching.topics.duality.prices import judged
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.numerals import Numerals
from trainer.teaching.tutor.open_ended import Written, done, numbers, slot
from trainer.teaching.tutor.question import Feedback, NoChoice, Question, fine_among, right, wrong
from trainer.teaching.tutor.scene import Scene
from trainer.teaching.tutor.task import Given, KeyFault, PartTask
from trainer.view.grid import Cell, Grid, label

_MOST_GUESSES = 15


@dataclass(frozen=True, kw_only=True)
class Certify(PartTask):
    kind, argument = "certify", "point"
    about_original = True
    keys = {"point": list_of(NUMBER).about("Without it: the optimum or, for some problems, the corner before it.")}

    point: Vector | None = None

    def check(self, problem: Problem | None) -> None:
        if problem and (not problem.constraints or len(self.point or problem.variables) != len(problem.variables)):
            raise KeyFault(
                "parts", f"'certify' needs a row, and a number for each of {listed(problem.variables)}. Give those."
            )

    def point_in(self, given: Given) -> Vector:
        if self.point:
            return self.point
        survey = Survey.of(given.start)
        earlier = sum(row.rhs for row in given.problem.constraints).numerator % 3 == 0
        return (survey.steps[-1].tableau if earlier and survey.steps else survey.result.tableau).place

    def instructions(self, given: Given) -> str:
        at = assignments(dict(zip(given.problem.variables, self.point_in(given), strict=True)))
        return (
            f"Is {at} optimal? Prove it by complementary slackness, or show that it is infeasible or can be improved."
        )

    def first(self, given: Given) -> Question:
        return _Proof(given, self.point_in(given)).zeros()


@dataclass(frozen=True, eq=False, kw_only=True)
class _SomeRows(Written):
    """Any set of the rows is a choice."""

    count: int

    @property
    def guesses(self) -> tuple[str, ...]:
        numbers = [str(i + 1) for i in range(self.count)]
        sets = (" ".join(some) for size in range(1, self.count + 1) for some in combinations(numbers, size))
        return *self.words, *islice(sets, _MOST_GUESSES)

    def fine(self, answer: str) -> Fraction:
        return Fraction(1) if answer == "infeasible" else fine_among(2**self.count)


@dataclass(frozen=True)
class _Proof:
    given: Given
    point: Vector

    @property
    def problem(self) -> Problem:
        return self.given.problem

    @property
    def at(self) -> str:
        return assignments(dict(zip(self.problem.variables, self.point, strict=True)))

    def scene(self, rows: Sequence[tuple[Cell, ...]]) -> Scene:
        table, numerals = Grid(tuple(rows), head=0, prose=True), Numerals(example="1 3")
        return Scene(heading="Proof", convention=f"the point: {self.at}", table=table, numerals=numerals)

    @property
    def loose(self) -> list[int]:
        return [i for i, row in enumerate(self.problem.constraints) if dot(row.coefficients, self.point) != row.rhs]

    @property
    def inside(self) -> list[int]:
        return [j for j, bound in enumerate(self.problem.bounds) if self.point[j] not in (bound.lower, bound.upper)]

    def column(self, j: int, without: Sequence[int] = ()) -> str:
        return linear(
            (row.coefficients[j], f"y{i + 1}") for i, row in enumerate(self.problem.constraints) if i not in without
        )

    def side(self, i: int) -> str:
        row = self.problem.constraints[i]
        return f"row {i + 1} has {number(dot(row.coefficients, self.point))} against {number(row.rhs)}"

    def zeros(self) -> Question:
        problem = self.problem
        names = [f"y{i + 1}" for i in range(len(problem.constraints))]
        card = Card(
            "zero-prices",
            f"To prove {self.at} optimal, which y must be 0?",
            "A row that is not tight at the point can have no price.",
            f"At the point, {listed(map(self.side, range(len(names))))}.",
            self.scene(
                [
                    (label(str(i + 1)), label(names[i]), Cell(row_line(problem, row)))
                    for i, row in enumerate(problem.constraints)
                ]
            ),
            "proof",
        )

        def why(i: int) -> str:
            return f"At the point, {self.side(i)}: " + (
                "it is not tight, so its y is 0." if i in self.loose else "it is tight, so its y need not be 0."
            )

        text = (
            f"{listed(names[i] for i in self.loose)} must be 0."
            if self.loose
            else "Every row is tight, so no y has to be 0."
        )
        return self.pick(card, names, self.loose, "wrong-zero-prices", why, lambda: right(text, self.tight()))

    def tight(self) -> Question:
        problem = self.problem
        rows = [
            (label(str(j + 1)), label(name), Cell(f"{self.column(j)} against {number(problem.objective[j])}"))
            for j, name in enumerate(problem.variables)
        ]
        card = Card(
            "tight-rows",
            "Each variable has a row in the dual. Which of those must be tight?",
            "The dual row of a variable must be tight unless the variable sits at a bound, such as 0.",
            f"The point has {self.at}. Which of these could move both up and down?",
            self.scene(rows),
            "proof",
        )

        def why(j: int) -> str:
            where = (
                "is at no bound, so its dual row must be tight"
                if j in self.inside
                else "is at its bound, so its dual row need not be tight"
            )
            return f"{problem.variables[j]} = {number(self.point[j])} {where}."

        text = f"So {self.equations}." if self.inside else "No dual row has to be tight."
        return self.pick(
            card, problem.variables, self.inside, "wrong-tight-rows", why, lambda: right(text, self.proof())
        )

    @property
    def equations(self) -> str:
        return listed(f"{self.column(j, self.loose)} = {number(self.problem.objective[j])}" for j in self.inside)

    def pick(
        self,
        card: Card,
        names: Sequence[str],
        truth: list[int],
        code: str,
        why: Callable[[int], str],
        then: Callable[[], Feedback],
    ) -> Question:
        """Some of the rows on the card, by number or by name. Whoever sees that the point is infeasible may say so."""
        places = {word: i for i, name in enumerate(names) for word in (name.casefold(), str(i + 1))}
        how = "Type their numbers, like 1 3; or none; or infeasible."

        def spell(line: str) -> str:
            words = [word for word in re.findall(r"[^\s,;]+", plain(line).casefold()) if word != "and"]
            if not words or any(word not in places for word in words):
                raise NoChoice(f"The numbers go from 1 to {len(names)}. {how}")
            return " ".join(str(i + 1) for i in sorted({places[word] for word in words}))

        def weigh(answer: str) -> Feedback:
            if answer == "infeasible":
                return self.said(answer)
            differing = sorted({places[word] for word in answer.split() if word in places}.symmetric_difference(truth))
            return wrong(code, f"Check {names[differing[0]]}. {why(differing[0])}") if differing else then()

        line = " ".join(str(i + 1) for i in truth) or "none"
        return _SomeRows(card, spell, weigh, line, how, ("none", "infeasible"), count=len(names))

    @property
    def broken(self) -> str | None:
        for row in all_constraints(self.problem):
            if not holds(row, self.point):
                return (
                    f"it breaks {row_line(self.problem, row)}, "
                    f"where the left side is {number(dot(row.coefficients, self.point))}"
                )
        return None

    @property
    def status(self) -> str:
        optimal = self.problem.value_at(self.point) == self.given.result.value
        return "infeasible" if self.broken else "optimal" if optimal else "improvable"

    def proof(self) -> Question:
        problem, count = self.problem, len(self.problem.constraints)
        rows = [
            (Cell(row_line(problem, row)), label(f"y{i + 1} ="), slot(i)) for i, row in enumerate(problem.constraints)
        ]
        card = Card(
            "certify",
            "Find prices y that prove it, or say that it is infeasible or improvable.",
            "Solve the tight dual rows, with the other y at 0. "
            "If the result has the right signs and meets the other dual rows, "
            "it is a proof. If no solution does, the point can be improved.",
            (f"Solve {self.equations}. " if self.inside else "")
            + "Then test each sign, and each of the other dual rows.",
            replace(self.scene(rows), numerals=Numerals()),
            "proof",
        )
        truth = (self.given.result.duals or (ZERO,) * count) if self.status == "optimal" else self.status
        said = {word: partial(self.said, word) for word in ("infeasible", "improvable")}
        return numbers(card, [f"y{i + 1}" for i in range(count)], truth, self.weigh, said)

    def ended(self, text: str) -> Feedback:
        return done(
            text,
            self.scene(
                [
                    (label(f"row {i + 1}"), Cell(row_line(self.problem, row)))
                    for i, row in enumerate(self.problem.constraints)
                ]
            ),
        )

    def weigh(self, prices: Vector) -> Feedback:
        if self.broken:
            return wrong("wrong-standing", f"No prices can prove it. The point is not feasible: {self.broken}.")
        value = number(self.problem.value_at(self.point))
        text = (
            "That is a proof. "
            f"These prices show that no feasible point does better than {value}, and this one reaches it."
        )
        return judged(self.problem, self.point, prices) or self.ended(text)

    def said(self, word: str) -> Feedback:
        result, value = self.given.result, number(self.problem.value_at(self.point))
        if word == self.status == "infeasible":
            return self.ended(f"It is infeasible: {self.broken}.")
        if word == self.status:
            better = "the problem is unbounded" if result.value is None else "another feasible point does better"
            return self.ended(f"No prices fit: its objective is {value}, and {better}.")
        if self.broken:
            return wrong("wrong-standing", f"Look again. The point is not even feasible: {self.broken}.")
        if word == "infeasible":
            count = len(self.problem.constraints)
            rows = "the row" if count == 1 else f"all {count} rows"
            return wrong("wrong-standing", f"Not infeasible. It meets {rows}, and every bound.")
        return wrong(
            "wrong-standing",
            f"Not improvable. No feasible point does better than its {value}, so there are prices that prove it.",
        )
