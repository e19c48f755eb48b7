"""The command `submit`, which writes the file that a student hands in."""

from pathlib import Path

import click

from trainer.cli import options
from trainer.cli.options import PATH
from trainer.common.streams import say


@click.command()
@options.pack_argument
@click.option("-o", "--output", type=PATH, metavar="FILE", help="By default, PACK-STUDENT.json.")
@options.student_option
def submit(pack_name: str, output: Path | None, student: str | None) -> None:
    """Write the one file to hand in."""
    from trainer.grading.hand_in import hand_in, usual_name
    from trainer.teaching.packs.catalog import open_pack

    pack = open_pack(pack_name)
    store = options.open_store(student)
    options.require_student(store, "A submission says whose it is.")
    confirmation = hand_in(store, pack, output or usual_name(store, pack))
    say(confirmation)
