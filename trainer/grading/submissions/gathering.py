"""Gathering all the work for one assignment: files that were handed in, and the data folders of servers."""

from collections.abc import Iterable
from contextlib import ExitStack, closing
from dataclasses import dataclass, field, replace
from pathlib import Path

from trainer.common.errors import TrainerError
from trainer.grading.course.assignments import Assignment, Course
from trainer.grading.course.input_files import matching
from trainer.grading.submissions.file_finder import Source, find_sources, warnings_of_unchecked_files
from trainer.grading.submissions.served_work import links_by_student, served_submissions, work_left_out
from trainer.grading.timing.clock import Clock, Event
from trainer.grading.timing.event_log import Events
from trainer.storage.class_database import ClassDatabase, ReadOnlyClassDatabase
from trainer.storage.data_folder import holds_class, is_served
from trainer.teaching.tutor.pack import Pack


@dataclass
class AssignmentWork:
    """All that has been found for one assignment."""

    sources: list[Source] = field(default_factory=list)
    versions: list[Pack] = field(default_factory=list)
    """The earlier versions of the pack, whose problems still count."""
    events: list[tuple[str, Event]] = field(default_factory=list)
    """The events on servers, each with the id of its student."""
    not_found: list[Path] = field(default_factory=list)
    """The paths under `submissions` at which there is nothing."""
    warnings: list[str] = field(default_factory=list)


def gather(
    course: Course, assignment: Assignment, archives: ExitStack, own_folder: Path | None = None
) -> AssignmentWork:
    """The work under the assignment's `submissions`, and in the course's own data folder if that is given.

    A data folder vouches for its students, so it has to be named itself. One found among uploads is not believed.
    Zips stay open until `archives` is closed.
    """
    data_folders = {path.resolve(): path for path in assignment.submissions if holds_class(path)}
    gathered = _gather_files(assignment, archives)

    if own_folder:  # It is read once and last, even if the course names it too, and it needs no vetting.
        data_folders.pop(own_folder.resolve(), None)
    folders_to_read = list(data_folders.values())
    _refuse_uploads_among_data(folders_to_read)
    if own_folder:
        folders_to_read.append(own_folder)
    for folder in folders_to_read:
        with closing(ReadOnlyClassDatabase(folder)) as database:
            _add_served_work(gathered, database, course, assignment)
    return gathered


def with_warnings_of_left_out_work(course: Course, folder: Path) -> Course:
    """The course, with a warning of any work in that data folder which it leaves out."""
    with closing(ReadOnlyClassDatabase(folder)) as database:
        return replace(course, warnings=(*course.warnings, *work_left_out(database, course)))


def _gather_files(assignment: Assignment, archives: ExitStack) -> AssignmentWork:
    """What is under the assignment's `submissions`, but for data folders."""
    matches = {pattern: matching(pattern) for pattern in assignment.submissions if not is_served(pattern)}
    sources = find_sources([path for paths in matches.values() for path in paths], archives)
    not_found = [pattern for pattern, paths in matches.items() if not paths]
    warnings = list(warnings_of_unchecked_files(sources))
    warnings += [
        f"not found: nothing is at {path}, so nothing there is graded. If work should be there, correct the path."
        for path in not_found
    ]
    return AssignmentWork(sources, versions=list(assignment.earlier), not_found=not_found, warnings=warnings)


def _refuse_uploads_among_data(data_folders: Iterable[Path]) -> None:
    for folder in data_folders:
        if any(file.suffix.lower() in (".json", ".zip") for file in folder.iterdir()):
            raise TrainerError(
                f"{folder} holds both {ClassDatabase.NAME} and files that may have been handed in. "
                "Move one or the other out."
            )


def _add_served_work(gathered: AssignmentWork, database: ClassDatabase, course: Course, assignment: Assignment) -> None:
    pack_events = Events(database)[assignment.pack.id]
    for member, links in links_by_student(database, course.roster).items():
        student_keys = [link.key for link in links]
        events = pack_events.of(student_keys)
        gathered.events += [(member.id, event) for event in events]
        clock = Clock.of(assignment, member.id, events)
        gathered.sources += served_submissions(database, assignment.pack.id, member, student_keys, clock)
    gathered.versions += database.versions(assignment.pack)
