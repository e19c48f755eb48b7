"""Each screen, as text. `make snapshots` rewrites them."""

import pytest

from trainer.teaching.tutor.notation import NOTATIONS

FINISH = "right enter down enter down enter o"
SCREENS = {
    "home": ("", ""),
    "pack": ("degeneracy", "down"),
    "start": ("first-pivots/one-step", ""),
    "mistake": ("first-pivots/corner", "right right enter up enter"),
    "what-if": ("first-pivots/corner", "right right enter up enter w"),
    "ratios": ("two-phase/redundant-row", "right enter h h"),
    "retired": ("two-phase/two-phase", "right right enter down down enter"),
    "earlier": ("first-pivots/one-step", f"{FINISH} ["),
    "ending": ("first-pivots/one-step", FINISH),
    "summary": ("first-pivots/one-step", f"{FINISH} enter"),
    "pack-summary": ("first-pivots/one-step", f"{FINISH} escape s"),
    "problem": ("two-phase/free-variable", "p"),
    "restart": ("first-pivots/one-step", "s"),
    "typing": ("arithmetic/whole-tableau", "right enter down enter 0 enter - 1 / 2 enter"),
    "typed-ratios": ("arithmetic/ratios", "right enter 5 enter - 2 enter 3 enter"),
    "read-off": ("arithmetic/read-off", "right right enter down enter right enter up enter o 4 enter"),
    "standard-form": ("standard-form/bounds", "2 1 2 1 2 enter"),
    "bases": ("bases/first", "y y n n"),
    "all-bases": ("bases/first", "y y n n n y n n y y n y y"),
    "big-m": ("big-m/two-artificials", "h"),
    "perturbation": ("perturbation/cycle-broken", "right right enter down down enter"),
    "revised": ("revised/degenerate", "0 enter 0 enter 0 enter - 1 0 enter - 1 2 enter - 1 2 enter right enter 1"),
    "matrices": ("revised/degenerate", "m"),
    "dual": ("dual/diet", "down enter h h"),
    **{
        f"notation-{name}": ("two-phase/two-phase", "b " * turns + "right enter")
        for turns, name in enumerate(NOTATIONS)
    },
    "degenerate-plot": ("degeneracy/zero-step", "right enter down enter"),
    "cube": ("pivot-rules/klee-minty", "right enter down enter g > >"),
    "graph": ("special-endings/unbounded", "u g"),
    "homework": ("", "e m a x space x + y enter x space < space 2"),
    "explore": ("", "e m a x space x enter x < = 1 enter x < = 2 ctrl+e right enter up enter"),
    "mastery": ("first-pivots/one-step", f"{FINISH} escape escape m"),
    "drill": ("", "d"),
    "review": ("first-pivots/one-step", f"{FINISH} enter r"),
    "lesson": ("first-pivots/one-step", "l enter enter"),
    "lesson-step": ("first-pivots/one-step", "l n n n enter enter"),
    "model": ("duality/mixed", ""),
    "corners": ("graphical/outside", "( 4 , 5 ) enter w"),
    "book": ("first-pivots/one-step", "B right 1 2"),
    "open": ("", "o"),
    "help": ("", "?"),
    "student": ("", "i"),
}


@pytest.mark.parametrize("name", SCREENS)
async def test_screen(name, open_app, snapshot):
    path, keys = SCREENS[name]
    async with open_app(path) as student:
        await student.press(keys)
        assert student.screen == snapshot


async def test_large_window(open_app, snapshot):
    async with open_app("first-pivots/corner", size=(160, 50)) as student:
        await student.press("right right enter down down enter")
        assert student.screen == snapshot
