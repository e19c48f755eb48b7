from trainer.maths.generation.requirements import Order
from trainer.teaching.topics.set_up.task import SetUp
from trainer.teaching.tutor.topic import Topic, Trap

_MISTAKES = {
    "slack-in-equation": "put a slack in an equation",
    "negative-rhs-basic": "left a negative right-hand side basic",
    "not-priced-out": "did not price out a cost row",
    "cost-row-sign": "turned the signs of a cost row",
}
_ORDER = Order(2, 2, 2, features=frozenset(["phase-one"]))

TOPIC = Topic(
    parts=(SetUp,),
    mistakes=_MISTAKES,
    skills={"set-up": "Setting up a tableau"},
    traps={
        "set-up": Trap(
            "The first tableau", "a cost row to price out", tuple(_MISTAKES), order=_ORDER, part=SetUp(), skill="set-up"
        )
    },
)
