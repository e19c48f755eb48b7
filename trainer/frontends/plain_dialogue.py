"""The front end for screen readers (`--plain`): a dialogue in words, line by line."""

import sys
from collections.abc import Sequence

from trainer.common.streams import say
from trainer.common.text import counted, points, time_left, times, with_full_stop
from trainer.view.backend import Backend
from trainer.view.exercise import Form, Note, Page, Place, View
from trainer.view.plain import grid_sentences
from trainer.view.slides import Lesson, Slide
from trainer.view.statement import statement_rows


def converse(backend: Backend, place: Place) -> bool:
    """Play an exercise in words. True if it was finished."""
    return _Dialogue(backend, place).run()


class _TableReader:
    """Reads a page's tables out, unless they are the ones that it read last."""

    def __init__(self) -> None:
        self._last_read: list[str] | None = None

    def read_if_changed(self, page: Page, after_blank_line: bool = False) -> None:
        sentences = [_heading_sentence(page), *_table_sentences(page)]
        if sentences == self._last_read:
            return
        self._last_read = sentences
        if after_blank_line:
            say("")
        say(*sentences)

    def forget(self) -> None:
        self._last_read = None


class _Dialogue:
    def __init__(self, backend: Backend, place: Place) -> None:
        self._backend = backend
        self._place = place
        self._view = backend.view(place)
        self._tables = _TableReader()

    def run(self) -> bool:
        _introduce(self._view)
        while self._view.form and not self._view.summary:
            form = self._view.form
            self._ask(form)
            line = sys.stdin.readline()
            # A choice is always an answer, even if it is spelt like a command.
            command = "" if line.strip() in form.choices else line.strip().casefold()
            if not line or command == "quit":
                say("Your answers are saved.")
                return False
            if not self._obey(command):
                self._send(line)
        self._sum_up()
        return True

    def _ask(self, form: Form) -> None:
        page = self._view.page
        self._tables.read_if_changed(page, after_blank_line=True)
        question = _join_present(" ", page.prompt, page.detail, form.how)
        if self._view.seconds_left is not None:
            question += f" ({time_left(self._view.seconds_left)})"
        say(question)

    def _obey(self, command: str) -> bool:
        """Carry out a command that only shows something. False if there is no such command at this point."""
        view = self._view
        page = view.page
        sheets = {sheet.name: sheet for sheet in page.sheets}
        if command == "show":
            self._tables.forget()
        elif command == "why" and page.what_if and page.what_if.note:
            say(*grid_sentences(page.what_if.grid), page.what_if.note.text)
        elif command == "lesson" and view.lesson:
            explains_a_mistake = page.note is not None and page.note.taught
            _teach(self._backend.lesson(self._place), one_screen_only=explains_a_mistake)
            self._tables.forget()
        elif command == "words" and not view.exam:
            glossary = self._backend.glossary(self._place.pack, view.words)
            say(*(f"{term}: {meaning}" for term, meaning in glossary.items()))
        elif command in sheets:
            for title, grid in sheets[command].grids.items():
                say(f"{title}.", *grid_sentences(grid))
        else:
            return False
        return True

    def _send(self, line: str) -> None:
        """Send the line to the backend, and say its verdict and whatever else has changed."""
        before = self._view
        view = self._backend.send(self._place, before.turn, line)
        self._view = view
        if view.page.note:
            _report_verdict(view, view.page.note)
        if view.notice and view.notice != before.notice:
            say(view.notice)
        if view.statement != before.statement:
            _read_statement(view.statement)

    def _sum_up(self) -> None:
        view = self._view
        summary = view.summary
        assert summary
        if view.page.note and view.page.note.remark:
            say(*_table_sentences(view.page), view.page.note.remark)
        say(f"Score: {points(summary.score)} of {points(summary.points)}, with {_mistakes_and_hints(view)}.")
        if summary.remarks:
            say(*summary.remarks)
        if view.exam:
            mistakes = self._backend.review(view.place)
            say(*(f"{page.prompt} {page.note.text}" for page in mistakes if page.note))
        for kind_of_mistake, count in summary.kinds:
            say(f"You {kind_of_mistake}, {times(count)}.")
        say("")


