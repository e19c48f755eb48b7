"""Problems as books and lecture notes print them, and the warnings where a reading is in doubt."""

import json
import random
import re
import time
from fractions import Fraction
from pathlib import Path

import pytest

from tests.support import exercise, pack_text
from trainer.maths.problem_text.freeform import read_freeform
from trainer.maths.problem_text.headings import ABBREVIATIONS
from trainer.teaching.packs.loader import read_pack

CASES = json.loads(Path(__file__).with_name("printed.json").read_text(encoding="utf-8"))
XY = exercise(maximize="3x + 5y", subject_to=["4x + 3y <= 18", "x - y <= 3"]).problem
INDEXED = exercise(maximize="3x1 + 5x2", subject_to=["4x1 + 3x2 <= 18", "x1 - x2 <= 3"]).problem
ROWS = "4x + 3y <= 18\nx - y <= 3"
INDEXED_ROWS = "max 3x1 + 5x2\n4x1 + 3x2 <= 18\nx1 - x2 <= 3"


def read(text):
    problem, findings = read_freeform(text)
    return problem, [finding.message for finding in findings.all]


@pytest.mark.parametrize("case", CASES, ids=[case["habit"] for case in CASES])
def test_problems_as_notes_print_them(case):
    problem, messages = read(case["text"])
    expected_warnings = 1 if "omission" in case["habit"] else 0
    assert problem, messages
    assert len(messages) == expected_warnings, messages
    assert sorted(problem.variables) == sorted(case["variables"])
    assert ABBREVIATIONS[problem.sense] == case["sense"]

    def in_case_order(values):
        return [values[problem.variables.index(name)] for name in case["variables"]]

    def exact(values):
        return [None if value is None else Fraction(value) for value in values]

    assert in_case_order(problem.objective) == exact(case["c"])
    assert problem.constant == Fraction(case["c0"])
    rows = [(in_case_order(row.coefficients), row.relation, row.rhs) for row in problem.constraints]
    assert rows == [(exact(row["a"]), row["op"], Fraction(row["b"])) for row in case["rows"]]
    bounds = [[bound.lower, bound.upper] for bound in in_case_order(problem.bounds)]
    assert bounds == [exact(limits) for limits in case["bounds"]]


@pytest.mark.parametrize(
    "head",
    [
        "Max(Z) = 3x + 5y",
        "Maximize f(x,y) = 3x + 5y",
        "MaxZ=3x+5y",
        "Z_max = 3x + 5y",
        "z = 3x + 5y -> max",
        "[MAX] Z = 3x + 5y",
        "max 3x + 5y = z",
        "max z\nz = 3x + 5y\ns.t.",
        "max 3x\n + 5y",
        "max 3x + 5y   (1)",
        "**Maximize** $P = \\$3x + \\$5y$ (profit)\n\n**Subject to:**",
        "Maximize Z = Rs. 3x + Rs. 5y\nConstraints:",
        "Exercise 3.2. A firm wants to maximize profit.\nLet x = number of tables\nMaximize the profit 3x + 5y",
        "Use the simplex method to find the maximum value of\nz = 3x + 5y\nsubject to the following constraints:",
        "x = pallets of A, y = nombre d'heures\nGoal:\nMaximize:\n- Profit: 3x + 5y",
        "Its profit is P = 3x + 5y.\nMaximize P subject to",
        "Maximiser z = 3€x + 5€y sous les contraintes",
        "Massimizzare 3x + 5y\nsoggetto ai vincoli",
        "Maximizar Z = R$ 3x + R$ 5y\nSujeito às restrições:",
        "Maximiere 3x + 5y unter den Nebenbedingungen",
    ],
)
def test_objectives_and_what_leads_up_to_them(head):
    assert read(f"{head}\n{ROWS}") == (XY, [])


