from trainer.maths.generation.requirements import Order
from trainer.teaching.topics.graph import sentences
from trainer.teaching.topics.graph.task import Graph
from trainer.teaching.tutor.topic import Drill, Topic

TOPIC = Topic(
    tasks=(Graph,),
    mistakes=sentences.MISTAKES,
    skills=sentences.SKILLS,
    drills={
        "graph": Drill(
            *sentences.DRILL, codes=tuple(sentences.MISTAKES), skill="graph", order=Order(2, 3, 2), part=Graph()
        )
    },
)
