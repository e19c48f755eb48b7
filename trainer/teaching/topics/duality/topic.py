from trainer.maths.generation.requirements import Order
from trainer.teaching.topics.duality import sentences
from trainer.teaching.topics.duality.certify import Certify
from trainer.teaching.topics.duality.shadow_prices import ShadowPrices
from trainer.teaching.topics.duality.write_dual import WriteDual
from trainer.teaching.tutor.topic import Drill, Topic

TOPIC = Topic(
    tasks=(WriteDual, ShadowPrices, Certify),
    mistakes=sentences.MISTAKES_IN_THE_DUAL | sentences.MISTAKES_IN_PRICES | sentences.MISTAKES_IN_A_PROOF,
    skills=sentences.SKILLS,
    drills={
        "dual-problem": Drill(
            *sentences.DUAL_DRILL,
            codes=tuple(sentences.MISTAKES_IN_THE_DUAL),
            skill="dual-problem",
            order=Order(2, 3, 2, features=frozenset(["phase-one"])),
            part=WriteDual(),
        ),
        "prices": Drill(
            *sentences.PRICES_DRILL,
            codes=tuple(sentences.MISTAKES_IN_PRICES),
            skill="prices",
            order=Order(2, 3, 2),
            part=ShadowPrices(),
        ),
        "proof": Drill(
            *sentences.PROOF_DRILL, codes=tuple(sentences.MISTAKES_IN_A_PROOF), skill="proof", part=Certify()
        ),
    },
)
