from collections.abc import Callable

from trainer.maths.engine.rules import ENTERING, LEAVING, RULES, Rule
from trainer.maths.engine.solution_survey import Step
from trainer.maths.generation.requirements import Order
from trainer.teaching.pivoting import pitfalls
from trainer.teaching.topics.primal import sentences
from trainer.teaching.tutor.topic import Drill, Topic


def _rule_drill(rule: str, rival: str) -> Drill:
    return Drill(
        sentences.RULE_DRILL_TITLE.format(rule=rule),
        sentences.RULE_DRILL_FEATURE.format(rule=rule, rival=rival),
        codes=(f"enter-by-{rule}",),
        pitfall=pitfalls.differs_from(rival),
        exercise_keys={"rule": RULES[rule]},
    )


def _tie_drill(rule: str, pitfall: Callable[[Step], bool]) -> Drill:
    return Drill(
        sentences.TIE_DRILL_TITLE,
        sentences.TIE_DRILL_FEATURE.format(rule=rule),
        codes=(f"leave-by-{rule}",),
        pitfall=pitfall,
        order=Order(3, 3, 3, features=frozenset(["tie", "degenerate"])),
        exercise_keys={"rule": Rule("dantzig", rule)},
    )


TOPIC = Topic(
    mistakes=sentences.MISTAKES,
    habits={
        "zero-ratio": sentences.ZERO_RATIO_HABIT,
        **{f"enter-by-{rule}": sentences.AGAINST_RULE for rule in ENTERING},
        **{f"leave-by-{rule}": sentences.AGAINST_RULE for rule in LEAVING},
    },
    skills=sentences.SKILLS,
    drills={
        "sign": Drill(
            *sentences.SIGN_DRILL,
            codes=("negative-pivot",),
            pitfall=pitfalls.negative_looks_best,
            order=Order(2, 3, 2),
            common=True,
        ),
        "ratio": Drill(
            *sentences.RATIO_DRILL,
            codes=("not-min-ratio",),
            pitfall=pitfalls.shortcuts_fail,
            order=Order(2, 3, 2),
            common=True,
        ),
        "cost": Drill(
            *sentences.COST_DRILL, codes=("not-improving",), pitfall=pitfalls.wrong_sign_looks_best, common=True
        ),
        "zero-ratio": Drill(
            *sentences.ZERO_RATIO_DRILL,
            codes=("zero-ratio",),
            pitfall=pitfalls.zero_ratio_wins,
            order=Order(2, 3, 2, features=frozenset(["degenerate"])),
            common=True,
        ),
        "zero": Drill(*sentences.ZERO_DRILL, codes=("zero-pivot",), pitfall=pitfalls.zero_looks_best, common=True),
        "optimal": Drill(
            *sentences.OPTIMAL_DRILL,
            codes=("not-optimal",),
            pitfall=pitfalls.only_a_slack_improves,
            order=Order(2, 3, 3),
            common=True,
        ),
        "unbounded": Drill(
            *sentences.UNBOUNDED_DRILL, codes=("not-unbounded",), pitfall=pitfalls.idle_column_is_endless, common=True
        ),
        "bland": _rule_drill("bland", rival="dantzig"),
        "greatest-improvement": _rule_drill("greatest-improvement", rival="dantzig"),
        "steepest-edge": _rule_drill("steepest-edge", rival="dantzig"),
        "dantzig": _rule_drill("dantzig", rival="bland"),
        "tie-bland": _tie_drill("bland", pitfalls.top_row_loses),
        "tie-lexicographic": _tie_drill("lexicographic", pitfalls.top_row_loses),
        "tie-perturbation": _tie_drill("perturbation", pitfalls.top_row_loses),
        "tie-top-row": _tie_drill("top-row", pitfalls.ratios_tie),
    },
)