@pytest.mark.parametrize(
    "rows",
    [
        "- 4x + 3y <= 18\n- x - y <= 3\n- x, y >= 0",
        "- 4x + 3y <= 18\n- x - y <= 3\n- x >= 0\n- y >= 0",
        "- $4x + 3y \\le 18$\n- $x - y \\le 3$",
        "- wood: 4x + 3y <= 18\n- glue: x - y <= 3",
        "• 4x + 3y <= 18 • x - y <= 3",
        "* 4x + 3y <= 18\r\n* x - y <= 3\r\n",
        "1. 4x + 3y <= 18\n2. x - y <= 3\n3. x, y >= 0",
        "(1) 4x + 3y <= 18 (2) x - y <= 3",
        "1) 4x + 3y <= 18 2) x - y <= 3",
        "① 4x + 3y <= 18\n② x - y <= 3",
        "1 4x + 3y <= 18\n2 x - y <= 3",
        "1- 4x + 3y <= 18\n2- x - y <= 3",
        "(a) 4x + 3y <= 18\n(b) x - y <= 3",
        "i. 4x + 3y <= 18\nii. x - y <= 3",
        "4x + 3y <= 18 - (1)\nx - y <= 3 - (2)",
        "#rows:\n4x + 3y <= 18 #wood\nx - y <= 3\nx ^ y >= 0",
        "4x + 3y <= 18(1)\nx - y <= 3(2)",
        "4x + 3y <= 18 ...(i)\nx - y <= 3 ---- (ii)\nx, y >= 0 (non-negativity)",
        "4x + 3y <= 18 [man-hours]\nx - y <= 3 (Machine 2)",
        "4x + 3y <= 18 x - y <= 3 x >= 0 y >= 0",
        "4x +\n3y\n<= 18\nx - y <= 3",
        "{ 4x + 3y &le; 18<br>x - y &le; 3 }",
        f"{ROWS}\nx and y are non-negative",
        f"{ROWS}\nwith all variables nonnegative.",
        f"{ROWS}\nNon-negativity constraints: x, y >= 0",
        f"{ROWS}\nx >= 0 y y >= 0",
        f"{ROWS}\n0 <= x, y",
        f"{ROWS}\nx & y >= 0. Solve it graphically.",
        f"{ROWS}\n(a) Draw the feasible region.",
    ],
)
def test_rows_and_what_stands_beside_them(rows):
    assert read(f"max 3x + 5y\n{rows}") == (XY, [])


@pytest.mark.parametrize(
    "text",
    [
        re.sub("x([12])", r"x(\1)", INDEXED_ROWS),
        re.sub("x([12])", r"x[\1]", INDEXED_ROWS) + "\nx[i] >= 0",
        re.sub("x([12])", r" x \1", INDEXED_ROWS),
        re.sub("x([12])", r"x<sub>\1</sub>", INDEXED_ROWS),
        *(re.sub("(?m)^", f"{mark} ", INDEXED_ROWS) for mark in ("#", "%", "//")),
        "Given 4x1 + 3x2 <= 18, x1 - x2 <= 3, maximize z = 3x1 + 5x2. The best value is:",
        f"{INDEXED_ROWS}\nx >= 0 (j = 1, 2)",
        f"{INDEXED_ROWS}\nx1,2 >= 0",
        f"{INDEXED_ROWS}\n(x1, x2) >= 0",
        f"{INDEXED_ROWS}\nx1, ..., xn >= 0",
        f"{INDEXED_ROWS}\nx_j \\ge 0, \\quad j = 1, \\dots, 2",
        f"{INDEXED_ROWS}\nx \\in \\mathbb{{R}}^2_+",
        "max {3x1 + 5x2 : 4x1 + 3x2 <= 18, x1 - x2 <= 3, x >= 0}",
    ],
)
def test_indices(text):
    assert read(text) == (INDEXED, [])


