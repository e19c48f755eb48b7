from trainer.maths.generation.requirements import Order
from trainer.teaching.topics.standard_form import sentences
from trainer.teaching.topics.standard_form.task import PutInStandardForm
from trainer.teaching.tutor.topic import Drill, Topic

TOPIC = Topic(
    tasks=(PutInStandardForm,),
    mistakes=sentences.MISTAKES,
    skills=sentences.SKILLS,
    drills={
        "standard-form": Drill(
            *sentences.DRILL,
            codes=tuple(sentences.MISTAKES),
            order=Order(2, 2, style="general"),
            exercise_keys={"kind": "standard-form"},
        )
    },
)
