from trainer.maths.generation.requirements import Order
from trainer.teaching.topics.bases.task import Bases
from trainer.teaching.tutor.topic import Topic, Trap

_MISTAKES = {
    "wrong-basis": "misjudged whether columns form a basis",
    "wrong-feasibility": "misjudged whether a basis is feasible",
    "wrong-degeneracy": "misjudged whether a basis is degenerate",
    "wrong-optimality": "misjudged whether a point is optimal",
    "wrong-adjacency": "misjudged whether bases are adjacent",
}

TOPIC = Topic(
    tasks=(Bases,),
    mistakes=_MISTAKES,
    skills={"bases": "Bases"},
    traps={
        "bases": Trap(
            "Bases",
            "sets of columns of every sort",
            tuple(_MISTAKES),
            order=Order(2, 3, 2, features=frozenset(["tie"])),
            settings={"kind": "bases"},
        )
    },
)
