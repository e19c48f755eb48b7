"""The `compare` command: how many pivots each rule takes."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

import click

from trainer.cli import options
from trainer.cli.solve import exercises_to_solve
from trainer.common.streams import emit, print_table, progress_bar, say
from trainer.common.text import points, rounded

if TYPE_CHECKING:
    from trainer.teaching.pivoting.rule_comparison import Case, PivotCounts

CountsByRule = Mapping[str, "PivotCounts"]
_USUAL_KLEE_MINTY = 8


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
    from trainer.teaching.pivoting.rule_comparison import exercise_case, family_cases

    largest = {option.replace("_", "-"): size for option, size in sizes.items() if size}
    if not (largest or pack_name):
        largest = {"klee-minty": _USUAL_KLEE_MINTY}
    families = {family: list(family_cases(family, size, trials, seed)) for family, size in largest.items()}
    if pack_name:
        exercises = exercises_to_solve(pack_name, None, None, answer_key)
        families["pack"] = [exercise_case(exercise) for exercise in exercises]

    for family, cases in families.items():
        counts = _count_pivots(family, cases)
        if as_json:
            _emit_counts(family, counts)
        elif family == "pack":
            _print_counts(f"{pack_name}: pivots", "exercise", counts)
        elif family == "random":
            _print_counts(f"random: pivots, the mean of {trials}", "n", counts)
        else:
            _print_counts(f"{family}: pivots", "n", counts)


def _count_pivots(family: str, cases: Sequence["Case"]) -> dict[str, CountsByRule]:
    """By the name of each case."""
    from trainer.teaching.pivoting.rule_comparison import COMPARED_RULES

    counts: dict[str, CountsByRule] = {}
    with progress_bar(family, len(cases)) as advance:
        for case in cases:
            counts[case.name] = {name: case.counts(rule) for name, rule in COMPARED_RULES.items()}
            advance()
    return counts


def _emit_counts(family: str, counts: Mapping[str, CountsByRule]) -> None:
    for case, by_rule in counts.items():
        for rule, count in by_rule.items():
            emit(
                {
                    "family": family,
                    "case": case,
                    "rule": rule,
                    "pivots": rounded(count.pivots),
                    "degenerate": rounded(count.degenerate),
                    "cycles": count.cycles,
                }
            )


def _print_counts(title: str, case_heading: str, counts: Mapping[str, CountsByRule]) -> None:
    from trainer.teaching.pivoting.rule_comparison import COMPARED_RULES, SHORT_NAMES
    from trainer.view.plot.pivot_counts import pivot_count_chart

    say(f"{title} (degenerate ones in brackets)", "")
    rows = ([case, *map(_cell, by_rule.values())] for case, by_rule in counts.items())
    print_table([case_heading, *SHORT_NAMES.values()], rows)
    series = {rule: [by_rule[rule].pivots for by_rule in counts.values()] for rule in COMPARED_RULES}
    say("", *pivot_count_chart(series, case_heading), "")


def _cell(count: "PivotCounts") -> str:
    text = points(count.pivots)
    if count.degenerate:
        text += f" ({points(count.degenerate)})"
    if count.cycles:
        text += " cycles"
    return text
