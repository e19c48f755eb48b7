"""Worked solutions and worksheets."""

from collections.abc import Callable, Iterator

from trainer.common.text import points
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.pack import Pack
from trainer.teaching.tutor.question import Move, worked_path
from trainer.view.document import Block, Formulas, Heading, Intro, Paragraph


def solution_blocks(exercise: Exercise) -> Iterator[Block]:
    """The question machine, answered as its last hint would answer it."""
    yield Heading(exercise.title)
    told: dict[str, list[str]] = {}
    if any(part.task.secret == "problem" for part in exercise.parts):
        yield Intro(exercise.text)
    for part in range(len(exercise.asked)):
        task, (given, first) = exercise.task_in(None, part), exercise.opening(None, part)
        for title, lines in task.statement(given).items():
            if told.setdefault(title, lines) is lines:
                yield from ([] if title == "Problem" and not part else [Heading(title, 3)])
                yield Formulas(lines)
        if len(exercise.parts) > 1:
            yield Heading(f"Part {part + 1} · {first.scene().heading}", 3)
        if given.caveat:
            yield Paragraph(given.caveat)
        yield from task.worked([Move(question, question.read(question.solution)) for question in worked_path(first)])


def worksheet_blocks(pack: Pack, student: str) -> Iterator[Block]:
    yield Heading(pack.title, 1)
    yield Paragraph(f"Student: {student or '_' * 30}")
    for exercise in pack.exercises:
        yield Heading(f"{exercise.title} ({points(exercise.points)} points)")
        if exercise.intro:
            yield Intro(exercise.text)
        # All the parts are in view at once, so none may show what another asks for.
        whole = exercise.given_in(None)
        yield from map(Formulas, list(exercise.task_in(None).statement(whole).values())[:1])
        shown = whole.problem
        for part, each in enumerate(exercise.asked):
            task, given = exercise.task_in(None, part), exercise.given_in(None, part)
            lead = f"Part {part + 1} ({points(exercise.points * each.share)} points). " * (len(exercise.parts) > 1)
            if given.problem != shown:  # A given tableau's rows, or the problem that they came from.
                yield from map(Formulas, list(task.statement(given).values())[:1])
                shown = given.problem
            yield Paragraph(f"{lead}{task.instructions(given)} {given.caveat}".strip())
            if not whole.withheld & {"problem", "first-tableau"} and (grid := task.handout(given)):
                yield grid


def key_blocks(pack: Pack, student: str, solved: Callable[[Exercise], Iterator[Block]]) -> Iterator[Block]:
    yield Heading(f"{pack.title}: answer key", 1)
    yield Paragraph(f"Student: {student or 'any'}. Where the rule leaves a choice, other paths are right too.")
    for exercise in pack.exercises:
        yield from solved(exercise)
