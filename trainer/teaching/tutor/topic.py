"""What a topic declares about itself. The loader, the schema, the coach and every front end follow from that."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

from trainer.maths.engine.result import Result
from trainer.maths.engine.solution_survey import Step, Survey
from trainer.maths.engine.walk import PrimalWalk
from trainer.maths.generation.requirements import Order
from trainer.teaching.tutor.story import Story
from trainer.teaching.tutor.task import Task
from trainer.view.document import Block


@dataclass(frozen=True)
class Drill:
    """How to make problems in which one bad habit gives a wrong answer."""

    title: str
    feature: str
    """What such a problem has, to finish the sentence 'It has ...'."""
    _: KW_ONLY
    codes: tuple[str, ...] = ()
    """The mistakes that call for this drill."""
    skill: str | None = None
    """Any mistake that is made at this skill calls for this drill alone, whatever its code."""
    common: bool = False
    """Whether it is among the usual pitfalls, which are served in turn while no weak spot is known."""
    order: Order = field(default_factory=lambda: Order(3, 3, 2))
    story: Story | None = None
    """Where the problem comes from, in place of the order."""
    pitfall: Callable[[Step], bool] | None = None
    """Tells whether a pivot tempts the habit. The problem must have such a pivot."""
    exercise_keys: Mapping[str, Any] = field(default_factory=dict)
    """The exercise's `kind` and `method`, and the fields of that task."""
    part: Task | None = None
    """What is asked, if that is one of the `parts`."""

    def suits(self, survey: Survey) -> bool:
        """Whether the pitfall lies on the one path that the rule allows, so that no student can walk round it."""
        if self.pitfall is None:
            return True
        for step in survey.steps:
            walk = step.walk
            if isinstance(walk, PrimalWalk) and not step.drives_out and len(walk.entering_choices()) > 1:
                return False
            if self.pitfall(step):
                return True
        return False


@dataclass(frozen=True, kw_only=True)
class Topic:
    tasks: tuple[type[Task], ...] = ()
    mistakes: Mapping[str, str] = field(default_factory=dict)
    """For the code of each wrong answer: what the student did, to finish the sentence 'You ...'."""
    habits: Mapping[str, str] = field(default_factory=dict)
    """Like `mistakes`, for the finer codes that `Question.habit` gives the coach."""
    skills: Mapping[str, str] = field(default_factory=dict)
    """The title of each skill that its questions name. The keys are saved with each answer."""
    drills: Mapping[str, Drill] = field(default_factory=dict)
    """By a name that is saved with a student's drill."""
    report: Callable[[Result], Iterator[Block]] | None = None
    """What the topic adds to the worked solution of a problem that was solved to an optimum."""
