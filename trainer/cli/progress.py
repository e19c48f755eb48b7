"""The commands `list` and `reset`, which show a student's progress and erase it."""

from typing import TYPE_CHECKING

import click

from trainer.cli.options import json_option, open_backend, pack_argument, student_option
from trainer.common.streams import emit, print_table, say
from trainer.common.text import out_of, printable, rounded

if TYPE_CHECKING:
    from trainer.view.menus import Contents


@click.command("list")
@click.argument("pack_name", metavar="[PACK]", required=False)
@json_option
@student_option
def list_(pack_name: str | None, as_json: bool, student: str | None) -> None:
    """List the packs, or one pack's exercises, with your progress."""
    if pack_name:
        contents = _contents_of_pack(pack_name, student)
        if as_json:
            _print_exercises_as_json(contents)
        else:
            _print_exercises_as_table(contents)
    else:
        packs = _contents_of_built_in_packs(student)
        if as_json:
            _print_packs_as_json(packs)
        else:
            _print_packs_as_table(packs)


@click.command()
@pack_argument
@student_option
def reset(pack_name: str, student: str | None) -> None:
    """Erase your progress in one pack, after asking."""
    from trainer.backend.workspace import LocalWorkspace
    from trainer.teaching.packs.catalog import open_pack

    backend = open_backend(student, signing_in=False)
    pack = open_pack(pack_name)
    click.confirm(f"Erase every answer and score in {printable(pack.title)}? That cannot be undone.", abort=True)
    LocalWorkspace(lambda: backend).reset(backend.library.hold(pack))
    say("It starts afresh.")


def _contents_of_pack(name: str, student: str | None) -> "Contents":
    from trainer.teaching.packs.catalog import open_pack

    pack = open_pack(name)
    backend = open_backend(student, signing_in=False)
    return backend.contents(backend.library.hold(pack))


def _contents_of_built_in_packs(student: str | None) -> list["Contents"]:
    """A retired pack is listed only for a student who has worked on it."""
    from trainer.teaching.packs.catalog import built_in_packs

    packs = built_in_packs()
    backend = open_backend(student, signing_in=False)
    listed = [pack for pack in packs if not pack.retired or backend.store.has_worked_on(pack.id)]
    return [backend.contents(backend.library.hold(pack)) for pack in listed]


def _print_packs_as_table(packs: list["Contents"]) -> None:
    rows = []
    for pack in packs:
        done = f"{pack.done}/{len(pack.items)}"
        score = out_of(pack.summary.score, pack.summary.points)
        rows.append((pack.id, pack.title, pack.mode, done, score))
    print_table(("Pack", "Title", "Mode", "Done", "Score"), rows)


def _print_packs_as_json(packs: list["Contents"]) -> None:
    for pack in packs:
        record = {
            "id": pack.id,
            "title": pack.title,
            "mode": pack.mode,
            "exercises": len(pack.items),
            "done": pack.done,
            "score": rounded(pack.summary.score),
            "max_score": rounded(pack.summary.points),
        }
        emit(record)


def _print_exercises_as_table(pack: "Contents") -> None:
    rows = [(item.id, item.title, item.state, out_of(item.score, item.points)) for item in pack.items]
    print_table(("Exercise", "Title", "State", "Score"), rows)


def _print_exercises_as_json(pack: "Contents") -> None:
    for item in pack.items:
        record = {
            "id": item.id,
            "title": item.title,
            "state": item.state,
            "score": None if item.score is None else rounded(item.score),
            "max_score": rounded(item.points),
        }
        emit(record)
