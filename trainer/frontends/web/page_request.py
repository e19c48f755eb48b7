"""What the handler of a page is given: the request's fields, and what is remembered from the student's last page."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from trainer.view.exercise import Place, Slot, View

_MOST_DIGITS = 11


class Route(NamedTuple):
    method: str
    path: str


class QuestionId(NamedTuple):
    """Tells one question from another. Unlike a view's `turn`, it stays the same after a hint or a wrong answer."""

    place: Place
    attempt: str
    """The view's `turn`, without the count of answers that it ends in."""
    part: int
    step: int
    slots: tuple[Slot, ...] | None
    """The cells to type into, which a change of notation may change. `None` once the exercise is finished."""

    @classmethod
    def of(cls, view: View) -> "QuestionId":
        attempt, _, _ = view.turn.rpartition("/")
        slots = view.form.slots if view.form else None
        return cls(view.place, attempt, view.part, view.step, slots)


@dataclass
class PageMemory:
    """What is kept for one student from one page to the next. No score depends on it."""

    last_view: View | None = None
    """The question that was shown last. An answer to it need not ask the backend for the view again."""
    typed_fields: Mapping[str, str] = field(default_factory=dict)
    """The fields of the form that was sent last, so that the student need not type them again."""
    typed_for: QuestionId | None = None
    """The question that those fields were typed for."""

    def remember_typed(self, view: View, fields: Mapping[str, str]) -> None:
        self.typed_for = QuestionId.of(view)
        self.typed_fields = fields

    def typed_into(self, view: View) -> Mapping[str, str]:
        """What the student last sent, if that was for this view's question."""
        return self.typed_fields if self.typed_for == QuestionId.of(view) else {}


@dataclass(frozen=True)
class PageRequest:
    fields: Mapping[str, str]
    """The fields of a form, or the query parameters."""
    memory: PageMemory = field(default_factory=PageMemory)

    def __getitem__(self, name: str) -> str:
        """A field's text. A missing field is empty."""
        return self.fields.get(name, "")

    def number(self, name: str, default: int = -1) -> int:
        """A field as a whole number; or the default, if it is missing or is not one."""
        digits = self[name].removeprefix("-")
        if digits.isascii() and digits.isdigit() and len(digits) <= _MOST_DIGITS:
            return int(self[name])
        return default
