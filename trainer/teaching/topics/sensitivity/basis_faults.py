"""What a move or a change has spoilt in a basis, in words."""

from trainer.common.text import number
from trainer.maths.engine.tableau import Tableau
from trainer.teaching.tableau.notated import NotatedTableau
from trainer.teaching.tableau.points import negative_values
from trainer.teaching.topics.sensitivity import sentences
from trainer.teaching.tutor.notation import Notation


def first_negative_value(tableau: Tableau) -> str | None:
    negative = negative_values(tableau)
    return sentences.IS_NEGATIVE.format(value=negative[0]) if negative else None


def first_improving_cost(tableau: Tableau, notation: Notation) -> str | None:
    if not tableau.improving:
        return None
    column = tableau.improving[0]
    value = number(NotatedTableau(notation, tableau).cost(column))
    return sentences.IMPROVES.format(cost=notation.cost_noun, column=tableau.name(column), value=value)
