"""Problems in which one bad habit gives a wrong answer."""

from collections.abc import Callable
from dataclasses import replace

from trainer.maths.engine.rules import RULES, Rule
from trainer.maths.engine.solution_survey import Step
from trainer.maths.generation.requirements import Order
from trainer.teaching.topics.primal import lures
from trainer.teaching.tutor.topic import Trap


def _entering_trap(rule: str, rival: str) -> Trap:
    holds = f"a tableau where the {rule} rule and the {rival} rule disagree"
    return Trap(
        f"The {rule} rule", holds, (f"enter-by-{rule}",), lures.differs_from(rival), settings={"rule": RULES[rule]}
    )


def _tie_trap(leaving: str, springs: Callable[[Step], bool]) -> Trap:
    holds, order = f"a tie for the {leaving} rule to break", Order(3, 3, 3, features=frozenset(["tie", "degenerate"]))
    return Trap("Breaking ties", holds, (f"leave-by-{leaving}",), springs, order, {"rule": Rule("dantzig", leaving)})


_COMMON = {
    "sign": Trap(
        "Rows that set no limit",
        "a row that sets no limit, though its ratio looks the least",
        ("negative-pivot",),
        lures.negative_looks_best,
        Order(2, 3, 2),
    ),
    "ratio": Trap(
        "The least ratio",
        "a ratio test that no glance at one column will settle",
        ("not-min-ratio",),
        lures.shortcuts_fail,
        Order(2, 3, 2),
    ),
    "cost": Trap(
        "Which sign improves",
        "a large cost of the sign that does not help",
        ("not-improving",),
        lures.wrong_sign_looks_best,
    ),
    "zero-ratio": Trap(
        "A ratio of zero",
        "a ratio of 0 beside larger ones",
        ("zero-ratio",),
        lures.zero_ratio_wins,
        Order(2, 3, 2, features=frozenset(["degenerate"])),
    ),
    "zero": Trap(
        "Zero entries", "a tempting row with a 0 in the entering column", ("zero-pivot",), lures.zero_looks_best
    ),
    "optimal": Trap(
        "When to stop",
        "a tableau that looks finished too soon",
        ("not-optimal",),
        lures.only_a_slack_improves,
        Order(2, 3, 3),
    ),
    "unbounded": Trap(
        "Unbounded, or not",
        "a column that nothing stops; whether that matters is for you to say",
        ("not-unbounded",),
        lures.idle_column_is_endless,
    ),
}
TRAPS = {
    **{name: replace(trap, common=True) for name, trap in _COMMON.items()},
    **{rule: _entering_trap(rule, "dantzig") for rule in ("bland", "greatest-improvement", "steepest-edge")},
    "dantzig": _entering_trap("dantzig", "bland"),
    **{f"tie-{rule}": _tie_trap(rule, lures.top_row_loses) for rule in ("bland", "lexicographic", "perturbation")},
    "tie-top-row": _tie_trap("top-row", lambda step: step.tied),
}
