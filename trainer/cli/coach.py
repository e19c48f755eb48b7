"""Mastery, and drills on weak spots."""

import click

from trainer.cli import options
from trainer.cli.streams import emit, say, table


@click.command()
@options.plain_option
@options.json_option
@options.student_option
@options.notation_option
def drill(plain: bool, as_json: bool, student: str | None, notation: str | None) -> None:
    """Practise on endless problems aimed at your weak spots."""
    from trainer.cli.dialogue import converse, serve_json
    from trainer.progress.coach import next_drill
    from trainer.progress.session import Session
    from trainer.tutor.coaching import drills

    options.check_front_end(plain, as_json)
    store = options.open_store(student)
    if as_json:
        serve_json(Session(store, next_drill(store), notation or "min"))
    elif plain:
        while converse(Session(store, next_drill(store), notation)):
            pass
    else:
        from trainer.tui.app import TrainerApp

        if notation:
            store.choose_notation(drills.PACK, notation)
        TrainerApp(store, drill=True).run()


@click.command()
@options.json_option
@options.student_option
def coach(as_json: bool, student: str | None) -> None:
    """Show your mastery of each skill, and how it has moved."""
    from trainer.render.mastery import movement, percent
    from trainer.text import rounded
    from trainer.tutor.coaching.skills import SKILLS, masteries

    store = options.open_store()
    store.student = student or store.student
    met = [(each, each.now) for each in masteries(store.record()) if each.now is not None]
    if as_json:
        for each, now in met:
            before = None if each.before is None else rounded(each.before)
            emit({"skill": each.skill, "tries": len(each.results), "mastery": rounded(now), "before": before})
    elif met:
        rows = ((SKILLS[each.skill], percent(now), movement(each), str(len(each.results))) for each, now in met)
        table(("Skill", "Right lately", "Change", "Tries"), rows)
    else:
        say("No answers yet. Play an exercise, or run: simplex-trainer drill")
