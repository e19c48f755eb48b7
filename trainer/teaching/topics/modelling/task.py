"""Write the model."""

from dataclasses import replace
from functools import partial

from trainer.common import limits
from trainer.common.text import counted, listed
from trainer.maths.engine.model_equivalence import difference, stray_wall, valued_differently
from trainer.maths.engine.model_projection import Projection, project
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.region_search import Plane, Region, opposite
from trainer.maths.engine.work_budget import Budget, OverBudget
from trainer.maths.problem_text.formatting import problem_lines
from trainer.teaching.topics.modelling.models import Explanation, Model
from trainer.teaching.topics.modelling.reading import Reader
from trainer.teaching.topics.modelling.witness import Comparison
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.open_ended import done
from trainer.teaching.tutor.question import Question, wrong
from trainer.teaching.tutor.scene import Scene
from trainer.teaching.tutor.task import Given, KeyFault, PartTask
from trainer.view.grid import Cell, Grid


class Formulate(PartTask):
    kind, secret = "formulate", "problem"

    def check(self, problem: Problem | None) -> None:
        if problem is None:
            raise KeyFault("parts", "'formulate' needs a story, which 'generate' cannot write. Use 'numbers' instead.")
        try:
            project(problem, len(problem.named), Budget(limits.AUTHOR_STEPS))
        except OverBudget as error:
            raise KeyFault(
                "variables", "too many variables have no meaning given. Say what more of them stand for."
            ) from error

    def statement(self, given: Given) -> dict[str, list[str]]:
        meanings = [f"{name}: {meaning}" for name, meaning in given.problem.meanings]
        return {"Variables": meanings or [", ".join(given.problem.variables)]}

    def first(self, given: Given) -> Question:
        truth, budget = given.problem, Budget(limits.FILE_STEPS)
        ours = project(truth, len(truth.named), budget)
        empty = Region(ours.walls, ours.size, budget).empty

        def compare(theirs: Problem, budget: Budget) -> Explanation | None:
            comparison = Comparison(theirs, project(theirs, ours.size, budget), truth, ours, budget)
            if found := difference(comparison.their_projection, ours, budget):
                return partial(comparison.told, found)
            return _between_empty_regions(comparison) if empty and not given.former else None

        scene = Scene(heading="Model", convention="a variable is ≥ 0 unless you say otherwise")
        table = Grid(tuple((Cell(), Cell(line)) for line in problem_lines(truth)), head=0, prose=True)
        text = "That is the model: it allows just the plans that the story allows, and values each of them rightly."
        if empty:
            text = "That is the model. No plan meets all of its rows, so the story asks for the impossible."
        card = Card(
            "model",
            "Write the story as a linear program.",
            "Write one statement for the aim, and one for each limit or need. "
            "In each, add up rate × amount over the variables.",
            _outline(truth),
            scene,
            "modelling",
        )
        return Model(
            card,
            reader=Reader(named=truth.named, helpers=truth.helpers, loose_floors=True, former=given.former),
            truth=truth,
            compare=compare,
            if_right=done(text, replace(scene, table=table, convention="one way to write it")),
            if_wrong=wrong("wrong-model", "That is not the story's model. It is too large to say where it differs."),
        )


def _between_empty_regions(comparison: Comparison) -> Explanation | None:
    """No point tells them apart, so they have to agree row by row."""
    theirs, ours, budget = comparison.their_projection, comparison.our_projection, comparison.budget
    if wall := stray_wall(ours, theirs, _signs(comparison.theirs, ours.size), budget):
        return partial(comparison.told_missing, wall)
    if wall := stray_wall(theirs, ours, _signs(comparison.truth, ours.size), budget):
        return partial(comparison.told_extra, wall)
    if (point := valued_differently(theirs, ours, _equations(ours, budget), budget)) is not None:
        return partial(comparison.told_objective, point)
    return None


def _signs(problem: Problem, size: int) -> list[Plane]:
    """The walls that keep its named variables non-negative, or non-positive."""
    bounds = enumerate(problem.bounds[:size])
    signed = [(j, -1 if bound.lower == 0 else 1) for j, bound in bounds if 0 in (bound.lower, bound.upper)]
    return [tuple(side if k == j else 0 for k in range(size + 1)) for j, side in signed]


def _equations(model: Projection, budget: Budget) -> list[Plane]:
    """An objective may be rewritten by these, unless they contradict each other."""
    walls = [wall for wall in model.walls if opposite(wall) in model.walls]
    return [] if Region(walls, model.size, budget).empty else walls


def _outline(truth: Problem) -> str:
    """The second hint."""
    subjects = list(dict.fromkeys(row.name.replace("_", " ") for row in truth.constraints if row.name))
    unnamed = sum(not row.name for row in truth.constraints)
    text = f"One right model has {counted(len(truth.constraints), 'row')}"
    if subjects and unnamed:
        text += f": {len(truth.constraints) - unnamed} for {listed(subjects)}, and {unnamed} more"
    elif subjects:
        text += f", for {listed(subjects)}"
    if truth.helpers:
        own = counted(len(truth.helpers), "variable")
        return f"{text}. It has {own} of its own, for what has to be worked out from {listed(truth.named)}."
    return f"{text}. Try {truth.named[0]} = 1 and nothing else: what does that add to each?"
