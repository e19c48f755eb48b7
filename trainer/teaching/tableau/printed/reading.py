"""From text to a tableau with its basis."""

import re
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.common.findings import Fault, Findings
from trainer.common.text import listed, quoted
from trainer.maths.algebra.expressions import NAME, Linear
from trainer.maths.algebra.spelling import plain
from trainer.maths.engine.problem import Sense
from trainer.maths.problem_text.names import check_names
from trainer.teaching.tableau.printed.big_m import without_m
from trainer.teaching.tableau.printed.dictionary import dictionary_layout
from trainer.teaching.tableau.printed.parsed_tableau import COST_LABEL, RHS, Entries, Layout, Printed, PrintedRow
from trainer.teaching.tableau.printed.table import Table
from trainer.teaching.tutor.notation import Notation
from trainer.teaching.tutor.typed_numbers import seemingly_rounded

_M_AS_A_FACTOR = re.compile(r"(?<![^\W\d])M(?:(?: ?[-+] ?[0-9./]+)?\) ?|[ *]+)[^\W\d_][0-9]")
"""`M a1` or `(3 + M)x1`, where M cannot be a variable."""


def looks_printed(text: str) -> bool:
    """Whether it has rows of bare numbers, or is a dictionary with no inequality."""
    lines = [plain(line.replace("&", " ")) for line in text.split("\n") if re.search(r"\w", line)]
    if any(re.search("[<>]", line) for line in lines):
        return False
    bare = sum(
        len(re.findall(r"(?<![^\s|│])-?[0-9][0-9./]*(?![^\s|│])", line)) > 2 and "=" not in line for line in lines
    )
    solved = [line.partition("=")[0].strip() for line in lines[1:] if re.fullmatch(rf"{NAME} ?=[^=]+", line)]
    alone = len(lines[0].split()) == 1 if lines else False
    return bare > 1 or (alone and len(solved) == len(lines) - 1 > 1 and any(map(COST_LABEL.fullmatch, solved)))


def read_printed(
    text: str,
    first_line: int,
    notation: Notation,
    sense: Sense,
    findings: Findings,
    *,
    m_is_big: bool = True,
    letters_expected: bool = False,
) -> Printed:
    """Raises a `Fault` if it cannot be read, and warns in `findings` where it could be read otherwise."""
    lines = [(n, plain(line.replace("&", " "))) for n, line in enumerate(text.split("\n"), first_line)]
    lines = [(n, line) for n, line in ((n, line.replace("\\hline", "")) for n, line in lines) if re.search(r"\w", line)]
    if len(lines) < 2 or len(lines) > limits.ROWS:
        raise Fault(first_line, f"a tableau has a cost row, and from 1 to {limits.ROWS} other rows. Give each a line.")
    is_dictionary = all("=" in line for _, line in lines)
    if is_dictionary != (notation.layout == "equations"):
        mend = (
            "Choose the notation 'dictionary'." if is_dictionary else "Write each row as in x3 = 4 - x1, or change it."
        )
        raise Fault(lines[0][0], f"this does not look like the notation '{notation.name}'. {mend}")
    if is_dictionary:
        with_m = m_is_big and any(_M_AS_A_FACTOR.search(line) for _, line in lines)
        layouts = [dictionary_layout(lines, letters_expected or with_m)]
    else:
        layouts = _table_layouts(lines, Table(notation, sense, findings))
    layout, printed = _first_that_fits(layouts, notation, sense, findings)
    _doubt_rounding(lines, findings)
    if m_is_big and any("M" in entry.terms for entry in printed.costs) and printed.letters == ["M"]:
        return without_m(printed, layout.costs.line)
    return printed


def _doubt_rounding(lines: Sequence[tuple[int, str]], findings: Findings) -> None:
    """Books print 1/3 as 0.333, and that is the tableau of another problem."""
    for line, text in lines:
        for decimal, simple in seemingly_rounded(text):
            findings.warn(line, f"{decimal} is taken as exact. If it is {simple} rounded, write {simple}.")
            return


def _table_layouts(lines: Sequence[tuple[int, str]], table: Table) -> list[Layout]:
    for line, text in lines:
        try:
            table.read(line, text)
        except TrainerError as error:
            raise Fault(line, str(error)) from error
    return list(table.layouts(lines[0][0]))


def _first_that_fits(
    layouts: Sequence[Layout], notation: Notation, sense: Sense, findings: Findings
) -> tuple[Layout, Printed]:
    """Where no row is labelled as the cost row, it is the one that leaves a basis in the others."""
    fitting, faults = [], []
    for layout in layouts:
        try:
            fitting.append((layout, _printed(layout, notation, sense)))
        except Fault as fault:
            faults.append(fault)
    if not fitting:
        raise faults[0]
    if len(fitting) > 1:
        findings.warn(
            fitting[0][0].costs.line, "this is taken for the cost row, though another could be. Start it with z."
        )
    return fitting[0]


def _printed(layout: Layout, notation: Notation, sense: Sense) -> Printed:
    columns, costs, rows = layout
    _check_label(costs, notation)
    check_names(costs.line, dict.fromkeys(columns, costs.line))

    def entries(row: PrintedRow) -> Entries:
        return tuple(row.entries.get(name, Linear()) for name in (*columns, RHS))

    printed = Printed(notation, sense, columns, (), tuple(map(entries, rows)), entries(costs))
    return replace(printed, basis=tuple(_basic(printed, i, row.line, row.label) for i, row in enumerate(rows)))


def _check_label(costs: PrintedRow, notation: Notation) -> None:
    """Where the label itself says which signs the row has."""
    if re.fullmatch("(?i)cj?-zj?", costs.label):
        fitting = ["cj-zj"]
    elif re.fullmatch("(?i)zj?-cj?", costs.label):
        fitting = ["max", "bottom"]
    else:
        fitting = ["min"] if costs.label.startswith("-") else [notation.name]
    if notation.name not in fitting:
        raise Fault(
            costs.line,
            f"a row called {costs.label} does not fit the notation '{notation.name}'. Choose '{fitting[0]}'.",
        )


def _basic(printed: Printed, row: int, line: int, name: str) -> str:
    unit = [Linear({}, Fraction(i == row)) for i in range(len(printed.rows))]
    units = [each for j, each in enumerate(printed.columns) if [entries[j] for entries in printed.rows] == unit]
    priced: Sequence[str] = [each for each in units if printed.costs[printed.columns.index(each)] == Linear()]
    if name in priced or (not name and priced):
        return name or priced[-1]
    if name in units:
        raise Fault(line, f"{name} is basic, so its cost must be 0. Price it out of the cost row.")
    mend = f"Is it {listed(priced, 'or')}?" if priced else "Check the numbers."
    raise Fault(
        line,
        f"{quoted(name) if name else 'no column'} is {'not ' * bool(name)}1 in this row and 0 in the others. {mend}",
    )
