"""Every built-in exercise, played in the app. The app gets each view as JSON."""

from textual import events

from tests.support import THOROUGH, play, solution
from trainer.teaching.packs.catalog import built_in_packs
from trainer.view.exercise import Place


async def answer(student, line):
    form, grid = student.app.screen.view.form, student.app.screen.view.page.grid
    if key := next((key for key, word in form.words.items() if word == line), None):
        await student.type(key)
    elif form.writing == "lines":
        student.app.screen.panel.model_editor.lines.insert(line)
        await student.type("ctrl+s")
    elif form.slots or form.writing:
        student.app.post_message(events.Paste(line))
        await student.type("enter")
    else:
        names = list(dict.fromkeys(name for row in grid.rows for cell in row if (name := getattr(cell, form.picks))))
        await student.type(("right " if form.picks == "column" else "down ") * (names.index(line) + 1) + "enter")


def by_keys(exercises):
    """Each that asks something new, the shortest first; in a thorough run, all."""
    moves, seen = {exercise: play(exercise, solution(exercise)).moves for exercise in exercises}, set()
    for exercise in sorted(exercises, key=lambda exercise: len(moves[exercise])):
        sorts = {(move.question.picks, move.question.writing, bool(move.question.blanks)) for move in moves[exercise]}
        if THOROUGH or not sorts <= seen:
            yield exercise
        seen |= sorts


async def test_to_full_marks(open_app, store):
    store.database.run("PRAGMA synchronous = OFF")
    store.identify("s1")
    exercises = [exercise for pack in built_in_packs() for exercise in pack.for_student("s1").exercises]
    typed = set(by_keys(exercises))
    async with open_app("first-pivots/one-step") as student:
        screen = student.app.screen
        for exercise in exercises:
            with student.app.batch_update():  # Painting would take most of the time.
                screen.place = Place(exercise.settings.pack, exercise.id)
                screen.restart()
                await student.app.input_handled()
                for line in solution(exercise):
                    if exercise in typed:
                        await answer(student, line)
                    else:
                        screen.send(line)
                        await student.app.input_handled()
                assert (screen.view.summary.score, screen.view.mistakes) == (exercise.points, 0), exercise.id
