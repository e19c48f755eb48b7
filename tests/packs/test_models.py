"""Reading CPLEX LP and MPS files."""

import json
import random
import re
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import highspy
import pytest
from hypothesis import given

import trainer
from tests.referee import problems
from tests.support import SHARED, needs_shared
from trainer.common import limits
from trainer.common.text import linear
from trainer.maths.engine.problem import Bound, Constraint, Problem
from trainer.maths.problem_text.headings import ABBREVIATIONS
from trainer.maths.problem_text.solver_files.reading import SUFFIXES, read_model
from trainer.teaching.packs.loader import read_pack
from trainer.teaching.packs.writer import pack_yaml

MODELS = Path(__file__).parent / "models"
INDEX = SHARED / "samples" / "index.json"
ALL_SAMPLES = json.loads(INDEX.read_text()) if INDEX.exists() else []
SAMPLES = [sample for sample in ALL_SAMPLES if sample["status"] != "unreadable"]

CLASSIC = """\
* A comment
NAME          OLD
ROWS
 N  COST
 L  MY ROW
 G  FLOOR     $ a remark
COLUMNS
    X ONE     COST              -0.1   MY ROW             1.0
              FLOOR              1.0   $ another
    Y         COST               1.0   MY ROW             1.0
RHS
              MY ROW             0.3   FLOOR              0.1
RANGES
              FLOOR              0.2
BOUNDS
 UP           Y                  4.0
ENDATA
"""


def model(name, text, **options):
    Path(name).write_text(text, "utf-8")
    return read_model(Path(name), **options)


def lp(objective="x", rows="x <= 4", rest=""):
    """The name and text of an LP file. The rows are on line 4, and the rest starts on line 5."""
    return "m.lp", f"max\n {objective}\nst\n {rows}\n{rest}\nend\n"


def mps(head="", rows="", columns="", rhs=" b c 4\n", rest=""):
    """The name and text of an MPS file. With the defaults, the rest starts on line 9."""
    return "m.mps", f"NAME t\n{head}ROWS\n N o\n L c\n{rows}COLUMNS\n x o 1 c 1\n{columns}RHS\n{rhs}{rest}ENDATA\n"


def bounded(*lines, **parts):
    return mps(rest="BOUNDS\n" + "".join(f" {line}\n" for line in lines), **parts)


def summary(problem):
    """The problem in one line, such as `max x; x <= 4; x in 0..3`, with only the bounds that are not the default."""
    names = problem.variables
    objective = linear([*zip(problem.objective, names, strict=True), (problem.constant, "")])
    parts = [f"{ABBREVIATIONS[problem.sense]} {objective}"]
    for row in problem.constraints:
        parts.append(f"{linear(zip(row.coefficients, names, strict=True))} {row.relation} {row.rhs}")
    for name, bound in zip(names, problem.bounds, strict=True):
        if bound != Bound():
            parts.append(f"{name} in {bound.lower}..{bound.upper}".replace("None", ""))
    return "; ".join(parts).replace("−", "-")


def reloaded(problem):
    """The problem after it has been written as a pack and read back."""
    reading = read_pack(pack_yaml("p", {"e": problem}), "p")
    assert reading.findings.faults == []
    return reading.pack.exercises[0].problem


@needs_shared
@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample["name"])
def test_public_samples_solve_and_import(sample):
    problem = read_model(SHARED / "samples" / sample["name"], relax=sample["integer"])
    result = trainer.solve(problem)
    assert result.status == sample["status"]
    assert result.value is None or float(result.value) == pytest.approx(sample["lp_optimum"], rel=1e-9)
    assert replace(reloaded(problem), variables=problem.variables) == problem


@given(problems())
def test_a_written_problem_reads_back_the_same(problem):
    assert reloaded(problem) == problem


