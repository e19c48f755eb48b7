"""The student gives values to the letters of a tableau, so that it is optimal, unbounded and so on."""

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial

from trainer.common.caching import cached_property
from trainer.common.text import MINUS, linear, listed, number
from trainer.maths.algebra.expressions import Linear
from trainer.maths.engine.problem import ZERO, Problem, Vector
from trainer.schema.shapes import one_of
from trainer.teaching.tableau.board import static_board
from trainer.teaching.tableau.cells import ConstraintRow, CostRow, cell_key, sign_at
from trainer.teaching.tableau.notated import NotatedTableau
from trainer.teaching.tableau.points import negative_values
from trainer.teaching.topics.tableau_reading import sentences
from trainer.teaching.topics.tableau_reading.letter_conditions import PROPERTIES, LetterPuzzle
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.feedback import Declined, Feedback, WhatIf, wrong
from trainer.teaching.tutor.given import Given
from trainer.teaching.tutor.notation import Notation
from trainer.teaching.tutor.open_ended import OpenNumbers, answer_table
from trainer.teaching.tutor.printed_tableau import PrintedTableau
from trainer.teaching.tutor.question import Question, right_and_done
from trainer.teaching.tutor.scene import Scene
from trainer.teaching.tutor.task import KeyFault, Needs, Task, setting_text
from trainer.view.grid import Cell, Grid


@dataclass(frozen=True, kw_only=True)
class Unknowns(Task):
    kind = "unknowns"
    pack_keys = {"wanted": one_of(PROPERTIES)}
    needs = Needs.LETTERED_TABLEAU
    uses_notation = True

    wanted: str = "optimal"
    printed: PrintedTableau | None = None

    def with_tableau(self, tableau: PrintedTableau) -> "Unknowns":
        return replace(self, printed=tableau)

    @cached_property
    def _puzzle(self) -> LetterPuzzle:
        if not (self.printed and self.printed.letters):
            raise KeyFault("parts", sentences.NEEDS_LETTERS)
        return LetterPuzzle(self.printed, self.wanted)

    def check(self, problem: Problem | None) -> None:
        if self._puzzle.solution() is None:
            letters = listed(self._puzzle.printed.letters)
            raise KeyFault("parts", sentences.NO_VALUES_EXIST.format(letters=letters, wanted=self.wanted))

    @property
    def deciding_settings(self) -> dict[str, str]:
        printed = self._puzzle.printed
        entries = [(entry.terms, entry.constant) for row in (printed.costs, *printed.rows) for entry in row]
        return {**super().deciding_settings, "tableau": setting_text([printed.notation.name, printed.basis, entries])}

    def handout(self, given: Given) -> Grid:
        return _lettered_grid(self._puzzle, self.notation)

    def first_question(self, given: Given) -> Question:
        puzzle = self._puzzle
        letters = puzzle.printed.letters
        right_values = puzzle.solution() or ()
        notated = NotatedTableau(self.notation, puzzle.tableau_with(right_values))
        condition = sentences.CONDITIONS[self.wanted].format(
            rhs=self.notation.rhs_noun,
            improving_cost=notated.improving_cost,
            blocking_entry=notated.blocking_entry,
            lifting_entry=notated.lifting_entry,
        )
        scene = _LetteredScene(
            heading=sentences.UNKNOWNS_HEADING,
            convention=sentences.UNKNOWNS_CONVENTION.format(
                sense=puzzle.printed.sense, notation=self.notation.title, improving=notated.improving
            ),
            table=answer_table("value", letters),
            lettered=_lettered_grid(puzzle, self.notation),
        )
        card = Card(
            ask="values",
            prompt=sentences.GIVE_VALUES.format(letters=listed(letters), aim=sentences.AIMS[self.wanted]),
            first_hint=sentences.IT_TAKES.format(condition=condition),
            second_hint=sentences.GO_THROUGH_LETTERS,
            scene=scene,
            skill="unknowns",
        )
        judge = partial(self._judge, condition)
        return _ValuesQuestion(card, labels=letters, right_answer=right_values, judge_numbers=judge, puzzle=puzzle)

    def _judge(self, condition: str, values: Vector) -> Feedback:
        board = static_board(self._puzzle.tableau_with(values), self.notation, sentences.UNKNOWNS_HEADING)
        if self._puzzle.is_shown_by(values):
            text = sentences.VALUES_ARE_RIGHT.format(aim=sentences.AIMS[self.wanted], condition=condition)
            return right_and_done(text, board)
        text = self._why_wrong(board.notated, condition)
        what_if = WhatIf(replace(board, alarm=True), text, sentences.WHAT_IF_TITLE, sentences.WHAT_IF_OFFER)
        return wrong("wrong-values", text, what_if)

    def _why_wrong(self, notated: NotatedTableau, condition: str) -> str:
        tableau = notated.tableau
        negative = negative_values(tableau)
        if negative and self.wanted != "infeasible":
            return sentences.VALUES_GIVE_NEGATIVE.format(value=negative[0], condition=condition)
        if tableau.improving and self.wanted in ("optimal", "other-optima"):
            column = tableau.improving[0]
            return sentences.VALUES_GIVE_IMPROVING.format(
                cost=self.notation.cost_noun,
                column=tableau.name(column),
                value=number(notated.cost(column)),
                condition=condition,
            )
        return sentences.VALUES_ARE_WRONG.format(condition=condition)