def _introduce(view: View) -> None:
    say(with_full_stop(view.title))
    if view.notice:
        say(view.notice)
    if view.intro:
        say(view.intro)
    _read_statement(view.statement)
    say(f"Besides an answer you can type {', '.join(_commands(view))} or quit.")
    if view.begun:
        say(f"Resumed, with {_mistakes_and_hints(view)}.")
    if view.summary:
        say(view.summary.ending)
        if "restart" in view.commands:
            say("Add --restart to try it again.")


def _commands(view: View) -> list[str]:
    """What can be typed besides an answer and `quit`. To restart takes an option on the command line."""
    commands = [command for command in view.commands if command != "restart"]
    commands += [sheet.name for sheet in view.page.sheets]
    if view.lesson:
        commands.append("lesson")
    if not view.exam:
        commands.append("words")
    commands.append("show")
    return commands


def _report_verdict(view: View, note: Note) -> None:
    # An invalid line is not judged, and the text of the code `wrong` is itself the verdict.
    if note.correct is None or note.code in ("invalid", "wrong"):
        say(note.text)
    elif note.correct:
        say(f"Right. {note.text}")
    else:
        say(f"Wrong. {note.text}")
    if len(note.wrong) > 2 and view.form:
        wrong_cells = "; ".join(slot.label for slot in view.form.slots if slot.key in note.wrong)
        say(f"They are: {wrong_cells}.")
    if note.taught:
        say("Type lesson for the screen that explains it.")
    what_if = view.page.what_if
    if what_if and what_if.grid.tableau:
        say(f"Type why to hear {what_if.offer}.")


def _teach(lesson: Lesson, one_screen_only: bool) -> None:
    """Read the lesson out from its start, and wait for the enter key between slides."""
    first, *later = lesson.slides[lesson.start :]
    if one_screen_only:
        later = [slide for slide in later if slide.screen == first.screen]
    tables = _TableReader()
    _read_slide(first, tables)
    for slide in later:
        say("Press enter for more, or type stop.")
        if sys.stdin.readline().strip().casefold() == "stop":
            break
        _read_slide(slide, tables)
    say("Back to the exercise.")


def _read_slide(slide: Slide, tables: _TableReader) -> None:
    """A screen's first slide has its text and its problem. The others are the steps of its example."""
    page = slide.page
    starts_a_screen = slide.step == 0
    if starts_a_screen:
        say("", with_full_stop(page.title), _without_emphasis(slide.text))
    if slide.statement:
        if starts_a_screen:
            problem_title, *_ = slide.statement
            _read_formulas(problem_title, slide.statement[problem_title])
        tables.read_if_changed(page)
    if not starts_a_screen:
        say(_join_present(" ", page.prompt, page.detail))
        say(page.note.text if page.note else "")


def _without_emphasis(markdown: str) -> str:
    """A screen reader would read out Markdown's marks for emphasis and code."""
    return markdown.replace("*", "").replace("`", "")


def _read_statement(statement: dict[str, list[str]]) -> None:
    for title, lines in statement.items():
        _read_formulas(title, lines)


def _read_formulas(title: str, lines: Sequence[str]) -> None:
    formulas = "; ".join(f"{row.margin} {row.formula}".strip() for row in statement_rows(lines))
    say(f"{title}: {formulas}.")


def _heading_sentence(page: Page) -> str:
    return _join_present("; ", page.heading, page.convention) + "."


def _table_sentences(page: Page) -> list[str]:
    if page.source:
        return [*grid_sentences(page.source), "To fill in:", *grid_sentences(page.grid)]
    return grid_sentences(page.grid)


def _mistakes_and_hints(view: View) -> str:
    return f"{counted(view.mistakes, 'mistake')} and {counted(view.hints, 'hint')}"


def _join_present(separator: str, *texts: str) -> str:
    """Join the texts that are not empty."""
    return separator.join(text for text in texts if text)
