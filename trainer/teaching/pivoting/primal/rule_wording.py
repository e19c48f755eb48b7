"""The pivot rules in words: what each takes, and the numbers by which it chooses."""

from trainer.common.text import number, operand
from trainer.maths.engine.rules import Rule, scaled_row, squared_length, step_length
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.walk import Walk
from trainer.teaching.pivoting.primal import sentences
from trainer.teaching.tableau.notated import NotatedTableau
from trainer.teaching.tableau.perturbation import perturbed_ratio
from trainer.teaching.tableau.points import in_brackets


def column_wanted(rule: Rule, notated: NotatedTableau) -> str:
    """Such as `the most negative reduced cost`."""
    return sentences.ENTERING_RULE_TAKES[rule.entering].format(
        improving=notated.improving, cost=notated.notation.cost_noun
    )


def row_wanted(walk: Walk) -> str:
    """Such as `the highest of the tied rows`."""
    first_basis = ", ".join(walk.tableau.name(column) for column in walk.first_basis)
    return sentences.LEAVING_RULE_TAKES[walk.rule.leaving].format(first_basis=first_basis)


def column_measure(rule: Rule, notated: NotatedTableau, column: Column) -> str:
    """What an improving column has to show under the rule, such as `x1 has gain 3 × 2 = 6`."""
    tableau = notated.tableau
    rate = abs(notated.cost(column))
    if rule.entering == "greatest-improvement":
        distance = step_length(tableau, column)
        if distance is None:
            measure = sentences.ENDLESS_GAIN
        else:
            measure = sentences.GAIN.format(rate=operand(rate), step=operand(distance), gain=number(rate * distance))
    elif rule.entering == "steepest-edge":
        length = squared_length(tableau, column)
        steepness = number(rate * rate / length)
        measure = sentences.STEEPNESS.format(rate=operand(rate), length=operand(length), steepness=steepness)
    else:
        measure = number(notated.cost(column))
    return sentences.HAS.format(name=tableau.name(column), measure=measure)


def row_measure(walk: Walk, row: Row, entering: Column) -> str:
    """What a tied row has to show under the rule, such as `x4 has index 4`."""
    tableau = walk.tableau
    if walk.rule.leaving == "perturbation":
        measure = perturbed_ratio(tableau, row, entering, walk.first_basis)
    elif walk.rule.leaving == "lexicographic":
        measure = in_brackets(scaled_row(tableau, row, entering, walk.first_basis))
    elif walk.rule.leaving == "bland":
        basic = tableau.basis[row]
        measure = sentences.INDEX.format(index=0 if basic == tableau.form.auxiliary else basic + 1)
    else:
        measure = sentences.ROW_NUMBER.format(number=row + 1)
    return sentences.HAS.format(name=tableau.row_name(row), measure=measure)
