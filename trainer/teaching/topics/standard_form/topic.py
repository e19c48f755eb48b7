from trainer.maths.generation.requirements import Order
from trainer.teaching.topics.standard_form.task import StandardForming
from trainer.teaching.tutor.topic import Topic, Trap

_MISTAKES = {
    "wrong-sense": "mishandled the objective's sense",
    "wrong-variable": "mishandled a variable's sign or bound",
    "wrong-shift": "mishandled a shift",
    "wrong-slack": "mixed up slack and surplus",
    "wrong-negation": "misjudged whether to negate a row",
    "wrong-artificial": "misjudged whether a row needs an artificial",
}

TOPIC = Topic(
    tasks=(StandardForming,),
    mistakes=_MISTAKES,
    skills={"standard-form": "Standard form"},
    traps={
        "standard-form": Trap(
            "Standard form",
            "awkward signs and bounds",
            tuple(_MISTAKES),
            order=Order(2, 2, style="general"),
            settings={"kind": "standard-form"},
        )
    },
)
