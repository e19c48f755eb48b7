"""What the methods that pivot have in common."""

from abc import abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, ClassVar, TypeVar, get_args

from trainer.maths.engine.problem import Problem
from trainer.maths.engine.result import Result
from trainer.maths.engine.rules import ENTERING, LEAVING, RULES, Rule
from trainer.maths.engine.standard_form import Artificials
from trainer.maths.engine.starting_basis import Method, StartError, begin
from trainer.maths.engine.walk import Pivot, Walk
from trainer.schema.shapes import NAMES, converted, either, one_of, one_or_more, record
from trainer.teaching.pivoting import sentences
from trainer.teaching.pivoting.arithmetic.new_tableau import new_tableau_question
from trainer.teaching.pivoting.arithmetic.read_solution import solution_question
from trainer.teaching.tableau.board import Board
from trainer.teaching.tableau.ending import Solved, describe_ending
from trainer.teaching.tableau.notated import NotatedTableau
from trainer.teaching.tableau.perturbation import NUMBERS_WITH_EPSILON
from trainer.teaching.tableau.standard_form_lines import standard_form_lines
from trainer.teaching.tutor.feedback import Feedback, right
from trainer.teaching.tutor.given import Given
from trainer.teaching.tutor.moves import Move, decisive_move, moves_by_page
from trainer.teaching.tutor.number_symbols import NO_SYMBOLS
from trainer.teaching.tutor.printed_tableau import PrintedTableau
from trainer.teaching.tutor.question import Question
from trainer.teaching.tutor.task import ExerciseTask, KeyFault
from trainer.view.document import Block, Heading, Paragraph

SomeWalk = TypeVar("SomeWalk", bound=Walk)

_ARITHMETIC = ("ratios", "partial-tableau", "tableau", "solution")
_MOST_COLUMNS = 40
"""Wider tableaux fit no page, so a worked solution only tells their steps."""
_LONGEST_RULE_NAME = 9
"""The status line has room for the word `rule` after a name of so many letters."""


