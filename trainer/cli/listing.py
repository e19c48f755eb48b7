"""Packs and exercises, with progress."""

from typing import TYPE_CHECKING

import click

from trainer.cli.options import json_option, open_store, student_option
from trainer.cli.streams import emit, table
from trainer.text import out_of, rounded

if TYPE_CHECKING:
    from trainer.progress.standing import PackStanding


@click.command("list")
@click.argument("pack_name", metavar="[PACK]", required=False)
@json_option
@student_option
def list_(pack_name: str | None, as_json: bool, student: str | None) -> None:
    """List the packs, or one pack's exercises, with your progress."""
    from trainer.packs.catalog import built_in_packs, open_pack
    from trainer.progress.standing import PackStanding

    packs = [open_pack(pack_name)] if pack_name else built_in_packs()
    store = open_store()
    store.student = student or store.student  # Looking is not signing in.
    standings = [PackStanding.of(store, pack) for pack in packs]
    if pack_name:
        _exercises(standings[0], as_json)
    else:
        _packs(standings, as_json)


def _packs(standings: list["PackStanding"], as_json: bool) -> None:
    rows = []
    for standing in standings:
        pack, count = standing.pack, len(standing.standings)
        rows.append((pack.id, pack.title, pack.mode, f"{standing.done}/{count}", out_of(standing.score, pack.points)))
        if as_json:
            emit(
                {
                    "id": pack.id,
                    "title": pack.title,
                    "mode": pack.mode,
                    "exercises": count,
                    "done": standing.done,
                }
                | {"score": rounded(standing.score), "max_score": rounded(pack.points)}
            )
    if not as_json:
        table(("Pack", "Title", "Mode", "Done", "Score"), rows)


def _exercises(pack: "PackStanding", as_json: bool) -> None:
    rows = []
    for standing in pack.standings:
        exercise = standing.exercise
        rows.append((exercise.id, exercise.title, standing.state, out_of(standing.score, exercise.points)))
        if as_json:
            emit(
                {"id": exercise.id, "title": exercise.title, "state": standing.state}
                | {"score": rounded(standing.score), "max_score": rounded(exercise.points)}
            )
    if not as_json:
        table(("Exercise", "Title", "State", "Score"), rows)
