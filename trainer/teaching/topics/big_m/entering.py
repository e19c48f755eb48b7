"""Which variable enters under the Big-M method, where one phase can end in any of three ways?"""

from trainer.common.text import number, sentence
from trainer.teaching.topics.primal.entering import Enter
from trainer.teaching.tutor.question import NoChoice


class BigMEnter(Enter):
    @property
    def words(self) -> tuple[str, ...]:
        return ("optimal", "unbounded", "infeasible")

    def objection(self, word: str) -> str | None:
        return "Big-M has no Phase I to end: just keep improving." if word == "feasible" else super().objection(word)

    def read(self, line: str, saved: bool = False) -> str:
        answer = super().read(line, saved)
        column = None if answer in self.words else self.tableau.form.names.index(answer)
        if column in self.tableau.improving and column not in self.walk.candidates:
            why = "after a cycle only the M parts count" if self.tableau.ratios(column) else "it offers no pivot"
            raise NoChoice(
                f"{answer} does improve, but {why}, and it proves nothing while {self.artificial_values}. "
                "First find out whether the artificials can reach 0."
            )
        return answer

    @property
    def _lowering_m(self) -> list[int]:
        return [column for column in self.tableau.improving if self.tableau.reduced_cost(column, 1)]

    def doubt(self, word: str) -> str | None:
        if word == "infeasible":
            if not self.walk.outside:
                return "Not infeasible. Every artificial is 0, so this very point meets the constraints."
            if not self._lowering_m:
                return None
            return (
                f"Too early to say infeasible. {sentence(self.voice.cost_of(self._lowering_m[0]))}, "
                "and its M part shows that the artificials may still fall."
            )
        if self.walk.outside:
            endless = " Even a column that nothing stops proves nothing yet." if word == "unbounded" else ""
            return (
                f"It cannot be called {word} while {self.artificial_values}: this point breaks a real constraint, "
                f"and there may be no feasible point at all.{endless}"
            )
        return super().doubt(word)

    @property
    def idea(self) -> str:
        if not self.walk.outside:
            return super().idea
        return (
            f"M is larger than any number, so the M part of a cost decides its sign. Take {self.demand}. "
            "If no M part improves while an artificial is still positive, it is infeasible."
        )

    @property
    def working(self) -> str:
        return f"The artificials add up to {number(self.tableau.cost(1))}. {super().working}"

    def skills(self, answer: str) -> list[str]:
        return [*super().skills(answer), "big-m"]
