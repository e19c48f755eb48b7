"""A model, together with what it says of the named variables alone."""

from typing import NamedTuple

from trainer.maths.engine.model_projection import Projection, project
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.work_budget import Budget


class ProjectedModel(NamedTuple):
    problem: Problem
    projection: Projection
    """The problem with its helpers taken out: the points that it allows, and the best objective at each."""

    @classmethod
    def of(cls, problem: Problem, named: int, budget: Budget) -> "ProjectedModel":
        """The problem's first `named` variables are those that are kept."""
        return cls(problem, project(problem, named, budget))
