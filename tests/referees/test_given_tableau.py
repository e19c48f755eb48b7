"""A tableau that is given: each layout is read as the same one, and parts are about the problem that it came from."""

from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import combinations

import pytest

from tests.referees.lp import LP, dot, holds, random_optimal_lp, sum_text
from tests.referees.student import NOTATIONS, Session
from tests.referees.tableaux import (
    Form,
    M,
    Row,
    check_shown,
    expect,
    hints,
    number,
    plain_line,
    problem,
    prompt,
    written,
)
from tests.referees.test_change import Change, part_for, random_change
from tests.referees.test_ranges import Range, random_range

AS_THEY_STAND = " This is about the rows as they stand, not the problem that they came from."


@dataclass(frozen=True)
class Layout:
    notation: str
    cost_row_at: int = 0
    """Among the rows; any larger number puts it last."""
    rhs_first: bool = False
    heading: str = ""
    z_column: str = ""
    labels: bool = True
    prices: bool = False
    """Whether `cj-zj` has its Cj and CB."""
    bar: bool = False
    objective: str = "z"


def printed(tableau, layout, costs):
    """The keys of an exercise on that tableau. `costs` are the problem's own."""
    lines = (
        dictionary_lines(tableau, layout) if layout.notation == "dictionary" else table_lines(tableau, layout, costs)
    )
    return {"tableau": "\n".join(lines), "notation": layout.notation, "sense": tableau.sense}


def dictionary_lines(tableau, layout):
    def term(entry, column):
        size = f"({written(abs(entry))})" if "M" in written(entry) else abs(entry)
        return f" {'-' if entry < 0 else '+'} {size} {column}"

    def equation(name, constant, row):
        return f"{name} = {written(constant)}{''.join(term(row[column], column) for column in tableau.nonbasic)}"

    lines = [equation(name, row["rhs"], row.times(-1)) for name, row in tableau.rows.items()]
    lines.insert(layout.cost_row_at, equation(layout.objective, tableau.value, tableau.gains))
    return lines


def table_lines(tableau, layout, costs):
    def line(name, entries, z="", price=""):
        cells = [z * bool(layout.z_column), *(entries[column] for column in tableau.columns)]
        side, bar = entries["rhs"], "|" * layout.bar
        cells = [side, bar, *cells] if layout.rhs_first else [*cells, bar, side]
        front = [name * layout.labels, price * layout.prices]
        return "  ".join(cell for cell in [*front, *cells] if cell)

    def texts(row, **others):
        return {column: written(row[column]) for column in [*tableau.columns, "rhs"]} | others

    names = {column: column for column in [*tableau.columns, "rhs"]}
    heading = line(layout.heading, names, layout.z_column, "CB")
    body = [line(name, texts(row), "0", written(costs[name])) for name, row in tableau.rows.items()]
    if layout.notation == "cj-zj":
        worth = texts(costs.minus(1, tableau.gains), rhs=written(tableau.value))
        top = [line("Cj", texts(costs, rhs=""))] if layout.prices else []
        return [*top, heading, *body, line("Zj", worth), line("Cj-Zj", texts(tableau.gains, rhs=""))]
    if layout.z_column == "z":
        cost_line = line("z", texts(tableau.gains.times(-1)), "1")
    elif layout.z_column == "-z":
        # Under `min`, -z is of the objective that is minimised.
        cost_line = line("-z", texts(tableau.costs("min") if layout.notation == "min" else tableau.gains), "1")
    else:
        name = f"-{layout.objective}" if layout.notation == "min" else layout.objective
        cost_line = line(name, texts(tableau.costs(layout.notation)))
    body.insert(layout.cost_row_at, cost_line)
    return [heading, *body]


def random_layout(random, tableau):
    notation = random.choice(NOTATIONS)
    layout = Layout(notation, random.choice([0, 1, 9]), random.random() < 0.3, bar=random.random() < 0.5)
    if "z" in tableau.columns:
        layout = replace(layout, objective=random.choice(["P", "obj"]) if notation == "dictionary" else "z")
    layout = replace(layout, heading=random.choice(["", "basis", "b.v.", "Basis"]))
    if notation == "cj-zj":
        return replace(layout, prices=random.random() < 0.5)
    if notation != "dictionary" and "z" not in tableau.columns and random.random() < 0.3:
        return replace(layout, z_column=random.choice(["z", "-z"]))
    if notation != "dictionary" and random.random() < 0.3 and needs_no_labels(tableau):
        return replace(layout, labels=False, heading="", cost_row_at=random.choice([0, 9]))
    return layout


