from trainer.maths.engine.rules import ENTERING, LEAVING
from trainer.teaching.topics.primal.drills import TRAPS
from trainer.teaching.tutor.topic import Topic

_AGAINST_RULE = "made a legal pivot that the rule does not pick"

TOPIC = Topic(
    mistakes={
        "not-improving": "chose a column that does not improve",
        "against-rule": _AGAINST_RULE,
        "zero-pivot": "pivoted on a zero",
        "negative-pivot": "chose a row whose entry has the wrong sign",
        "not-min-ratio": "missed the least ratio",
        "not-optimal": "called it optimal too early",
        "not-unbounded": "called it unbounded without proof",
    },
    habits={
        "zero-ratio": "passed over a ratio of 0",
        **{f"enter-by-{rule}": _AGAINST_RULE for rule in ENTERING},
        **{f"leave-by-{rule}": _AGAINST_RULE for rule in LEAVING},
    },
    skills={
        "entering": "Choosing the entering variable",
        "rule": "Following a pivot rule",
        "ratio-test": "The ratio test",
        "ties": "Ties and zero ratios",
        "optimal": "Seeing that it is optimal",
        "unbounded": "Seeing that it is unbounded",
    },
    traps=TRAPS,
)
