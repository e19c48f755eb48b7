"""Which variable enters under the Big-M method, where one phase can end in any of three ways?"""

from trainer.common.text import number
from trainer.teaching.pivoting.primal.entering import Enter
from trainer.teaching.topics.big_m import sentences
from trainer.teaching.tutor.feedback import NotAnAnswer


class BigMEnter(Enter):
    @property
    def words(self) -> tuple[str, ...]:
        return ("optimal", "unbounded", "infeasible")

    def objection(self, word: str) -> str | None:
        return sentences.NO_PHASE_ONE if word == "feasible" else super().objection(word)

    def read(self, line: str, saved: bool = False) -> str:
        answer = super().read(line, saved)
        if answer in self.words:
            return answer
        column = self.column_named(answer)
        if column in self.tableau.improving and column not in self.walk.candidates:
            reason = sentences.ONLY_M_PARTS_COUNT if self.tableau.ratios(column) else sentences.OFFERS_NO_PIVOT
            raise NotAnAnswer(reason.format(column=answer, artificials=self.artificial_values))
        return answer

    def why_not_ending(self, word: str) -> str | None:
        if word == "infeasible":
            return self._why_not_infeasible()
        if not self.walk.outside:
            return super().why_not_ending(word)
        if word == "unbounded":
            return sentences.NOT_UNBOUNDED_WHILE_OUTSIDE.format(artificials=self.artificial_values)
        return sentences.NOT_OPTIMAL_WHILE_OUTSIDE.format(artificials=self.artificial_values)

    def _why_not_infeasible(self) -> str | None:
        if not self.walk.outside:
            return sentences.NOT_INFEASIBLE
        for column in self.tableau.improving:
            if self.tableau.reduced_cost(column, 1):
                return sentences.TOO_EARLY_FOR_INFEASIBLE.format(
                    cost=self.notation.cost_noun,
                    column=self.tableau.name(column),
                    value=number(self.notated.cost(column)),
                )
        return None

    @property
    def first_hint(self) -> str:
        if self.walk.outside:
            return sentences.M_PART_DECIDES.format(wanted=self.wanted)
        return super().first_hint

    @property
    def second_hint(self) -> str:
        return f"{sentences.SUM_OF_ARTIFICIALS.format(total=number(self.tableau.cost(1)))} {super().second_hint}"

    def skills(self, answer: str) -> list[str]:
        return [*super().skills(answer), "big-m"]
