"""Pasting into cells, and moving between them, as both the app and the page do."""

import pytest

from trainer import TrainerError
from trainer.view.cell_entry import Position, blank_above_or_below, pasted_numbers


@pytest.mark.parametrize(
    ("text", "letters", "numbers"),
    [
        ("1 -2/3\t0.5", "", ["1", "-2/3", "0.5"]),
        ("[1, 2; 3]", "", ["1", "2", "3"]),
        ("1 / 2 & 4 \\\\", "", ["1/2", "4"]),
        ("x3 │ 1 2 │ 4\n───┼───\n−z │ 0", "", ["1", "2", "4", "0"]),
        ("2 none", "", ["2", "-"]),
        ("2 ∞", "", ["2", "-"]),
        ("-Infinity 1E+30", "inf", ["-inf", "inf"]),
        ("M 2-M", "M", ["M", "2-M"]),
    ],
)
def test_what_a_paste_holds(text, letters, numbers):
    assert pasted_numbers(text, letters, room=4) == numbers


@pytest.mark.parametrize(
    ("text", "phrase"), [("1 2%", "'2%' is not a number"), ("1 2 3", "3 numbers, and there is room for 2")]
)
def test_a_paste_goes_in_whole_or_not_at_all(text, phrase):
    with pytest.raises(TrainerError, match=phrase):
        pasted_numbers(text, "", room=2)


def test_an_arrow_leads_to_the_nearest_blank_of_the_next_row_that_has_any():
    positions = {"a": Position(0, 3), "b": Position(2, 1), "c": Position(2, 4), "d": Position(3, 3)}
    assert blank_above_or_below(positions, "a", 1) == "c"
    assert blank_above_or_below(positions, "b", -1) == "a"
    assert blank_above_or_below(positions, "a", -1) is None
