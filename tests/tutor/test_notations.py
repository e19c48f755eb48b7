"""A notation changes what is shown and said. It never changes a verdict."""

import re
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.referee import problems, rules
from tests.support import (
    built_in,
    exercise,
    is_step,
    play,
    posed,
    solution,
    some,
    with_settings,
)
from trainer.maths.algebra.expressions import read_number
from trainer.teaching.tutor.notation import NOTATIONS
from trainer.teaching.tutor.replay import replay
from trainer.view.plain import grid_lines

NUMBER = r"(−?[0-9]+(?:/[0-9]+)?)"
SIGNS = {"positive": 1, "negative": -1}


def check_against_screen(attempt, answer):
    """Holds each number and sign word in the feedback against the cells that the student sees."""
    question, text = attempt.question, attempt.answer(answer).feedback.text
    tableau, notation = question.tableau, question.notation
    cells = [cell for row in attempt.scene.grid.rows for cell in row if cell.key and cell.column]
    costs = {cell.column: read_number(cell.text) for cell in cells if cell.key.startswith(f"cost{tableau.phase}")}
    entries = {(cell.row, cell.column): read_number(cell.text) for cell in cells if cell.row}
    cost, entry = re.escape(notation.cost_noun), re.escape(notation.entry_noun)
    checks = [read_number(said) == costs[answer] for said in re.findall(f"Its {cost} is {NUMBER}", text)]
    checks += [read_number(said) == costs[name] for name, said in re.findall(rf"he {cost} of (\S+) is {NUMBER}", text)]
    for name, said in re.findall(rf"Its {entry} for (\S+) is {NUMBER}", text):
        checks.append(read_number(said) == entries[answer, name])
    for name, said, row in re.findall(rf"(\S+) has {NUMBER} in row ([\w']+)", text):
        checks.append(read_number(said) == entries[row, name])

    improving = {tableau.name(j) for j in tableau.improving}
    in_play = [name for name in costs if name in tableau.form.names[: len(tableau.form.real)]]
    caption = attempt.scene.convention
    for word in [*re.findall(f"(positive|negative) {cost}", text), *re.findall(r"(\w+) enters$", caption)]:
        checks.append({name for name in in_play if SIGNS[word] * costs[name] > 0} == improving)
    for word in re.findall(f"(positive|negative) {entry}", text):
        for j in tableau.improving:
            limiting = {
                row for (row, name), value in entries.items() if name == tableau.name(j) and SIGNS[word] * value > 0
            }
            checks.append(limiting == set(map(tableau.row_name, tableau.ratios(j))))
    assert all(checks), text


@settings(max_examples=some(40))
@given(problems(), rules, st.data())
def test_the_same_verdicts_in_words_that_match_the_screen(problem, rule, data):
    attempts = [play(posed(problem, rule=rule), notation=name) for name in NOTATIONS]
    while question := attempts[0].question:
        for answer in (*question.choices, "hint"):
            assert len({attempt.answer(answer).feedback.code for attempt in attempts}) == 1
            for attempt in attempts:
                check_against_screen(attempt, answer)
        answer = data.draw(st.sampled_from([each for each in question.choices if is_step(attempts[0].answer(each))]))
        attempts = [attempt.answer(answer) for attempt in attempts]


@pytest.mark.parametrize(
    ("notation", "sense", "cost_row", "said"),
    [
        ("min", "maximize", "−z 0 −1 3 │ 12", "most negative reduced cost"),
        ("min", "minimize", "−z 0 −1 3 │ 12", "most negative reduced cost"),
        ("max", "maximize", "z 0 −1 3 │ 12", "most negative reduced cost"),
        ("max", "minimize", "z 0 1 −3 │ −12", "most positive reduced cost"),
        ("cj-zj", "maximize", "Zj 3 0 3 │ 12\nCj−Zj 0 1 −3 │", "most positive Cj − Zj"),
        ("cj-zj", "minimize", "Zj −3 0 −3 │ −12\nCj−Zj 0 −1 3 │", "most negative Cj − Zj"),
        ("dictionary", "maximize", "z = 12 + x2 − 3 x3", "most positive objective coefficient"),
        ("dictionary", "minimize", "z = −12 − x2 + 3 x3", "most negative objective coefficient"),
    ],
)
def test_each_convention_as_its_books_print_it(notation, sense, cost_row, said):
    objective = "3x1 + x2" if sense == "maximize" else "-3x1 - x2"
    attempt = play(exercise(**{sense: objective}, subject_to=["x1 <= 4"], rule="dantzig"), "x1 x3 hint", notation)
    lines = grid_lines(attempt.scene.grid)
    assert cost_row in "\n".join(" ".join(line.split()) for line in lines)
    assert said in attempt.feedback.text


@pytest.mark.parametrize(
    ("notation", "line"),
    [
        ("min", "0 -1/2 3/2 0 12  1 1/2 1/2 0 4  0 1/2 -1/2 1 1"),
        ("cj-zj", "1 1/2 1/2 0 4  0 1/2 -1/2 1 1  12  0 1/2 -3/2 0"),
        ("dictionary", "4 -1/2 -1/2  1 -1/2 1/2  12 1/2 -3/2"),
    ],
)
def test_arithmetic_is_typed_as_it_stands_on_screen_and_saved_alike(notation, line):
    attempt = play("arithmetic/whole-tableau", ["x1", "x3", line], notation)
    assert attempt.feedback.correct and attempt.lines[-1] == "0 -1/2 3/2 0 12 1 1/2 1/2 0 4 0 1/2 -1/2 1 1"


@pytest.mark.parametrize("notation", NOTATIONS)
@pytest.mark.parametrize("path", ["two-phase/drive-out", "big-m/two-artificials", "dual/diet"])
def test_blanks_come_in_reading_order_and_a_submission_needs_no_notation(path, notation):
    typed = with_settings(built_in(path), arithmetic=frozenset(["ratios", "tableau", "solution"])).in_notation(notation)
    attempt = play(typed)
    while question := attempt.question:
        keys = [blank.key for blank in question.blanks]
        cells = [cell for row in attempt.scene.grid.rows for cell in row if cell.key in keys]
        assert [cell.key for cell in cells] == keys
        assert not keys or [cell.text.replace("−", "-").replace(" ", "") for cell in cells] == question.solution.split()
        attempt = attempt.answer(question.solution)
    assert replay(replace(typed, notation=None), attempt.answers).score == 10


def test_exports_and_the_dialogue_follow_the_notation(cli):
    assert "Cj−Zj" in cli("solve", "first-pivots", "one-step", "--notation", "cj-zj", "--format", "markdown").out
    lines = solution(built_in("first-pivots/one-step"))
    out = cli("play", "first-pivots", "one-step", "--plain", "--notation", "dictionary", lines=lines).out
    assert "Row x4 = 6; − 2 x1; − x2." in out
