"""Questions whose words are written on a card, and the simplest of them: one answer out of a few."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from trainer.teaching.tutor.question import Declined, Feedback, Question, Stage, fine_among, right, wrong
from trainer.teaching.tutor.scene import Scene


@dataclass(frozen=True)
class Card:
    ask: str
    prompt: str
    idea: str
    working: str
    scene: Scene
    skill: str


@dataclass(frozen=True, eq=False)
class CardQuestion(Question):
    card: Card

    @property
    def ask(self) -> str:
        return self.card.ask

    @property
    def prompt(self) -> str:
        return self.card.prompt

    @property
    def idea(self) -> str:
        return self.card.idea

    @property
    def working(self) -> str:
        return self.card.working

    def scene(self, working: bool = False) -> Scene:
        return self.card.scene

    def skills(self, answer: str) -> list[str]:
        return [self.card.skill]


@dataclass(frozen=True, eq=False)
class Choose(CardQuestion):
    options: tuple[str, ...]
    truth: str
    reason: str
    """Why that is the answer. It is told after any answer."""
    then: Callable[[], Stage]
    roundabout: Mapping[str, str] = field(default_factory=dict)
    """Options that are not wrong, yet lead elsewhere. They are turned down at no cost."""
    others: Mapping[str, Callable[[], Feedback]] = field(default_factory=dict)
    """Options that are right too."""
    onward: str = ""
    """Said after the reason, once the answer is right."""

    @property
    def words(self) -> tuple[str, ...]:
        return self.options

    @property
    def keyed_words(self) -> dict[str, str]:
        if self.options == YES_NO:
            return super().keyed_words
        return {str(place): option for place, option in enumerate(self.options, 1)}

    @property
    def solution(self) -> str:
        return self.truth

    def read(self, line: str, saved: bool = False) -> str:
        answer = super().read({"y": "yes", "n": "no"}.get(line.casefold(), line))
        if answer in self.roundabout:
            raise Declined(self.roundabout[answer])
        return answer

    def fine(self, answer: str) -> Fraction:
        return fine_among(len(self.options) - len(self.roundabout), 1 + len(self.others))

    def judge(self, answer: str) -> Feedback:
        if answer == self.truth:
            return right(f"{self.reason} {self.onward}".strip(), self.then())
        if answer in self.others:
            return self.others[answer]()
        return wrong(f"wrong-{self.ask}", f"Not so. {self.reason}")


YES_NO = ("yes", "no")


def yes_or_no(truth: bool) -> str:
    return YES_NO[not truth]
