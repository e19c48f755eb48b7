"""All the work for one assignment: files that were handed in, and the data folders of servers."""

from collections.abc import Iterator
from contextlib import ExitStack, closing
from dataclasses import dataclass, field, replace
from pathlib import Path

from trainer.common.errors import TrainerError
from trainer.grading.course.assignments import Assignment, Course
from trainer.grading.course.input_files import matching
from trainer.grading.submissions.file_finder import Source, find_sources, unchecked
from trainer.grading.submissions.served_work import seat_rows, served_sources, work_left_out
from trainer.grading.timing.clock import Clock, Event
from trainer.grading.timing.event_log import Events
from trainer.storage.class_database import ClassDatabase, ClassRecords
from trainer.storage.data_folder import holds_class, is_served
from trainer.teaching.tutor.pack import Pack


@dataclass
class Gathered:
    sources: list[Source] = field(default_factory=list)
    versions: list[Pack] = field(default_factory=list)
    """The earlier versions of the pack, whose problems still count."""
    events: list[tuple[str, Event]] = field(default_factory=list)
    """Each comes with the id of its student."""
    not_found: list[Path] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def gather(course: Course, assignment: Assignment, archives: ExitStack, own_folder: Path | None = None) -> Gathered:
    """The work under the assignment's `submissions`, and in the course's own data folder if that is given.

    A data folder vouches for its students, so it has to be named itself. One found among uploads is not believed.
    """
    folders = {path.resolve(): path for path in assignment.submissions if holds_class(path)}
    matches = {path: matching(path) for path in assignment.submissions if not is_served(path)}
    gathered = Gathered(versions=list(assignment.earlier))
    gathered.sources = find_sources([each for found in matches.values() for each in found], archives)
    gathered.not_found = [path for path, found in matches.items() if not found]
    gathered.warnings = list(_warnings(gathered))
    if own_folder:
        folders.pop(own_folder.resolve(), None)
    for folder in folders.values():
        if any(file.suffix.lower() in (".json", ".zip") for file in folder.iterdir()):
            raise TrainerError(
                f"{folder} holds both {ClassDatabase.NAME} and files that may have been handed in. "
                "Move one or the other out."
            )
    for folder in filter(None, [*folders.values(), own_folder]):
        with closing(ClassRecords(folder)) as database:
            _add_served(gathered, database, course, assignment)
    return gathered


def with_its_folder(course: Course, folder: Path) -> Course:
    """The course, with a warning of any work in that data folder which it leaves out."""
    with closing(ClassRecords(folder)) as database:
        return replace(course, warnings=(*course.warnings, *work_left_out(database, course)))


def _warnings(gathered: Gathered) -> Iterator[str]:
    yield from unchecked(gathered.sources)
    for path in gathered.not_found:
        yield f"not found: nothing is at {path}, so nothing there is graded. If work should be there, correct the path."


def _add_served(gathered: Gathered, database: ClassDatabase, course: Course, assignment: Assignment) -> None:
    events = Events(database)[assignment.pack.id]
    for member, rows in seat_rows(database, course.roster).items():
        keys = [row.key for row in rows]
        own = events.of(keys)
        gathered.events += [(member.id, event) for event in own]
        clock = Clock.of(assignment, member.id, own)
        gathered.sources += served_sources(database, assignment.pack.id, member, keys, clock)
    gathered.versions += database.versions(assignment.pack)
