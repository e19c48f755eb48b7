"""A Gradescope autograder: the zip, and what runs inside it.

Inside the zip this module is run as a program. Only PyYAML is installed there, and some of the trainer's packages are
left out, so nothing that it imports may need more.
"""

import io
import json
import sys
import zipfile
from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

from trainer.common.text import printable, rounded
from trainer.grading.course.assignments import Assignment, Course
from trainer.grading.grades.gradebook import Gradebook
from trainer.grading.grades.student_grade import Grade
from trainer.grading.iso_time import read_iso_time
from trainer.grading.outputs.text_reports import attempt_feedback
from trainer.grading.roster.members import Member, Roster
from trainer.grading.scoring.parallel_replay import replay_all
from trainer.grading.scoring.replay import ScoredSubmission, Scorer
from trainer.grading.submissions.file_finder import find_sources
from trainer.grading.submissions.uploaders import gradescope_uploader
from trainer.teaching.packs.loader import load_pack
from trainer.teaching.tutor.exercise import Exercise

_SETUP_SCRIPT = """#!/usr/bin/env bash
set -e
python3 -c 'import yaml' 2>/dev/null || { apt-get update && apt-get install -y python3 python3-yaml; }
python3 -c 'import sys; sys.exit(sys.version_info < (3, 10))' || {
  echo "This autograder needs Python 3.10 or later, and this image has $(python3 --version)." >&2
  echo "Choose Ubuntu 22.04 or later as the base image, and build it again." >&2
  exit 1
}
"""
_RUN_SCRIPT = """#!/usr/bin/env bash
set -e
# Gradescope runs a copy of this from /autograder, beside source/.
root="$(cd "$(dirname "$0")" && pwd)"
[ -d "$root/source" ] || root="$(dirname "$root")"
cd "$root/source"
exec python3 -m trainer.grading.gradescope "$root"
"""
_PACKAGES_LEFT_OUT = {"cli", "server", "frontends", "backend", "storage"}
_MADE_ON_UNIX = 3
_EXECUTABLE_MODE = 0o100755
_PLAIN_MODE = 0o100644


def autograder_zip(pack_path: Path) -> bytes:
    """The zip carries the trainer's own source, so that it grades as this version does and needs only PyYAML."""
    package = Path(__file__).parent.parent
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        _add_to_zip(archive, "setup.sh", _SETUP_SCRIPT.encode(), mode=_EXECUTABLE_MODE)
        _add_to_zip(archive, "run_autograder", _RUN_SCRIPT.encode(), mode=_EXECUTABLE_MODE)
        _add_to_zip(archive, f"pack/{pack_path.name}", pack_path.read_bytes())
        for module in sorted(package.rglob("*.py"), key=lambda file: file.parts):
            if module.relative_to(package).parts[0] not in _PACKAGES_LEFT_OUT:
                _add_to_zip(archive, module.relative_to(package.parent).as_posix(), module.read_bytes())
    return data.getvalue()


def _add_to_zip(archive: zipfile.ZipFile, name: str, content: bytes, mode: int = _PLAIN_MODE) -> None:
    info = zipfile.ZipInfo(name)
    info.create_system = _MADE_ON_UNIX
    info.external_attr = mode << 16  # A zip keeps the Unix mode in the upper half.
    archive.writestr(info, content, zipfile.ZIP_DEFLATED)


def grade_upload(root: Path) -> dict[str, object]:
    """Grade the upload that Gradescope has put under `root`. Returns the contents of `results.json`."""
    pack = load_pack(next((root / "source" / "pack").iterdir()))
    metadata = json.loads((root / "submission_metadata.json").read_bytes())
    group = [gradescope_uploader(user, metadata.get("created_at")) for user in metadata.get("users") or []]
    ids = [student_id for user in group for student_id in user.ids]
    if not ids:
        return _results(["Gradescope names no student for this upload."])
    uploader = group[0]
    student = Member(ids[0], uploader.name, other_ids=tuple(ids[1:]), accounts={"Gradescope": uploader.account})

    with ExitStack() as archives:
        sources = [replace(source, uploader=uploader) for source in find_sources([root / "submission"], archives)]
        replays = list(replay_all(Scorer(pack, explain=True), sources))
    due_date = (metadata.get("assignment") or {}).get("due_date")
    assignment = Assignment(pack, due=read_iso_time(due_date or ""))
    course = Course((assignment,), _stand_in_roster(student, replays))
    book = Gradebook(course, assignment, list(zip(sources, replays, strict=True)))

    grade = book.grades[student]
    not_counted = _notes_on_files_not_counted(book, student)
    if not grade.files:
        return _results(not_counted or ["No submission was found."])
    return _results(
        [f"Graded as {student.id}.", *grade.warnings, *grade.explanations, *not_counted],
        score=rounded(grade.score or Fraction(0)),
        tests=[_test_result(grade, exercise) for exercise in pack.exercises],
    )


def _stand_in_roster(student: Member, replays: Iterable[ScoredSubmission | str]) -> Roster:
    """There is no roster here, so an id that is not plainly the uploader's own is taken for a classmate's."""
    ids_used: set[str] = set()
    for replayed in replays:
        if isinstance(replayed, ScoredSubmission):
            ids_used |= {replayed.typed_id, *replayed.made_for}
    classmates = [Member(student_id) for student_id in sorted(ids_used) if not student.resembles(student_id)]
    return Roster([student, *classmates])


def _notes_on_files_not_counted(book: Gradebook, student: Member) -> list[str]:
    notes = [f"{Path(rejected.source.name).name}: {rejected.reason}" for rejected in book.rejected]
    for file in book.held:
        notes.append(
            f"HELD, so this is no grade yet: the file was made under the id {file.replayed.typed_id}, "
            f"which is not yours. Use --student {student.id}, or ask your instructor."
        )
    return notes


def _test_result(grade: Grade, exercise: Exercise) -> dict[str, object]:
    """Gradescope shows each exercise as a test."""
    return {
        "name": exercise.title,
        "name_format": "text",
        "score": rounded(grade.earned(exercise)),
        "max_score": rounded(exercise.points),
        "status": "passed" if exercise.id in grade.finished else "failed",
        "output": "\n".join(attempt_feedback(grade.exercises[exercise.id].counted)),
        "output_format": "text",
        "visibility": "after_published" if grade.assignment.exam else "visible",
    }


def _results(lines: list[str], score: float = 0, tests: Sequence[dict[str, object]] = ()) -> dict[str, object]:
    return {"score": score, "output": printable("\n".join(lines)), "output_format": "text", "tests": list(tests)}


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    (folder / "results").mkdir(exist_ok=True)
    (folder / "results" / "results.json").write_text(json.dumps(grade_upload(folder)), "utf-8")
