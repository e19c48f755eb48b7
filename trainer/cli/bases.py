"""The table of all bases."""

import click

from trainer.cli import options
from trainer.cli.solve import exercises_to_solve
from trainer.common.streams import emit, say


@click.command()
@options.pack_argument
@options.exercise_argument
@options.json_option
@options.student_option
@options.answer_key_option
def bases(pack_name: str, exercise_id: str | None, as_json: bool, student: str | None, answer_key: bool) -> None:
    """Tabulate every basis of a small problem."""
    from trainer.teaching.topics.bases.tables import bases_table, basis_record, tally
    from trainer.teaching.topics.bases.task import every_set
    from trainer.view.plain import grid_lines

    for exercise in exercises_to_solve(pack_name, exercise_id, student, answer_key):
        sets = every_set(exercise.given)
        if as_json:
            for each in sets:
                if each.tableau:
                    emit(basis_record(exercise.id, each, each.tableau))
        else:
            say(exercise.title, "", *grid_lines(bases_table(sets)), "", tally(sets), "")
