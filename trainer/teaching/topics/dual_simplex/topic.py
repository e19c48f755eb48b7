from trainer.maths.generation.requirements import Order
from trainer.teaching.pivoting.dual.method import DualMethod
from trainer.teaching.topics.dual_simplex import sentences
from trainer.teaching.tutor.topic import Drill, Topic

TOPIC = Topic(
    tasks=(DualMethod,),
    mistakes=sentences.MISTAKES,
    skills=sentences.SKILLS,
    drills={
        "dual": Drill(
            *sentences.DRILL,
            codes=tuple(sentences.MISTAKES),
            skill="dual",
            order=Order(3, 2, 2, style="dual"),
            exercise_keys={"method": "dual"},
        )
    },
)
