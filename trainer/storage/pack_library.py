"""The packs within a student's reach: files opened lately, then the built-in course."""

from contextlib import suppress
from pathlib import Path

from trainer.common.caching import cached_property
from trainer.common.errors import TrainerError
from trainer.common.text import quoted
from trainer.storage.store import Store
from trainer.teaching.packs.built_in import built_in_headings, built_in_paths, built_in_retired
from trainer.teaching.packs.catalog import built_in_pack
from trainer.teaching.packs.loader import load_pack
from trainer.teaching.tutor.pack import Pack


class PackLibrary:
    """A built-in pack is read only once more than its title is wanted."""

    def __init__(self, store: Store) -> None:
        self.store = store
        self._open: dict[str, Pack] = {}

    @cached_property
    def _own(self) -> dict[str, Pack]:
        own: dict[str, Pack] = {}
        for path in self.store.packs():
            # A file that has gone, or is being edited, is simply not listed.
            with suppress(TrainerError):
                own.setdefault((pack := load_pack(path)).id, pack)
        return own

    @property
    def titles(self) -> dict[str, str]:
        """By id, in the order to list them."""
        own = {key: pack.title for key, pack in self._own.items()}
        retired = [key for key in built_in_retired() if key not in own]
        retired += [key for key, pack in self._own.items() if pack.retired]
        unlisted = [key for key in retired if not self.store.has_worked_on(key)]
        return {key: title for key, title in (own | built_in_headings("title") | own).items() if key not in unlisted}

    @property
    def chapters(self) -> dict[str, str]:
        return built_in_headings("chapter") | {key: pack.chapter or "Your packs" for key, pack in self._own.items()}

    def has(self, pack_id: str) -> bool:
        return pack_id in self._open or pack_id in self.titles

    def hold(self, pack: Pack) -> str:
        """Let its id mean this very pack from now on."""
        self._open[pack.id] = pack
        return pack.id

    def add(self, path: Path) -> str:
        pack = load_pack(path)
        self.store.remember_pack(path)
        vars(self).pop("_own", None)
        return self.hold(pack)

    def pack(self, pack_id: str) -> Pack:
        """With this student's own problems."""
        if not (pack := self._open.get(pack_id) or self._own.get(pack_id)):
            if pack_id not in built_in_paths():
                raise TrainerError(f"There is no pack {quoted(pack_id)}. Choose one from the first screen.")
            pack = built_in_pack(pack_id)
        self._open[pack_id] = pack.for_student(self.store.student)
        return self._open[pack_id]
