"""A name in a typed model that is none of the variables: is it a helper, or a unit or a typing error?

That is told from the text alone. If it depended on the verdict, a stray name would buy free tries.
"""

import re
from collections.abc import Sequence
from difflib import get_close_matches

from trainer.common.text import listed, quoted
from trainer.maths.algebra.expressions import NAME, names_in
from trainer.maths.problem_text.problem_builder import ProblemBuilder
from trainer.teaching.tutor.feedback import NotAnAnswer
from trainer.teaching.typed_model import sentences

_AMOUNT = re.compile(rf"[-+]?[0-9./]+ ?({NAME})")
"""A whole side such as `10 hours` or `30g`."""
_BETWEEN_SIDES = re.compile(r"[<>]?=|;")
"""`<=`, `=` or `;`."""
_SLACK_NAME = re.compile(r"[^\W\d][0-9]+|[sStuvwe]|slack\w*|surplus\w*")
"""What a slack is usually called: `s`, `e2` or `x3`."""
_LETTERS_FOR_DIGITS = str.maketrans("lIO", "110")
_ONE_LETTER_APART = 0.82
"""As difflib measures likeness: `chiars` passes for `chairs`, but not `unsold` for `sold`."""


def refuse_stray_names(
    builder: ProblemBuilder, rows: Sequence[str], named: Sequence[str], helpers: Sequence[str]
) -> None:
    """Raise `NotAnAnswer` for a name that the model does not plainly use as a helper. `helpers` are the author's."""
    units = _likely_units(builder, rows)
    used = builder.used
    unused = [name for name in named if name not in used]
    for name in used:
        if name in named:
            continue
        if name in units:
            raise NotAnAnswer(sentences.MAYBE_A_UNIT.format(quoted=quoted(name), name=name))
        if _is_idle(builder, name):
            continue
        alike = None if name in helpers else _look_alike(name, named)
        if alike:
            raise NotAnAnswer(sentences.MAYBE_MISSPELT.format(quoted=quoted(name), alike=alike))
        if unused:
            raise NotAnAnswer(sentences.MAYBE_AN_UNUSED_ONE.format(quoted=quoted(name), unused=listed(unused, "or")))
        if not _is_used_as_a_helper(builder, name):
            raise NotAnAnswer(sentences.NOT_USED_AS_HELPER.format(quoted=quoted(name), name=name))


def _likely_units(builder: ProblemBuilder, rows: Sequence[str]) -> set[str]:
    """The names that stand only after a number, as the whole of one side."""
    in_amounts = set()
    elsewhere = set(builder.objective.terms)
    for row in rows:
        for side in _BETWEEN_SIDES.split(row):
            if amount := _AMOUNT.fullmatch(side.strip()):
                in_amounts.add(amount[1])
            else:
                elsewhere.update(names_in(side.strip()))
    return in_amounts - elsewhere


def _is_idle(builder: ProblemBuilder, name: str) -> bool:
    """Whether the name stands only in something like `x, y, z >= 0`, which changes nothing."""
    in_use = name in builder.objective.terms or any(name in row.left.terms for row in builder.rows)
    return not in_use and builder.bounds.signs.get(name) == {">="}


def _look_alike(name: str, named: Sequence[str]) -> str | None:
    """The variable that the name may be a misspelling of: `chairs` for `chiars`, or `x1` for `xl`."""
    words = [variable for variable in named if variable.isalpha()]
    close = get_close_matches(name, words, 1, _ONE_LETTER_APART) if name.isalpha() else []
    if close:
        return close[0]
    with_digits = name[0] + name[1:].translate(_LETTERS_FOR_DIGITS)
    return with_digits if with_digits in named else None


def _is_used_as_a_helper(builder: ProblemBuilder, name: str) -> bool:
    """Whether the name is tied to other variables, and either stands in two places or is plainly a slack."""
    rows = [row for row in builder.rows if name in row.left.terms]
    in_objective = name in builder.objective.terms
    if not in_objective and all(len(row.left.terms) == 1 for row in rows):
        return False
    places = len(rows)
    if in_objective:
        places += 1
    if name in builder.bounds.signs:
        places += 1
    is_a_slack = any(row.relation == "=" for row in rows) and _SLACK_NAME.fullmatch(name) is not None
    return places > 1 or is_a_slack