@pytest.mark.parametrize(
    ("text", "meant", "phrase"),
    [
        ("max x\n0,5x <= 1.200", {"subject_to": ["0.5x <= 1200"]}, ""),
        ("max x\n0.5x <= 1,200", {"subject_to": ["0.5x <= 1200"]}, ""),
        ("max x\nx <= 1 200", {"subject_to": ["x <= 1200"]}, ""),
        ("max x\nx <= 1,250", {"subject_to": ["x <= 1250"]}, "'1,250' was read as 1250"),
        ("maximizar x\nx <= 12.000", {"subject_to": ["x <= 12000"]}, "'12.000' was read as 12000"),
        ("max x\n1 - x >= 0\n2 - x >= 0", {"subject_to": ["-x >= -1", "-x >= -2"]}, "number the rows"),
        ("max x\nx + y <= 4 - (x - w)", {"subject_to": ["2x + y - w <= 4"]}, ""),
        ("max x\nx >= 3 -> -x <= -3", {"subject_to": ["x >= 3"]}, "same row again"),
        ("max x\nx <= 4\nCorners: (0, 0), (4, 0)", {"subject_to": ["x <= 4"]}, "left out"),
        ("max x\nx <= 4\nMake every right side positive.", {"subject_to": ["x <= 4"]}, "left out"),
        ("max x\nx <= 40 hours", {"subject_to": ["x <= 40"]}, "unit"),
        ("max x\nx + 2h <= 40 h", {"subject_to": ["x - 38h <= 0"]}, "If it is a unit"),
        ("max x\nx + 2h <= 40h", {"subject_to": ["x - 38h <= 0"]}, ""),
        ("max x\nx <= 4\n- x + y <= 1", {"subject_to": ["x <= 4", "-x + y <= 1"]}, ""),
        ("max x\n- x + y <= 1", {"subject_to": ["-x + y <= 1"]}, "read as a minus"),
        ("max x\n- x + y <= 1\n- x <= 4", {"subject_to": ["x + y <= 1", "x <= 4"]}, "bullets"),
        ("max x\nx <= 4 -x + y <= 1", {"subject_to": ["x <= 4", "-x + y <= 1"]}, "end of one row"),
        ("max x\nx + y <= 4\nx >= 0", {"subject_to": ["x + y <= 4", "y free"]}, "leaves out y"),
        ("max x\nx + y <= 4\nx >= 0, y >= 1", {"subject_to": ["x + y <= 4", "y >= 1"]}, ""),
        ("max x\nx + y <= 4\ny libre, x >= 0", {"subject_to": ["x + y <= 4", "y free"]}, ""),
        ("max x\n0 <= x, y <= 4", {"subject_to": ["x <= 4", "y <= 4"]}, "both limits"),
        ("max x\nx <= 4\nShow that x = 4 is optimal", {"subject_to": ["x <= 4"]}, "left out"),
        ("max x\nx <= 4\nx is never odd", {"subject_to": ["x <= 4"]}, "left out"),
        ("max x\nx <= 4\nBounds\nx >= -2", {"subject_to": ["x <= 4"], "bounds": ["x >= -2"]}, ""),
    ],
)
def test_a_reading_that_could_be_wrong_is_announced(text, meant, phrase):
    problem, messages = read(text)
    assert problem == exercise(maximize="x", **meant).problem
    if phrase:
        [message] = messages
        assert phrase in message
    else:
        assert messages == []


def check(text, objective, rows, *phrases):
    """The text is read as this problem, with one warning for each of the phrases."""
    problem, messages = read(text)
    assert problem == exercise(maximize=objective, subject_to=rows).problem, messages
    assert len(messages) == len(phrases), messages
    for phrase in phrases:
        assert any(phrase in message for message in messages), messages


@pytest.mark.parametrize(
    "text",
    [
        "max 6×1 + 4×2\n2x1 + 3×2 <= 30",
        "max 6×1 + 4×2\n2×1 + 3×2 <= 30",
        "max 6x1 + 4x2\n2x1 + 3×2 <= 30",
        "max 6 × 1 + 4 × 2 subject to 2 × 1 + 3 × 2 ≤ 30, × 1, × 2 ≥ 0",
        "max 6×₁ + 4×₂\n2×₁ + 3×₂ ≤ 6×5",
        "max 6 \\times 1 + 4 \\times_{2}\n2 \\times 1 + 3 \\times 2 \\le 30",
        "max 6×1 + 2 × 2x2\n2××1 + 3×x2 <= 30",
    ],
)
def test_a_times_sign_printed_for_x(text):
    check(text, "6x1 + 4x2", ["2x1 + 3x2 <= 30"], "read as the variable x")


@pytest.mark.parametrize(
    ("text", "objective", "row", "phrases"),
    [
        ("max 3×x1 + 2 × 3x2\nx1×2 + x2 <= 8 × 60", "3x1 + 6x2", "2x1 + x2 <= 480", []),
        ("max 2 × 3x + y\n(x + y)×2 <= 8×5", "6x + y", "2x + 2y <= 40", []),
        ("max x1 + x2\nx1 + x2 <= 40×2", "x1 + x2", "x1 + x2 <= 80", ["read as multiplication"]),
        ("max x + 5×2\nx <= 4", "x + 10", "x <= 4", ["read as multiplication"]),
        ("max 3× + 2y\n× + y <= 4", "3x + 2y", "x + y <= 4", ["read as the variable x,"]),
        ("max 6*1 + 4*2\nx1 + x2 <= 4", "14", "x1 + x2 <= 4", ["has no variable"]),
        ("max x1 + x2\n\u04451 + x2 <= 4", "x1 + x2", "x1 + x2 <= 4", ["Cyrillic"]),
        ("-max x\nx <= 4", "x", "x <= 4", ["dash before"]),
        ("max x (in thousands)\nx <= 4", "x", "x <= 4", ["(in thousands)"]),
        ("max profit (in $1000) Z = x\nx <= 4", "x", "x <= 4", ["(in 1000)"]),
        ("max 3x + 5 (chairs)\nx <= 4", "3x + 5", "x <= 4", ["where a factor could"]),
        ("Step-1 → maximize x + y\nx + y <= 4", "x + y", "x + y <= 4", []),
        ("max 3 GE - 2 LE\n2 GE - 3 LE LE 4", "3GE - 2LE", "2GE - 3LE <= 4", []),
        ("Exercice 2 le bénéfice\nMaximiser le profit 3x\nx le 4", "3x", "x <= 4", []),
    ],
)
def test_what_looks_like_something_else(text, objective, row, phrases):
    check(text, objective, [row], *phrases)