def needs_no_labels(tableau):
    """No column but the basic ones could be taken for a unit column, whichever row holds the costs."""
    rows = [*tableau.rows.values(), tableau.gains]
    return all(sum(row[column] != 0 for row in rows) != 1 for column in tableau.nonbasic)


def all_tableaux(form):
    return [tableau for basis in combinations(form.columns, len(form.rows)) if (tableau := form.at(basis))]


def random_original(random):
    """A problem with a slack in each row, as the problems of given tableaux have."""
    return random_optimal_lp(
        random, variables=random.randint(2, 3), rows=random.randint(2, 3), relations=("<=",), bounded=False
    )


def shuffled(random, form, tableau):
    return form.at(random.sample(list(tableau.rows), len(tableau.rows)))


def test_each_layout_is_read_as_the_same_tableau():
    session = Session("layouts", 600)
    random = session.random
    while session:
        lp = random_original(random)
        # A variable named z that stood in no row could not be told from the objective's own column.
        if random.random() < 0.25 and any(a[0] for a, _, _ in lp.rows):
            lp = replace(lp, names=("z", "y", "u")[: len(lp.names)])
        form = Form(lp, ["s1", "s2", "s3"] if "z" in lp.names else None)
        startable = [each for each in all_tableaux(form) if not (each.negative and each.improving)]
        tableau = shuffled(random, form, random.choice(startable))
        keys = printed(tableau, random_layout(random, tableau), form.objective)
        student = session.start(keys | ({"method": "dual"} if tableau.negative else {}), random.choice(NOTATIONS))
        assert student, keys
        check_shown(student, tableau)
        assert (student.say("optimal").code == "correct") == (not tableau.negative and not tableau.improving), student


TABLES = [
    Layout("min"),
    Layout("min", 9, rhs_first=True, heading="basis", z_column="-z"),
    Layout("min", z_column="z"),
    Layout("min", 9, labels=False),
    Layout("max", 1, heading="b.v.", bar=True),
    Layout("max", z_column="z", heading="b.v."),
    Layout("max", z_column="-z"),
    Layout("max", labels=False, rhs_first=True),
    Layout("bottom", 9, z_column="z", bar=True),
    Layout("bottom", 9, labels=False),
    Layout("cj-zj"),
    Layout("cj-zj", prices=True, heading="basis"),
    Layout("cj-zj", prices=True, rhs_first=True),
]


@pytest.mark.parametrize("sense", ["maximize", "minimize"])
def test_the_layouts_of_the_manual(sense):
    form = Form(problem(f"{sense} 3 -5", "2 1 <= 4", "3 4 <= 18", constant=2))
    tableau = form.at(["x4", "x1"])
    for layout in [*TABLES, Layout("dictionary"), Layout("dictionary", 9)]:
        student = Session("manual", 0).start(printed(tableau, layout, form.objective))
        assert student, layout
        check_shown(student, tableau)


@pytest.mark.parametrize("sense", ["maximize", "minimize"])
@pytest.mark.parametrize("letter", "aAR")
def test_a_tableau_with_m(sense, letter):
    session = Session(sense + letter, 0)
    form = Form(problem(f"{sense} 3 5", "2 1 >= 4", "1 3 = 9", "1 1 <= 8"), ["s1", "s3"])
    artificials = [f"{letter}1", f"{letter}2"]
    for name, row in zip(artificials, form.rows, strict=False):
        row[name], form.objective[name] = Fraction(1), M if sense == "minimize" else -M
    form.columns += artificials
    for layout in [*session.random.sample(TABLES, 4), Layout("dictionary")]:
        tableau = form.at(session.random.choice([[*artificials, "s3"], ["x1", artificials[1], "s3"]]))
        student = session.start(printed(tableau, layout, form.objective))
        assert student, layout
        gone = [name for name in artificials if name not in tableau.rows]
        check_shown(student, replace(tableau, columns=[c for c in tableau.columns if c not in gone]))
        assert student.record["tableau"]["artificials"] == artificials[len(gone) :], student
        miscopied = replace(tableau, gains=tableau.gains.minus(M, Row(x2=1)))
        assert not session.start(printed(miscopied, layout, form.objective)), layout


def test_a_negative_right_hand_side_needs_the_dual_method():
    form = Form(problem("minimize 1 2", "-1 -1 <= -3"))
    keys = printed(form.at(["x3"]), Layout("min"), form.objective)
    assert not Session("dual", 0).start(keys)
    assert Session("dual", 0).start(keys | {"method": "dual"})


def as_it_stands(tableau):
    """The problem whose equations are the tableau's rows."""
    columns = tuple(tableau.columns)
    rows = tuple((tuple(row[c] for c in columns), "=", row["rhs"]) for row in tableau.rows.values())
    costs = tuple(tableau.gains[c] for c in columns)
    return LP(tableau.sense, columns, costs, rows, ((0, None),) * len(columns), tableau.value)


