"""Questions whose words are all known beforehand, and the simplest of them: one answer out of a few."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from trainer.teaching.tutor.feedback import Declined, Feedback, right, wrong
from trainer.teaching.tutor.question import Question, Stage, fine_among
from trainer.teaching.tutor.scene import Scene

YES_NO = ("yes", "no")
_SHORT_FORMS = {"y": "yes", "n": "no"}


def yes_or_no(truth: bool) -> str:
    return "yes" if truth else "no"


@dataclass(frozen=True, kw_only=True)
class Card:
    """All that a question shows and says before it is answered."""

    ask: str
    """What is asked, in a word that scripts rely on."""
    prompt: str
    first_hint: str
    second_hint: str
    scene: Scene
    skill: str
    """One of the topic's `skills`."""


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
    def first_hint(self) -> str:
        return self.card.first_hint

    @property
    def second_hint(self) -> str:
        return self.card.second_hint

    def scene(self, working: bool = False) -> Scene:
        return self.card.scene

    def skills(self, answer: str) -> list[str]:
        return [self.card.skill]


@dataclass(frozen=True, eq=False, kw_only=True)
class MultipleChoice(CardQuestion):
    """One word out of a few. A wrong one has the code `wrong-` and the card's `ask`, such as `wrong-sense`."""

    options: tuple[str, ...]
    right_option: str
    reason: str
    """Why that option is the answer. It is told after any answer."""
    next_stage: Callable[[], Stage]
    declined: Mapping[str, str] = field(default_factory=dict)
    """Options that are not wrong but lead elsewhere, and what to say of each. They are turned down at no cost."""
    also_right: Mapping[str, Callable[[], Feedback]] = field(default_factory=dict)
    """Other options that are right, and the feedback on each."""
    afterword: str = ""
    """Said after the reason, once the answer is right."""

    @property
    def words(self) -> tuple[str, ...]:
        return self.options

    @property
    def shortcuts(self) -> dict[str, str]:
        if self.options == YES_NO:
            return super().shortcuts
        return {str(place): option for place, option in enumerate(self.options, 1)}

    @property
    def solution(self) -> str:
        return self.right_option

    def read(self, line: str, saved: bool = False) -> str:
        answer = super().read(_SHORT_FORMS.get(line.casefold(), line))
        if answer in self.declined:
            raise Declined(self.declined[answer])
        return answer

    def fine_for(self, answer: str) -> Fraction:
        return fine_among(len(self.options) - len(self.declined), 1 + len(self.also_right))

    def judge(self, answer: str) -> Feedback:
        if answer == self.right_option:
            return right(f"{self.reason} {self.afterword}".strip(), self.next_stage())
        if answer in self.also_right:
            return self.also_right[answer]()
        return wrong(f"wrong-{self.ask}", f"Not so. {self.reason}")
