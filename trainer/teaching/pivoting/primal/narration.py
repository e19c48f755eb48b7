"""What a right column or row made happen, in words."""

from trainer.common.text import listed, number, sentence
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.tableau import Tableau
from trainer.maths.engine.walk import Pivot, PrimalWalk, Walk
from trainer.teaching.pivoting.primal import sentences
from trainer.teaching.pivoting.task import describe_cycle
from trainer.teaching.tableau.notated import NotatedTableau
from trainer.teaching.tableau.perturbation import perturbed_ratio
from trainer.teaching.tableau.points import assignments
from trainer.teaching.tutor.notation import Notation

_MOST_OTHERS_NAMED = 4


def describe_entering(walk: PrimalWalk, notated: NotatedTableau, column: Column) -> str:
    tableau = walk.tableau
    text = sentences.ENTERS.format(
        column=tableau.name(column),
        improve=notated.improve,
        objective=notated.objective,
        amount=number(abs(notated.cost(column))),
    )
    others = [tableau.name(other) for other in walk.entering_choices() if other != column]
    if 0 < len(others) <= _MOST_OTHERS_NAMED:
        return f"{text} {sentences.ALSO_RIGHT.format(columns=listed(others, 'or'))}"
    return text


def describe_pivot(before: Walk, after: Walk, notation: Notation, pivot: Pivot) -> str:
    if after.cycle and not before.cycle:
        return describe_cycle(after)
    old = before.tableau
    notated = NotatedTableau(notation, old)
    leaving = old.row_name(pivot.row)
    step = after.tableau.rhs(pivot.row)
    if not step and before.rule.leaving == "perturbation":
        tiny_step = perturbed_ratio(old, pivot.row, pivot.entering, before.first_basis)
        return sentences.PERTURBED_PIVOT.format(leaving=leaving, step=tiny_step)
    if not step:
        return sentences.DEGENERATE_PIVOT.format(
            leaving=leaving, objective=notated.objective, value=number(notated.value)
        )

    text = sentences.PIVOTED.format(
        leaving=leaving,
        entering=old.name(pivot.entering),
        step=number(step),
        objective=sentence(notated.objective),
        before=number(notated.value),
        after=number(NotatedTableau(notation, after.tableau).value),
    )
    tied = [old.row_name(row) for row in old.least_ratio_rows(pivot.entering) if row != pivot.row]
    if len(tied) == 1:
        return f"{text} {sentences.ONE_ROW_TIED.format(row=tied[0])}"
    if tied:
        return f"{text} {sentences.ROWS_TIED.format(rows=listed(tied))}"
    return text


def describe_level_pivot(old: Tableau, new: Tableau, row: Row) -> str:
    """A pivot from one optimal tableau to another."""
    if old.coordinates == new.coordinates:
        return sentences.SAME_OPTIMUM.format(leaving=old.row_name(row), value=number(new.value))
    return sentences.ANOTHER_OPTIMUM.format(
        leaving=old.row_name(row), value=number(new.value), point=assignments(new.point)
    )
