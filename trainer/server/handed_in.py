"""Work that is handed in as files beside a server. It counts on the server's pages too."""

from collections.abc import Callable
from pathlib import Path

from trainer.common.errors import TrainerError
from trainer.grading.course.input_files import matching, stamp
from trainer.grading.roster.members import Member
from trainer.grading.submissions.file_finder import files_in
from trainer.server.bookkeeping import Bookkeeper
from trainer.server.editions import Edition
from trainer.server.workers import Interrupted, Worker


class HandedInFiles:
    """One thread looks for files, while others ask what has been found."""

    def __init__(self, bookkeeper: Worker[Bookkeeper], data_folder: Path, tell: Callable[[str], None]) -> None:
        self._bookkeeper, self._data_folder, self._tell = bookkeeper, data_folder, tell
        self._work: dict[str, dict[str, bytes]] = {}
        """By pack, and then by the student's id: their `HandedIn`, pickled."""
        self._last_seen: dict[str, object] = {}
        """By pack: the edition and the files that its work was taken from."""
        self._failed: dict[str, object] = {}
        """The same, for the last that could not be graded."""

    def of(self, member: Member) -> dict[str, bytes]:
        """By pack: the student's `HandedIn`, pickled."""
        return {pack: work[member.id] for pack, work in self._work.items() if member.id in work}

    def look(self, edition: Edition) -> None:
        """Grade the files of each assignment again, if they or the course have changed."""
        for pack, assignment in edition.assignments.items():
            paths = tuple(path for path in assignment.submissions if path.resolve() != self._data_folder.resolve())
            files = files_in(each for path in paths for each in matching(path))
            seen = edition, [(file, stamp(file)) for file, _ in files]
            if seen == self._last_seen.get(pack):
                continue
            try:
                work = self._bookkeeper.run(Bookkeeper.handed_in, edition.files, pack, paths) if files else {}
            except Interrupted:
                continue
            except TrainerError as error:  # Its cause may pass, so it is tried again.
                if seen != self._failed.get(pack):
                    self._tell(f"The files for {pack} cannot be graded, so students' scores may lack them: {error}")
                self._failed[pack] = seen
            else:
                self._work = {**self._work, pack: work}
                self._last_seen[pack] = seen
