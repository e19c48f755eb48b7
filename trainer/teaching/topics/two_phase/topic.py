from trainer.maths.generation.requirements import Order
from trainer.teaching.pivoting import pitfalls
from trainer.teaching.pivoting.primal.two_phase import TwoPhaseMethod
from trainer.teaching.topics.two_phase import sentences
from trainer.teaching.tutor.topic import Drill, Topic

_WITH_PHASE_ONE = Order(2, 3, 3, features=frozenset(["phase-one"]))

TOPIC = Topic(
    tasks=(TwoPhaseMethod,),
    mistakes=sentences.MISTAKES,
    skills=sentences.SKILLS,
    drills={
        "phase-one": Drill(
            *sentences.PHASE_ONE_DRILL,
            codes=("not-infeasible", "not-feasible"),
            pitfall=pitfalls.phase_one_goes_on,
            order=_WITH_PHASE_ONE,
            common=True,
        ),
        "infeasible": Drill(*sentences.INFEASIBLE_DRILL, codes=("not-feasible",), order=Order(2, 2, 1, "infeasible")),
        "auxiliary": Drill(
            *sentences.AUXILIARY_DRILL,
            codes=("auxiliary-first", "not-most-negative"),
            order=_WITH_PHASE_ONE,
            exercise_keys={"artificials": "single"},
        ),
        "drive-out": Drill(
            *sentences.DRIVE_OUT_DRILL,
            codes=("not-redundant",),
            pitfall=pitfalls.drives_out_on_a_negative,
            order=Order(3, 2, 2, features=frozenset(["phase-one", "tie"])),
        ),
    },
)
