"""A name in a typed model that is no variable: is it a helper, or a unit or a slip of the pen?

That is told from the text alone. If it depended on the verdict, a stray name would buy free tries.
"""

import re
from collections.abc import Sequence
from difflib import get_close_matches

from trainer.common.text import listed, quoted
from trainer.maths.algebra.expressions import NAME, names_in
from trainer.maths.problem_text.problem_builder import Statement
from trainer.teaching.tutor.question import NoChoice

_AMOUNT = re.compile(rf"[-+]?[0-9./]+ ?({NAME})")
"""A whole side such as `10 hours` or `30g`."""
_SLACK = re.compile(r"[^\W\d][0-9]+|[sStuvwe]|slack\w*|surplus\w*")
"""What a slack is usually called: `s`, `e2` or `x3`."""
_LETTERS_FOR_DIGITS = str.maketrans("lIO", "110")
_ONE_LETTER_APART = 0.82
"""As difflib measures likeness: `chiars` passes for `chairs`, but not `unsold` for `sold`."""


def refuse_strays(statement: Statement, rows: Sequence[str], named: Sequence[str], helpers: Sequence[str]) -> None:
    """Raise `NoChoice` for a name that the model does not plainly use as a helper. `helpers` are the author's."""
    sides = [side.strip() for row in rows for side in re.split(r"[<>]?=|;", row)]
    units = {amount[1] for side in sides if (amount := _AMOUNT.fullmatch(side))}
    units -= {name for side in sides if not _AMOUNT.fullmatch(side) for name in names_in(side)}
    units -= statement.objective.terms.keys()

    used = statement.used
    missing = [name for name in named if name not in used]
    for name in (name for name in used if name not in named):
        if name in units:
            raise NoChoice(
                f"{quoted(name)} is not one of the variables. If it is a unit, leave it out. "
                f"If it is a variable of your own, add {name} >= 0."
            )
        if not _is_idle(statement, name):
            if name not in helpers:
                _refuse_look_alike(name, named)
            _refuse_unless_a_helper(statement, name, missing)


def _is_idle(statement: Statement, name: str) -> bool:
    """Whether it stands only in something like `x, y, z >= 0`, which changes nothing."""
    in_use = name in statement.objective.terms or any(name in row.left.terms for row in statement.rows)
    return not in_use and statement.bounds.signs.get(name) == {">="}


def _refuse_look_alike(name: str, named: Sequence[str]) -> None:
    """`xl` for `x1`, or `chiars` for `chairs`, however often it stands there."""
    words = [each for each in named if each.isalpha()]
    alike = get_close_matches(name, words, 1, _ONE_LETTER_APART) if name.isalpha() else []
    alike += [each for each in named if each == name[0] + name[1:].translate(_LETTERS_FOR_DIGITS)]
    if alike:
        raise NoChoice(
            f"{quoted(name)} is not one of the variables. Is it {alike[0]}? If it is your own, give it another name."
        )


def _refuse_unless_a_helper(statement: Statement, name: str, missing: Sequence[str]) -> None:
    """`missing` are the named variables that the model leaves unused."""
    if missing:
        raise NoChoice(f"{quoted(name)} is not one of the variables. Is it {listed(missing, 'or')}?")
    declared = name in statement.bounds.signs
    rows = [row for row in statement.rows if name in row.left.terms]
    in_objective = name in statement.objective.terms
    tied = in_objective or any(len(row.left.terms) > 1 for row in rows)
    is_slack = any(row.relation == "=" for row in rows) and _SLACK.fullmatch(name)
    if not (tied and (len(rows) + in_objective + declared > 1 or is_slack)):
        raise NoChoice(
            f"{quoted(name)} is not one of the variables. Correct it, or leave it out. "
            f"If it is a variable of your own, put it in a row with others, and add {name} >= 0."
        )
