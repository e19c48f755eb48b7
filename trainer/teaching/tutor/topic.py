"""What a topic declares about itself."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from trainer.maths.engine.result import Result
from trainer.maths.engine.solution_survey import Step, Survey
from trainer.maths.engine.walk import PrimalWalk
from trainer.maths.generation.requirements import Order
from trainer.teaching.tutor.story import Story
from trainer.teaching.tutor.task import Task
from trainer.view.document import Block


@dataclass(frozen=True)
class Trap:
    """A problem in which one bad habit gives a wrong answer."""

    title: str
    holds: str
    """What the problem has, to finish the sentence 'It has ...'."""
    codes: tuple[str, ...]
    """The misconceptions that call for it."""
    springs: Callable[[Step], bool] | None = None
    order: Order = field(default_factory=lambda: Order(3, 3, 2))
    settings: Mapping[str, Any] = field(default_factory=dict)
    """Of the exercise, under their keys in a pack."""
    part: Task | None = None
    """What is asked, if that is one of the `parts`."""
    story: Story | None = None
    """In place of an order."""
    skill: str | None = None
    """Any slip that is made at this skill calls for this trap alone, whatever its code."""
    common: bool = False
    """Whether it is among the usual pitfalls, which are served in turn while no weak spot is known."""

    def is_set_in(self, survey: Survey) -> bool:
        """On the one path that the rule allows, so that no student can walk round it."""
        for step in survey.steps if self.springs else ():
            walk = step.walk
            if isinstance(walk, PrimalWalk) and not step.drives_out and len(walk.entering_choices()) > 1:
                return False
            if self.springs and self.springs(step):
                return True
        return self.springs is None


@dataclass(frozen=True)
class Topic:
    tasks: tuple[type[Task], ...] = ()
    parts: tuple[type[Task], ...] = ()
    """Tasks that stand only among an exercise's `parts`."""
    mistakes: Mapping[str, str] = field(default_factory=dict)
    """By code: what the student did, to finish the sentence 'You ...'."""
    habits: Mapping[str, str] = field(default_factory=dict)
    """The same, for the finer codes that only the coach uses."""
    skills: Mapping[str, str] = field(default_factory=dict)
    """Their titles. The keys are saved with each answer."""
    traps: Mapping[str, Trap] = field(default_factory=dict)
    report: Callable[[Result], Iterator[Block]] | None = None
    """What it adds to the worked solution of a problem that was solved to an optimum."""
