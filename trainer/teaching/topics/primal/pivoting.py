"""What the methods that pivot have in common."""

from abc import abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, TypeVar, get_args

from trainer.maths.engine.problem import Problem
from trainer.maths.engine.result import Result
from trainer.maths.engine.rules import ENTERING, LEAVING, RULES, Rule
from trainer.maths.engine.standard_form import Artificials
from trainer.maths.engine.starting_basis import Method, StartError, begin
from trainer.maths.engine.walk import Pivot, Walk
from trainer.schema.shapes import NAMES, converted, either, one_of, one_or_more, record
from trainer.teaching.tableau.board import Board
from trainer.teaching.tableau.ending import Solved, told
from trainer.teaching.tableau.formulas import standard_lines
from trainer.teaching.tableau.perturbation import EPSILONS
from trainer.teaching.tableau.printed.parsed_tableau import Printed
from trainer.teaching.tableau.voice import Voice
from trainer.teaching.topics.arithmetic import TYPINGS, readings
from trainer.teaching.topics.arithmetic.new_tableau import new_tableau
from trainer.teaching.tutor.numerals import PLAIN
from trainer.teaching.tutor.question import Feedback, Move, Question, decisive, pages, right
from trainer.teaching.tutor.task import Given, KeyFault, Task
from trainer.view.document import Block, Heading, Paragraph

W = TypeVar("W", bound=Walk)
RATIOS = "Those are the ratios."
MOST_COLUMNS = 40
"""Wider tableaux fit no page, so only their steps are told."""


@dataclass(frozen=True, kw_only=True)
class Pivoting(Task):
    method: ClassVar[Method]
    kind, spoken, fixed_keys = "pivots", True, ("basis",)
    in_exams = {"arithmetic": frozenset(["ratios", "solution"])}
    keys = {
        "rule": either(
            converted(one_of(RULES), RULES.__getitem__),
            record(Rule, {"entering": one_of(ENTERING), "leaving": one_of(LEAVING)}),
        ),
        "arithmetic": converted(one_or_more(one_of(TYPINGS)), frozenset).about("What the student works out and types."),
        "artificials": one_of(get_args(Artificials)).about("`single` is Phase I with one auxiliary variable, x0."),
        "basis": NAMES.about("A starting basis, in row order."),
    }

    arithmetic: frozenset[str] = frozenset()
    artificials: Artificials = "needed"
    basis: tuple[str, ...] = ()
    artificial_basis: bool = False
    """Whether that is the basis of a given tableau that still has artificials in it."""
    tells_others: bool = True
    """Whether the ending may say if there are other optima."""
    own: bool = True
    """Whether the problem is the exercise's own, and not a changed one."""

    def start(self, problem: Problem) -> Walk:
        return begin(problem, self.rule, self.method, self.artificials, self.basis, self.artificial_basis)

    def check(self, problem: Problem | None) -> None:
        try:
            if problem and (self.basis or self.style != "primal"):
                self.start(problem)
        except StartError as error:
            raise KeyFault("basis" if self.basis else "method", str(error)) from error

    def on(self, printed: object) -> Task:
        if not isinstance(printed, Printed) or printed.letters:
            return self
        return replace(self, basis=printed.basis, artificial_basis=not set(printed.basis) <= set(printed.columns))

    @property
    def recipe(self) -> dict[str, str]:
        arithmetic = " ".join(sorted(self.arithmetic))
        return {"artificials": self.artificials, "arithmetic": arithmetic, "basis": " ".join(self.basis)}

    def statement(self, given: Given) -> dict[str, list[str]]:
        return {**super().statement(given), "Standard form": standard_lines(Voice(self.notation, given.start.tableau))}

    def first(self, given: Given) -> Question:
        return replace(self, tells_others="other-optimum" not in given.withheld).at_walk(given.start)

    @abstractmethod
    def at_walk(self, walk: Walk) -> Question:
        """The first question there."""

    @abstractmethod
    def heading(self, walk: Walk) -> str: ...

    def convention(self, voice: Voice) -> str:
        return f"{self.notation.title}: {voice.improving} enters"

    def board(self, walk: W, kind: type[Board[W]] = Board) -> Board[W]:
        perturbed = walk.rule.leaving == "perturbation" and not walk.tableau.opening
        return kind(
            walk,
            self.notation,
            perturbed=walk.anchor if perturbed else (),
            numerals=EPSILONS if perturbed else PLAIN,
            heading=self.heading(walk),
            convention=self.convention(Voice(self.notation, walk.tableau)),
            rule=f"{walk.rule}{' rule' if len(str(walk.rule)) < 10 else ''}" * (walk.rule != Rule()),
        )

    def after_arithmetic(self, walk: Walk, pivot: Pivot, after: Walk, then: Callable[[], Feedback]) -> Feedback:
        if not self.arithmetic & {"tableau", "partial-tableau"}:
            return then()
        question = new_tableau(self.board(walk), after.tableau, pivot, "tableau" in self.arithmetic, then)
        return right("That is the pivot. Now for its arithmetic.", question)

    def ended(self, walk: Walk, result: Result) -> Feedback:
        board, text = self.board(walk), told(result, self.tells_others)
        last = replace(board, entering=result.unbounded_column, row=result.infeasible_row, result=result)
        done = right(text, Solved(last, text, result=result, own=self.own))
        if result.status != "optimal" or "solution" not in self.arithmetic:
            return done
        return right("This tableau is optimal.", readings.solution(board, lambda: done))

    def worked(self, moves: Sequence[Move]) -> Iterator[Block]:
        convention = None
        for count, here in enumerate(pages(moves), 1):
            board, shown = here[0].question.scene(), decisive(here)
            assert isinstance(board, Board)
            if board.convention != convention:
                yield Paragraph(f"{'Now in' if convention else 'In'} {(convention := board.convention)}.")
            yield Heading(f"Step {count} · {board.heading} · rule: {board.walk.rule}", 3)
            if len(board.tableau.columns) <= MOST_COLUMNS:
                yield shown.question.answered(shown.answer)
            yield Paragraph(" ".join(move.feedback.text for move in here))
