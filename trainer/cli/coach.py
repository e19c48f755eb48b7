"""Mastery, and drills on weak spots."""

import click

from trainer.cli import options
from trainer.cli.play import PlayOptions, adopt_notation, play_one_in_lines, run_local_app
from trainer.common.streams import emit, print_table, say


@click.command()
@options.plain_option
@options.json_option
@options.student_option
@options.notation_option
def drill(plain: bool, as_json: bool, student: str | None, notation: str | None) -> None:
    """Practise on endless problems aimed at your weak spots."""
    from trainer.teaching.coach.drills import DRILL_PACK

    how = PlayOptions(plain, as_json, notation)
    options.check_front_end(plain, as_json)
    backend = options.open_backend(student)
    if as_json:
        play_one_in_lines(backend, backend.drill(), how)
    elif plain:
        finished = True
        while finished:
            finished = play_one_in_lines(backend, backend.drill(), how)
    else:
        if notation:
            adopt_notation(backend, notation, DRILL_PACK)
        run_local_app(backend, drill=True)


@click.command()
@options.json_option
@options.student_option
def coach(as_json: bool, student: str | None) -> None:
    """Show your mastery of each skill, and how it has moved."""
    from trainer.common.text import rounded
    from trainer.view.mastery import percent

    masteries = options.open_backend(student, signing_in=False).mastery()
    met = [(mastery, mastery.now) for mastery in masteries if mastery.now is not None]
    if as_json:
        for mastery, now in met:
            before = None if mastery.before is None else rounded(mastery.before)
            emit({"skill": mastery.skill, "tries": len(mastery.results), "mastery": rounded(now), "before": before})
    elif met:
        rows = ((mastery.title, percent(now), mastery.movement, str(len(mastery.results))) for mastery, now in met)
        print_table(("Skill", "Right lately", "Change", "Tries"), rows)
    else:
        say("No answers yet. Play an exercise, or run: simplex-trainer drill")