def test_names_that_a_pack_cannot_hold_are_changed_and_kept_apart():
    problem = model("m.lp", "max\n o: x.1 + x_1 + X1 + hint + a,b\nst\n c: x.1 <= 0\nend")
    assert reloaded(problem).variables == ("x1", "x1_2", "X1_3", "hint_2", "a_b")
    assert reloaded(problem).constraints == problem.constraints


def test_classic_mps_habits_and_exact_ranges():
    problem = model("m.mps", CLASSIC)
    assert problem.variables == ("X_ONE", "Y") and problem.bounds[1].upper == 4
    assert [row.rhs for row in problem.constraints] == [Fraction(3, 10), Fraction(1, 10), Fraction(3, 10)]
    assert trainer.solve(problem).value == Fraction(-3, 100)


def test_a_long_decimal_stays_exact():
    problem = model("m.lp", "max\n o: 0.12345678901234567891 x\nst\n c: x <= 1\nend")
    assert problem.objective == (Fraction("0.12345678901234567891"),)


def test_integers_are_refused_by_name_unless_relaxed():
    text = "max\n o: x + trucks\nst\n c: 2 x + 2 trucks <= 1\ngeneral\n trucks\nend"
    with pytest.raises(trainer.TrainerError, match=r"trucks must be integer.*--relax"):
        model("m.lp", text)
    assert trainer.solve(model("m.lp", text, relax=True)).value == Fraction(1, 2)


@pytest.mark.parametrize(
    ("name", "optimum", "warned"),
    [
        ("close-numbers.lp", 1, []),
        ("column-called-name.mps", -8, []),
        ("exact-range.mps", Fraction(1, 10), []),
        ("negative-up.mps", 2, [10]),
        ("no-rows.lp", 4, []),
        ("objname.mps", -8, []),
        ("one-line-sense.mps", 4, []),
        ("pulp-sense.mps", 12, []),
        ("ranged-row.lp", 5, []),
        ("two-rhs-sets.mps", -4, [11]),
    ],
)
def test_files_that_readers_get_wrong(name, optimum, warned):
    warnings = []
    assert trainer.solve(read_model(MODELS / name, warn=warnings.append)).value == optimum
    assert [text.partition(": warning: ")[0] for text in warnings] == [f"{MODELS / name}:{line}" for line in warned]


