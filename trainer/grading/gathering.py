"""All the work for one assignment: files that were handed in, and the data folders of servers."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing
from datetime import datetime, timedelta, timezone
from itertools import groupby
from pathlib import Path
from typing import Any

from trainer.errors import TrainerError
from trainer.files import is_served
from trainer.grading.course import Assignment
from trainer.grading.replay import Marker
from trainer.grading.sources import Source, find_sources
from trainer.grading.submission import Submission, Work
from trainer.grading.uploaders import SERVER, Uploader
from trainer.progress.served import ClassDatabase, ClassRecords
from trainer.tutor.attempt import Answer

_ANSWERS = """
    SELECT seats.student, seats.id, name, attempts.id, exercise, fingerprint, number, rules, answer, part, given
    FROM seats JOIN attempts USING (student) JOIN answers ON attempt = attempts.id
    WHERE pack = ? ORDER BY seats.student, attempts.id, answers.id"""


def gather(
    assignment: Assignment, paths: Sequence[Path], archives: ExitStack, explain: bool
) -> tuple[Marker, list[Source]]:
    """A data folder vouches for its students, so it has to be named itself. One found among uploads is not believed."""
    folders = {path.resolve(): path for path in paths if is_served(path)}
    sources, earlier = find_sources([path for path in paths if not is_served(path)], archives), [*assignment.earlier]
    for folder in folders.values():
        if any(file.suffix.lower() in (".json", ".zip") for file in folder.iterdir()):
            raise TrainerError(
                f"{folder} holds both {ClassDatabase.NAME} and files that may have been handed in. "
                "Move one or the other out."
            )
        with closing(ClassRecords(folder)) as database:
            earlier += database.versions(assignment.pack)
            sources += _served(database, assignment)
    return Marker(assignment.pack, earlier, explain), sources


def _served(database: ClassDatabase, assignment: Assignment) -> Iterator[Source]:
    """Each student's work as it stood when it was due, and again after each late day on which they did more."""
    pack, secret = assignment.pack.id, database.setting("secret")
    for (key, student, name), own in groupby(database.run(_ANSWERS, pack), lambda row: row[:3]):
        rows = [(*row[3:-1], datetime.fromisoformat(row[-1]).replace(tzinfo=timezone.utc)) for row in own]
        due, grants = assignment.ruling(student).due, database.grants(key, pack)
        extra = sum(
            each for (each,) in database.run("SELECT extra FROM sittings WHERE student = ? AND pack = ?", key, pack)
        )
        grace, last = timedelta(seconds=extra), {}
        for time in sorted(row[-1] for row in rows):
            last[max(-((due + grace - time) // timedelta(days=1)), 0) if due else 0] = time
        for days, time in last.items():
            submission = Submission(
                pack, student, _work([row for row in rows if row[-1] <= time]), time, secret, grants
            )
            uploader = Uploader(SERVER, key, name, (student,), time - grace)
            yield Source(f"{database.path.parent}: {student}" + f", day {days} late" * bool(days), submission, uploader)


def _work(rows: list[tuple[Any, ...]]) -> tuple[Work, ...]:
    work = []
    for (_, exercise, fingerprint, number, rules), group in groupby(rows, lambda row: row[:5]):
        lines = [row[5:] for row in group]
        answers = tuple(Answer(line, part) for line, part, _ in lines)
        work.append(Work(exercise, fingerprint, answers, number, begun=lines[0][-1], rules=rules))
    return tuple(work)
