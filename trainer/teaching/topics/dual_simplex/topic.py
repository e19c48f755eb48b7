from trainer.maths.generation.requirements import Order
from trainer.teaching.topics.dual_simplex.task import Dual
from trainer.teaching.tutor.topic import Topic, Trap

_MISTAKES = {
    "not-negative": "chose a row that was feasible already",
    "positive-pivot": "chose a column that cannot lift the row",
    "already-basic": "chose a basic variable to enter",
}

TOPIC = Topic(
    tasks=(Dual,),
    mistakes=_MISTAKES,
    skills={"dual": "The dual method"},
    traps={
        "dual": Trap(
            "The dual method",
            "rows to mend by the dual method",
            tuple(_MISTAKES),
            order=Order(3, 2, 2, style="dual"),
            settings={"method": "dual"},
            skill="dual",
        )
    },
)
