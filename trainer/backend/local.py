"""The judge that holds a student's attempts itself."""

from dataclasses import replace
from fractions import Fraction

from trainer.backend import lesson_lookup
from trainer.backend.notation_samples import book, toggled
from trainer.backend.views import exercise_view, has_ended, own_scores, pack_contents
from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.common.text import points
from trainer.storage.current_drill import latest_drill, next_drill
from trainer.storage.database import Database
from trainer.storage.exercise_progress import ExerciseProgress
from trainer.storage.pack_library import PackLibrary
from trainer.storage.session import Session
from trainer.storage.store import Store
from trainer.teaching.coach import drills
from trainer.teaching.coach.skills import masteries
from trainer.teaching.tutor.adjustment import Adjustment
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.lesson import lesson_slides, solution_slides
from trainer.teaching.tutor.notation import NOTATIONS, TOUCHES, notation_named
from trainer.teaching.tutor.pack import Pack
from trainer.teaching.tutor.visibility import earlier_page, review_pages
from trainer.view.exercise import Note, Page, Place, View
from trainer.view.mastery import Mastery
from trainer.view.menus import Book, Contents, Home, Timing, Upcoming
from trainer.view.slides import Lesson

BEST_COUNTS = "Your best attempt scored {points}, and that one counts."
_PREFERENCES = {
    "theme": ("dark", "light"),
    "numbers": ("fractions", "decimals"),
    "notation": NOTATIONS,
    "touch": TOUCHES,
}


