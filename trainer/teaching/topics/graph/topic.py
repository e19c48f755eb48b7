from trainer.maths.generation.requirements import Order
from trainer.teaching.topics.graph.task import Graph
from trainer.teaching.tutor.topic import Topic, Trap

_MISTAKES = {
    "point-outside": "gave a point outside the region",
    "not-a-corner": "gave a point that is no corner",
    "corner-missed": "missed a corner",
    "region-not-empty": "called a region empty that is not",
    "not-best": "chose a corner that is not the best",
}

TOPIC = Topic(
    parts=(Graph,),
    mistakes=_MISTAKES,
    skills={"graph": "The graphical method"},
    traps={
        "graph": Trap(
            "Corners", "three lines to cross", tuple(_MISTAKES), order=Order(2, 3, 2), part=Graph(), skill="graph"
        )
    },
)
