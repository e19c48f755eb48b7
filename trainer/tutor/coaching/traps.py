"""Problems in which one bad habit gives a wrong answer."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any

from trainer.engine.rules import RULES, Rule
from trainer.engine.survey import Step, Survey
from trainer.engine.walk import PrimalWalk
from trainer.tutor.generation.order import Order


@dataclass(frozen=True)
class Trap:
    title: str
    holds: str
    """What the problem has, to finish the sentence 'This one has ...'."""
    codes: tuple[str, ...]
    """The misconceptions that call for it."""
    springs: Callable[[Step], bool] | None = None
    order: Order = field(default_factory=lambda: Order(3, 3, 2))
    settings: Mapping[str, Any] = field(default_factory=dict)
    """Of the exercise."""

    def is_set_in(self, survey: Survey) -> bool:
        """On the one path that the rule allows, so that no student can walk round it."""
        for step in survey.steps if self.springs else ():
            walk = step.walk
            if isinstance(walk, PrimalWalk) and not step.drives_out and len(walk.entering_choices()) > 1:
                return False
            if self.springs and self.springs(step):
                return True
        return self.springs is None


def _column(step: Step) -> list[tuple[Fraction, Fraction]]:
    """Each row's right-hand side and its entry in the entering column."""
    return [(step.tableau.rhs(row), step.tableau.entry(row, step.pivot.entering)) for row in step.tableau.rows]


def _negative_looks_best(step: Step) -> bool:
    rhs, entry = _column(step)[step.pivot.row]
    return any(a < 0 < b and b / -a < rhs / entry for b, a in _column(step))


def _zero_looks_best(step: Step) -> bool:
    return min(_column(step))[1] == 0


def _shortcuts_fail(step: Step) -> bool:
    rhs, entry = _column(step)[step.pivot.row]
    rivals = [(b, a) for b, a in _column(step) if a > 0]
    return any(b < rhs for b, _ in rivals) and any(a > entry for _, a in rivals)


def _zero_ratio_wins(step: Step) -> bool:
    return step.degenerate and any(b > 0 and a > 0 for b, a in _column(step))


def _wrong_sign_looks_best(step: Step) -> bool:
    tableau = step.tableau
    return any(tableau.rate(column) > -tableau.rate(step.pivot.entering) for column in tableau.form.real)


def _only_a_slack_improves(step: Step) -> bool:
    return min(step.tableau.improving, default=0) >= len(step.tableau.form.problem.variables)


def _idle_column_is_endless(step: Step) -> bool:
    tableau = step.tableau
    return any(not tableau.ratios(j) for j in tableau.nonbasis if j in tableau.form.real and j not in tableau.improving)


def _differs_from(rule: str) -> Callable[[Step], bool]:
    return lambda step: replace(step.walk, rule=RULES[rule]).usual_move() != step.pivot


def _top_row_loses(step: Step) -> bool:
    return step.tableau.least_ratio_rows(step.pivot.entering)[0] != step.pivot.row


def _only_negative_replacements(step: Step) -> bool:
    return step.drives_out and all(step.tableau.entry(step.pivot.row, j) <= 0 for j in step.tableau.form.real)


def _pivot_is_not_one(step: Step) -> bool:
    return step.tableau.entry(*step.pivot) != 1


def _order(variables: int, constraints: int, pivots: int, *features: str, **rest: Any) -> Order:
    return Order(variables, constraints, pivots, features=frozenset(features), **rest)


def _entering_trap(rule: str, rival: str) -> Trap:
    holds = f"a tableau where the {rule} rule and the {rival} rule disagree"
    return Trap(f"The {rule} rule", holds, (f"enter-by-{rule}",), _differs_from(rival), settings={"rule": RULES[rule]})


def _tie_trap(leaving: str, springs: Callable[[Step], bool]) -> Trap:
    holds, order = f"a tie for the {leaving} rule to break", _order(3, 3, 3, "tie", "degenerate")
    return Trap("Breaking ties", holds, (f"leave-by-{leaving}",), springs, order, {"rule": Rule("dantzig", leaving)})


def _typed(*what: str) -> dict[str, Any]:
    return {"typed": frozenset(what)}


