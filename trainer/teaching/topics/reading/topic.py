from trainer.maths.generation.requirements import Order
from trainer.teaching.topics.reading.other_optimum import OtherOptimum
from trainer.teaching.topics.reading.reconstruct import Reconstruct
from trainer.teaching.topics.reading.unknowns import Unknowns
from trainer.teaching.tutor.topic import Topic, Trap

_IN_OPTIMA = {
    "not-another-optimum": "gave a point that is no other optimum",
    "optimum-missed": "missed another optimum",
}

TOPIC = Topic(
    parts=(OtherOptimum, Reconstruct, Unknowns),
    mistakes={**_IN_OPTIMA, "wrong-values": "gave values that do not make the tableau so"},
    skills={
        "other-optima": "Finding other optima",
        "rebuilding": "Rebuilding a tableau",
        "unknowns": "Tableaux with unknowns",
    },
    traps={
        "other-optima": Trap(
            "Other optima",
            "a last tableau to read with care",
            (*_IN_OPTIMA, "wrong-values"),
            order=Order(2, 3, 2, features=frozenset(["multiple-optima"])),
            part=OtherOptimum(),
        ),
        "rebuilding": Trap(
            "Rebuilding",
            "a tableau to work out from B⁻¹",
            (),
            order=Order(2, 2, 2),
            part=Reconstruct(),
            skill="rebuilding",
        ),
    },
)
