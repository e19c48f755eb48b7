from trainer.maths.generation.requirements import Order
from trainer.teaching.topics.duality.certify import Certify
from trainer.teaching.topics.duality.dual import WriteDual
from trainer.teaching.topics.duality.prices import ShadowPrices
from trainer.teaching.tutor.topic import Topic, Trap

_IN_THE_DUAL = {
    "not-transposed": "did not transpose the matrix",
    "not-swapped": "did not swap b and c",
    "dual-sense": "kept the sense in the dual",
    "dual-relation": "turned a relation of the dual",
    "dual-sign": "gave a dual variable the wrong sign",
    "dual-row": "miswrote a row of the dual",
    "dual-objective": "miswrote the dual's objective",
}
_IN_PRICES = {
    "price-sign": "gave a price the wrong sign",
    "price-of-slack-row": "gave a price to a row with room to spare",
    "price-unbalanced": "gave prices that do not fit a column",
}
_IN_A_PROOF = {
    "wrong-zero-prices": "misjudged which prices must be 0",
    "wrong-tight-rows": "misjudged which dual rows must be tight",
    "wrong-standing": "misjudged whether a point is feasible or optimal",
}

TOPIC = Topic(
    parts=(WriteDual, ShadowPrices, Certify),
    mistakes=_IN_THE_DUAL | _IN_PRICES | _IN_A_PROOF,
    skills={"dual-problem": "Writing the dual", "prices": "Shadow prices", "proof": "Complementary slackness"},
    traps={
        "dual-problem": Trap(
            "The dual",
            "rows of more than one sort",
            tuple(_IN_THE_DUAL),
            order=Order(2, 3, 2, features=frozenset(["phase-one"])),
            part=WriteDual(),
            skill="dual-problem",
        ),
        "prices": Trap(
            "Shadow prices",
            "a row with room to spare",
            tuple(_IN_PRICES),
            order=Order(2, 3, 2),
            part=ShadowPrices(),
            skill="prices",
        ),
        "proof": Trap("A proof", "a point to judge", tuple(_IN_A_PROOF), part=Certify(), skill="proof"),
    },
)
