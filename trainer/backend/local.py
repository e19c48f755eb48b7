"""The backend that holds a student's attempts itself. `view.backend.Backend` says what each method does."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from trainer.backend.exercise_view import exercise_view, has_ended
from trainer.backend.lesson_lookup import LessonPlace, glossary_for, is_explained, screen_explaining
from trainer.backend.notation_samples import notation_choices, with_touch_toggled
from trainer.backend.pack_view import pack_contents, scores_without_course
from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.common.text import points
from trainer.storage.current_drill import latest_drill, next_drill
from trainer.storage.database import Database
from trainer.storage.exercise_progress import ExerciseProgress
from trainer.storage.pack_library import PackLibrary
from trainer.storage.session import Session
from trainer.storage.store import Store
from trainer.teaching.coach.drills import DRILL_PACK
from trainer.teaching.coach.skills import masteries
from trainer.teaching.tutor.adjustment import Adjustment
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.notation import NOTATIONS, TOUCHES, notation_named
from trainer.teaching.tutor.pack import Pack
from trainer.teaching.tutor.slides import lesson_slides, solution_slides
from trainer.teaching.tutor.visibility import earlier_page, review_pages
from trainer.view.exercise import Note, Page, Place, View, joined_titles
from trainer.view.mastery import Mastery
from trainer.view.menus import Contents, Home, NotationChoices, Timing, Upcoming
from trainer.view.slides import Lesson

BEST_COUNTS = "Your best attempt scored {points}, and that one counts."
_PREFERENCES: Mapping[str, Collection[str]] = {
    "theme": ("dark", "light"),
    "numbers": ("fractions", "decimals"),
    "notation": NOTATIONS,
    "touch": TOUCHES,
}


class ListedExercise(NamedTuple):
    exercise: Exercise
    under: str
    """The title of its pack, or what stands for that, such as `Drill`."""


class LocalBackend:
    def __init__(self, store: Store, library: PackLibrary | None = None) -> None:
        self.store = store
        self.library = library or PackLibrary(store)
        self._offered: ListedExercise | None = None
        """The latest exercise that is in no pack: a drill, or a problem of the student's own."""
        self._session: Session | None = None
        """The exercise that was played last."""

    # The lists.

    def home(self) -> Home:
        titles = self.library.titles
        last = self.store.last_answered(titles)
        is_new = not (last or self.store.setting("notation") or self.store.skill_evidence())
        upcoming = self._upcoming(list(titles), last[0] if last else None)
        return Home(self.store.student, titles, self.library.chapters, upcoming, is_new)

    def _upcoming(self, packs: list[str], last_played: str | None) -> Upcoming | None:
        """The first exercise with work left in it, looking from the pack last played onwards and then round again."""
        first = packs.index(last_played) if last_played else 0
        for pack in packs[first:] + packs[:first]:
            contents = self.contents(pack)
            if item := contents.upcoming(contents.stopped):
                return Upcoming(
                    Place(pack, item.id), joined_titles(contents.title, item.title), resumed=bool(last_played)
                )
            if contents.gate == "ready":
                return Upcoming(Place(pack), contents.title, resumed=False)
        return None

    def contents(self, pack: str) -> Contents:
        return pack_contents(self.store, self.library.pack(pack), scores_without_course)

    def start(self, pack: str) -> Contents:
        return self.contents(pack)

    def timing(self, pack: str) -> Timing:
        return Timing()

    # Playing.

    def view(self, place: Place) -> View:
        session = self._session_at(place)
        session.reopen(self._notation_at(place))
        return self._view(place, session)

    def send(self, place: Place, turn: str, line: str) -> View:
        session = self._session_at(place)
        session.answer(line, turn)
        return self._view(place, session)

    def preview(self, place: Place, line: str) -> Note:
        question = self._session_at(place).attempt.question
        if not (question and question.writing):
            return Note("read", "")
        try:
            return Note("read", question.preview(line[: limits.ANSWER_LENGTH]))
        except TrainerError as error:
            return Note("invalid", str(error), correct=False)

    def restart(self, place: Place) -> View:
        session = self._session_at(place)
        session.restart()
        return self._view(place, session)

    def earlier(self, place: Place, index: int) -> Page:
        session = self._session_at(place)
        if not 0 <= index < len(session.attempt.history):
            raise TrainerError("There is no such tableau. The attempt may have moved on in another window.")
        return earlier_page(session.attempt, self._title(place), index, self._adjustment(place, session))

    def drill(self) -> Place:
        return self.offer(next_drill(self.store), "Drill")

    def offer(self, exercise: Exercise, under: str) -> Place:
        """Make an exercise that is in no pack ready to be played."""
        self._offered = ListedExercise(exercise, under)
        return Place(exercise.settings.pack, exercise.id)

    # Learning from it.

    def review(self, place: Place) -> tuple[Page, ...]:
        if place.exercise:
            return tuple(review_pages([self._session_at(place).attempt]))
        attempts = []
        for exercise in self.library.pack(place.pack).exercises:
            attempts += ExerciseProgress(self.store, exercise).attempts
        return tuple(review_pages(attempts))

    def lesson(self, place: Place) -> Lesson:
        pack = self._pack_if_any(place.pack)
        if place.exercise:
            attempt = self._session_at(place).attempt
            if attempt.exam:
                raise TrainerError("An exam has no lessons while it runs.")
            found = screen_explaining(attempt.feedback.code, attempt.stage.ask, pack) if attempt.feedback else None
            if found:
                return self._lesson_from(found, place)
        if not (pack and pack.lesson):
            raise TrainerError("This has no lesson of its own. Each pack of the built-in course has one.")
        lesson = self._lesson_from(LessonPlace(pack, 1), place)
        self.store.remember(f"lesson {pack.id}", "seen")
        return lesson

    def _lesson_from(self, start: LessonPlace, place: Place) -> Lesson:
        notation = place.notation or self._usual_notation(place.pack)
        slides = tuple(lesson_slides(start.pack.lesson, start.pack.title, notation))
        return Lesson(slides, next(index for index, slide in enumerate(slides) if slide.screen == start.screen))

    def solution(self, place: Place) -> Lesson:
        session = self._session_at(place)
        if not (has_ended(session.attempt, self._adjustment(place, session)) and session.attempt.explained):
            raise TrainerError("The worked solution is shown once you have finished, and any exam has closed.")
        return Lesson(tuple(solution_slides(session.solved, session.notation)))

    def glossary(self, pack: str, text: str) -> dict[str, str]:
        return glossary_for(text[: limits.ANSWER_LENGTH], self._pack_if_any(pack), self._usual_notation(pack))

    def mastery(self) -> tuple[Mastery, ...]:
        return masteries(self.store.skill_evidence())

    # Preferences.

    def notations(self, pack: str) -> NotationChoices:
        notation = self._session.notation if pack and self._session else self.store.setting("notation", "min")
        return notation_choices(notation_named(notation).name, self.store.touches)

    def preference(self, name: str) -> str:
        return self.store.setting(name) if name in _PREFERENCES else ""

    def prefer(self, name: str, value: str, pack: str) -> None:
        if value not in _PREFERENCES.get(name, ()):
            raise TrainerError("There is no such setting.")
        if name == "touch":
            self.store.remember("touches", "+".join(with_touch_toggled(self.store.touches, value)))
            return
        self.store.remember(name, value)
        if name == "notation" and self.library.has(pack):
            self.store.remember(f"notation {pack}", value)

    def _usual_notation(self, pack_id: str) -> str:
        """The notation in which the student is working in that pack."""
        if self._session and self._session.exercise.settings.pack == pack_id:
            return self.store.notation_for(self._session.exercise)
        if pack := self._pack_if_any(pack_id):
            return self.store.notation_for(pack.exercises[0])
        return "+".join([self.store.setting("notation", "min"), *self.store.touches])

    # From a place to a session, and from that to a view.

    def _pack_if_any(self, pack_id: str) -> Pack | None:
        """`None` for an id that only stands for drills or the like."""
        return self.library.pack(pack_id) if self.library.has(pack_id) else None

    def _find(self, place: Place) -> ListedExercise:
        if not self._offered and place.pack == DRILL_PACK and (drill := latest_drill(self.store)):
            self.offer(drill, "Drill")
        offered = self._offered
        if offered and offered.exercise.settings.pack == place.pack and offered.exercise.id == place.exercise:
            return offered
        pack = self.library.pack(place.pack)
        return ListedExercise(pack.exercise(place.exercise), pack.title)

    def _notation_at(self, place: Place) -> str:
        exercise = self._find(place).exercise
        if place.notation:
            notation = notation_named(place.notation)
            return "+".join([notation.name, *sorted(notation.touches)])
        if place.scripted:
            return exercise.notation or "min"
        return self.store.notation_for(exercise)

    def _session_at(self, place: Place) -> Session:
        exercise = self._find(place).exercise
        notation = self._notation_at(place)
        if not self._session or self._session.exercise is not exercise:
            store = self.store if exercise.settings.scored else Store(Database(None))  # Free play is not saved.
            self._session = Session(store, exercise, notation)
        elif self._session.notation != notation:
            self._session.reopen(notation)
        return self._session

    def _title(self, place: Place) -> str:
        exercise, under = self._find(place)
        return joined_titles(under, exercise.title)

    def _view(self, place: Place, session: Session) -> View:
        in_a_pack = not (self._offered and self._offered.exercise is session.exercise)
        view = exercise_view(session, place, self._title(place), in_a_pack, self._adjustment(place, session))
        if view.summary:
            remarks = (*self._remarks_on_score(place, session, view.summary.score), *view.summary.remarks)
            view = replace(view, summary=replace(view.summary, remarks=remarks))
        if view.exam:
            return view

        pack = self._pack_if_any(place.pack) if in_a_pack else None
        note = view.page.note
        if note and note.correct is False and is_explained(note.code, pack):
            return replace(view, page=replace(view.page, note=replace(note, taught=True)), lesson=True)
        return replace(view, lesson=bool(pack and pack.lesson))

    # What a server does otherwise.

    def _adjustment(self, place: Place, session: Session) -> Adjustment:
        return Adjustment()

    def _remarks_on_score(self, place: Place, session: Session, shown: Fraction) -> list[str]:
        """What to say beside the score of an attempt that has ended."""
        best = ExerciseProgress(session.store, session.exercise).score or Fraction(0)
        return [BEST_COUNTS.format(points=points(best))] if best > shown else []
