"""A worked solution as blocks, which any format can write out."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from trainer.render.grid import Grid
from trainer.render.problem import problem_lines, standard_lines
from trainer.render.tableau import tableau_grid
from trainer.tutor.attempt import first_question
from trainer.tutor.exercise import Exercise
from trainer.tutor.question import worked_path


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 2


@dataclass(frozen=True)
class Paragraph:
    text: str


@dataclass(frozen=True)
class Formulas:
    lines: list[str]


Block = Heading | Paragraph | Formulas | Grid
PHASES = {1: "Phase I", 2: "Phase II"}


def solution_blocks(exercise: Exercise) -> Iterator[Block]:
    """The question machine, answered as its last hint would answer it."""
    first = first_question(exercise, exercise.notation)
    path = worked_path(first)
    yield Heading(exercise.title)
    yield Formulas(problem_lines(exercise.problem))
    yield Heading("Standard form", 3)
    yield Formulas(standard_lines(first.tableau.form, artificials=first.tableau.phase == 1))
    for count, (tableau, group) in enumerate(groupby(path, lambda question: question.tableau), 1):
        questions = list(group)
        last = questions[-1]
        yield Heading(f"Tableau {count} · {PHASES[tableau.phase]} · rule: {last.walk.rule}", 3)
        yield tableau_grid(last.answered_scene(last.solution), last.notation)
        yield Paragraph(" ".join(question.worked.text for question in questions))