@pytest.mark.parametrize(
    "remark",
    ["in thousands", "%", "per unit", "'000s", "000", "x1000", "k", "2 shifts", "max 3 of x", "в тысячах", "en miles"],
)
def test_a_remark_that_may_change_the_meaning_is_named(remark):
    check(f"max x\nx <= 4 ({remark})", "x", ["x <= 4"], f"({remark})")


@pytest.mark.parametrize(
    ("written", "meant", "phrases"),
    [
        ("x <= 0.4(total)", ["x <= 0.4"], ["where a factor could"]),
        ("x <= 4(output)", ["x <= 4"], ["where a factor could"]),
        ("x <= 0.4 (output)", ["x <= 0.4"], ["where a factor could"]),
        ("x <= 4(T)", ["x <= 4T"], ["read as a variable"]),
        ("x <= 4 (y)", ["x <= 4y"], ["read as a factor"]),
        ("x <= 4 (100)", ["x <= 4"], ["row's number"]),
        ("x <= 4 (labour)", ["x <= 4"], []),
        ("x <= 4 (total hours constraint)", ["x <= 4"], []),
        ("Budget in thousands: x <= 4", ["x <= 4"], ["in thousands"]),
        ("Plant 2 x + 3y <= 4", ["2x + 3y <= 4"], ["read as a coefficient"]),
        ("Labour 2 x + 3 y <= 4", ["2x + 3y <= 4"], []),
        ("Note that y is twice x:", [], ["left out"]),
        ("x <= 360 Constraint 1\nx + 2y GE 80 Material 2", ["x <= 360", "x + 2y >= 80"], []),
        ("x le 2y, Raw material #3", ["x <= 2y"], []),
        ("x + y EQ 7 EQ 2\nx, y GE 0 constraint 3", ["x + y = 7"], []),
        ("x .GE. 1\ny =L= 8\nx - y geq -2", ["x >= 1", "y <= 8", "x - y >= -2"], []),
        ("1 LE x LE 4", ["x >= 1", "x <= 4"], []),
        ("x <= 360 over 2", ["x <= 360"], ["'over 2' was left out"]),
    ],
)
def test_words_beside_a_row(written, meant, phrases):
    check(f"max x\nx + y <= 9\n{written}", "x", ["x + y <= 9", *meant], *phrases)


@pytest.mark.parametrize(
    ("link", "phrases"),
    [
        (", where:\n", []),
        (", при ограничениях:\n", []),
        (", gdzie: ", []),
        ("，其中：\n", []),
        (", जहाँ:\n", []),
        ("، حيث:\n", []),
        (", if these 2 hold:\n", []),
        (", ", []),
        (" при ", ["'при' was left out"]),
        (", in thousands:\n", ["in thousands"]),
    ],
)
def test_words_after_an_arrow_to_max(link, phrases):
    check(f"F = 4x1 + 7x2 → max{link}x1 + x2 <= 5", "4x1 + 7x2", ["x1 + x2 <= 5"], *phrases)


@pytest.mark.parametrize(
    ("written", "meant", "phrases"),
    [
        ("-y <= x - 3 <= y", ["-y <= x - 3", "x - 3 <= y"], []),
        ("0.6(x + y) <= x <= 0.7(x + y) (blend)", ["0.6(x + y) <= x", "x <= 0.7(x + y)"], []),
        ("y <= 2x <= 3y", ["y <= 2x", "2x <= 3y"], []),
        ("x <= y <= 4", ["x <= y", "y <= 4"], []),
        ("x + y <= 4x - y <= 3", ["x + y <= 4x - y", "4x - y <= 3"], ["read as a chain"]),
        ("x <= y -x + 2y <= 3", ["x <= 3y - x", "3y - x <= 3"], ["read as a chain"]),
        ("x <= 4y <= 6", ["x <= 4y", "4y <= 6"], ["read as a chain"]),
        ("2 <= y -x + y <= 4", ["2y - x >= 2", "2y - x <= 4"], ["read as a chain"]),
        ("y <= 2 x + 1 <= 3y", ["y <= 2", "x + 1 <= 3y"], ["end of one row"]),
    ],
)
def test_a_chain_or_two_rows_run_together(written, meant, phrases):
    check(f"max x\n{written}", "x", meant, *phrases)


