"""Worked solutions and worksheets as blocks, which any format can write out."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from trainer.render.grid import Grid
from trainer.render.problem import problem_lines, standard_lines
from trainer.render.tableau import tableau_grid
from trainer.text import points
from trainer.tutor import rulebook
from trainer.tutor.attempt import first_question
from trainer.tutor.exercise import Exercise, Pack
from trainer.tutor.question import worked_path


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 2


@dataclass(frozen=True)
class Paragraph:
    text: str


@dataclass(frozen=True)
class Intro:
    markdown: str


@dataclass(frozen=True)
class Formulas:
    lines: list[str]


Block = Heading | Intro | Paragraph | Formulas | Grid
PHASES = {1: "Phase I", 2: "Phase II"}
MOST_COLUMNS = 40
"""Wider tableaux fit no page, so only their steps are told."""


def solution_blocks(exercise: Exercise) -> Iterator[Block]:
    """The question machine, answered as its last hint would answer it."""
    first = first_question(exercise, exercise.notation)
    path = worked_path(first)
    yield Heading(exercise.title)
    yield Formulas(problem_lines(exercise.problem))
    yield from _standard_form(exercise)
    for count, (tableau, group) in enumerate(groupby(path, lambda question: question.tableau), 1):
        questions = list(group)
        last = questions[-1]
        yield Heading(f"Tableau {count} · {PHASES[tableau.phase]} · rule: {last.walk.rule}", 3)
        if len(tableau.columns) <= MOST_COLUMNS:
            yield tableau_grid(last.answered_scene(last.solution), last.notation)
        yield Paragraph(" ".join(question.worked.text for question in questions))


def _standard_form(exercise: Exercise) -> Iterator[Block]:
    tableau = exercise.start.tableau
    yield Heading("Standard form", 3)
    yield Formulas(standard_lines(tableau.form, artificials=tableau.phase == 1))


def worksheet_blocks(pack: Pack, student: str) -> Iterator[Block]:
    yield Heading(pack.title, 1)
    yield Paragraph(f"Student: {student or '_' * 30}")
    for exercise in pack.exercises:
        first = first_question(exercise, exercise.notation)
        yield Heading(f"{exercise.title} ({points(exercise.points)} points)")
        if exercise.intro:
            yield Intro(exercise.intro)
        yield Formulas(problem_lines(exercise.problem))
        yield Paragraph(
            f"Solve it from this tableau, and show each step. "
            f"To enter, take {rulebook.entering_demand(exercise.rule, first.voice)}. "
            f"At a tie in the ratio test, take {rulebook.leaving_demand(first.walk)}."
        )
        yield tableau_grid(first.scene(), first.notation)


def key_blocks(pack: Pack, student: str) -> Iterator[Block]:
    yield Heading(f"{pack.title}: answer key", 1)
    yield Paragraph(f"Student: {student or 'any'}. Where the rule leaves a choice, other paths are right too.")
    for exercise in pack.exercises:
        yield from solution_blocks(exercise)
