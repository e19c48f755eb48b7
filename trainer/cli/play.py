"""Playing: in the app, as a dialogue, or over JSON."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

import click

from trainer.cli import options

if TYPE_CHECKING:
    from trainer.backend.local import LocalBackend
    from trainer.view.backend import Backend, Workspace
    from trainer.view.exercise import Place


@click.command("open", hidden=True)
@click.argument("pack_name", metavar="[PACK]", required=False)
@options.student_option
def open_app(pack_name: str | None, student: str | None) -> None:
    """Open the app."""
    from trainer.view.exercise import Place

    if not (pack_name or student):
        options.check_front_end()
        _open_early()
        return
    backend = options.open_backend(student)
    opening = Place(_add_to_library(backend, pack_name, remember=True)) if pack_name else None
    options.check_front_end()
    run_app(backend, workspace_of(backend), opening)


def _open_early() -> None:
    """The list of packs is painted first, and the engine is loaded behind it."""
    from trainer.frontends.tui.app import TrainerApp
    from trainer.frontends.tui.patience import later
    from trainer.teaching.packs.built_in import built_in_headings, built_in_retired
    from trainer.view.menus import Glimpse

    database = options.open_database()

    @cache
    def backend() -> "LocalBackend":
        from trainer.backend.local import LocalBackend
        from trainer.storage.store import Store

        return LocalBackend(Store(database))

    known = database.setting("notation") or database.run("SELECT 1 FROM answers LIMIT 1")
    titles = built_in_headings("title") if known else {}  # A newcomer gets a question first.
    titles = {pack: title for pack, title in titles.items() if pack not in built_in_retired()}
    glimpse = Glimpse(titles, built_in_headings("chapter"), database.setting("theme"))
    TrainerApp(later(backend), later(lambda: workspace_of(backend())), glimpse=glimpse).run()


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
    backend = options.open_backend(student)
    pack = _add_to_library(backend, pack_name, remember=not (plain or as_json))
    options.check_front_end(plain, as_json)

    def before(place: "Place") -> None:
        if backend.library.pack(pack).exercise(place.exercise).generated:
            options.require_student(backend.store, f"Each student has their own version of {place.exercise}.")

    if exercise_id:
        backend.library.pack(pack).exercise(exercise_id)
    play_on(backend, workspace_of(backend), pack, exercise_id, plain, as_json, restart, notation, before)


def play_on(
    backend: "Backend",
    workspace: "Workspace | None",
    pack: str,
    exercise: str | None,
    plain: bool,
    as_json: bool,
    restart: bool,
    notation: str | None,
    before: Callable[["Place"], None] = lambda _: None,
) -> None:
    """The exercise named, or else where the student stopped. From there the dialogue goes on to the next."""
    from trainer.view.exercise import Place

    contents = None if exercise else backend.contents(pack)
    place = Place(pack, (contents.upcoming(contents.stopped) or contents.items[0]).id if contents else exercise or "")
    if restart:
        before(place)
        backend.restart(place)
    if notation and not as_json:
        adopt(backend, notation, pack)
    if not (plain or as_json):
        run_app(backend, workspace, place)
        return
    while True:
        before(place)
        if not in_lines(backend, place, as_json, notation) or as_json or exercise:
            return
        if (item := backend.contents(pack).upcoming(place.exercise)) is None:
            return
        place = replace(place, exercise=item.id)


def _add_to_library(backend: "LocalBackend", name: str, remember: bool) -> str:
    from trainer.teaching.packs.catalog import open_pack

    return (
        backend.library.add(Path(name)) if remember and Path(name).is_file() else backend.library.hold(open_pack(name))
    )


def adopt(backend: "Backend", notation: str, pack: str) -> None:
    """Make it the student's habit. Touches that it does not name stay as they are."""
    name, *touches = notation.split("+")
    backend.prefer("notation", name, pack)
    for look in backend.notations("").touches if touches else ():
        if look.name in touches and not look.chosen:
            backend.prefer("touch", look.name, pack)


def in_lines(backend: "Backend", place: "Place", as_json: bool, notation: str | None) -> bool:
    """True if the exercise was finished."""
    from trainer.frontends.dialogue import converse, serve_json

    return (serve_json if as_json else converse)(backend, replace(place, notation=notation or "", scripted=as_json))


def workspace_of(backend: "LocalBackend") -> "Workspace":
    from trainer.backend.workspace import LocalWorkspace

    return LocalWorkspace(backend)


def run_app(
    backend: "Backend", workspace: "Workspace | None", opening: "Place | None" = None, drill: bool = False
) -> None:
    from trainer.frontends.tui.app import TrainerApp

    TrainerApp(backend, workspace, opening, drill).run()
