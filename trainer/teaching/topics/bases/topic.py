from trainer.maths.generation.requirements import Order
from trainer.teaching.topics.bases import sentences
from trainer.teaching.topics.bases.task import Bases
from trainer.teaching.tutor.topic import Drill, Topic

TOPIC = Topic(
    tasks=(Bases,),
    mistakes=sentences.MISTAKES,
    skills=sentences.SKILLS,
    drills={
        "bases": Drill(
            *sentences.DRILL,
            codes=tuple(sentences.MISTAKES),
            order=Order(2, 3, 2, features=frozenset(["tie"])),
            exercise_keys={"kind": "bases"},
        )
    },
)
