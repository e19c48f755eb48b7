"""Free play: any non-zero pivot, and a note on where it leads."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from trainer.common.text import listed, number, sentence
from trainer.maths.engine.rules import Rule
from trainer.maths.engine.standard_form import Column
from trainer.maths.engine.tableau import Tableau
from trainer.maths.engine.walk import PrimalWalk, Walk
from trainer.teaching.tableau.board import Board
from trainer.teaching.tableau.ending import assignments
from trainer.teaching.tableau.pick import Pick
from trainer.teaching.tableau.voice import Voice
from trainer.teaching.topics.primal.pivoting import Pivoting
from trainer.teaching.tutor.question import Feedback, NoChoice, Question, right
from trainer.teaching.tutor.task import Given


def standing_note(voice: Voice) -> str:
    tableau = voice.tableau
    values = tableau.values
    broken = [j for j in tableau.basis if values[j] < 0 or (values[j] and j in tableau.form.artificials)]
    place = f"At {assignments(tableau.point)} the objective is {number(tableau.objective)}."
    if broken:
        causes = (
            f"{'the artificial ' * (j in tableau.form.artificials)}{tableau.name(j)} = {number(values[j])}"
            for j in broken
        )
        stuck = tableau.phase == 1 and min(values) >= 0 and not tableau.improving
        return f"{place} Not feasible: {listed(causes)}." + f" {voice.w} can fall no further, so no point is." * stuck
    improving = [j for j in tableau.form.real if tableau.reduced_cost(j, 2) < 0]
    if not improving:
        return f"{place} Feasible and optimal: nothing improves."
    if tableau.phase == 1:
        return f"{place} Feasible. Pivot out the artificials to go on to the objective."
    if endless := [j for j in improving if not tableau.ratios(j)]:
        return f"{place} Feasible, and unbounded: {tableau.name(endless[0])} improves and nothing stops it."
    return f"{place} Feasible, but not shown optimal. {sentence(voice.cost_of(improving[0]))}."


@dataclass(frozen=True, eq=False)
class Free(Pick[PrimalWalk]):
    """Nothing is wrong here, so what cannot be done is only turned down."""

    arrive: Callable[[Tableau], Question]
    words = ()

    @property
    def idea(self) -> str:
        return standing_note(self.voice)

    working = idea

    def skills(self, answer: str) -> list[str]:
        return []

    @property
    def possible(self) -> list[str]:
        raise NotImplementedError

    @property
    def solution(self) -> str:
        return next(iter(self.possible), "undo")


class FreeColumn(Free):
    ask, picks, prompt = "enter", "column", "Pivot anywhere. Which variable enters?"

    @property
    def possible(self) -> list[str]:
        tableau = self.tableau
        columns = (j for j in tableau.form.real if j not in tableau.basis)
        return [tableau.name(j) for j in columns if any(tableau.entry(row, j) for row in tableau.rows)]

    def read(self, line: str, saved: bool = False) -> str:
        if (answer := super().read(line, saved)) not in self.possible:
            raise NoChoice(f"{answer} is basic already, or has only zeros: there is no pivot to make.")
        return answer

    def judge(self, answer: str) -> Feedback:
        column = self.tableau.form.names.index(answer)
        return right(self.idea, FreeRow(self.board, self.arrive, column))


@dataclass(frozen=True, eq=False)
class FreeRow(Free):
    ask, picks = "leave", "row"

    entering: Column

    @property
    def prompt(self) -> str:
        return f"{self.tableau.name(self.entering)} enters. Which variable leaves?"

    def scene(self, working: bool = False) -> Board[PrimalWalk]:
        return replace(self.board, entering=self.entering, ratios=self.tableau.ratios(self.entering))

    @property
    def possible(self) -> list[str]:
        return [self.tableau.row_name(row) for row in self.tableau.rows if self.tableau.entry(row, self.entering)]

    def read(self, line: str, saved: bool = False) -> str:
        if (answer := super().read(line, saved)) not in self.possible:
            raise NoChoice(f"That {self.notation.entry_noun} is 0, and nothing can be divided by 0.")
        return answer

    def judge(self, answer: str) -> Feedback:
        then = self.arrive(self.tableau.pivot(self.row_named(answer), self.entering))
        return right(then.idea, then)


class Explore(Pivoting):
    kind, method, scored = "explore", "two-phase", False

    def heading(self, walk: Walk) -> str:
        return "Exploring, Phase I" if walk.tableau.phase == 1 else "Exploring"

    def instructions(self, given: Given) -> str:
        return self.first(given).idea

    def at_walk(self, walk: Walk) -> Question:
        return self.arrive(walk.tableau)

    def arrive(self, tableau: Tableau) -> Question:
        """Artificials are put away once none is basic, but in a row that says 0 = 0."""
        real = tableau.form.real
        rows = [i for i in tableau.rows if tableau.rhs(i) or any(tableau.entry(i, j) for j in real)]
        if tableau.phase == 1 and all(tableau.basis[row] in real for row in rows):
            tableau = replace(tableau.select(rows), phase=2)
        return FreeColumn(replace(self.board(PrimalWalk(tableau, Rule(), tableau.basis)), rule=""), self.arrive)
