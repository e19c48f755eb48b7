"""Everything that is on the table at one stage, for the front ends that work in lines."""

from trainer.render.cells import with_blanks
from trainer.render.tableau import scene_grid
from trainer.tutor.exercise import Exercise
from trainer.tutor.formulas import problem_lines, standard_lines
from trainer.tutor.grid import Cell, Grid
from trainer.tutor.notation import Notation, Voice
from trainer.tutor.question import Question, Scene, Stage


def asked_grid(stage: Stage, scene: Scene) -> Grid:
    """With a question mark wherever a number is to be typed."""
    blanks = stage.blanks if isinstance(stage, Question) else ()
    return with_blanks(scene_grid(scene, stage.notation), {blank.key: Cell("?", "blank") for blank in blanks})


def formulas(exercise: Exercise, notation: Notation) -> dict[str, list[str]]:
    """The problem and, unless finding it is the exercise, its standard form."""
    problem = {"Problem": problem_lines(exercise.problem)}
    if exercise.kind == "standard-form":
        return problem
    voice = Voice(notation, exercise.start.tableau)
    return {**problem, "Standard form": standard_lines(voice, artificials=exercise.kind == "pivots")}
