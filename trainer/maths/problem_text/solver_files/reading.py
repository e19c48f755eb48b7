"""A problem from a CPLEX LP or an MPS file, with its numbers exact."""

from collections.abc import Callable
from pathlib import Path

from trainer.common.files import read_text
from trainer.common.findings import Fault, Finding, ModelError
from trainer.common.text import counted, listed
from trainer.maths.engine.problem import Problem
from trainer.maths.problem_text.solver_files.file_model import FileModel
from trainer.maths.problem_text.solver_files.lp import read_lp
from trainer.maths.problem_text.solver_files.mps import read_mps

_READERS = {".lp": read_lp, ".mps": read_mps}
SUFFIXES = tuple(_READERS)
_MOST_WARNINGS = 20
_MOST_INTEGERS_NAMED = 10
_DOS_END_OF_FILE = "\x1a"


def read_model(path: Path, relax: bool = False, warn: Callable[[str], None] | None = None) -> Problem:
    """With `relax`, integer conditions are dropped instead of refused.

    `warn` is told what was left out, and what another program might read differently.
    """
    text = read_text(path).rstrip().removesuffix(_DOS_END_OF_FILE)
    read = _READERS.get(path.suffix.lower())
    if not read:
        raise ModelError(f"{path}: only CPLEX LP and MPS files can be read. Name the file .lp or .mps.")
    try:
        if not text:
            raise Fault(1, "the file is empty. Export the model again.")
        model = read(text)
        if not relax:
            _refuse_integers(model)
        problem = model.problem()
    except Fault as fault:
        raise ModelError(Finding(fault.line, str(fault)).located(str(path))) from fault
    if warn:
        for warning in _shortened(model.findings.all):
            warn(warning.located(str(path)))
    return problem


def _refuse_integers(model: FileModel) -> None:
    integers = [column for column in model.columns.values() if column.integer_line]
    if not integers:
        return
    names = [column.name for column in integers[:_MOST_INTEGERS_NAMED]]
    if len(integers) > len(names):
        names.append(f"{len(integers) - len(names)} more")
    raise Fault(
        min(column.integer_line for column in integers),
        f"{listed(names)} must be integer, which the simplex method does not ensure. Add --relax to drop that.",
    )


def _shortened(warnings: list[Finding]) -> list[Finding]:
    """The first few warnings, and then one that counts the rest."""
    shown = warnings[:_MOST_WARNINGS]
    if rest := warnings[_MOST_WARNINGS:]:
        shown.append(Finding(rest[0].line, f"{counted(len(rest), 'more warning')} from here on.", warning=True))
    return shown
