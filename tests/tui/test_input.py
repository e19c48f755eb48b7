"""Keys count in the order in which they were typed, however fast they come."""

import pytest

from tests.support import THOROUGH
from tests.tui.test_snapshots import SCREENS

TYPING = "right enter down enter"
WHOLE = ["0 -1/2 3/2 0 12", "1 1/2 1/2 0 4", "0 1/2 -1/2 1 1"]


@pytest.mark.parametrize(
    ("path", "keys"),
    [
        ("arithmetic/whole-tableau", f"{TYPING} 1 enter 2 enter 3 down 4 left 5 backspace 6 tab 7"),
        ("", "down down enter down enter right enter 5 enter - enter 3 enter"),
        ("", "i a b left c enter enter o escape escape m"),
        ("", "? escape enter escape right enter down down enter o enter enter right"),
        *(SCREENS[name] for name in ("explore", "review", "revised", "all-bases", "pack-summary") if THOROUGH),
    ],
)
async def test_a_burst_does_what_slow_typing_does(open_app, store, path, keys):
    async with open_app(path) as student:
        await student.press(keys)
        slow = student.screen
    for table in ("answers", "attempts", "settings"):
        store.database.run(f"DELETE FROM {table}")
    store.student = ""
    async with open_app(path) as student:
        await student.burst(keys)
        assert student.screen == slow


@pytest.mark.parametrize(
    "pastes",
    [
        WHOLE,
        ["\r\n".join(row.replace(" ", "\t") for row in WHOLE) + "\r\n"],
        ["x1 x2 x3 x4|rhs\n−z 0 −0.5 3 / 2 0 | 12\n-------\nx1: 1, 1/2, 1/2, 0, 4\nx4 & 0 & .5 & -.5 & 1 & 1 \\\\"],
    ],
)
async def test_a_pasted_row_or_block_fills_the_cells(open_app, pastes):
    async with open_app("arithmetic/whole-tableau") as student:
        await student.burst(TYPING)
        for text in pastes:
            await student.paste(text)
        assert "Fill in the new tableau" in student.screen
        await student.burst("enter")
        assert "✓ x3 leaves" in student.screen and "worth 10/10" in student.screen


@pytest.mark.parametrize(("text", "said"), [("1 2 3 4", "room for 3"), ("1 2*3", "'2*3' is not a number")])
async def test_a_paste_that_does_not_fit_changes_nothing(open_app, text, said):
    async with open_app("arithmetic/ratios") as student:
        await student.burst("right enter")
        await student.paste(text)
        assert said in " ".join(student.screen.replace("▌", "").split())
        assert not any(student.app.screen.panel.answer_input.texts.values())


@pytest.mark.parametrize(
    ("path", "typed", "shown"),
    [
        ("graphical/corners", "(0,0) and B(6,0)", "(0,0) and B(6,0)"),
        ("sensitivity/resources", "6.5 hours", "hours"),
        ("sensitivity/resources", "y1=2", "y1=2"),
    ],
)
async def test_letters_among_numbers_are_neither_dropped_nor_keys(open_app, path, typed, shown):
    async with open_app(path) as student:
        await student.burst(list(typed))
        assert shown in student.screen and "worth 10/10" in student.screen and "✗" not in student.screen
        await student.burst("backspace h")
        assert "Hint 1 of 3" in student.screen


async def test_a_word_that_is_typed_in_full_is_one_answer(open_app):
    async with open_app("sensitivity/new-limits") as student:
        await student.burst("n o enter")
        assert "✓" in student.screen and "worth 10/10" in student.screen
        await student.burst("o")
        assert "Too early to say optimal" in student.screen
