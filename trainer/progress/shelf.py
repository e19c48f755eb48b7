"""The packs within a student's reach: files opened lately, then the built-in course."""

from contextlib import suppress
from pathlib import Path

from trainer.errors import TrainerError
from trainer.packs.catalog import built_in_paths, built_in_titles
from trainer.packs.loader import load_pack
from trainer.progress.standing import PackStanding
from trainer.progress.store import Store
from trainer.tutor.exercise import Exercise, Pack


class Shelf:
    """A built-in pack is read only once more than its title is wanted."""

    def __init__(self, store: Store) -> None:
        self.store = store
        self._loaded: dict[Path, Pack] = {}
        self.refresh()

    def refresh(self) -> None:
        own: dict[str, Path] = {}
        for path in self.store.packs():
            # A file that has gone, or is being edited, is simply not listed.
            with suppress(TrainerError):
                own.setdefault(self._load(path).id, path)
        titles = {key: self._loaded[path].title for key, path in own.items()}
        self._paths = built_in_paths() | own
        self.titles = titles | built_in_titles() | titles
        """By id, in the order to list them."""

    def add(self, path: Path) -> Pack:
        self._loaded[path] = load_pack(path)
        self.store.remember_pack(path)
        return self._loaded[path]

    def _load(self, path: Path) -> Pack:
        if path not in self._loaded:
            self._loaded[path] = load_pack(path)
        return self._loaded[path]

    def pack(self, pack_id: str) -> Pack:
        return self._load(self._paths[pack_id])

    def standing(self, pack_id: str) -> PackStanding:
        return PackStanding.of(self.store, self.pack(pack_id))

    def upcoming(self) -> Exercise | None:
        """Where the student stopped, or else the next thing to do."""
        ids, last = list(self.titles), self.store.last_answered(self.titles)
        first = ids.index(last[0]) if last else 0
        return next(filter(None, (self.standing(key).where_stopped() for key in ids[first:] + ids[:first])), None)
