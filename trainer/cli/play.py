"""Playing: in the app, as a dialogue, or over JSON."""

import sys
from typing import TYPE_CHECKING

import click

from trainer.cli.options import (
    exercise_argument,
    json_option,
    open_store,
    pack_argument,
    require_student,
    student_option,
)
from trainer.errors import TrainerError

if TYPE_CHECKING:
    from trainer.progress.session import Session
    from trainer.progress.store import Store
    from trainer.tutor.exercise import Exercise


@click.command("open", hidden=True)
@click.argument("pack_name", metavar="[PACK]", required=False)
@student_option
def open_app(pack_name: str | None, student: str | None) -> None:
    """Open the app."""
    from trainer.packs.catalog import open_pack

    pack = open_pack(pack_name) if pack_name else None
    _need_terminal()
    from trainer.tui.app import TrainerApp

    TrainerApp(open_store(student), pack).run()


@click.command()
@pack_argument
@exercise_argument
@click.option("--plain", is_flag=True, help="A line-by-line dialogue, for screen readers.")
@json_option
@click.option("--restart", is_flag=True, help="Begin a new attempt. In practice, the best one counts.")
@student_option
def play(
    pack_name: str, exercise_id: str | None, plain: bool, as_json: bool, restart: bool, student: str | None
) -> None:
    """Play an exercise, from where you stopped."""
    from trainer.cli.dialogue import converse, serve_json
    from trainer.packs.catalog import open_pack
    from trainer.progress.standing import PackStanding, where_to_continue

    if plain and as_json:
        raise click.UsageError("Choose one of --plain and --json.")
    pack, store = open_pack(pack_name), open_store(student)
    pack = pack.for_student(store.student)
    if exercise_id:
        exercise = pack.exercise(exercise_id)
    else:
        exercise = where_to_continue(store, [PackStanding.of(store, pack)]) or pack.exercises[0]
    if not (plain or as_json):
        _need_terminal()
    if restart:
        _session(store, exercise).restart()
    if as_json:
        serve_json(_session(store, exercise))
    elif plain:
        upcoming: Exercise | None = exercise
        while upcoming and converse(_session(store, upcoming)) and not exercise_id:
            upcoming = PackStanding.of(store, pack).upcoming(upcoming.id)
    else:
        from trainer.tui.app import TrainerApp

        TrainerApp(store, pack, exercise).run()


def _session(store: "Store", exercise: "Exercise") -> "Session":
    from trainer.progress.session import Session

    if exercise.generated:
        require_student(store, f"Each student has their own version of {exercise.id}.")
    return Session(store, exercise)


def _need_terminal() -> None:
    if not (sys.stdin.isatty() and sys.stdout.isatty()):
        raise TrainerError("The app needs a terminal. Without one, use 'play PACK --plain' or '--json'.")
