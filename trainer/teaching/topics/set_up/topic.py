from trainer.maths.generation.requirements import Order
from trainer.teaching.topics.set_up import sentences
from trainer.teaching.topics.set_up.task import SetUp
from trainer.teaching.tutor.topic import Drill, Topic

TOPIC = Topic(
    tasks=(SetUp,),
    mistakes=sentences.MISTAKES,
    skills=sentences.SKILLS,
    drills={
        "set-up": Drill(
            *sentences.DRILL,
            codes=tuple(sentences.MISTAKES),
            skill="set-up",
            order=Order(2, 2, 2, features=frozenset(["phase-one"])),
            part=SetUp(),
        )
    },
)
