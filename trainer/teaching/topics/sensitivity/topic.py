from fractions import Fraction

from trainer.maths.generation.requirements import Order
from trainer.teaching.topics.sensitivity import sentences
from trainer.teaching.topics.sensitivity.change import Change
from trainer.teaching.topics.sensitivity.changes import Changes
from trainer.teaching.topics.sensitivity.ranges import CostRange, RhsRange
from trainer.teaching.topics.sensitivity.report import sensitivity_report
from trainer.teaching.tutor.topic import Drill, Topic

_ORDER = Order(2, 3, 2)
_RANGE_CODES = tuple(sentences.MISTAKES_IN_RANGES)

TOPIC = Topic(
    tasks=(CostRange, RhsRange, Change),
    mistakes=sentences.MISTAKES_IN_RANGES | sentences.MISTAKES_IN_CHANGES,
    skills=sentences.SKILLS,
    drills={
        "cost-range": Drill(*sentences.COST_RANGE_DRILL, codes=_RANGE_CODES, order=_ORDER, part=CostRange(along="x1")),
        "rhs-range": Drill(*sentences.RHS_RANGE_DRILL, codes=_RANGE_CODES, order=_ORDER, part=RhsRange(along="1")),
        "change": Drill(
            *sentences.CHANGE_DRILL,
            codes=tuple(sentences.MISTAKES_IN_CHANGES),
            order=_ORDER,
            part=Change(changes=Changes(rhs={"1": Fraction(6)})),
        ),
    },
    report=sensitivity_report,
)
