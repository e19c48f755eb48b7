"""The command line. Each command imports what it needs when it runs, which keeps `--help` quick."""

import gc
import os
import sys
from difflib import get_close_matches

import click

from trainer import __version__
from trainer.cli import (
    authoring,
    bases,
    check,
    coach,
    compare,
    grading,
    join,
    options,
    play,
    progress,
    serve,
    solve,
    submit,
    worksheet,
)
from trainer.common.errors import TrainerError
from trainer.common.streams import prepare_streams, warn
from trainer.common.text import quoted, suggestion

_HELP_SECTIONS = {
    "For students": (play.play, join.join, progress.list_, coach.drill, coach.coach, submit.submit, progress.reset),
    "For anyone with a problem to study": (solve.solve, bases.bases, compare.compare),
    "For authors": (authoring.new, check.check, authoring.import_, authoring.schema),
    "For instructors": (serve.serve, grading.grade, grading.gradescope, worksheet.worksheet),
}
"""Every command but the hidden `open`, under its heading in `--help`."""


class _CommandGroup(click.Group):
    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        """A first word that is not a command is a pack to open, unless it looks like a misspelt command."""
        word = args[0]
        if word in self.commands:
            return super().resolve_command(ctx, args)
        if not os.path.lexists(word) and get_close_matches(word, self.commands, cutoff=0.8):
            raise TrainerError(f"{quoted(word)} is not a command. {suggestion(word, self.commands)}")
        return super().resolve_command(ctx, ["open", *args])

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        for heading, section in _HELP_SECTIONS.items():
            # The names are padded so that the descriptions line up across the sections.
            rows = [((command.name or "").ljust(10), command.get_short_help_str(limit=120)) for command in section]
            with formatter.section(heading):
                formatter.write_dl(rows)


@click.group(
    cls=_CommandGroup,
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


commands.add_command(play.open_app)
for section in _HELP_SECTIONS.values():
    for command in section:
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