TRAPS = {
    "sign": Trap(
        "Rows that set no limit",
        "a row that sets no limit, though its ratio looks the least",
        ("negative-pivot",),
        _negative_looks_best,
        _order(2, 3, 2),
    ),
    "ratio": Trap(
        "The least ratio",
        "a ratio test that no glance at one column will settle",
        ("not-min-ratio",),
        _shortcuts_fail,
        _order(2, 3, 2),
    ),
    "cost": Trap(
        "Which sign improves",
        "a large cost of the sign that does not help",
        ("not-improving",),
        _wrong_sign_looks_best,
    ),
    "zero-ratio": Trap(
        "A ratio of zero",
        "a ratio of 0 beside larger ones",
        ("zero-ratio",),
        _zero_ratio_wins,
        _order(2, 3, 2, "degenerate"),
    ),
    "zero": Trap("Zero entries", "a tempting row with a 0 in the entering column", ("zero-pivot",), _zero_looks_best),
    "optimal": Trap(
        "When to stop",
        "a tableau that looks finished too soon",
        ("not-optimal",),
        _only_a_slack_improves,
        _order(2, 3, 3),
    ),
    "unbounded": Trap(
        "Unbounded, or not",
        "a column that nothing stops; whether that matters is for you to say",
        ("not-unbounded",),
        _idle_column_is_endless,
    ),
    "phase-one": Trap(
        "How Phase I ends",
        "a Phase I that takes more than one pivot",
        ("not-infeasible", "not-feasible"),
        lambda step: step.outside and step.tableau.basis != step.walk.anchor,
        _order(2, 3, 3, "phase-one"),
    ),
    "infeasible": Trap(
        "How Phase I ends",
        "a Phase I to be read with care",
        ("not-feasible",),
        order=_order(2, 2, 1, ending="infeasible"),
    ),
    "drive-out": Trap(
        "Driving out",
        "an artificial that outstays Phase I",
        ("not-redundant",),
        _only_negative_replacements,
        _order(3, 2, 2, "phase-one", "tie"),
    ),
    **{rule: _entering_trap(rule, "dantzig") for rule in ("bland", "greatest-improvement", "steepest-edge")},
    "dantzig": _entering_trap("dantzig", "bland"),
    **{f"tie-{rule}": _tie_trap(rule, _top_row_loses) for rule in ("bland", "lexicographic", "perturbation")},
    "tie-top-row": _tie_trap("top-row", lambda step: step.tied),
    "arithmetic": Trap(
        "The arithmetic",
        "a pivot other than 1, and a tableau to type",
        ("undivided-row", "multiplier-sign", "rhs-forgotten", "row-forgotten", "arithmetic"),
        _pivot_is_not_one,
        _order(2, 2, 1),
        _typed("tableau"),
    ),
    "ratios": Trap(
        "Working out ratios",
        "ratios to type, and a row that has none",
        ("ratio-missed", "ratio-inverted", "ratio-of-wrong-sign"),
        _negative_looks_best,
        _order(2, 3, 2),
        _typed("ratios"),
    ),
    "reading": Trap(
        "Reading off",
        "a solution to read from rows that are out of order",
        ("read-by-position", "read-cost-row", "read-substitute", "read-sign"),
        lambda step: step.pivot.row != step.pivot.entering,
        settings=_typed("solution"),
    ),
    "standard-form": Trap(
        "Standard form",
        "awkward signs and bounds",
        tuple(f"wrong-{ask}" for ask in ("sense", "variable", "shift", "slack", "negation", "artificial")),
        order=Order(2, 2, style="general"),
        settings={"kind": "standard-form"},
    ),
    "bases": Trap(
        "Bases",
        "sets of columns of every sort",
        tuple(f"wrong-{ask}" for ask in ("basis", "feasibility", "degeneracy", "optimality", "adjacency")),
        order=_order(2, 3, 2, "tie"),
        settings={"kind": "bases"},
    ),
    "revised": Trap(
        "The revised method",
        "prices and a direction to work out",
        ("wrong-sign", "basis-ignored"),
        _pivot_is_not_one,
        _order(2, 2, 2),
        {"method": "revised"},
    ),
    "dual": Trap(
        "The dual method",
        "rows to mend by the dual method",
        ("not-negative", "positive-pivot", "already-basic"),
        order=_order(3, 2, 2, style="dual"),
        settings={"method": "dual"},
    ),
}
FIRST_TOUR = tuple(TRAPS)[:8]
"""The usual pitfalls, served in turn while no weak spot is known."""
