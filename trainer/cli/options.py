"""What several commands share."""

import sys
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from trainer.common.errors import TrainerError
from trainer.common.streams import warn

if TYPE_CHECKING:
    from trainer.backend.local import LocalBackend
    from trainer.storage.database import Database
    from trainer.storage.store import Store

PATH = click.Path(path_type=Path)
FORMATS = click.Choice(["text", "markdown", "latex"])


class LateChoice(click.ParamType):  # type: ignore[type-arg, unused-ignore]
    """A choice among names that are declared elsewhere. They are looked up late, which keeps `--help` quick."""

    name = "choice"

    def __init__(self, module: str, names: str) -> None:
        """`names` is the module's attribute that lists the choices."""
        self._module = module
        self._names = names

    def _choice(self) -> "click.Choice[str]":
        return click.Choice(list(getattr(import_module(self._module), self._names)))

    def get_metavar(self, param: click.Parameter, ctx: click.Context) -> str | None:
        return self._choice().get_metavar(param, ctx)

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        return self._choice().convert(value, param, ctx)


class _NotationChoice(LateChoice):
    """A notation, which may have touches added to it."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        from trainer.teaching.tutor.notation import notation_named

        notation_named(value)  # This raises if there is no such notation.
        return value


def _student_of_either_place(context: click.Context, _: click.Parameter, student: str | None) -> str | None:
    """`--student` may stand before the command or after it."""
    from trainer.common.student_ids import read_student

    return context.find_root().params.get("student") if student is None else read_student(student)


pack_argument = click.argument("pack_name", metavar="PACK")
exercise_argument = click.argument("exercise_id", metavar="[EXERCISE]", required=False)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON Lines, for scripts.")
plain_option = click.option("--plain", is_flag=True, help="A line-by-line dialogue, for screen readers.")
restart_option = click.option("--restart", is_flag=True, help="Begin a new attempt. In practice, the best one counts.")
notation_option = click.option(
    "--notation",
    type=_NotationChoice("trainer.teaching.tutor.notation", "NOTATIONS"),
    help="Your book's; add touches as in max+z-column.",
)
student_option = click.option("--student", metavar="ID", callback=_student_of_either_place, help="The student's id.")
roster_option = click.option(
    "--roster", "roster_path", type=PATH, metavar="FILE", help="The class list, as CSV or .xlsx."
)
id_column_option = click.option("--id-column", metavar="HEADING", help="The roster's column of student ids.")
relax_option = click.option("--relax", is_flag=True, help="Treat an LP or MPS file's integer variables as continuous.")
answer_key_option = click.option("--answer-key", is_flag=True, help="For its author: show an exam's solutions.")


def open_database() -> "Database":
    from trainer.storage.database import Database, home

    database = Database(home())
    click.get_current_context().call_on_close(database.close)
    if database.notice:
        warn(database.notice)
    return database


def open_store(student: str | None = None) -> "Store":
    from trainer.storage.store import Store

    store = Store(open_database())
    if student:
        store.identify(student)
    return store


def open_backend(student: str | None = None, signing_in: bool = True) -> "LocalBackend":
    """Unless it is `signing_in`, the student's id is used but not remembered."""
    from trainer.backend.local import LocalBackend

    store = open_store(student if signing_in else None)
    if student:
        store.student = student
    return LocalBackend(store)


def require_student(store: "Store", why: str) -> None:
    if not store.student:
        raise TrainerError(f"{why} Add --student ID, with the id that your instructor knows you by.")


def check_front_end(plain: bool = False, as_json: bool = False) -> None:
    if plain and as_json:
        raise click.UsageError("Choose one of --plain and --json.")
    if not (plain or as_json or (sys.stdin.isatty() and sys.stdout.isatty())):
        raise TrainerError("The app needs a terminal. Without one, use 'play PACK --plain' or '--json'.")
