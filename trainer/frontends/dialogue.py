"""The two front ends that read lines: one for screen readers, one for scripts."""

import sys

from trainer.common.streams import emit, say, warn
from trainer.common.text import counted, points, time_left, times, with_full_stop
from trainer.view.backend import Backend
from trainer.view.exercise import Page, Place, View
from trainer.view.plain import grid_sentences
from trainer.view.records import view_record
from trainer.view.slides import Lesson
from trainer.view.statement import as_printed


def serve_json(backend: Backend, place: Place) -> bool:
    """True if the exercise was finished."""
    if (view := backend.view(place)).notice:
        warn(view.notice)
    emit({**view_record(view), "feedback": None, "intro": view.intro})
    while view.form and (line := sys.stdin.readline()):
        emit(view_record(view := backend.send(place, view.turn, line)))
    return not view.form


def converse(backend: Backend, place: Place) -> bool:
    """True if the exercise was finished."""
    _introduce(view := backend.view(place))
    spoken = None
    while (form := view.form) and not view.summary:
        page, sheets = view.page, {sheet.name: sheet for sheet in view.page.sheets}
        if (sentences := _sentences(page)) != spoken:
            say("", *(spoken := sentences))
        clock = "" if view.seconds_left is None else f" ({time_left(view.seconds_left)})"
        say(" ".join(filter(None, [page.prompt, page.detail, form.how])) + clock)
        line = sys.stdin.readline()
        word = "" if line.strip() in form.choices else line.strip().casefold()
        if not line or word == "quit":
            say("Your answers are saved.")
            return False
        if word == "show":
            spoken = None
        elif word == "why" and page.what_if and page.what_if.note:
            say(*grid_sentences(page.what_if.grid), page.what_if.note.text)
        elif word == "lesson" and view.lesson:
            _teach(backend.lesson(place), whole=not (page.note and page.note.taught))
            spoken = None
        elif word == "words" and not view.exam:
            say(*(f"{term}: {meaning}" for term, meaning in backend.glossary(place.pack, view.words).items()))
        elif word in sheets:
            for title, grid in sheets[word].grids.items():
                say(f"{title}.", *grid_sentences(grid))
        else:
            before, view = view, backend.send(place, view.turn, line)
            _report(view)
            if view.notice and view.notice != before.notice:
                say(view.notice)
            if view.statement != before.statement:
                _state(view.statement)
    _sum_up(backend, view)
    return True


def _introduce(view: View) -> None:
    say(with_full_stop(view.title), *filter(None, [view.notice, view.intro]))
    _state(view.statement)
    extras = [*(each for each in view.commands if each != "restart"), *(sheet.name for sheet in view.page.sheets)]
    extras += ["lesson"] * view.lesson + ["words"] * (not view.exam)
    say(f"Besides an answer you can type {', '.join([*extras, 'show'])} or quit.")
    if view.begun:
        say(f"Resumed, with {_costs(view)}.")
    if view.summary:
        say(view.summary.ending, *["Add --restart to try it again."] * ("restart" in view.commands))


def _state(statement: dict[str, list[str]]) -> None:
    for title, lines in statement.items():
        say(f"{title}: {'; '.join(' '.join(pair).strip() for pair in as_printed(lines))}.")


def _teach(lesson: Lesson, whole: bool) -> None:
    """One slide for each line read."""
    first, spoken = lesson.slides[lesson.start], None
    for slide in (each for each in lesson.slides[lesson.start :] if whole or each.screen == first.screen):
        if slide is not first:
            say("Press enter for more, or type stop.")
            if sys.stdin.readline().strip().casefold() == "stop":
                break
        if not slide.step:
            say("", with_full_stop(slide.page.title), slide.text.replace("*", "").replace("`", ""))
            _state(dict(list(slide.statement.items())[:1]))
        if slide.statement and (sentences := _sentences(slide.page)) != spoken:
            say(*(spoken := sentences))
        if slide.step:
            say(
                " ".join(filter(None, [slide.page.prompt, slide.page.detail])),
                slide.page.note.text if slide.page.note else "",
            )
    say("Back to the exercise.")


def _sentences(page: Page) -> list[str]:
    sentences = [
        "; ".join(filter(None, [page.heading, page.convention])) + ".",
        *grid_sentences(page.source or page.grid),
    ]
    return [*sentences, "To fill in:", *grid_sentences(page.grid)] if page.source else sentences


def _report(view: View) -> None:
    if note := view.page.note:
        verdict = {True: "Right. ", False: "Wrong. ", None: ""}[note.correct]
        say(("" if note.code in ("invalid", "wrong") else verdict) + note.text)
        if len(note.wrong) > 2 and view.form:
            say(f"They are: {'; '.join(slot.label for slot in view.form.slots if slot.key in note.wrong)}.")
        if note.taught:
            say("Type lesson for the screen that explains it.")
        if view.page.what_if and view.page.what_if.grid.tableau:
            say(f"Type why to hear {view.page.what_if.offer}.")


def _sum_up(backend: Backend, view: View) -> None:
    assert view.summary
    if view.page.note and view.page.note.remark:
        say(*_sentences(view.page)[1:], view.page.note.remark)
    say(f"Score: {points(view.summary.score)} of {points(view.summary.points)}, with {_costs(view)}.")
    if view.summary.remarks:
        say(*view.summary.remarks)
    if view.exam:
        say(*(f"{page.prompt} {page.note.text}" for page in backend.review(view.place) if page.note))
    say(*(f"You {kind}, {times(count)}." for kind, count in view.summary.kinds), "")


def _costs(view: View) -> str:
    return f"{counted(view.mistakes, 'mistake')} and {counted(view.hints, 'hint')}"
