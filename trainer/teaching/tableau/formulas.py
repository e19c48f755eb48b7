"""A standard form, line by line."""

from fractions import Fraction

from trainer.common.text import MINUS, linear, number
from trainer.maths.engine.problem import ONE
from trainer.maths.engine.standard_form import StandardForm, Substitution
from trainer.teaching.tableau.voice import Voice


def replacement(form: StandardForm, substitution: Substitution) -> str:
    """An author's variable in terms of columns, such as `2 + x1'`."""
    return linear([(substitution.offset, ""), *((Fraction(s), form.names[j]) for j, s in substitution.signs.items())])


def standard_lines(voice: Voice, artificials: bool = True) -> list[str]:
    """Of a starting tableau: the objective, the rows, then how the author's variables were replaced."""
    tableau, form, sign = voice.tableau, voice.tableau.form, voice.sense_sign(2)
    added = [form.names[j] for j in form.artificials if artificials and j in tableau.columns]
    terms = [*zip(form.costs, form.names, strict=False), (form.constant, "")]
    terms += [(ONE, f"M·{name}") for name in added if tableau.big_m]
    lines = [
        f"{'maximize' if sign < 0 else 'minimize'} {voice.z} = {linear((sign * cost, name) for cost, name in terms)}"
    ]
    columns = {form.names[j]: form.column(j) for j in form.artificials if added}
    for row, (entries, rhs) in enumerate(zip(form.rows, form.rhs, strict=True)):
        own = [(column[row], name) for name, column in columns.items()]
        lines.append(f"{linear([*zip(entries, form.names, strict=False), *own])} = {number(rhs)}")
    lines.append("all ≥ 0")
    if added and not tableau.big_m:
        sign = voice.sense_sign(1)
        goal = f"maximize {MINUS}{voice.w}" if sign < 0 else f"minimize {voice.w}"
        lines.append(f"first {goal} = {linear((sign, name) for name in added)}")
    for name, substitution in zip(form.problem.variables, form.substitutions, strict=True):
        if (formula := replacement(form, substitution)) != name:
            lines.append(f"{name} = {formula}")
    return lines
