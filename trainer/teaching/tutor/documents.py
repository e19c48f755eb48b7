"""Worked solutions, worksheets and answer keys, as blocks that any format can write out."""

from collections.abc import Callable, Iterator
from itertools import islice

from trainer.common.text import points
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.given import Given
from trainer.teaching.tutor.moves import Move, worked_path
from trainer.teaching.tutor.pack import Pack
from trainer.teaching.tutor.task import Task
from trainer.view.document import Block, Formulas, Heading, Intro, Paragraph
from trainer.view.statement import PROBLEM_TITLE

_LINE_TO_WRITE_ON = "_" * 30


def solution_blocks(exercise: Exercise) -> Iterator[Block]:
    """The exercise, answered as its last hints would answer it."""
    yield Heading(exercise.title)
    if any(part.task.asks_for == "problem" for part in exercise.parts):
        yield Intro(exercise.text)
    stated: set[str] = set()
    for index in range(len(exercise.all_parts)):
        task = exercise.task_in(None, index)
        given, first_question = exercise.opening(None, index)
        for title, lines in task.statement(given).items():
            if title in stated:
                continue
            stated.add(title)
            if title != PROBLEM_TITLE or index > 0:  # The exercise's title stands over its problem.
                yield Heading(title, 3)
            yield Formulas(lines)
        if len(exercise.parts) > 1:
            yield Heading(f"Part {index + 1} · {first_question.scene().heading}", 3)
        if given.caveat:
            yield Paragraph(given.caveat)
        moves = [Move(question, question.read(question.solution)) for question in worked_path(first_question)]
        yield from task.worked_solution(moves)


def worksheet_blocks(pack: Pack, student: str) -> Iterator[Block]:
    yield Heading(pack.title, 1)
    yield Paragraph(f"Student: {student or _LINE_TO_WRITE_ON}")
    for exercise in pack.exercises:
        yield from _exercise_on_worksheet(exercise)


def _exercise_on_worksheet(exercise: Exercise) -> Iterator[Block]:
    yield Heading(f"{exercise.title} ({points(exercise.points)} points)")
    if exercise.intro:
        yield Intro(exercise.text)
    stated = exercise.given_in(None)
    yield from _first_statement(exercise.task_in(None), stated)
    # All the parts are in view at once, so none may show what another asks for.
    shows_tables = not stated.withheld & {"problem", "first-tableau"}

    for index, part in enumerate(exercise.all_parts):
        task = exercise.task_in(None, index)
        given = exercise.given_in(None, index)
        # The parts of a given tableau may be about its rows, or about the problem that they came from.
        if given.has_problem and given.problem != stated.problem:
            yield from _first_statement(task, given)
            stated = given
        text = f"{task.instructions(given)} {given.caveat}"
        if len(exercise.parts) > 1:
            text = f"Part {index + 1} ({points(exercise.points * part.share)} points). {text}"
        yield Paragraph(text.strip())
        handout = task.handout(given) if shows_tables else None
        if handout:
            yield handout


def _first_statement(task: Task, given: Given) -> Iterator[Block]:
    """The problem, without the other forms of it that the student is to work out."""
    for lines in islice(task.statement(given).values(), 1):
        yield Formulas(lines)


def answer_key_blocks(pack: Pack, student: str, solve: Callable[[Exercise], Iterator[Block]]) -> Iterator[Block]:
    yield Heading(f"{pack.title}: answer key", 1)
    yield Paragraph(f"Student: {student or 'any'}. Where the rule leaves a choice, other paths are right too.")
    for exercise in pack.exercises:
        yield from solve(exercise)
