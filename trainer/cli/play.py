"""Playing: in the app, as a dialogue, or over JSON."""

import sys

import click

from trainer.cli.options import json_option, open_store
from trainer.errors import TrainerError


@click.command("open", hidden=True)
@click.argument("pack_name", metavar="[PACK]", required=False)
def open_app(pack_name: str | None) -> None:
    """Open the app."""
    from trainer.packs.catalog import locate
    from trainer.packs.loader import load_pack

    path = locate(pack_name) if pack_name else None
    pack = load_pack(path) if path else None
    _need_terminal()
    from trainer.tui.app import TrainerApp

    TrainerApp(open_store(), pack).run()


@click.command()
@click.argument("pack_name", metavar="PACK")
@click.argument("exercise_id", metavar="[EXERCISE]", required=False)
@click.option("--plain", is_flag=True, help="A line-by-line dialogue, for screen readers.")
@json_option
@click.option("--restart", is_flag=True, help="Begin a new attempt. In practice, the best one counts.")
def play(pack_name: str, exercise_id: str | None, plain: bool, as_json: bool, restart: bool) -> None:
    """Play an exercise, from where you stopped."""
    from trainer.cli.dialogue import converse, serve_json
    from trainer.packs.catalog import open_pack
    from trainer.progress.session import Session
    from trainer.progress.standing import PackStanding, where_to_continue

    if plain and as_json:
        raise click.UsageError("Choose one of --plain and --json.")
    pack, store = open_pack(pack_name), open_store()
    if exercise_id:
        exercise = pack.exercise(exercise_id)
    else:
        exercise = where_to_continue(store, [PackStanding.of(store, pack)]) or pack.exercises[0]
    if not (plain or as_json):
        _need_terminal()
    session = Session(store, exercise)
    if restart:
        session.restart()
    if as_json:
        serve_json(session)
    elif plain:
        while converse(session) and not exercise_id:
            if not (upcoming := PackStanding.of(store, pack).upcoming(session.exercise.id)):
                break
            session = Session(store, upcoming)
    else:
        from trainer.tui.app import TrainerApp

        TrainerApp(store, pack, exercise).run()


def _need_terminal() -> None:
    if not (sys.stdin.isatty() and sys.stdout.isatty()):
        raise TrainerError("The app needs a terminal. Without one, use 'play PACK --plain' or '--json'.")