@dataclass(frozen=True, kw_only=True)
class PivotingTask(ExerciseTask):
    kind = "pivots"
    method: ClassVar[Method]
    uses_notation = True
    pack_keys = {
        "rule": either(
            converted(one_of(RULES), lambda name: RULES[name]),
            record(Rule, {"entering": one_of(ENTERING), "leaving": one_of(LEAVING)}),
        ),
        "arithmetic": converted(one_or_more(one_of(_ARITHMETIC)), frozenset).about(sentences.ABOUT_ARITHMETIC),
        "artificials": one_of(get_args(Artificials)).about(sentences.ABOUT_ARTIFICIALS),
        "basis": NAMES.about(sentences.ABOUT_BASIS),
    }
    exam_defaults = {"arithmetic": frozenset(["ratios", "solution"])}
    clashing_keys = {"generate": ("basis",), "tableau": ("basis",)}
    board_class: ClassVar[type[Board[Any]]] = Board

    arithmetic: frozenset[str] = frozenset()
    artificials: Artificials = "needed"
    basis: tuple[str, ...] = ()
    basis_has_artificials: bool = False
    """Whether `basis` is that of a given tableau that still has artificials in it."""
    mentions_other_optima: bool = True
    on_own_problem: bool = True
    """False where the student pivots on a changed problem, so that later parts cannot go on from its ending."""

    # What each method provides.

    @abstractmethod
    def question_at(self, walk: Walk) -> Question:
        """The first question at a starting tableau."""

    @abstractmethod
    def heading(self, walk: Walk) -> str:
        """Where the student is, such as `Phase I`."""

    def convention(self, notated: NotatedTableau) -> str:
        return notated.convention

    # The task.

    def first_question(self, given: Given) -> Question:
        task = replace(self, mentions_other_optima="other-optimum" not in given.withheld)
        return task.question_at(given.start)

    def start(self, problem: Problem) -> Walk:
        return begin(problem, self.rule, self.method, self.artificials, self.basis, self.basis_has_artificials)

    def check(self, problem: Problem | None) -> None:
        if problem and self.basis:
            self.check_start(problem)

    def check_start(self, problem: Problem) -> None:
        try:
            self.start(problem)
        except StartError as error:
            raise KeyFault("basis" if self.basis else "method", str(error)) from error

    def with_tableau(self, tableau: PrintedTableau) -> "PivotingTask":
        if tableau.letters:
            return self
        return replace(self, basis=tableau.basis, basis_has_artificials=not set(tableau.basis) <= set(tableau.columns))

    def advice_against_guessing(self, pack_format: int) -> str:
        return sentences.USE_FORMAT_2 if pack_format == 1 else sentences.ASK_FOR_NUMBERS

    @property
    def deciding_settings(self) -> dict[str, str]:
        return {
            "artificials": self.artificials,
            "arithmetic": " ".join(sorted(self.arithmetic)),
            "basis": " ".join(self.basis),
        }

    @property
    def fingerprint_head(self) -> list[str]:
        settings = self.deciding_settings
        return [f"{self.kind_and_rule} {self.artificials}", settings["arithmetic"], "", settings["basis"]]

    def statement(self, given: Given) -> dict[str, list[str]]:
        lines = standard_form_lines(NotatedTableau(self.notation, given.start.tableau))
        return {**super().statement(given), sentences.STANDARD_FORM: lines}

    def worked_solution(self, moves: Sequence[Move]) -> Iterator[Block]:
        return worked_pivots(moves)

    # Steps that the methods share.

    def board(self, walk: SomeWalk) -> Board[SomeWalk]:
        perturbed = walk.rule.leaving == "perturbation" and not walk.tableau.awaits_auxiliary
        return self.board_class(
            walk,
            self.notation,
            perturbed=walk.first_basis if perturbed else (),
            symbols=NUMBERS_WITH_EPSILON if perturbed else NO_SYMBOLS,
            heading=self.heading(walk),
            convention=self.convention(NotatedTableau(self.notation, walk.tableau)),
            rule=_rule_in_status(walk.rule),
        )

    def after_arithmetic(self, before: Walk, pivot: Pivot, after: Walk, go_on: Callable[[], Feedback]) -> Feedback:
        """The feedback on a right pivot: `go_on`, unless the student is to type the new tableau first."""
        if not self.arithmetic & {"tableau", "partial-tableau"}:
            return go_on()
        whole = "tableau" in self.arithmetic
        question = new_tableau_question(self.board(before), after.tableau, pivot, whole, go_on)
        return right(sentences.NOW_THE_ARITHMETIC, question)

    def end_with(self, walk: Walk, result: Result) -> Feedback:
        """The feedback on rightly saying how the problem ends. The student may then have to read off the solution."""
        board = self.board(walk)
        text = describe_ending(result, self.mentions_other_optima)
        last = replace(board, entering=result.unbounded_column, row=result.infeasible_row, result=result)
        done = right(text, Solved(last, text, result=result, later_parts_go_on=self.on_own_problem))
        if result.status == "optimal" and "solution" in self.arithmetic:
            return right(sentences.TABLEAU_IS_OPTIMAL, solution_question(board, lambda: done))
        return done


def _rule_in_status(rule: Rule) -> str:
    if rule == Rule():
        return ""
    if len(str(rule)) > _LONGEST_RULE_NAME:
        return str(rule)
    return sentences.RULE_IN_STATUS.format(rule=rule)


def describe_cycle(walk: Walk) -> str:
    names = (",".join(walk.tableau.name(column) for column in sorted(basis)) for basis in walk.cycle)
    return sentences.CYCLED.format(count=len(walk.cycle) - 1, bases=" → ".join(f"{{{basis}}}" for basis in names))


def worked_pivots(moves: Sequence[Move]) -> Iterator[Block]:
    """A worked solution with one step for each tableau."""
    convention = None
    for count, on_page in enumerate(moves_by_page(moves), 1):
        board = on_page[0].question.scene()
        assert isinstance(board, Board)
        if convention is None:
            yield Paragraph(sentences.IN_CONVENTION.format(convention=board.convention))
        elif convention != board.convention:
            yield Paragraph(sentences.NOW_IN_CONVENTION.format(convention=board.convention))
        convention = board.convention

        yield Heading(sentences.STEP_HEADING.format(count=count, heading=board.heading, rule=board.walk.rule), 3)
        if len(board.tableau.columns) <= _MOST_COLUMNS:
            move = decisive_move(on_page)
            yield move.question.grid_with(move.answer)
        yield Paragraph(" ".join(move.feedback.text for move in on_page))