def test_the_example_that_the_stages_are_explained_by():
    text = (
        "**Maximize** $z = 3x_{1} + 5x_{2}$ subject to\n"
        "1. 2×1 + x(2) LE 1,500 (labour)\n"
        "2. x1 <= 40, X2 <= 60 hours\n"
        "xj >= 0 (j = 1, 2)\n"
        "Solve it graphically."
    )
    check(text, "3x1 + 5x2", ["2x1 + x2 <= 1500", "x1 <= 40", "x2 <= 60"], "'×1'", "'hours'", "'X2'")


def test_a_sign_by_index_covers_only_those_indices():
    problem, _ = read("max x1 + x2 + x3\nx1 + x2 + x3 <= 1\nxj >= 0 (j = 1, 2), x3 <= 0")
    assert [bound.lower for bound in problem.bounds] == [0, 0, None]


@pytest.mark.parametrize(
    ("text", "line", "phrase"),
    [
        ("max x\nx <= 360(2)", 2, "row's number or arithmetic"),
        ("max x\n\n2. x - y <= 3", 3, "a label or a factor"),
        ("max x\nx <= 4\nx >= 0 and integer", 3, "integer condition"),
        ("max x\nx \\in \\{0, 1\\}", 2, "integer condition"),
        ("max: x; x <= 4; int x;", 1, "integer condition"),
        ("max x + y\n-x + y\nx + y <= 4", 2, "has no <="),
        ("F = x + y → max, all integer:\nx + y <= 4", 1, "integer condition"),
        ("F = x + y → max (min)\nx + y <= 4", 1, "two things"),
        ("max x\nx LT 4", 2, "no strict"),
        ("max x\nx <= 4 million", 2, "in full"),
        ("max x\nx <= 4\nmin 2x", 3, "second objective"),
        ("Find the maximum and minimum of z = x + y\nx + y <= 4", 1, "two things"),
        ("max x1 + y1\nxi + yi <= 4, i = 1, 2", 2, "several rows"),
        ("max x**2 + y**2\nx + y <= 4", 1, "unexpected"),
        ("max x\n\\begin{array}{l}\nx + y\n\\end{array}", 3, "has no <="),
    ],
)
def test_what_cannot_be_read_is_refused_by_name(text, line, phrase):
    problem, findings = read_freeform(text)
    assert problem is None
    [fault] = findings.faults
    assert fault.line == line
    assert phrase in fault.message


@pytest.mark.parametrize(
    ("written", "value"),
    [("x <= 360(2)", "x <= 720"), ("3x(1) + 5x(2) <= 1", "13x <= 1"), ("2. x - y <= 3", "2x - y <= 3")],
)
def test_a_pack_keeps_the_value_and_warns(written, value):
    reading = read_pack(pack_text({"id": "e", "maximize": "x", "subject_to": [written]}), "p")
    assert reading.pack.exercises[0].problem == exercise(maximize="x", subject_to=[value]).problem
    assert [finding.warning for finding in reading.findings.all] == [True]


def test_damaged_text_gives_a_problem_or_a_message_worth_reading():
    chance = random.Random(1)
    scraps = [*"\n,;:.-+(){}[]$\\_=<•∈ 0", "max", " and ", "s.t.", "free", "(2)", "j = 1, 2", "\\frac", "xi", "..."]
    for _ in range(200):
        text = chance.choice(CASES)["text"]
        for _ in range(chance.randint(1, 6)):
            place = chance.randrange(len(text) + 1)
            text = text[:place] + chance.choice(scraps) + text[place + chance.choice([0, 1, 8]) :]
        problem, findings = read_freeform(text)
        assert (problem is None) == bool(findings.faults), text
        for finding in findings.all:
            assert 1 <= finding.line <= text.count("\n") + 1, text
            assert not re.search(r"(?:^| )''[ .,]|Inside \[|subject_to", finding.message), text


@pytest.mark.parametrize("scrap", ["x", "1", "x, ", "{", "max ", "×1", "x GE ", "ab "])
def test_a_long_text_is_no_trouble(scrap):
    start = time.process_time()
    read_freeform("max x\n" + scrap * (20_000 // len(scrap)))
    assert time.process_time() - start < 3