@dataclass(frozen=True, eq=False, kw_only=True)
class _LetteredScene(Scene):
    lettered: Grid

    @property
    def source(self) -> Grid:
        return self.lettered


@dataclass(frozen=True, eq=False, kw_only=True)
class _ValuesQuestion(OpenNumbers):
    puzzle: LetterPuzzle

    def read(self, line: str, saved: bool = False) -> str:
        answer = super().read(line, saved)
        values = tuple(Fraction(text) for text in answer.split())
        if not self.puzzle.is_shown_by(values) and self.puzzle.is_true_with(values):
            raise Declined(sentences.TRUE_BUT_NOT_SHOWN)
        return answer


def _lettered_grid(puzzle: LetterPuzzle, notation: Notation) -> Grid:
    """The tableau in the student's notation: that with each letter at 0, and then the letters put back in."""
    # Cj and Zj would hold letters too, so of that layout only the last row is kept.
    only_last_row = notation.layout == "costs below"
    if only_last_row:
        notation = replace(notation, layout="cost row", costs_last=True)
    tableau = puzzle.tableau_with(tuple(ZERO for _ in puzzle.printed.letters))
    notated = NotatedTableau(notation, tableau)
    entries = _entries_by_key(puzzle.printed, notated)

    def with_letters(cell: Cell) -> Cell:
        entry = entries.get(cell.key or "")
        if entry and entry.terms:
            terms = [(factor, letter) for letter, factor in entry.terms.items()]
            return cell._replace(text=linear([*terms, (entry.constant, "")]), numeric=False)
        if only_last_row and cell.role == "label" and cell.text == notated.z:
            return cell._replace(text=f"Cj{MINUS}Zj")
        return cell

    return replace(static_board(tableau, notation, heading="").grid.map(with_letters), tableau=False)


def _entries_by_key(printed: PrintedTableau, notated: NotatedTableau) -> dict[str, Linear]:
    """The author's entries, with the signs of the student's notation."""
    as_printed = NotatedTableau(printed.notation, notated.tableau)
    cost_row = CostRow(2)
    entries = {}
    for j, column in enumerate([*range(len(printed.columns)), None]):
        sign = sign_at(as_printed, cost_row, column) * sign_at(notated, cost_row, column)
        entries[cell_key(cost_row, column)] = printed.costs[j].times(sign)
        for i, numbers in enumerate(printed.rows):
            row = ConstraintRow(i)
            entries[cell_key(row, column)] = numbers[j].times(sign_at(notated, row, column))
    return entries
