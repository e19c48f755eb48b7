"""What a right answer made happen."""

from trainer.common.text import listed, number, sentence
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.walk import PrimalWalk, Walk
from trainer.teaching.tableau.ending import assignments
from trainer.teaching.tableau.perturbation import perturbed_ratio
from trainer.teaching.tableau.voice import Voice


def entered(walk: PrimalWalk, voice: Voice, column: Column) -> str:
    tableau = walk.tableau
    text = (
        f"{tableau.name(column)} enters: each unit of it will {voice.improve} {voice.objective} "
        f"by {number(abs(voice.cost(column)))}."
    )
    others = [tableau.name(other) for other in walk.entering_choices() if other != column]
    return f"{text} {listed(others, 'or')} would have been right too." if 0 < len(others) < 5 else text


def pivoted(before: Walk, after: Walk, voice: Voice, row: Row, column: Column) -> str:
    old, new = before.tableau, after.tableau
    entering, leaving, step = old.name(column), old.row_name(row), new.rhs(row)
    if after.cycle and not before.cycle:
        return cycled(after)
    if not step and before.rule.leaving == "perturbation":
        return (
            f"{leaving} leaves. The step is {perturbed_ratio(old, row, column, before.anchor)}: tiny, but above 0, so "
            "no basis can come back. Without the ε it is a degenerate pivot, and the point does not move."
        )
    if not step:
        return (
            f"{leaving} leaves, in a degenerate pivot: the step is 0, so the basis changes but the point "
            f"does not move, and {voice.objective} stays at {number(voice.value)}."
        )
    text = (
        f"{leaving} leaves and {entering} rises to {number(step)}. "
        f"{sentence(voice.objective)} goes from {number(voice.value)} to {number(Voice(voice.notation, new).value)}."
    )
    if tied := [old.row_name(other) for other in old.least_ratio_rows(column) if other != row]:
        stay = "stays" if len(tied) == 1 else "stay"
        text += f" The ratio test was a tie, so {listed(tied)} {stay} basic at 0: a degenerate vertex."
    return text


def cycled(walk: Walk) -> str:
    bases = " → ".join("{" + ",".join(map(walk.tableau.name, sorted(basis))) + "}" for basis in walk.cycle)
    return (
        f"This basis has come back, in a cycle of {len(walk.cycle) - 1} pivots: {bases}. "
        "From here on use Bland's rule, which cannot cycle: the lowest index enters and leaves."
    )


def pivoted_level(before: Walk, after: Walk, row: Row) -> str:
    old, new = before.tableau, after.tableau
    effect = "the point does not move" if old.place == new.place else f"this is another point: {assignments(new.point)}"
    return f"{old.row_name(row)} leaves. The objective is still {number(new.value)}, and {effect}."
