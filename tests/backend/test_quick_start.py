"""The first screens say the same, whether or not the engine is loaded to work them out."""

import subprocess
import sys
from pathlib import Path

import msgspec
import pytest

from tests.support import CORNER, built_in, solution, write_pack
from trainer import TrainerError
from trainer.backend.local import LocalBackend
from trainer.backend.quick_start import FIRST_NOTATIONS, QuickStartBackend, save_first_screen
from trainer.storage.session import Session


def finish(store, path):
    exercise = built_in(path)
    session = Session(store, exercise)
    for line in solution(exercise):
        session.answer(line)


def quick_home(store):
    return QuickStartBackend(store.database).home()


def test_the_first_notations_are_the_engines(store, request):
    """If a layout has changed on purpose, run `make snapshots`."""
    choices = LocalBackend(store).notations("")
    if request.config.getoption("--snapshot-update"):
        FIRST_NOTATIONS.write_bytes(msgspec.json.encode(choices) + b"\n")
    assert QuickStartBackend(store.database).notations("") == choices


@pytest.mark.parametrize(("name", "value"), [("notation", "cj-zj"), ("touch", "z-column")])
def test_notations_follow_a_choice(store, name, value):
    QuickStartBackend(store.database).prefer(name, value, "")
    choices = QuickStartBackend(store.database).notations("")
    assert value in [choice.name for choice in (*choices.notations, *choices.touches) if choice.chosen]


def test_a_notation_that_does_not_exist_is_refused(store):
    with pytest.raises(TrainerError, match="no such setting"):
        QuickStartBackend(store.database).prefer("notation", "runes", "")
    assert store.setting("notation") == ""


def test_before_any_work(store):
    assert quick_home(store) == LocalBackend(store).home()
    assert quick_home(store).new
    store.remember("notation", "max")
    store.identify("s1")
    assert quick_home(store) == LocalBackend(store).home()
    assert not quick_home(store).new


def test_the_saved_screen_follows_work_done_since(store):
    finish(store, "first-pivots/one-step")
    save_first_screen(store.database)
    saved = quick_home(store)
    assert saved == LocalBackend(store).home()

    finish(store, f"first-pivots/{saved.upcoming.place.exercise}")
    assert quick_home(store) == LocalBackend(store).home() != saved


def test_the_saved_screen_follows_the_student(store):
    store.identify("s1")
    finish(store, "first-pivots/one-step")
    save_first_screen(store.database)
    store.identify("s2")
    assert quick_home(store).student == "s2"
    assert quick_home(store).upcoming.place.exercise == "one-step"


def test_the_saved_screen_follows_a_packs_file(store):
    pack = LocalBackend(store).library.add(Path(write_pack(CORNER, title="Week 1")))
    save_first_screen(store.database)
    assert quick_home(store).titles[pack] == "Week 1"
    write_pack(CORNER, title="The first week")
    assert quick_home(store).titles[pack] == "The first week"


@pytest.mark.parametrize("saved", ["", "{", "[]", '{"stamp": 1}'])
def test_a_saved_screen_that_cannot_be_read_is_worked_out_again(store, saved):
    finish(store, "first-pivots/one-step")
    store.remember("first screen", saved)
    assert quick_home(store) == LocalBackend(store).home()


_FIRST_CALLS = """
import sys
from trainer.backend.quick_start import QuickStartBackend
from trainer.storage.database import Database, home

backend = QuickStartBackend(Database(home()))
backend.preference("theme")
if backend.home().new:
    backend.notations("")
    backend.prefer("notation", "max", "")
print([name for name in sys.modules if name.startswith("trainer.maths")])
"""


@pytest.mark.parametrize("last_use", ["never", "closed", "killed"])
def test_the_first_screens_load_no_mathematics(store, last_use):
    if last_use != "never":
        finish(store, "first-pivots/one-step")
    if last_use == "closed":
        save_first_screen(store.database)
    if last_use == "killed":
        quick_home(store)
    loaded = subprocess.run([sys.executable, "-c", _FIRST_CALLS], capture_output=True, text=True, check=True)
    assert loaded.stdout == "[]\n"
