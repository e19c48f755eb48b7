"""The command `worksheet`, which writes a pack out for paper, with answer keys."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import click

from trainer.cli import options
from trainer.common.files import file_stems, write_file
from trainer.common.streams import progress_bar, say
from trainer.common.text import counted

if TYPE_CHECKING:
    from trainer.grading.roster.members import Member, Roster
    from trainer.teaching.tutor.pack import Pack
    from trainer.view.document import Block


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

    pack = open_pack(pack_name)
    pack = replace(pack, exercises=tuple(exercise.in_notation(notation) for exercise in pack.exercises))
    members: Sequence[Member]
    if roster_path:
        roster = read_roster(roster_path, id_column)
        _remark_on_roster(roster, pack)
        members = roster.members
    else:
        members = [Member(student or "")]

    with_keys = pack.mode != "exam" or answer_key
    stems = file_stems(member.id or pack.id for member in members)
    with progress_bar("Worksheets", len(members)) as advance:
        for member, stem in zip(members, stems, strict=True):
            _write_for_student(pack, member, output, stem, format_, with_key=with_keys)
            advance()

    worksheets = counted(len(members), "worksheet")
    if with_keys:
        say(f"Wrote {worksheets} to {output}. The keys are in {output / 'keys'}.")
    else:
        say(f"Wrote {worksheets} to {output}. For an exam's keys, add --answer-key.")


def _remark_on_roster(roster: "Roster", pack: "Pack") -> None:
    if pack.generated:
        example = roster.members[0].id
        say(f"Problems are made for ids such as {example}. If students type another id, add --id-column.")
    for remark in (roster.reading_notes.note, *roster.reading_notes.warnings):
        if remark:
            say(remark)


def _write_for_student(pack: "Pack", member: "Member", folder: Path, stem: str, format_: str, with_key: bool) -> None:
    from trainer.teaching.registry import solution_with_reports
    from trainer.teaching.tutor.documents import answer_key_blocks, worksheet_blocks

    students_pack = pack.for_student(member.id)
    who = f"{member.name} ({member.id})" if member.name else member.id
    _write_document(folder, stem, format_, worksheet_blocks(students_pack, who))
    if with_key:
        _write_document(
            folder / "keys", f"{stem}-key", format_, answer_key_blocks(students_pack, who, solution_with_reports)
        )


def _write_document(folder: Path, stem: str, format_: str, blocks: Iterable["Block"]) -> None:
    from trainer.view.formats import SUFFIXES, WRITERS

    lines = WRITERS[format_](blocks)
    write_file(folder / f"{stem}{SUFFIXES[format_]}", "\n".join(lines))
