from fractions import Fraction
from pathlib import Path

import pytest

from tests.support import CORNER, exercise, pack_text, write_pack
from trainer import TrainerError, load_pack
from trainer.maths.engine.problem import Bound
from trainer.maths.engine.rules import Rule
from trainer.teaching.packs.loader import read_pack

CLEAN = exercise(**CORNER).problem


def one(body):
    return "format: 1\nexercises:\n  - id: e\n" + "".join(f"    {line}\n" for line in body.split("\n"))


@pytest.mark.parametrize(
    "body",
    [
        "max: [1, 2]\nsubject_to: {A: [[1, 0], [1, 1]], op: '<=', b: [1, 3/2]}",
        "maximise: x1 + 2x2\nsubject_to: {A: [[1, 0], [1, 1]], op: [<=, ≤], b: [1, 1.5]}",
        "Maximize: z = 2x₂ + x₁\nSubject To: [x1 =< 1, x1 + 1 <= 2.5 - x2, x1, x2 >= 0]",
        "max: [1, 2]\ns.t.: |\n  1 >= x_1,\n  x_{1} + x_{2} \\leq \\frac{3}{2} \\\\\n  x1, ..., x2 ≥ 0",
        "max: x1 + 2x2\nst:\n  - wood: x1 <= 1 (planks)\n  - 'saw time: x1 + x2 <= 1.5   (2)'\n  - x1 >= 0, x2 >= 0",
        "max:\u00a0x1 + 2x2\nst:\n  - 0 <= x1 <= 1\n  - x1 + x2 <= 15e-1\n  - x >= 0",
    ],
)
def test_one_problem_however_it_is_written(body):
    reading = read_pack(one(body), "p")
    assert reading.findings.all == []
    assert reading.pack.exercises[0].problem == CLEAN


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_one_pack_however_it_is_saved(encoding):
    text = pack_text({**CORNER, "maximize": "x1 + 2×x2", "title": "Café"}).replace("\n", "\r\n")
    Path("p.yaml").write_bytes(text.encode(encoding))
    loaded = load_pack("p.yaml").exercises[0]
    assert (loaded.title, loaded.problem) == ("Café", CLEAN)


@pytest.mark.parametrize("written", ["no", "010", "1:30", "1.10", "null", "2026-01-01"])
def test_yaml_converts_nothing(written):
    assert read_pack(one("max: x").replace("id: e", f"id: {written}"), "p").pack.exercises[0].id == written


@pytest.mark.parametrize(
    ("keys", "lower", "upper", "rows"),
    [
        ({}, 0, None, 0),
        ({"subject_to": ["x >= 0"]}, 0, None, 0),
        ({"subject_to": ["x <= 0"]}, None, 0, 0),
        ({"subject_to": ["x <= 0", "x >= 0"]}, 0, 0, 0),
        ({"subject_to": ["x free"]}, None, None, 0),
        ({"subject_to": ["x >= 1", "2x >= 0", "x = 0"]}, 0, None, 3),
        ({"bounds": ["x <= 7"]}, 0, 7, 0),
        ({"bounds": ["x <= 7", "x free"]}, None, 7, 0),
        ({"bounds": ["x = 3"]}, 3, 3, 0),
        ({"bounds": ["-inf <= x <= 1"]}, None, 1, 0),
        ({"subject_to": ["x <= 0"], "bounds": ["x >= -2"]}, -2, 0, 0),
    ],
)
def test_signs_and_bounds(keys, lower, upper, rows):
    problem = exercise(maximize="x", **keys).problem
    assert (problem.bounds, len(problem.constraints)) == ((Bound(lower, upper),), rows)


@pytest.mark.parametrize(
    ("keys", "order"),
    [
        ({"max": "x10 + x2"}, "x2 x10"),
        ({"max": "tables + chairs"}, "tables chairs"),
        ({"max": "y + x2 + x1"}, "y x1 x2"),
        ({"max": "a + b", "variables": ["b", "c", "a"]}, "b c a"),
    ],
)
def test_column_order(keys, order):
    assert " ".join(exercise(**keys).problem.variables) == order


