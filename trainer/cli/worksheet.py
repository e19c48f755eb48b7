"""Worksheets and their keys."""

from dataclasses import replace
from pathlib import Path

import click

from trainer.cli import options
from trainer.common.files import file_stems, write_file
from trainer.common.streams import progress_bar, say
from trainer.common.text import counted


@click.command()
@options.pack_argument
@click.option("-o", "--output", type=options.PATH, default="worksheets", show_default=True, metavar="FOLDER")
@options.roster_option
@options.id_column_option
@options.student_option
@click.option("--format", "format_", type=options.FORMATS, default="latex", show_default=True)
@options.answer_key_option
@options.notation_option
def worksheet(
    pack_name: str,
    output: Path,
    roster_path: Path | None,
    id_column: str | None,
    student: str | None,
    format_: str,
    answer_key: bool,
    notation: str | None,
) -> None:
    """Write a worksheet and its answer key for each student."""
    from trainer.grading.roster.members import Member
    from trainer.grading.roster.roster_file import read_roster
    from trainer.teaching.packs.catalog import open_pack
    from trainer.teaching.topics.registry import solved
    from trainer.teaching.tutor.documents import key_blocks, worksheet_blocks
    from trainer.view.formats import SUFFIXES, WRITERS

    pack = open_pack(pack_name)
    pack = replace(pack, exercises=tuple(exercise.in_notation(notation) for exercise in pack.exercises))
    roster = read_roster(roster_path, id_column) if roster_path else None
    members = roster.members if roster else [Member(student or "")]
    if roster and pack.generated:
        say(f"Problems are made for ids such as {members[0].id}. If students type another id, add --id-column.")
    for remark in filter(None, [roster.remarks.note, *roster.remarks.warnings] if roster else []):
        say(remark)
    with_keys = pack.mode != "exam" or answer_key
    with progress_bar("Worksheets", len(members)) as advance:
        for member, stem in zip(members, file_stems(member.id or pack.id for member in members), strict=True):
            own, who = pack.for_student(member.id), f"{member.name} ({member.id})" if member.name else member.id
            write_file(output / f"{stem}{SUFFIXES[format_]}", "\n".join(WRITERS[format_](worksheet_blocks(own, who))))
            if with_keys:
                key = "\n".join(WRITERS[format_](key_blocks(own, who, solved)))
                write_file(output / "keys" / f"{stem}-key{SUFFIXES[format_]}", key)
            advance()
    keys = f"The keys are in {output / 'keys'}." if with_keys else "For an exam's keys, add --answer-key."
    say(f"Wrote {counted(len(members), 'worksheet')} to {output}. {keys}")
