from trainer.maths.generation.requirements import Order
from trainer.teaching.topics.primal import lures
from trainer.teaching.topics.revised.task import Revised
from trainer.teaching.tutor.topic import Topic, Trap

_MISTAKES = {"wrong-sign": "turned every sign round", "basis-ignored": "copied numbers without solving with the basis"}

TOPIC = Topic(
    tasks=(Revised,),
    mistakes=_MISTAKES,
    skills={"revised": "The revised method"},
    traps={
        "revised": Trap(
            "The revised method",
            "prices and a direction to work out",
            tuple(_MISTAKES),
            lures.pivot_is_not_one,
            Order(2, 2, 2),
            {"method": "revised"},
            skill="revised",
        )
    },
)
