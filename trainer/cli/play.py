"""Playing: in the app, as a dialogue, or over JSON."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

import click

from trainer.cli import options

if TYPE_CHECKING:
    from trainer.backend.local import LocalBackend
    from trainer.storage.database import Database
    from trainer.view.backend import Backend
    from trainer.view.exercise import Place


@dataclass(frozen=True)
class PlayOptions:
    """The flags that `play`, `join` and `drill` share."""

    plain: bool
    as_json: bool
    notation: str | None
    restart: bool = False

    @property
    def in_app(self) -> bool:
        return not (self.plain or self.as_json)


@click.command("open", hidden=True)
@click.argument("pack_name", metavar="[PACK]", required=False)
@options.student_option
def open_app(pack_name: str | None, student: str | None) -> None:
    """Open the app."""
    from trainer.backend.quick_start import QuickStartBackend
    from trainer.view.exercise import Place

    if not (pack_name or student):
        options.check_front_end()
        database = options.open_database()
        quick = QuickStartBackend(database)
        _run_app_on(database, quick, quick.local)
        return
    backend = options.open_backend(student)
    opening = Place(_add_to_library(backend, pack_name, list_as_recent=True)) if pack_name else None
    options.check_front_end()
    run_local_app(backend, opening)


@click.command()
@options.pack_argument
@options.exercise_argument
@options.plain_option
@options.json_option
@options.restart_option
@options.student_option
@options.notation_option
def play(
    pack_name: str,
    exercise_id: str | None,
    plain: bool,
    as_json: bool,
    restart: bool,
    student: str | None,
    notation: str | None,
) -> None:
    """Play an exercise, from where you stopped."""
    how = PlayOptions(plain, as_json, notation, restart)
    backend = options.open_backend(student)
    pack = _add_to_library(backend, pack_name, list_as_recent=how.in_app)
    options.check_front_end(plain, as_json)
    if exercise_id:
        backend.library.pack(pack).exercise(exercise_id)  # This raises if there is no such exercise.

    def require_id_if_generated(place: "Place") -> None:
        if backend.library.pack(pack).exercise(place.exercise).generated:
            options.require_student(backend.store, f"Each student has their own version of {place.exercise}.")

    place = prepare_to_play(backend, pack, exercise_id, how, require_id_if_generated)
    if how.in_app:
        run_local_app(backend, place)
    else:
        play_in_lines(backend, place, how, goes_on=plain and not exercise_id, check=require_id_if_generated)


def _add_to_library(backend: "LocalBackend", name: str, list_as_recent: bool) -> str:
    """Open the pack with that path or built-in id. Returns its id."""
    from trainer.teaching.packs.catalog import open_pack

    if list_as_recent and Path(name).is_file():
        return backend.library.add(Path(name))
    return backend.library.hold(open_pack(name))


def _no_check(place: "Place") -> None:
    pass


def prepare_to_play(
    backend: "Backend", pack: str, exercise: str | None, how: PlayOptions, check: Callable[["Place"], None] = _no_check
) -> "Place":
    """Carry out `--restart` and `--notation`. Returns the exercise named, or else the one where the student stopped."""
    from trainer.view.exercise import Place

    if not exercise:
        contents = backend.contents(pack)
        exercise = (contents.upcoming(contents.stopped) or contents.items[0]).id
    place = Place(pack, exercise)
    if how.restart:
        check(place)
        backend.restart(place)
    if how.notation and not how.as_json:
        adopt_notation(backend, how.notation, pack)
    return place


def adopt_notation(backend: "Backend", notation: str, pack: str) -> None:
    """Make the notation the student's usual one. Touches that it does not name stay as they are."""
    name, *touches = notation.split("+")
    backend.prefer("notation", name, pack)
    if not touches:
        return
    for touch in backend.notations("").touches:
        if touch.name in touches and not touch.chosen:
            backend.prefer("touch", touch.name, pack)


def play_in_lines(
    backend: "Backend", place: "Place", how: PlayOptions, goes_on: bool, check: Callable[["Place"], None] = _no_check
) -> None:
    """Play the exercise over standard input and output; and, if it `goes_on`, the rest of its pack."""
    while True:
        check(place)
        finished = play_one_in_lines(backend, place, how)
        upcoming = backend.contents(place.pack).upcoming(place.exercise) if finished and goes_on else None
        if upcoming is None:
            return
        place = replace(place, exercise=upcoming.id)


def play_one_in_lines(backend: "Backend", place: "Place", how: PlayOptions) -> bool:
    """Returns whether the exercise was finished."""
    from trainer.frontends.json_lines import play_over_json
    from trainer.frontends.plain_dialogue import converse

    place = replace(place, notation=how.notation or "", scripted=how.as_json)
    return play_over_json(backend, place) if how.as_json else converse(backend, place)


def run_local_app(backend: "LocalBackend", opening: "Place | None" = None, drill: bool = False) -> None:
    _run_app_on(backend.store.database, backend, lambda: backend, opening, drill)


def _run_app_on(
    database: "Database",
    backend: "Backend",
    load_backend: Callable[[], "LocalBackend"],
    opening: "Place | None" = None,
    drill: bool = False,
) -> None:
    from trainer.backend.quick_start import save_first_screen
    from trainer.backend.workspace import LocalWorkspace
    from trainer.frontends.tui.app import TrainerApp

    TrainerApp(backend, LocalWorkspace(load_backend), opening, drill, warning=database.notice).run()
    save_first_screen(database)
