"""The pivot rules in words: what each asks for, and the numbers by which it judges."""

from trainer.common.text import number, operand
from trainer.maths.engine.rules import Rule, scaled_row, squared_length, step
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.walk import Walk
from trainer.teaching.tableau.perturbation import perturbed_ratio
from trainer.teaching.tableau.voice import Voice

_ENTERING = {
    "any": ("any rule", "any column with a {sign} {cost}"),
    "dantzig": ("Dantzig's rule", "the most {sign} {cost}"),
    "bland": ("Bland's rule", "the leftmost column with a {sign} {cost}"),
    "greatest-improvement": ("the greatest-improvement rule", "the largest gain, rate × step"),
    "steepest-edge": ("the steepest-edge rule", "the steepest edge: the largest rate² ÷ length²"),
}
_LEAVING = {
    "any": ("any rule", "any of the tied rows"),
    "bland": ("Bland's rule", "the tied basic variable of lowest index"),
    "top-row": ("the top-row rule", "the highest of the tied rows"),
    "lexicographic": ("the lexicographic rule", "the least tied row, read under {anchor} and divided by its pivot"),
    "perturbation": ("the perturbation", "the least ratio with its ε part (ε₁ ≫ ε₂ ≫ …)"),
}


def entering_name(rule: Rule) -> str:
    return _ENTERING[rule.entering][0]


def leaving_name(rule: Rule) -> str:
    return _LEAVING[rule.leaving][0]


def entering_demand(rule: Rule, voice: Voice) -> str:
    return _ENTERING[rule.entering][1].format(sign=voice.improving, cost=voice.notation.cost_noun)


def leaving_demand(walk: Walk) -> str:
    return _LEAVING[walk.rule.leaving][1].format(anchor=", ".join(map(walk.tableau.name, walk.anchor)))


def column_measure(rule: Rule, voice: Voice, column: Column) -> str:
    """What an improving column has to show under the rule."""
    tableau, rate = voice.tableau, abs(voice.cost(column))
    if rule.entering == "greatest-improvement":
        if (distance := step(tableau, column)) is None:
            return "no limit to its gain"
        return f"gain {operand(rate)} × {operand(distance)} = {number(rate * distance)}"
    if rule.entering == "steepest-edge":
        length = squared_length(tableau, column)
        return f"{operand(rate)}² ÷ {operand(length)} = {number(rate * rate / length)}"
    return number(voice.cost(column))


def row_measure(walk: Walk, row: Row, entering: Column) -> str:
    """What a tied row has to show under the rule."""
    if walk.rule.leaving == "perturbation":
        return perturbed_ratio(walk.tableau, row, entering, walk.anchor)
    if walk.rule.leaving == "lexicographic":
        return f"({', '.join(map(number, scaled_row(walk.tableau, row, entering, walk.anchor)))})"
    index = 0 if walk.tableau.basis[row] == walk.tableau.form.auxiliary else walk.tableau.basis[row] + 1
    return f"index {index}" if walk.rule.leaving == "bland" else f"row {row + 1}"