class LocalBackend:
    def __init__(self, store: Store, library: PackLibrary | None = None) -> None:
        self.store, self.library = store, library or PackLibrary(store)
        self._loose: tuple[Exercise, str] | None = None
        """The latest exercise that is in no pack, and what it is listed under."""
        self._session: Session | None = None

    def home(self) -> Home:
        titles = self.library.titles
        last = self.store.last_answered(titles)
        new = not (last or self.store.setting("notation") or self.store.record())
        return Home(self.store.student, titles, self.library.chapters, self._upcoming(list(titles), last), new)

    def _upcoming(self, ids: list[str], last: tuple[str, str] | None) -> Upcoming | None:
        first = ids.index(last[0]) if last else 0
        for contents in map(self.contents, ids[first:] + ids[:first]):
            if item := contents.upcoming(contents.stopped):
                return Upcoming(Place(contents.id, item.id), f"{contents.title} › {item.title}", bool(last))
            if contents.gate == "ready":
                return Upcoming(Place(contents.id), contents.title, False)
        return None

    def contents(self, pack: str) -> Contents:
        return pack_contents(self.store, self.library.pack(pack), own_scores)

    def start(self, pack: str) -> Contents:
        return self.contents(pack)

    def timing(self, pack: str) -> Timing:
        return Timing()

    def view(self, place: Place) -> View:
        self._at(place).reopen(self._notation(place))
        return self._view(place)

    def send(self, place: Place, turn: str, line: str) -> View:
        self._at(place).answer(line, turn)
        return self._view(place)

    def preview(self, place: Place, line: str) -> Note:
        question = self._at(place).attempt.question
        try:
            return Note("read", question.preview(line[: limits.ANSWER_LENGTH]) if question and question.writing else "")
        except TrainerError as error:
            return Note("invalid", str(error), False)

    def restart(self, place: Place) -> View:
        self._at(place).restart()
        return self._view(place)

    def earlier(self, place: Place, index: int) -> Page:
        if not 0 <= index < len((session := self._at(place)).attempt.history):
            raise TrainerError("There is no such tableau. The attempt may have moved on in another window.")
        return earlier_page(session.attempt, self._title(place), index, self._adjustment(place, session))

    def review(self, place: Place) -> tuple[Page, ...]:
        if place.exercise:
            return tuple(review_pages([self._at(place).attempt]))
        progresses = (ExerciseProgress(self.store, exercise) for exercise in self.library.pack(place.pack).exercises)
        return tuple(review_pages([attempt for progress in progresses for attempt in progress.attempts]))

    def lesson(self, place: Place) -> Lesson:
        own, found = self._own(place.pack), None
        if place.exercise:
            if (attempt := self._at(place).attempt).exam:
                raise TrainerError("An exam has no lessons while it runs.")
            found = (
                lesson_lookup.explaining(own, attempt.stage.ask, attempt.feedback.code) if attempt.feedback else None
            )
        pack, screen = found or (own[0] if own else None, 1)
        if not (pack and pack.lesson):
            raise TrainerError("This has no lesson of its own. Each pack of the built-in course has one.")
        slides = tuple(lesson_slides(pack.lesson, pack.title, place.notation or self._habit(place.pack)))
        if not found:
            self.store.remember(f"lesson {pack.id}", "seen")
        return Lesson(slides, next(index for index, slide in enumerate(slides) if slide.screen == screen))

    def solution(self, place: Place) -> Lesson:
        session = self._at(place)
        if not (has_ended(session.attempt, self._adjustment(place, session)) and session.attempt.explained):
            raise TrainerError("The worked solution is shown once you have finished, and any exam has closed.")
        return Lesson(tuple(solution_slides(session.solved, session.notation)))

    def glossary(self, pack: str, text: str) -> dict[str, str]:
        return lesson_lookup.glossary_for(text[: limits.ANSWER_LENGTH], self._own(pack), self._habit(pack))

    def _own(self, pack: str) -> list[Pack]:
        """The pack, unless it is only a name for drills or the like."""
        return [self.library.pack(pack)] if self.library.has(pack) else []

    def _habit(self, pack: str) -> str:
        """The notation in which the student is working there."""
        exercises = [exercise for own in self._own(pack) for exercise in own.exercises]
        if self._session and self._session.exercise.settings.pack == pack:
            exercises = [self._session.exercise]
        usual = "+".join([self.store.setting("notation", "min"), *self.store.touches])
        return self.store.notation_for(exercises[0]) if exercises else usual

    def drill(self) -> Place:
        return self.pose(next_drill(self.store), "Drill")

    def pose(self, exercise: Exercise, under: str) -> Place:
        self._loose = exercise, under
        return Place(exercise.settings.pack, exercise.id)

    def mastery(self) -> tuple[Mastery, ...]:
        return masteries(self.store.record())

    def book(self, pack: str) -> Book:
        notation = self._session.notation if pack and self._session else self.store.setting("notation", "min")
        return book(notation.partition("+")[0], self.store.touches)

    def preference(self, name: str) -> str:
        return self.store.setting(name) if name in _PREFERENCES else ""

    def prefer(self, name: str, value: str, pack: str) -> None:
        if value not in _PREFERENCES.get(name, ()):
            raise TrainerError("There is no such setting.")
        if name == "touch":
            name, value = "touches", "+".join(toggled(self.store.touches, value))
        self.store.remember(name, value)
        if name == "notation" and self.library.has(pack):
            self.store.remember(f"notation {pack}", value)

    def _find(self, place: Place) -> tuple[Exercise, str]:
        if not self._loose and place.pack == drills.PACK and (latest := latest_drill(self.store)):
            self.pose(latest, "Drill")
        if self._loose and (self._loose[0].settings.pack, self._loose[0].id) == (place.pack, place.exercise):
            return self._loose
        pack = self.library.pack(place.pack)
        return pack.exercise(place.exercise), pack.title

    def _notation(self, place: Place) -> str:
        exercise = self._find(place)[0]
        if place.notation:
            notation = notation_named(place.notation)
            return "+".join([notation.name, *sorted(notation.touches)])
        return (exercise.notation if place.scripted else self.store.notation_for(exercise)) or "min"

    def _at(self, place: Place) -> Session:
        exercise, notation = self._find(place)[0], self._notation(place)
        if not self._session or self._session.exercise is not exercise:
            self._session = Session(self.store if exercise.task.scored else Store(Database(None)), exercise, notation)
        elif self._session.notation != notation:
            self._session.reopen(notation)
        return self._session

    def _title(self, place: Place) -> str:
        exercise, under = self._find(place)
        return f"{under} › {exercise.title}"

    def _adjustment(self, place: Place, session: Session) -> Adjustment:
        return Adjustment()

    def _on_the_score(self, place: Place, session: Session, shown: Fraction) -> list[str]:
        """What to say beside the score of an attempt that has ended."""
        best = ExerciseProgress(session.store, session.exercise).score or Fraction(0)
        return [BEST_COUNTS.format(points=points(best))] if best > shown else []

    def _view(self, place: Place) -> View:
        session = self._session
        assert session
        listed = not (self._loose and self._loose[0] is session.exercise)
        view = exercise_view(session, place, self._title(place), listed, self._adjustment(place, session))
        if view.summary:
            remarks = (*self._on_the_score(place, session, view.summary.score), *view.summary.remarks)
            view = replace(view, summary=replace(view.summary, remarks=remarks))
        if view.exam:
            return view
        own, note = self._own(place.pack) * listed, view.page.note
        if note and note.correct is False and lesson_lookup.is_explained(own, note.code):
            return replace(view, page=replace(view.page, note=replace(note, taught=True)), lesson=True)
        return replace(view, lesson=any(pack.lesson for pack in own))
