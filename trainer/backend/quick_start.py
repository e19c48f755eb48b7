"""A backend that shows the first screen before the engine is loaded, which takes about as long as all the rest.

What the first screen says takes a replay of the student's attempts. So it is saved when the app opens and closes, with
a stamp of all that it depends on, and is used for as long as that stamp is true.
"""

import json
from collections.abc import Callable
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

from trainer.common.errors import TrainerError
from trainer.common.files import stamp
from trainer.storage.database import Database
from trainer.teaching.packs.built_in import built_in_headings, built_in_paths, built_in_retired, first_exercise_of
from trainer.view.exercise import Place, joined_titles
from trainer.view.menus import Home, NotationChoices, Upcoming

if TYPE_CHECKING:
    from trainer.backend.local import LocalBackend

_SETTING = "first screen"
FIRST_NOTATIONS = Path(__file__).with_name("first_notations.json")
"""What a `LocalBackend` offers a student who has chosen no notation. `make snapshots` writes it."""


class QuickStartBackend:
    """Answers as a `LocalBackend` does. It loads one for any call but those that the first screens make."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._local: LocalBackend | None = None

    def local(self) -> "LocalBackend":
        if self._local is None:
            self._local = _local_backend(self._database)
        return self._local

    def __getattr__(self, method: str) -> Callable[..., Any]:
        return lambda *arguments: getattr(self.local(), method)(*arguments)

    def home(self) -> Home:
        if self._local:
            return self._local.home()
        return _known_home(self._database) or _work_out_and_save_home(self._database, self.local())

    def notations(self, pack: str) -> NotationChoices:
        if self._local or self._database.setting("notation") or self._database.setting("touches"):
            return self.local().notations(pack)
        return _notations_before_any_choice()

    def preference(self, name: str) -> str:
        return self._database.setting(name) if name == "theme" else self.local().preference(name)

    def prefer(self, name: str, value: str, pack: str) -> None:
        from trainer.teaching.tutor.notation import NOTATIONS

        if name == "notation" and value in NOTATIONS and not pack:
            self._database.remember(name, value)
        else:
            self.local().prefer(name, value, pack)


def save_first_screen(database: Database) -> None:
    """Prepare the next start. If that fails, the next start is only slower."""
    with suppress(TrainerError):
        if _known_home(database) is None:
            _work_out_and_save_home(database, _local_backend(database))


def _work_out_and_save_home(database: Database, new_backend: "LocalBackend") -> Home:
    before = _stamp_of_home(database)
    home = new_backend.home()
    with suppress(TrainerError):
        database.remember(_SETTING, json.dumps({"stamp": before, "home": asdict(home)}))
    return home


def _local_backend(database: Database) -> "LocalBackend":
    from trainer.backend.local import LocalBackend
    from trainer.storage.store import Store

    return LocalBackend(Store(database))


def _notations_before_any_choice() -> NotationChoices:
    import msgspec

    return msgspec.json.decode(FIRST_NOTATIONS.read_bytes(), type=NotationChoices)


def _known_home(database: Database) -> Home | None:
    if not (database.run("SELECT 1 FROM attempts LIMIT 1") or database.setting("packs")):
        return _home_before_any_work(database)
    try:
        saved = json.loads(database.setting(_SETTING))
        return _home_from_record(saved["home"]) if saved["stamp"] == _stamp_of_home(database) else None
    except (ValueError, KeyError, TypeError):  # Nothing is saved, or another version saved it.
        return None


def _home_before_any_work(database: Database) -> Home:
    retired = built_in_retired()
    titles = {pack: title for pack, title in built_in_headings("title").items() if pack not in retired}
    first_pack, *_ = titles
    exercise = first_exercise_of(first_pack)
    return Home(
        student=database.setting("student"),
        titles=titles,
        chapters=built_in_headings("chapter"),
        upcoming=Upcoming(
            Place(first_pack, exercise.id), joined_titles(titles[first_pack], exercise.title), resumed=False
        ),
        new=not database.setting("notation"),
    )


def _home_from_record(record: dict[str, Any]) -> Home:
    upcoming = record["upcoming"]
    if upcoming:
        upcoming = Upcoming(Place(**upcoming["place"]), upcoming["title"], upcoming["resumed"])
    return Home(**{**record, "upcoming": upcoming})


def _stamp_of_home(database: Database) -> str:
    """Changes whenever the first screen may: with the student, their work, or any pack's file."""
    settings = [database.setting(name) for name in ("student", "notation", "packs")]
    attempts = database.run("SELECT student, count(*), max(id) FROM attempts GROUP BY student")
    answers = database.run("SELECT count(*), max(id), max(given) FROM answers")
    recent_files = [Path(path) for path in json.loads(database.setting("packs") or "[]")]
    files = [stamp(path) for path in (*recent_files, *built_in_paths().values())]
    return repr((settings, attempts, answers, files))
