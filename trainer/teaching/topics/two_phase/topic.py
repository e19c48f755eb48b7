from trainer.maths.generation.requirements import Order
from trainer.teaching.topics.two_phase.task import TwoPhase
from trainer.teaching.tutor.topic import Topic, Trap

TOPIC = Topic(
    tasks=(TwoPhase,),
    mistakes={
        "not-feasible": "called it feasible too early",
        "not-infeasible": "called it infeasible without proof",
        "not-redundant": "called a needed row redundant",
        "auxiliary-first": "went by the costs before x0 had entered",
        "not-most-negative": "brought x0 in against a row that is not the most negative",
    },
    skills={
        "feasible": "Seeing that it is feasible",
        "infeasible": "Seeing that it is infeasible",
        "phase-one": "Phase I",
        "drive-out": "Driving out artificials",
    },
    traps={
        "phase-one": Trap(
            "How Phase I ends",
            "a Phase I that takes more than one pivot",
            ("not-infeasible", "not-feasible"),
            lambda step: step.outside and step.tableau.basis != step.walk.anchor,
            Order(2, 3, 3, features=frozenset(["phase-one"])),
            common=True,
        ),
        "infeasible": Trap(
            "How Phase I ends", "a Phase I to be read with care", ("not-feasible",), order=Order(2, 2, 1, "infeasible")
        ),
        "auxiliary": Trap(
            "The auxiliary variable",
            "a first pivot that breaks the usual rules",
            ("auxiliary-first", "not-most-negative"),
            order=Order(2, 3, 3, features=frozenset(["phase-one"])),
            settings={"artificials": "single"},
        ),
        "drive-out": Trap(
            "Driving out",
            "an artificial that outstays Phase I",
            ("not-redundant",),
            lambda s: s.drives_out and all(s.tableau.entry(s.pivot.row, j) <= 0 for j in s.tableau.form.real),
            Order(3, 2, 2, features=frozenset(["phase-one", "tie"])),
        ),
    },
)
