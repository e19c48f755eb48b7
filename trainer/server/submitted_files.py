"""Watches for work that is handed in as files while a server runs, so that it counts on the server's pages too."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from trainer.common.errors import TrainerError
from trainer.common.files import Stamp, stamp
from trainer.grading.course.assignments import Assignment
from trainer.grading.course.input_files import matching
from trainer.grading.roster.members import Member
from trainer.grading.submissions.file_finder import files_in
from trainer.server.class_grader import ClassGrader, PickledWork
from trainer.server.course_snapshot import CourseSnapshot
from trainer.server.workers import Interrupted, Worker


@dataclass(frozen=True)
class _GradingInputs:
    """All that the grading of one assignment's files depends on."""

    snapshot: CourseSnapshot
    file_stamps: list[tuple[Path, Stamp]]


class SubmittedFiles:
    """One thread calls `refresh`, while others ask what has been found."""

    def __init__(self, grader: Worker[ClassGrader], data_folder: Path, warn: Callable[[str], None]) -> None:
        self._grader = grader
        self._data_folder = data_folder
        self._warn = warn
        self._work: dict[str, dict[str, PickledWork]] = {}
        """By pack id, and then by the student's id. It is replaced and never changed, since other threads read it."""
        self._last_graded: dict[str, _GradingInputs] = {}
        """By pack id: what its work was taken from."""
        self._last_failed: dict[str, _GradingInputs] = {}
        """By pack id: what could not be graded, so that the instructor is warned only once."""

    def work_of(self, member: Member) -> dict[str, PickledWork]:
        """What the student has handed in, by pack id."""
        return {pack_id: work[member.id] for pack_id, work in self._work.items() if member.id in work}

    def refresh(self, snapshot: CourseSnapshot) -> None:
        """Grade each assignment's files again, if they or the course have changed."""
        for assignment in snapshot.assignments.values():
            self._refresh_assignment(snapshot, assignment)

    def _refresh_assignment(self, snapshot: CourseSnapshot, assignment: Assignment) -> None:
        pack_id = assignment.pack.id
        paths = tuple(path for path in assignment.submissions if path.resolve() != self._data_folder.resolve())
        files = files_in(found for path in paths for found in matching(path))
        inputs = _GradingInputs(snapshot, [(file, stamp(file)) for file, _ in files])
        if inputs == self._last_graded.get(pack_id):
            return
        # The cause of a failure may pass, so the next refresh tries again.
        try:
            work = self._grader.run(ClassGrader.credit_files, snapshot.files, pack_id, paths) if files else {}
        except Interrupted:
            return
        except TrainerError as error:
            if inputs != self._last_failed.get(pack_id):
                self._warn(f"The files for {pack_id} cannot be graded, so students' scores may lack them: {error}")
            self._last_failed[pack_id] = inputs
            return
        self._work = {**self._work, pack_id: work}
        self._last_graded[pack_id] = inputs