INTEGER_COLUMN = " m 'MARKER' 'INTORG'\n y c 1\n m 'MARKER' 'INTEND'\n"
READ = [
    (lp("0x1 + 2x2", "x1<=4"), "max 2x2; x1 <= 4"),
    (lp("st:\n 3 + x + 2 * x - - y + -1 + [ ] / 2"), "max 3x + y + 2; x <= 4"),
    (lp("2e1x + 3e + 1.y + .5z"), "max 20x + 3 e + y + (1/2)z; x <= 4"),
    (lp("x[1,a] + x(2) + a/b + inflow", "x(2) = 1"), "max x[1,a] + x(2) + a/b + inflow; x(2) = 1"),
    (lp("", "1: x < 1\n end: x =< 2\n -x => - 3\n x == 4"), "max 0; x <= 1; x <= 2; -x >= -3; x = 4"),
    (lp(rows="c:\n 2 \\ why\n x − y\n ≤\n 1"), "max x; 2x - y <= 1"),
    (lp(rows="c: <= 1\n 0 >= -3\n -x <= 2"), "max x; 0 <= 1; 0 >= -3; -x <= 2"),
    (lp(rows="5 >= -2 x >= -1\n -inf <= x <= 1"), "max x; -2x >= -1; -2x <= 5; x <= 1"),
    (lp(rows="bin + x <= 3", rest="bounds\n bin free"), "max x; x + bin <= 3; bin in .."),
    (lp("x + y", rest="bound\n 3 >= x >= -1e30\n y = 2"), "max x + y; x <= 4; x in ..3; y in 2..2"),
    (lp("x + inf", rest="bounds\n inf >= x\n inf <= 3"), "max x + inf; x <= 4; inf in 0..3"),
    (lp(rest="bounds\n -Infinity <= x <= 1.797693134862e+308"), "max x; x <= 4; x in .."),
    (lp("x + y", rest="bounds\n y = 1\nbinaries x y\ngen\nsemi-continuous"), "max x + y; x <= 4; x in 0..1; y in 1..1"),
    (("m.LP", "\\* PuLP *\\\nMINIMISE -x\nSubject To: -x >= -1\nEND\n\x1a"), "min -x; -x >= -1"),
    (mps(head="OBJSENSE\nMAX\n", rhs=" c 1D1 o 3\n"), "max x - 3; x <= 10"),
    (mps(columns="RHS c 2\n o 3\n y c 0\n", rest="QUADOBJ\n"), "min x + 3 RHS; x + 2 RHS <= 4"),
    (mps(rows=" E d\n E e\n", rest="RANGES\n r c 0 d -2\n e 3\n"), "min x; x = 4; 0 >= -2; 0 <= 0; 0 >= 0; 0 <= 3"),
    (mps(rows=" G d\n", rest="RANGES\n r c 1e30 d -2\n"), "min x; x <= 4; 0 >= 0; 0 <= 2"),
    (("m.mps", mps()[1].lower().replace(" ", "\t").replace("\n", "\n ")), "min x; x <= 4"),
    (("m.mps", "ROWS\n N  o\nCOLUMNS\n    x o       2\nENDATA"), "min 2x"),
    (bounded("UP b x -1", "LO b x -4"), "min x; x <= 4; x in -4..-1"),
    (bounded("MI b x", "UI b x 3"), "min x; x <= 4; x in ..3"),
    (bounded("LI x 2", "UP x Inf"), "min x; x <= 4; x in 2.."),
    (bounded("FR x 0"), "min x; x <= 4; x in .."),
    (bounded("FX b x 2"), "min x; x <= 4; x in 2..2"),
    (bounded("BV b x 1", "PL b y", columns=INTEGER_COLUMN), "min x; x + y <= 4; x in 0..1"),
]
WARNED = [
    (lp(rows="x <= 1e30"), "max x", "4: .*no finite limit"),
    (lp(rows="2 <= x\n - y <= 3"), "max x; x - y >= 2; x - y <= 3", "4: .*one row"),
    (lp("x;", "x <= 4"), "max x;; x <= 4", "2: .*one name"),
    (lp(rows="st - x <= 4"), "max x; -x + st <= 4", "4: .*as a variable"),
    (lp("x + bin", rest="bin\n x"), "max x + bin; x <= 4; x in 0..1", "5: .*as a keyword"),
    (lp(rest="bounds\n x <= -2"), "max x; x <= 4; x in 0..-2", "6: .*keeps its lower bound"),
    (lp(rest="bounds\n x <= 2\n x <= 3"), "max x; x <= 4; x in 0..3", "7: .*replaces"),
    (lp(rest="bounds\n X <= 2"), "max x; x <= 4; X in 0..2", "6: .*Check the name"),
    (lp(rest="bounds\n x <= 5\nbinary\n x"), "max x; x <= 4; x in 0..1", "6: .*binary"),
    (("m.lp", "max x\nst x <= 4\n"), "max x; x <= 4", "2: .*End"),
    (mps(rows=" N f\n", columns=" x f 2\n"), "min x; x <= 4", "5: .*'f' is left out"),
    (mps(head="*SENSE:Maximize\nOBJSENSE MIN\n"), "min x; x <= 4", "2: .*OBJSENSE"),
    (mps(head="a title\n"), "min x; x <= 4", "2: .*outside"),
    (mps(rest="ENDATA\n b c 5\n"), "min x; x <= 4", "10: .*outside"),
    (mps(rest="RANGES\n r o 1\n"), "min x; x <= 4", "10: .*N row"),
    (mps(columns=INTEGER_COLUMN), "min x; x + y <= 4; y in 0..1", "8: .*between 0 and 1"),
    (bounded("UP a x 3", "LO b x 1", "UP x 2"), "min x; x <= 4; x in 0..3", "11: .*set 'b'"),
]
REFUSED = [
    (("m.lp", "/* diet */\nmin: 2 x;\nc: x >= 1;"), "1: .*lp_solve's dialect"),
    (("m.lp", "var x >= 0;\nminimize cost: x;"), "1: .*not CPLEX LP.*GMPL"),
    (("m.lp", ""), "1: the file is empty"),
    (("m.lp", "max\nend"), "1: .*no variables"),
    (lp("x + [ x^2 ] / 2"), "2: quadratic"),
    (lp(rows="x + [ x * y ] <= 1"), "4: quadratic"),
    (lp(rows="b = 1 -> x <= 3"), "4: indicator"),
    (lp(rest="SOS\n s: S1:: x:1"), "5: SOS"),
    (lp(rest="semi-continuous\n x"), "5: semi-continuous"),
    (lp(rest="min\n x"), "5: .*second objective"),
    (lp(rest="end\n x <= 1"), "6: .*after End"),
    (lp("x y"), "2: .*found 'y'"),
    (lp("1,5 x"), "2: '1,5' is not a number"),
    (lp(rows="x + 2 <= 4"), "4: .*constant on the left-hand side"),
    (lp(rows="x <= 3 + y\n x <= 2"), "4: .*end of the line"),
    (lp(rows="c: x\n d: x <= 2"), "4: this row stops"),
    (lp(rows="1 <= x >= 0"), "4: .*same way"),
    (lp(rows="x >= 1e30"), "4: .*infinite"),
    (lp("1e101 x"), "2: .*exponent of ±100"),
    (lp(rows="x <= 1e-" + "9" * 5000), "4: .*exponent of ±100"),
    (lp("1" * 5000 + " x"), "2: .*100 digits"),
    (lp("x" * 101), "2: .*100 characters"),
    (lp("a\x01 + a\x02"), "2: .*both be shown"),
    (lp("+".join(f"x{i}" for i in range(limits.VARIABLES + 1))), "2: .*500 variables"),
    (lp(rows="x <= 1\n" * (limits.ROWS + 1)), "504: .*500 rows"),
    (("m.mps", CLASSIC.replace("Y         COST", "Y         CSOT")), "10: .*CSOT"),
    (("m.mps", CLASSIC.replace("UP           Y", "UP           W")), "16: BOUNDS names 'W'"),
    (("m.mps", CLASSIC.replace("ENDATA", "")), "16: .*before ENDATA"),
    (("m.mps", "a letter\n to a friend"), "1: .*not an MPS file"),
    (mps(head="OBJSENSE\n UP\n"), "3: .*not a sense"),
    (mps(head="OBJNAME c\n"), "2: .*not an N row"),
    (mps(rows=" G c\n"), "5: two rows"),
    (mps(rows="".join(f" L r{i}\n" for i in range(limits.ROWS))), "504: .*500 rows"),
    (mps(columns=" x c 2\n"), "7: .*twice"),
    (mps(columns=" y c 2\n x o 2\n"), "8: .*also listed on line 6"),
    (mps(columns=" y c\n"), "7: .*a number after each row"),
    (mps(columns=" y c nan\n"), "7: .*not a number"),
    (mps(rhs=" b c 1 c 2\n"), "8: .*twice"),
    (mps(rhs=" b c inf\n", rest="RANGES\n r c inf\n"), "4: .*no finite right-hand side"),
    (mps(rest="BONDS\n"), "9: .*not a section"),
    (mps(rest="QSECTION o\n x x 1\n"), "10: quadratic"),
    (mps(rest="ENDATA\nQUADOBJ\n x x 1\n"), "11: quadratic"),
    (mps(rest="SOS\n S1 s 1\n"), "10: SOS"),
    (mps(rest="INDICATORS\n IF c x 1\n"), "10: indicator"),
    (bounded("SC b x 3"), "10: semi-continuous"),
    (bounded("XX b x 3"), "10: .*not a type of bound"),
]


