"""Packs and exercises, with progress."""

from typing import TYPE_CHECKING

import click

from trainer.cli.options import json_option, open_backend, pack_argument, student_option
from trainer.common.streams import emit, say, table
from trainer.common.text import out_of, printable, rounded

if TYPE_CHECKING:
    from trainer.view.menus import Contents


@click.command("list")
@click.argument("pack_name", metavar="[PACK]", required=False)
@json_option
@student_option
def list_(pack_name: str | None, as_json: bool, student: str | None) -> None:
    """List the packs, or one pack's exercises, with your progress."""
    from trainer.teaching.packs.catalog import built_in_packs, open_pack

    packs = [open_pack(pack_name)] if pack_name else built_in_packs()
    backend = open_backend(student, signing_in=False)
    if not pack_name:
        packs = [pack for pack in packs if not pack.retired or backend.store.has_worked_on(pack.id)]
    listed = [backend.contents(backend.library.hold(pack)) for pack in packs]
    if pack_name:
        _exercises(listed[0], as_json)
    else:
        _packs(listed, as_json)


@click.command()
@pack_argument
@student_option
def reset(pack_name: str, student: str | None) -> None:
    """Erase your progress in one pack, after asking."""
    from trainer.backend.workspace import LocalWorkspace
    from trainer.teaching.packs.catalog import open_pack

    backend, pack = open_backend(student, signing_in=False), open_pack(pack_name)
    click.confirm(f"Erase every answer and score in {printable(pack.title)}? That cannot be undone.", abort=True)
    LocalWorkspace(backend).reset(backend.library.hold(pack))
    say("It starts afresh.")


def _packs(packs: list["Contents"], as_json: bool) -> None:
    rows = []
    for pack in packs:
        count, score, most = len(pack.items), pack.summary.score, pack.summary.points
        rows.append((pack.id, pack.title, pack.mode, f"{pack.done}/{count}", out_of(score, most)))
        if as_json:
            record = {"id": pack.id, "title": pack.title, "mode": pack.mode, "exercises": count, "done": pack.done}
            emit(record | {"score": rounded(score), "max_score": rounded(most)})
    if not as_json:
        table(("Pack", "Title", "Mode", "Done", "Score"), rows)


def _exercises(pack: "Contents", as_json: bool) -> None:
    for item in pack.items if as_json else ():
        record = {"id": item.id, "title": item.title, "state": item.state}
        emit(record | {"score": None if item.score is None else rounded(item.score), "max_score": rounded(item.points)})
    if not as_json:
        rows = ((item.id, item.title, item.state, out_of(item.score, item.points)) for item in pack.items)
        table(("Exercise", "Title", "State", "Score"), rows)
