"""An exercise that starts from a given tableau."""

from collections.abc import Sequence

from trainer.common.findings import Fault
from trainer.common.text import counted, listed, quoted, suggestion
from trainer.maths.engine.problem import SENSES
from trainer.maths.engine.problem_from_tableau import original_problem, usual_slacks
from trainer.schema.fields import SPELLINGS, Fields, Keys
from trainer.schema.shapes import NAMES, TEXT, one_of
from trainer.teaching.packs.problems import PROBLEM_KEYS
from trainer.teaching.tableau.printed.parsed_tableau import Printed
from trainer.teaching.tableau.printed.reading import read_printed
from trainer.teaching.tutor.notation import NOTATIONS
from trainer.teaching.tutor.task import Task

_SENSE = one_of([*SENSES, *(short for short, sense in SPELLINGS.items() if sense in SENSES)])
TABLEAU_KEYS: Keys = {
    "tableau": TEXT.about("To start from, in place of the objective and the rows."),
    "sense": _SENSE.about("Of a given tableau."),
    "slacks": NAMES.about("Of a given tableau: the slack columns of the original <= rows, in row order."),
}


def read_tableau(fields: Fields, notation: str | None, parts: Sequence[Task]) -> Printed:
    line = fields.line_of("tableau")
    for key in (*PROBLEM_KEYS, "generate", "basis", "numbers"):
        if key in fields:
            raise Fault(fields.line_of(key), f"'tableau' gives the problem, so '{key}' has no use. Remove one.")
    if not (notation and (sense := fields.get("sense", _SENSE, None))):
        raise Fault(
            line, "the signs of a tableau depend on its 'notation' and its 'sense' (maximize or minimize). Give both."
        )
    node, letters_allowed = fields.nodes["tableau"], bool(parts) and all(part.takes_letters for part in parts)
    printed = read_printed(
        node.text("'tableau'"),
        node.line,
        NOTATIONS[notation],
        SENSES[sense.startswith("min")],
        fields.findings,
        m_is_big=not letters_allowed,
        letters_expected=letters_allowed and any(part.needs_problem for part in parts),
    )
    if printed.letters and not letters_allowed:
        letters = listed(printed.letters)
        raise Fault(line, f"the tableau holds {letters}, and only 'unknowns' can ask about letters. Check it.")
    return printed


def read_slacks(fields: Fields, printed: Printed) -> tuple[str, ...]:
    """Those that the author names, or else the usual ones; none if they are not known."""
    slacks, line = fields.get("slacks", NAMES, ()), fields.line_of("slacks")
    if printed.letters or printed.had_m:
        if slacks:
            raise Fault(line, "'slacks' needs a tableau of numbers alone, from a problem with <= rows. Remove it.")
        return ()
    rows = printed.problem()
    if not slacks:
        usual = usual_slacks(rows)
        return usual if original_problem(rows, usual) else ()
    if stray := next((name for name in slacks if name not in printed.columns), None):
        raise Fault(line, f"{quoted(stray)} is no column of the tableau. {suggestion(stray, printed.columns)}")
    if len(slacks) != len(printed.rows):
        raise Fault(line, f"the tableau has {counted(len(printed.rows), 'row')}. Name one slack for each.")
    if not original_problem(rows, slacks):
        raise Fault(line, f"{listed(slacks)} cannot be the slacks: those are independent, and not the only columns.")
    return slacks
