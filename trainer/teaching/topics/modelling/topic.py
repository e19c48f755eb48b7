from fractions import Fraction

from trainer.maths.engine.problem import ONE, ZERO, Bound, Constraint, Problem
from trainer.teaching.topics.modelling import sentences
from trainer.teaching.topics.modelling.task import Formulate
from trainer.teaching.tutor.story import Story, StoryNumbers
from trainer.teaching.tutor.topic import Drill, Topic

_RANGES = {
    "a": range(1, 3),
    "b": range(3, 6),
    "clay": range(40, 80),
    "order": range(2, 8),
    "times": range(2, 5),
    "p": range(3, 7),
    "q": range(11, 20),
}


def _pottery(numbers: StoryNumbers) -> Problem:
    rows = (
        Constraint((numbers["a"], numbers["b"]), "<=", numbers["clay"], sentences.CLAY_ROW),
        Constraint((ONE, ZERO), ">=", numbers["order"], sentences.ORDER_ROW),
        Constraint((-numbers["times"], ONE), "<=", ZERO, sentences.BOWLS_ROW),
    )
    profits = numbers["p"], numbers["q"]
    return Problem("maximize", ("mugs", "bowls"), profits, rows, (Bound(), Bound()), ZERO, sentences.POTTERY_MEANINGS)


_STORY = Story(
    {name: list(map(Fraction, values)) for name, values in _RANGES.items()}, _pottery, sentences.POTTERY_STORY
)

TOPIC = Topic(
    tasks=(Formulate,),
    mistakes=sentences.MISTAKES,
    skills=sentences.SKILLS,
    drills={
        "modelling": Drill(
            *sentences.DRILL, codes=tuple(sentences.MISTAKES), skill="modelling", story=_STORY, part=Formulate()
        )
    },
)
