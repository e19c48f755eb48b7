"""Writing packs."""

import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from trainer.cli.options import PATH, answer_key_option, relax_option
from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.common.files import read_text, write_file
from trainer.common.findings import Finding, PackError
from trainer.common.streams import say, table, warn
from trainer.common.text import counted, number, percentage

if TYPE_CHECKING:
    from trainer.grading.course.assignments import Assignment
    from trainer.maths.engine.problem import Problem

_PACKS = Path(__file__).parent.parent / "teaching" / "packs"


@click.command()
@click.argument("path", metavar="FILE", type=PATH, required=False)
@click.option("--course", is_flag=True, help="A course file: the roster, several packs and their dates.")
def new(path: Path | None, course: bool) -> None:
    """Write a commented starter pack, or course file."""
    path = path or Path("course" if course else "pack")
    path = path if path.suffix.lower() in (".yaml", ".yml") else Path(f"{path}.yaml")
    starter = (_PACKS / ("course.yaml" if course else "starter.yaml")).read_text("utf-8")
    write_file(path, starter.replace("PACK_ID", json.dumps(path.stem, ensure_ascii=False)), replace=False)
    say(f"Wrote {path}. Edit it, then run: simplex-trainer check {path}")


@click.command()
@click.argument("pack_names", metavar="PACK...", nargs=-1, required=True)
@answer_key_option
def check(pack_names: tuple[str, ...], answer_key: bool) -> None:
    """Report every fault in a pack or a course file, and what each exercise holds."""
    from trainer.teaching.packs.catalog import is_course, locate

    status = 0
    for name in pack_names:
        try:
            path = locate(name)
            for file in sorted(path.glob("*.y*ml")) or [path] if path.is_dir() else [path]:
                status = max(status, (_check_course if is_course(file) else _check)(file, answer_key))
        except TrainerError as error:
            warn(str(error))
            status = 2
    sys.exit(status)


def _check_course(path: Path, answer_key: bool) -> int:
    from trainer.grading.course.course_file import read_course
    from trainer.grading.course.input_files import Inputs

    course, findings = read_course(path, inputs := Inputs())
    packs = [file for file in list(inputs.stamps)[1:] if file.suffix.lower() in (".yaml", ".yml") and file.is_file()]
    status = max((_check(file, answer_key) for file in packs), default=0)
    if course.roster:
        first = ", ".join(map(str, course.roster.members[:3]))
        say(f"The roster has {counted(len(course.roster.members), 'student')}, starting with {first}.")
        for remark in filter(None, [course.roster.remarks.note, course.roster.remarks.for_moodle]):
            say(remark)
    for assignment in course.assignments:
        for student in ("", *assignment.students):
            if times := _times(assignment, student):
                say(f"{assignment.pack.id}{f', for {student}' if student else ''}: {times}.")
    return max(status, _report(path, findings.all))


def _times(assignment: "Assignment", student: str) -> str:
    """The times as they were read, for the whole class; or for a student, where theirs differ."""
    from trainer.grading.course.typed_times import format_time
    from trainer.grading.timing.clock import Clock

    clock, said = Clock.of(assignment, student), []
    if student and clock == Clock.of(assignment, ""):
        return ""
    if clock.opens:
        said.append(f"opens {format_time(clock.opens, clock.zone, with_year=True)}")
    if clock.due:
        said.append(f"due {format_time(clock.due, clock.zone, with_year=True)}")
    if minutes := assignment.ruling(student).minutes:
        said.append(counted(minutes, "minute"))
    if assignment.late and not student:
        said.append(f"each day late costs {percentage(assignment.late)}")
    return "; ".join(said)


def _check(path: Path, answer_key: bool) -> int:
    from trainer.teaching.packs.check import check_pack

    checked = check_pack(path, answer_key)
    told, rows = answer_key or not checked.blind, []
    for exercise, survey in checked.surveys:
        holds = (
            survey.result.status + ("" if survey.result.value is None else f" {number(survey.result.value)}"),
            *map(str, (len(survey.steps), survey.ties, survey.degenerate_pivots)),
            number(survey.ugliest),
            " ".join(sorted(survey.features - {"tie", "degenerate"}) + ["cycles"] * survey.result.cycled),
        )
        holds = holds if exercise.specimen.variables else ("no problem to solve", *[""] * 5)
        blind = [f"{round(100 * checked.blind.get(exercise.id, 0))}%"] * bool(checked.blind)
        rows.append((exercise.id + " (a sample)" * exercise.generated, *blind, *holds * told))
    if rows:
        headings = ("Ending", "Pivots", "Ties", "Degenerate", "Ugliest", "Also")
        table(("Exercise", *["Blind play earns"] * bool(checked.blind), *headings * told), rows)
    if not told:
        say("For an exam's endings and pivots, add --answer-key.")
    return _report(path, checked.findings)


def _report(path: Path, findings: list[Finding]) -> int:
    warnings = sum(finding.warning for finding in findings)
    faults = len(findings) - warnings
    say(
        *(finding.located(str(path)) for finding in findings),
        f"{path} has {counted(faults, 'fault')}" + (f" and {counted(warnings, 'warning')}." if warnings else "."),
        "",
    )
    return int(faults > 0)


@click.command("import")
@click.argument("paths", metavar="FILE...", type=PATH, nargs=-1, required=True)
@click.option("-o", "--output", type=PATH, metavar="PACK", help="Write the pack here instead of printing it.")
@relax_option
def import_(paths: tuple[Path, ...], output: Path | None, relax: bool) -> None:
    """Turn a printed problem, or CPLEX LP and MPS files, into a pack. FILE can be - for standard input."""
    from trainer.common.files import file_stems
    from trainer.teaching.packs.writer import pack_yaml

    ids = file_stems("problem" if str(path) == "-" else path.stem for path in paths)
    problems = {key: _imported(path, relax) for key, path in zip(ids, paths, strict=True)}
    text = pack_yaml(output.stem if output else ids[0], problems)
    if output:
        write_file(output, text, replace=False)
    say(f"Wrote {counted(len(problems), 'exercise')} to {output}." if output else text.rstrip())


def _imported(path: Path, relax: bool) -> "Problem":
    from trainer.maths.problem_text.freeform import read_freeform
    from trainer.maths.problem_text.models import SUFFIXES, read_model

    if path.suffix.lower() in SUFFIXES:
        return read_model(path, relax, warn)
    name = "standard input" if str(path) == "-" else str(path)
    text = sys.stdin.read(limits.FILE_BYTES).removeprefix("\ufeff") if str(path) == "-" else read_text(path)
    if len(text) > limits.ANSWER_LENGTH:
        raise TrainerError(
            f"{name}: past the limit of {limits.ANSWER_LENGTH:,} characters. Give it one problem, or an LP file."
        )
    problem, findings = read_freeform(text)
    for finding in findings.all:
        if finding.warning:
            warn(finding.located(name))
    if problem is None:
        raise PackError(name, findings.faults)
    return problem


@click.command()
@click.option("--course", is_flag=True, help="That of a course file.")
def schema(course: bool) -> None:
    """Print the JSON Schema of a pack, for completion in editors."""
    from trainer.grading.course.course_file_schema import SCHEMA as COURSE_SCHEMA
    from trainer.teaching.packs.loader import SCHEMA

    say(json.dumps(COURSE_SCHEMA if course else SCHEMA, indent=2))