def test_defaults_give_way_to_the_exercise():
    first, second = {"id": "a"}, {"id": "b", "min": "y", "rule": {"leaving": "top-row"}}
    pack = load_pack(write_pack(first, second, defaults={"rule": "bland", "points": 2.5, "max": "x"}, name="w3.yaml"))
    assert pack.id == "w3"
    assert [(e.task.rule, e.points, e.problem.sense) for e in pack.exercises] == [
        (Rule("bland", "bland"), Fraction(5, 2), "maximize"),
        (Rule("any", "top-row"), Fraction(5, 2), "minimize"),
    ]


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        ("", 1, "no exercises"),
        ("- a", 1, "key: value"),
        ("format: 3\nnovelty: 1", 1, "Upgrade"),
        (one("max: x").replace("format: 1", "format: 2"), 1, "needs an id"),
        (one("max: x\nattempts: 0"), 5, "at least 1"),
        ("exercises:\n\t- id: a", 2, "tab"),
        ("a: \x07", 1, "control character"),
        ("exercises: " + "[" * 100_000, 1, "nest"),
        ("exercises: !!python/object/apply:os.getcwd []", 1, "tags"),
        ("a0: &a0 [x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(40)), 15, "aliases"),
        (one("max: x\nsubjet_to: []"), 5, "Did you mean 'subject_to'"),
        (one("max: x\nMaximize: y"), 5, "given twice"),
        (one("max: x\nmin: x"), 3, "exactly one objective"),
        (one("max: x\nrule: blande"), 5, "Did you mean 'bland'"),
        (one("max: x\npoints: -1"), 5, "out of range"),
        (one("max: x\nsubject_to:\n  - x <= 1\n  - x < 2"), 7, "Write '<='"),
        (one("max: x + y\nsubject_to:\n  x <= 1\n  y <= 2"), 6, "more than one constraint"),
        (one("max: x\nsubject_to: [x <= 1,000]"), 5, "comma"),
        (one("max: x1\nsubject_to: [X1 <= 1]"), 5, "differ only in case"),
        (one("max: x\nst: |\n  - x <= 1\n  - x <= 2"), 6, "minus sign"),
        (one("max: x\nst: ['(2) x <= 1']"), 5, "a label or a factor"),
        (one("max: x\nmode: exam"), 5, "top of the pack"),
        (one("max: x + hint"), 4, "meaning of its own"),
        (one("max: x1\nbounds: [x11 free]"), 5, "Did you mean 'x1'"),
        (one("max: x + y\nvariables: [x]"), 4, "y is not among 'variables'"),
        (one("max: [1, 2]\nsubject_to: {A: [[1]], op: <=, b: [1]}"), 5, "1 number for 2 variables"),
        (one("max: [1]\nsubject_to:\n  A: [[1]]\n  op: >=\n  b: [1]"), 7, "in quotes"),
        (one("max: x + y\nsubject_to: [x + y <= 1, 2x + 2y <= 3]\nbasis: [x, y]"), 6, "singular"),
        (one("max: x\nsubject_to: [x <= 1, x <= 3]\nbasis: [s1, x]"), 6, "s1 = −2"),
        (one("max: x") + "  - id: e\n    max: y", 5, "duplicate id 'e', first used on line 3"),
    ],
    ids=lambda value: str(value)[-30:],
)
def test_a_fault_has_its_line_and_its_mend(text, line, said):
    Path("p.yaml").write_text(text)
    with pytest.raises(TrainerError) as error:
        load_pack("p.yaml")
    assert str(error.value).startswith(f"p.yaml:{line}: ")
    assert said in str(error.value)


@pytest.mark.parametrize("row", ["tables + chair <= 4", "tables + chairs <= 4 hours"])
def test_a_stray_word_in_a_row_gets_a_warning(row):
    (warning,) = read_pack(one(f"max: tables + chairs\nst: [{row}, chairs <= 3]"), "p").findings.all
    assert warning.warning and "appears only in this row" in warning.message
