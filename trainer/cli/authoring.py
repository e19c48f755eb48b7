"""The commands that help an author to start a pack: `new`, `import` and `schema`."""

import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from trainer.cli.options import PATH, relax_option
from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.common.files import read_text, write_file
from trainer.common.findings import PackError
from trainer.common.streams import say, warn
from trainer.common.text import counted

if TYPE_CHECKING:
    from trainer.maths.engine.problem import Problem

_STARTERS_FOLDER = Path(__file__).parent.parent / "teaching" / "packs"
_STANDARD_INPUT = Path("-")
_BYTE_ORDER_MARK = "\ufeff"


@click.command()
@click.argument("path", metavar="FILE", type=PATH, required=False)
@click.option("--course", is_flag=True, help="A course file: the roster, several packs and their dates.")
def new(path: Path | None, course: bool) -> None:
    """Write a commented starter pack, or course file."""
    if path is None:
        path = Path("course.yaml" if course else "pack.yaml")
    elif path.suffix.lower() not in (".yaml", ".yml"):
        path = Path(f"{path}.yaml")
    starter = _STARTERS_FOLDER / ("course.yaml" if course else "starter.yaml")
    quoted_id = json.dumps(path.stem, ensure_ascii=False)
    write_file(path, starter.read_text("utf-8").replace("PACK_ID", quoted_id), replace=False)
    say(f"Wrote {path}. Edit it, then run: simplex-trainer check {path}")


@click.command("import")
@click.argument("paths", metavar="FILE...", type=PATH, nargs=-1, required=True)
@click.option("-o", "--output", type=PATH, metavar="PACK", help="Write the pack here instead of printing it.")
@relax_option
def import_(paths: tuple[Path, ...], output: Path | None, relax: bool) -> None:
    """Turn a printed problem, or CPLEX LP and MPS files, into a pack. FILE can be - for standard input."""
    from trainer.common.files import file_stems
    from trainer.teaching.packs.writer import pack_yaml

    exercise_ids = file_stems("problem" if path == _STANDARD_INPUT else path.stem for path in paths)
    problems = {exercise_id: _read_problem(path, relax) for exercise_id, path in zip(exercise_ids, paths, strict=True)}
    if output:
        write_file(output, pack_yaml(output.stem, problems), replace=False)
        say(f"Wrote {counted(len(problems), 'exercise')} to {output}.")
    else:
        say(pack_yaml(exercise_ids[0], problems).rstrip())


def _read_problem(path: Path, relax: bool) -> "Problem":
    from trainer.maths.problem_text.solver_files.reading import SUFFIXES, read_model

    if path.suffix.lower() in SUFFIXES:
        return read_model(path, relax, warn)
    if path == _STANDARD_INPUT:
        text = sys.stdin.read(limits.FILE_BYTES).removeprefix(_BYTE_ORDER_MARK)
        return _read_printed_problem(text, source="standard input")
    return _read_printed_problem(read_text(path), source=str(path))


def _read_printed_problem(text: str, source: str) -> "Problem":
    """Read a problem as a book prints it. `source` says in any message where the text came from."""
    from trainer.maths.problem_text.freeform import read_freeform

    if len(text) > limits.ANSWER_LENGTH:
        raise TrainerError(
            f"{source}: past the limit of {limits.ANSWER_LENGTH:,} characters. Give it one problem, or an LP file."
        )
    problem, findings = read_freeform(text)
    for finding in findings.all:
        if finding.warning:
            warn(finding.located(source))
    if problem is None:
        raise PackError(source, findings.faults)
    return problem


@click.command()
@click.option("--course", is_flag=True, help="That of a course file.")
def schema(course: bool) -> None:
    """Print the JSON Schema of a pack, for completion in editors."""
    from trainer.grading.course.course_file_schema import SCHEMA as COURSE_SCHEMA
    from trainer.teaching.packs.loader import SCHEMA as PACK_SCHEMA

    say(json.dumps(COURSE_SCHEMA if course else PACK_SCHEMA, indent=2))
