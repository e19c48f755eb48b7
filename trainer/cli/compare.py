"""How long each rule takes."""

from typing import TYPE_CHECKING

import click

from trainer.cli import options
from trainer.cli.solve import exercises_to_solve
from trainer.common.streams import emit, progress_bar, say, table
from trainer.common.text import points, rounded

if TYPE_CHECKING:
    from trainer.teaching.topics.primal.comparison import Effort


@click.command()
@click.argument("pack_name", metavar="[PACK]", required=False)
@click.option("--klee-minty", type=click.IntRange(1, 12), metavar="N", help="Klee-Minty cubes, up to dimension N.")
@click.option("--cube", type=click.IntRange(1, 16), metavar="N", help="Perturbed unit cubes, up to dimension N.")
@click.option("--random", type=click.IntRange(1, 30), metavar="N", help="Random LPs: up to N variables and 3N rows.")
@click.option("--trials", type=click.IntRange(1, 100), default=10, metavar="K", help="Random LPs of each size (10).")
@click.option("--seed", default=0, help="Another seed gives other random LPs.")
@options.json_option
@options.answer_key_option
def compare(
    pack_name: str | None, trials: int, seed: int, as_json: bool, answer_key: bool, **sizes: int | None
) -> None:
    """Set the pivot rules side by side.

    On a pack, or on a family of growing size. With no arguments, on Klee-Minty cubes up to dimension 8.
    """
    from trainer.teaching.topics.primal.comparison import COMPARED, exercise_case, family_cases
    from trainer.view.plot.pivot_counts import effort_chart

    studies = {
        family: list(family_cases(family, size, trials, seed))
        for name, size in (sizes if pack_name or any(sizes.values()) else {"klee_minty": 8}).items()
        if size and (family := name.replace("_", "-"))
    }
    if pack_name:
        studies["pack"] = [exercise_case(each) for each in exercises_to_solve(pack_name, None, None, answer_key)]
    for study, cases in studies.items():
        efforts = []
        with progress_bar(study, len(cases)) as advance:
            for case in cases:
                efforts.append({name: case.effort(rule) for name, rule in COMPARED.items()})
                advance()
        if as_json:
            for case, by_rule in zip(cases, efforts, strict=True):
                for rule, effort in by_rule.items():
                    counts = {"pivots": rounded(effort.pivots), "degenerate": rounded(effort.degenerate)}
                    emit({"family": study, "case": case.name, "rule": rule, **counts, "cycles": effort.cycles})
            continue
        along = "exercise" if study == "pack" else "n"
        mean = f", the mean of {trials}" if study == "random" else ""
        say(f"{pack_name if study == 'pack' else study}: pivots{mean} (degenerate ones in brackets)", "")
        rows = ([case.name, *map(_cell, by_rule.values())] for case, by_rule in zip(cases, efforts, strict=True))
        table([along, *(name.split("-")[0] for name in COMPARED)], rows)
        say("", *effort_chart({rule: [by_rule[rule].pivots for by_rule in efforts] for rule in COMPARED}, along), "")


def _cell(effort: "Effort") -> str:
    degenerate = f" ({points(effort.degenerate)})" if effort.degenerate else ""
    return f"{points(effort.pivots)}{degenerate}{' cycles' if effort.cycles else ''}"
