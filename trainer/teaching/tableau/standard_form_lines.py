"""A problem's standard form, written out line by line."""

from collections.abc import Sequence
from fractions import Fraction

from trainer.common.text import linear, number
from trainer.maths.engine.problem import ONE
from trainer.maths.engine.standard_form import StandardForm, Substitution
from trainer.teaching.tableau import sentences
from trainer.teaching.tableau.notated import NotatedTableau


def substitution_formula(form: StandardForm, substitution: Substitution) -> str:
    """One of the author's variables in terms of columns, such as `2 + x1'`."""
    columns = [(Fraction(sign), form.names[j]) for j, sign in substitution.signs.items()]
    return linear([(substitution.offset, ""), *columns])


def substitution_lines(form: StandardForm) -> list[str]:
    """A line such as `x1 = 2 + x1'` for each of the author's variables that is not a column as it stands."""
    lines = []
    for name, substitution in zip(form.problem.variables, form.substitutions, strict=True):
        formula = substitution_formula(form, substitution)
        if formula != name:
            lines.append(f"{name} = {formula}")
    return lines


def standard_form_lines(start: NotatedTableau, with_artificials: bool = True) -> list[str]:
    """The objective, the rows, and then how the author's variables were replaced. `start` is the first tableau."""
    tableau = start.tableau
    form = tableau.form
    artificials = [j for j in form.artificials if j in tableau.columns] if with_artificials else []
    names = [form.names[j] for j in artificials]

    lines = [_objective_line(start, names)]
    columns = {form.names[j]: form.column(j) for j in artificials}
    for row, (entries, rhs) in enumerate(zip(form.rows, form.rhs, strict=True)):
        added = [(column[row], name) for name, column in columns.items()]
        lines.append(f"{linear([*zip(entries, form.names, strict=False), *added])} = {number(rhs)}")
    lines.append(sentences.ALL_NON_NEGATIVE)
    if artificials and not tableau.big_m:
        lines.append(_phase_one_line(start, names))
    return lines + substitution_lines(form)


def _objective_line(start: NotatedTableau, artificials: Sequence[str]) -> str:
    form = start.tableau.form
    terms = [*zip(form.costs, form.names, strict=False), (form.constant, "")]
    if start.tableau.big_m:
        terms += [(ONE, f"M·{name}") for name in artificials]
    sign = start.sense_sign(2)
    sense = "maximize" if sign < 0 else "minimize"
    return f"{sense} {start.z} = {linear((sign * cost, name) for cost, name in terms)}"


def _phase_one_line(start: NotatedTableau, artificials: Sequence[str]) -> str:
    sign = start.sense_sign(1)
    total = linear((sign, name) for name in artificials)
    if sign < 0:
        return sentences.PHASE_ONE_MAXIMIZES.format(w=start.w, total=total)
    return sentences.PHASE_ONE_MINIMIZES.format(w=start.w, total=total)
