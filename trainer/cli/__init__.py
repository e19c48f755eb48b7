"""The command line. Each command imports what it needs when it runs, which keeps `--help` quick."""

import gc
import os
import sys
from difflib import get_close_matches

import click

from trainer import __version__
from trainer.cli import authoring, bases, coach, compare, grading, options, play, progress, serve, solve, worksheet
from trainer.common.errors import TrainerError
from trainer.common.streams import prepare_streams, warn
from trainer.common.text import quoted, suggestion

_BY_READER = {
    "For students": (play.play, serve.join, progress.list_, coach.drill, coach.coach, grading.submit, progress.reset),
    "For anyone with a problem to study": (solve.solve, bases.bases, compare.compare),
    "For authors": (authoring.new, authoring.check, authoring.import_, authoring.schema),
    "For instructors": (serve.serve, grading.grade, grading.gradescope, worksheet.worksheet),
}


class Commands(click.Group):
    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        """Anything that is not a command is a pack to open."""
        if not (args[0] in self.commands or os.path.lexists(args[0])) and get_close_matches(
            args[0], self.commands, cutoff=0.8
        ):
            raise TrainerError(f"{quoted(args[0])} is not a command. {suggestion(args[0], self.commands)}")
        return super().resolve_command(ctx, args if args[0] in self.commands else ["open", *args])

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        for readers, own in _BY_READER.items():
            with formatter.section(readers):
                formatter.write_dl([((each.name or "").ljust(10), each.get_short_help_str(120)) for each in own])


@click.group(
    cls=Commands,
    invoke_without_command=True,
    subcommand_metavar="[PACK | COMMAND ...]",
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, prog_name="simplex-trainer", message="%(prog)s %(version)s")
@options.student_option
@click.pass_context
def commands(context: click.Context, student: str | None) -> None:
    """Learn the simplex method by hand.

    With no command, this opens the app. PACK is a YAML file, or the id of a built-in pack.
    """
    if context.invoked_subcommand is None:
        context.invoke(play.open_app, student=student)


for command in (play.open_app, *(each for own in _BY_READER.values() for each in own)):
    commands.add_command(command)


def main() -> None:
    # Little here is cyclic garbage, and frequent collections slow both the start and each key press.
    gc.set_threshold(50_000)
    prepare_streams()
    try:
        commands(prog_name="simplex-trainer")
    except TrainerError as error:
        warn(str(error))
        sys.exit(2)