def dual_rows(lp):
    """Of a problem with non-negative variables and no ≥ row, for its shadow prices."""
    relation = ">=" if lp.sense == "maximize" else "<="
    return [([a[j] for a, _, _ in lp.rows], relation, cost) for j, cost in enumerate(lp.costs)]


def are_prices(lp, optimum, prices):
    sign = 1 if lp.sense == "maximize" else -1
    return (
        all(holds(dot(a, prices), relation, cost) for a, relation, cost in dual_rows(lp))
        and all(relation == "=" or sign * y >= 0 for y, (_, relation, _) in zip(prices, lp.rows, strict=True))
        and dot(prices, [b for _, _, b in lp.rows]) + lp.constant == optimum
    )


def dual_text(lp):
    names = [f"y{i + 1}" for i in range(len(lp.rows))]
    sense, sign = ("min", ">= 0") if lp.sense == "maximize" else ("max", "<= 0")
    rows = [f"{sum_text(a, names)} {relation} {cost}" for a, relation, cost in dual_rows(lp)]
    signs = [f"{y} {'free' if relation == '=' else sign}" for y, (_, relation, _) in zip(names, lp.rows, strict=True)]
    return "; ".join([f"{sense} {sum_text([b for _, _, b in lp.rows], names)}", *rows, *signs])


def referee_parts(session, original, slacks, asked):
    """`slacks` is "named" by the key, "unknown", or the letter of names that need no key."""
    random = session.random
    form = Form(original, [f"{slacks}{i}" for i in range(1, 6)] if slacks in ("s", "w") else None)
    tableau = shuffled(random, form, random.choice([t for t in all_tableaux(form) if not t.negative | t.improving]))
    layout = random_layout(random, tableau)
    keys = printed(tableau, layout, form.objective) | ({"slacks": form.slacks} if slacks == "named" else {})
    lp, remark = (as_it_stands(tableau), AS_THEY_STAND) if slacks == "unknown" else (original, "")
    spare_names = None if slacks == "unknown" else form.slacks + form.spare_names

    def start(part):
        student = session.start(keys | {"parts": [part]}, layout.notation)
        assert student, (keys, part)
        assert prompt(student).endswith(AS_THEY_STAND) == bool(remark), student
        return student

    if asked == "range":
        part = random_range(random, lp)
        Range(start(part), lp, part, layout.notation, spare_names).referee(random, 2, remark)
    elif asked == "change":
        change = random_change(random, lp)
        Change(start(part_for(lp, change)), lp, change, layout.notation, spare_names).referee(random, remark)
    elif asked == "shadow-prices":
        student, prices = start(asked), [-tableau.gains[slack] for slack in form.slacks]
        assert are_prices(lp, tableau.value, list(map(number, hints(student)[2].split()))), student
        for each in (prices, [-y for y in prices], prices[::-1], [0] * len(prices)):
            assert (student.say(plain_line(each)).code == "correct") == are_prices(lp, tableau.value, each), each
    else:
        student = start(asked)
        expect(student.say(dual_text(lp)), "correct")
        other = original if remark else as_it_stands(tableau)
        if {abs(b) for _, _, b in other.rows} != {abs(b) for _, _, b in lp.rows}:
            assert student.say(dual_text(other)).mistakes == 1, student


PARTS = ["range", "change", "shadow-prices", "write-dual"]
SLACKS = ["named", "s", "w", "unknown"]


def test_parts_on_random_tableaux():
    session = Session("given parts", 1200)
    random = session.random
    while session:
        referee_parts(session, random_original(random), random.choice(SLACKS), random.choice(PARTS))


@pytest.mark.parametrize("slacks", SLACKS)
@pytest.mark.parametrize("asked", PARTS)
def test_each_part_with_each_way_to_know_the_slacks(asked, slacks):
    session = Session(asked + slacks, 0)
    objective = session.random.choice(["maximize 3 5", "minimize -3 -5"])
    referee_parts(session, problem(objective, "1 0 <= 4", "0 2 <= 12", "3 2 <= 18", constant=2), slacks, asked)


def test_a_part_that_names_a_slack_is_about_the_rows_as_they_stand():
    session, part = Session("a slack's cost", 0), {"cost-range": "s1"}
    form = Form(problem("maximize 3 5", "2 1 <= 8", "1 2 <= 7"), ["s1", "s2"])
    tableau = form.at(["x1", "x2"])
    student = session.start(printed(tableau, Layout("max"), form.objective) | {"parts": [part]}, "max")
    Range(student, as_it_stands(tableau), part, "max").referee(session.random, remark=AS_THEY_STAND)
