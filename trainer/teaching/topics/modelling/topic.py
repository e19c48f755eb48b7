from fractions import Fraction

from trainer.maths.engine.problem import ONE, ZERO, Bound, Constraint, Problem
from trainer.teaching.topics.modelling.task import Formulate
from trainer.teaching.tutor.story import Numbers, Story
from trainer.teaching.tutor.topic import Topic, Trap

_MISTAKES = {
    "too-loose": "wrote a model that allows too much",
    "too-tight": "wrote a model that allows too little",
    "wrong-objective": "wrote another objective",
    "wrong-model": "wrote another model",
}


def _pottery(n: Numbers) -> Problem:
    rows = (
        Constraint((n["a"], n["b"]), "<=", n["clay"], "kilos of clay"),
        Constraint((ONE, ZERO), ">=", n["order"], "mugs"),
        Constraint((-n["times"], ONE), "<=", ZERO, "bowls for each mug"),
    )
    meanings = (("mugs", "mugs made"), ("bowls", "bowls made"))
    return Problem("maximize", ("mugs", "bowls"), (n["p"], n["q"]), rows, (Bound(), Bound()), ZERO, meanings)


_RANGES = {"a": (1, 3), "b": (3, 6), "clay": (40, 80), "order": (2, 8), "times": (2, 5), "p": (3, 7), "q": (11, 20)}
_STORY = Story(
    {name: [Fraction(value) for value in range(*ends)] for name, ends in _RANGES.items()},
    _pottery,
    "A potter earns {p} on a mug and {q} on a bowl. A mug takes {a} kg of clay and a bowl {b}, out of {clay} kg. "
    "A café has ordered {order} mugs, and the potter will make at most {times} bowls for each mug.",
)

TOPIC = Topic(
    parts=(Formulate,),
    mistakes=_MISTAKES,
    skills={"modelling": "Writing a model"},
    traps={
        "modelling": Trap(
            "A story", "three sorts of row", tuple(_MISTAKES), part=Formulate(), story=_STORY, skill="modelling"
        )
    },
)
