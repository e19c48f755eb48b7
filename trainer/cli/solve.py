"""Worked solutions."""

import click

from trainer.cli.options import json_option
from trainer.cli.streams import emit, say
from trainer.errors import TrainerError


@click.command()
@click.argument("pack_name", metavar="PACK")
@click.argument("exercise_id", metavar="[EXERCISE]", required=False)
@click.option("--rule", metavar="RULE", help="Use this pivot rule, such as dantzig or bland.")
@json_option
@click.option("--answer-key", is_flag=True, help="For its author: solve an exam pack.")
def solve(pack_name: str, exercise_id: str | None, rule: str | None, as_json: bool, answer_key: bool) -> None:
    """Show the worked solution, step by step."""
    from dataclasses import replace

    from trainer.engine.rules import Rule
    from trainer.packs.catalog import open_pack
    from trainer.render.document import solution_blocks
    from trainer.render.plain import as_text
    from trainer.render.records import result_record

    pack = open_pack(pack_name)
    if pack.mode == "exam" and not answer_key:
        raise TrainerError(f"{pack.id} is an exam, so it has no worked solution. If you set it, add --answer-key.")
    for exercise in [pack.exercise(exercise_id)] if exercise_id else pack.exercises:
        exercise = replace(exercise, rule=Rule.named(rule)) if rule else exercise
        if as_json:
            emit(result_record(exercise.id, exercise.result))
        else:
            say(*as_text(solution_blocks(exercise)))
