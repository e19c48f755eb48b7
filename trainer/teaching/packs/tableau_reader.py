"""Reading an exercise that starts from a given tableau."""

from collections.abc import Sequence

from trainer.common.findings import Fault
from trainer.common.text import counted, listed, quoted, suggestion
from trainer.maths.engine.problem import SENSES
from trainer.maths.engine.problem_from_tableau import original_problem, usual_slacks
from trainer.maths.problem_text.headings import sense_of
from trainer.schema.fields import SPELLINGS, Fields, KeyShapes
from trainer.schema.shapes import NAMES, TEXT, one_of
from trainer.teaching.packs.problem_reader import PROBLEM_KEYS
from trainer.teaching.registry import PART_TASKS, keys_clashing_with
from trainer.teaching.tableau.printed.reading import read_printed_tableau
from trainer.teaching.tutor.notation import NOTATIONS
from trainer.teaching.tutor.printed_tableau import PrintedTableau
from trainer.teaching.tutor.task import Needs, Task

_SENSE = one_of([*SENSES, *(spelling for spelling, key in SPELLINGS.items() if key in SENSES)])
TABLEAU_KEYS: KeyShapes = {
    "tableau": TEXT.about("To start from, in place of the objective and the rows."),
    "sense": _SENSE.about("Of a given tableau."),
    "slacks": NAMES.about("Of a given tableau: the slack columns of the original <= rows, in row order."),
}


def read_tableau(fields: Fields, notation: str | None, parts: Sequence[Task]) -> PrintedTableau:
    line = fields.line_of("tableau")
    for key in (*PROBLEM_KEYS, "generate", *keys_clashing_with("tableau"), "numbers"):
        if key in fields:
            raise Fault(fields.line_of(key), f"'tableau' gives the problem, so '{key}' has no use. Remove one.")
    sense = fields.get("sense", _SENSE, None) if notation else None
    if not (notation and sense):
        raise Fault(
            line, "the signs of a tableau depend on its 'notation' and its 'sense' (maximize or minimize). Give both."
        )

    needs = {part.needs for part in parts}
    letters_allowed = bool(parts) and needs <= {Needs.NOTHING, Needs.LETTERED_TABLEAU}
    node = fields.nodes["tableau"]
    tableau = read_printed_tableau(
        node.text("'tableau'"),
        node.line,
        NOTATIONS[notation],
        sense_of(sense),
        fields.findings,
        m_is_big=not letters_allowed,
        letters_expected=letters_allowed and Needs.LETTERED_TABLEAU in needs,
    )
    if tableau.letters and not letters_allowed:
        kinds = listed(f"'{kind}'" for kind, task in PART_TASKS.items() if task.needs is Needs.LETTERED_TABLEAU)
        raise Fault(
            line, f"the tableau holds {listed(tableau.letters)}, and only {kinds} can ask about letters. Check it."
        )
    return tableau


def read_slacks(fields: Fields, tableau: PrintedTableau) -> tuple[str, ...]:
    """The slack columns that the author names, or else the usual ones; none if they are not known."""
    slacks = fields.get("slacks", NAMES, ())
    line = fields.line_of("slacks")
    if tableau.letters or tableau.had_m:
        if slacks:
            raise Fault(line, "'slacks' needs a tableau of numbers alone, from a problem with <= rows. Remove it.")
        return ()
    rows = tableau.problem()
    if not slacks:
        usual = usual_slacks(rows)
        return usual if original_problem(rows, usual) else ()

    for name in slacks:
        if name not in tableau.columns:
            raise Fault(line, f"{quoted(name)} is no column of the tableau. {suggestion(name, tableau.columns)}")
    if len(slacks) != len(tableau.rows):
        raise Fault(line, f"the tableau has {counted(len(tableau.rows), 'row')}. Name one slack for each.")
    if not original_problem(rows, slacks):
        raise Fault(line, f"{listed(slacks)} cannot be the slacks: those are independent, and not the only columns.")
    return slacks
