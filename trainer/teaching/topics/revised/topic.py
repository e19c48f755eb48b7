from trainer.maths.generation.requirements import Order
from trainer.teaching.pivoting import pitfalls
from trainer.teaching.topics.revised import sentences
from trainer.teaching.topics.revised.task import RevisedMethod
from trainer.teaching.tutor.topic import Drill, Topic

TOPIC = Topic(
    tasks=(RevisedMethod,),
    mistakes=sentences.MISTAKES,
    skills=sentences.SKILLS,
    drills={
        "revised": Drill(
            *sentences.DRILL,
            codes=tuple(sentences.MISTAKES),
            skill="revised",
            pitfall=pitfalls.pivot_is_not_one,
            order=Order(2, 2, 2),
            exercise_keys={"method": "revised"},
        )
    },
)
