"""Playing: in the app, as a dialogue, or over JSON."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from trainer.cli import options

if TYPE_CHECKING:
    from trainer.progress.session import Session
    from trainer.progress.store import Store
    from trainer.tutor.exercise import Exercise, Pack


@click.command("open", hidden=True)
@click.argument("pack_name", metavar="[PACK]", required=False)
@options.student_option
def open_app(pack_name: str | None, student: str | None) -> None:
    """Open the app."""
    from trainer.packs.catalog import open_pack

    pack = open_pack(pack_name) if pack_name else None
    options.check_front_end()
    _run_app(options.open_store(student), pack_name, pack)


@click.command()
@options.pack_argument
@options.exercise_argument
@options.plain_option
@options.json_option
@click.option("--restart", is_flag=True, help="Begin a new attempt. In practice, the best one counts.")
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
    from trainer.cli.dialogue import converse, serve_json
    from trainer.packs.catalog import open_pack
    from trainer.progress.standing import PackStanding

    pack, store = open_pack(pack_name), options.open_store(student)
    pack = pack.for_student(store.student)
    if exercise_id:
        exercise = pack.exercise(exercise_id)
    else:
        exercise = PackStanding.of(store, pack).where_stopped() or pack.exercises[0]
    options.check_front_end(plain, as_json)
    if restart:
        _session(store, exercise).restart()
    if notation and not as_json:
        store.choose_notation(pack.id, notation)
    if as_json:
        # What a script types must not depend on a key that someone once pressed in the app.
        serve_json(_session(store, exercise, notation or exercise.notation or "min"))
    elif plain:
        upcoming: Exercise | None = exercise
        while upcoming and converse(_session(store, upcoming)) and not exercise_id:
            upcoming = PackStanding.of(store, pack).upcoming(upcoming.id)
    else:
        _run_app(store, pack_name, pack, exercise)


def _session(store: "Store", exercise: "Exercise", notation: str | None = None) -> "Session":
    from trainer.progress.session import Session

    if exercise.generated:
        options.require_student(store, f"Each student has their own version of {exercise.id}.")
    return Session(store, exercise, notation)


def _run_app(store: "Store", name: str | None, pack: "Pack | None", exercise: "Exercise | None" = None) -> None:
    from trainer.tui.app import TrainerApp

    if name and Path(name).is_file():
        store.remember_pack(Path(name))
    TrainerApp(store, pack, exercise).run()
