"""The `bases` command: the table of all bases of a small problem."""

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
    from trainer.teaching.tableau.bases_table import bases_table, bases_tally, every_column_set
    from trainer.teaching.tableau.json_records import basis_record
    from trainer.view.plain import grid_lines

    for exercise in exercises_to_solve(pack_name, exercise_id, student, answer_key):
        sets = every_column_set(exercise.given)
        if not as_json:
            say(exercise.title, "", *grid_lines(bases_table(sets)), "", bases_tally(sets), "")
            continue
        for columns in sets:
            if columns.tableau:
                emit(basis_record(exercise.id, columns, columns.tableau))
