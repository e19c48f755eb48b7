"""The packs within a student's reach: files opened lately, then the built-in course."""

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
    """Finds packs by their ids. A built-in pack is not read until more than its heading is wanted."""

    def __init__(self, store: Store) -> None:
        self.store = store
        self._in_use: dict[str, Pack] = {}

    @cached_property
    def _recent_packs(self) -> dict[str, Pack]:
        """The packs in the files that were opened lately, by id, the latest first."""
        packs: dict[str, Pack] = {}
        for path in self.store.recent_pack_files():
            try:
                pack = load_pack(path)
            except TrainerError:
                continue  # A file that has gone, or is being edited, is simply not listed.
            packs.setdefault(pack.id, pack)
        return packs

    @property
    def titles(self) -> dict[str, str]:
        """The titles by id, in the order to list them. A retired pack is listed only if the student has work in it."""
        titles = {pack_id: pack.title for pack_id, pack in self._recent_packs.items()}
        for pack_id, title in built_in_headings("title").items():
            titles.setdefault(pack_id, title)
        for pack_id in self._retired_ids():
            if not self.store.has_worked_on(pack_id):
                titles.pop(pack_id, None)
        return titles

    def _retired_ids(self) -> list[str]:
        built_in = [pack_id for pack_id in built_in_retired() if pack_id not in self._recent_packs]
        return built_in + [pack_id for pack_id, pack in self._recent_packs.items() if pack.retired]

    @property
    def chapters(self) -> dict[str, str]:
        """The chapter under which each pack is listed, by its id."""
        recent = {pack_id: pack.chapter or "Your packs" for pack_id, pack in self._recent_packs.items()}
        return built_in_headings("chapter") | recent

    def has(self, pack_id: str) -> bool:
        return pack_id in self._in_use or pack_id in self.titles

    def hold(self, pack: Pack) -> str:
        """Let the pack's id mean this very pack from now on. Returns the id."""
        self._in_use[pack.id] = pack
        return pack.id

    def add(self, path: Path) -> str:
        """Open a pack's file, and list it among the recent ones. Returns the pack's id."""
        pack = load_pack(path)
        self.store.remember_pack_file(path)
        vars(self).pop("_recent_packs", None)  # Clears the cached property.
        return self.hold(pack)

    def pack(self, pack_id: str) -> Pack:
        """The pack with this id, with this student's own problems."""
        pack = self._in_use.get(pack_id) or self._recent_packs.get(pack_id)
        if pack is None:
            if pack_id not in built_in_paths():
                raise TrainerError(f"There is no pack {quoted(pack_id)}. Choose one from the first screen.")
            pack = built_in_pack(pack_id)
        self._in_use[pack_id] = pack.for_student(self.store.student)
        return self._in_use[pack_id]