@pytest.mark.parametrize(("file", "read"), READ)
def test_the_habits_of_writers(file, read):
    assert summary(model(*file, relax=True, warn=pytest.fail)) == read


@pytest.mark.parametrize(("file", "read", "pattern"), WARNED)
def test_nothing_is_left_out_or_guessed_in_silence(file, read, pattern):
    name, text = file
    warnings = []
    assert summary(model(name, text, relax=True, warn=warnings.append)) == read
    [warning] = warnings
    assert re.match(f"{name}:{pattern}", warning)


@pytest.mark.parametrize(("file", "pattern"), REFUSED)
def test_what_cannot_be_read_whole_is_refused_at_its_line(file, pattern):
    name, text = file
    with pytest.raises(trainer.TrainerError, match=f"^{name}:{pattern}"):
        model(name, text)


def test_a_flood_of_warnings_is_counted():
    warnings = []
    model(*mps(head="junk\n" * 50), warn=warnings.append)
    assert warnings[20:] == ["m.mps:22: warning: 30 more warnings from here on."]


@pytest.mark.parametrize("suffix", SUFFIXES)
@pytest.mark.parametrize("seed", range(5))
def test_what_highs_writes_is_read_back(seed, suffix):
    pick = random.Random(seed).choice
    # Floats hold these exactly; HiGHS would write 0.1 as 0.10000000000000001.
    values = [Fraction(text) for text in ("1", "-1", "1/8", "-2.75", "1/65536", "1234567")]
    ends = [(0, None), (None, None), (None, -2), (1, None), (-2, 3), (0, 2), (1, 1)]
    costs, *vectors = (tuple(pick(values) for _ in range(30)) for _ in range(5))
    rows = tuple(Constraint(vector, pick(["<=", ">=", "="]), pick(values)) for vector in vectors)
    names = tuple(f"x{j}" for j in range(30))
    bounds = tuple(Bound(*pick(ends)) for _ in range(30))
    problem = Problem(pick(["minimize", "maximize"]), names, costs, rows, bounds, pick(values))

    highs = highspy.Highs()
    highs.silent()
    for j, (cost, bound) in enumerate(zip(costs, bounds, strict=True)):
        lower = -highs.inf if bound.lower is None else bound.lower
        highs.addCol(float(cost), lower, highs.inf if bound.upper is None else bound.upper, 0, [], [])
        highs.passColName(j, names[j])
    for row in rows:
        lower = -highs.inf if row.relation == "<=" else float(row.rhs)
        upper = highs.inf if row.relation == ">=" else float(row.rhs)
        highs.addRow(lower, upper, 30, list(range(30)), list(map(float, row.coefficients)))
    highs.changeObjectiveOffset(float(problem.constant))
    if problem.sense == "maximize":
        highs.changeObjectiveSense(highspy.ObjSense.kMaximize)
    highs.writeModel(f"m{suffix}")
    assert read_model(Path(f"m{suffix}"), warn=pytest.fail) == problem


def test_damaged_files_give_a_problem_or_a_fault_and_never_a_crash():
    chance = random.Random(1)
    files = [("m.mps", CLASSIC), *(file for file, *_ in READ + WARNED)]
    pieces = sorted({piece for (_, text), *_ in READ + WARNED + REFUSED for piece in text.split()[:40]})
    for _ in range(600):
        name, text = chance.choice(files)
        parts = re.split(r"(\s+)", text)
        for _ in range(chance.randint(1, 3)):
            parts[chance.randrange(len(parts))] = chance.choice(["", " ", "\n", chance.choice(pieces)])
        messages = []
        try:
            model(name, "".join(parts), relax=True, warn=messages.append)
        except trainer.TrainerError as error:
            messages.append(str(error))
        assert all(re.fullmatch(rf"{name}:[1-9][0-9]*: .+\.", text) and text.isprintable() for text in messages)
