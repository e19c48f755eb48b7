"""Mastery, and drills on weak spots."""

import click

from trainer.cli import options
from trainer.common.streams import emit, say, table


@click.command()
@options.plain_option
@options.json_option
@options.student_option
@options.notation_option
def drill(plain: bool, as_json: bool, student: str | None, notation: str | None) -> None:
    """Practise on endless problems aimed at your weak spots."""
    from trainer.cli.play import adopt, in_lines, run_app, workspace_of
    from trainer.teaching.coach.drills import DRILL_PACK

    options.check_front_end(plain, as_json)
    backend = options.open_backend(student)
    if not (plain or as_json):
        if notation:
            adopt(backend, notation, DRILL_PACK)
        run_app(backend, workspace_of(backend), drill=True)
    while (plain or as_json) and in_lines(backend, backend.drill(), as_json, notation) and plain:
        pass


@click.command()
@options.json_option
@options.student_option
def coach(as_json: bool, student: str | None) -> None:
    """Show your mastery of each skill, and how it has moved."""
    from trainer.common.text import rounded
    from trainer.view.mastery import percent

    masteries = options.open_backend(student, signing_in=False).mastery()
    met = [(each, each.now) for each in masteries if each.now is not None]
    if as_json:
        for each, now in met:
            before = None if each.before is None else rounded(each.before)
            emit({"skill": each.skill, "tries": len(each.results), "mastery": rounded(now), "before": before})
    elif met:
        rows = ((each.title, percent(now), each.movement, str(len(each.results))) for each, now in met)
        table(("Skill", "Right lately", "Change", "Tries"), rows)
    else:
        say("No answers yet. Play an exercise, or run: simplex-trainer drill")
