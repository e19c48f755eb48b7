"""A Gradescope autograder: the zip, and what runs inside it."""

import io
import json
import sys
import zipfile
from contextlib import ExitStack
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

from trainer.common.text import printable, rounded
from trainer.grading.course.assignments import Assignment, Course
from trainer.grading.grades.gradebook import Gradebook
from trainer.grading.outputs.text_reports import try_lines
from trainer.grading.roster.members import Member, Roster
from trainer.grading.scoring.parallel_replay import replay_all
from trainer.grading.scoring.replay import Marker, Replayed
from trainer.grading.submissions.file_finder import find_sources
from trainer.grading.submissions.uploaders import gradescope_user, read_time
from trainer.teaching.packs.loader import load_pack

_SETUP = """#!/usr/bin/env bash
set -e
python3 -c 'import yaml' 2>/dev/null || { apt-get update && apt-get install -y python3 python3-yaml; }
python3 -c 'import sys; sys.exit(sys.version_info < (3, 10))' || {
  echo "This autograder needs Python 3.10 or later, and this image has $(python3 --version)." >&2
  echo "Choose Ubuntu 22.04 or later as the base image, and build it again." >&2
  exit 1
}
"""
_RUN = """#!/usr/bin/env bash
set -e
# Gradescope runs a copy of this from /autograder, beside source/.
root="$(cd "$(dirname "$0")" && pwd)"
[ -d "$root/source" ] || root="$(dirname "$root")"
cd "$root/source"
exec python3 -m trainer.grading.gradescope "$root"
"""
_NOT_NEEDED = {"cli", "server", "frontends", "backend", "storage"}


def autograder_zip(pack_path: Path) -> bytes:
    """It carries the trainer's own source, so that it grades as this version does and needs only PyYAML."""
    package = Path(__file__).parent.parent
    modules = sorted(package.rglob("*.py"), key=lambda file: file.parts)
    sources = [file for file in modules if file.relative_to(package).parts[0] not in _NOT_NEEDED]
    members = {
        "setup.sh": _SETUP.encode(),
        "run_autograder": _RUN.encode(),
        f"pack/{pack_path.name}": pack_path.read_bytes(),
        **{file.relative_to(package.parent).as_posix(): file.read_bytes() for file in sources},
    }
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in members.items():
            info = zipfile.ZipInfo(name)
            info.create_system, info.external_attr = 3, (0o100644 if "/" in name else 0o100755) << 16  # Unix modes
            archive.writestr(info, content, zipfile.ZIP_DEFLATED)
    return data.getvalue()


def results(root: Path) -> dict[str, object]:
    pack = load_pack(next((root / "source" / "pack").iterdir()))
    metadata = json.loads((root / "submission_metadata.json").read_bytes())
    users = [gradescope_user(user, metadata.get("created_at")) for user in metadata.get("users") or []]
    if not (ids := [each for user in users for each in user.ids]):
        return _output(["Gradescope names no student for this upload."])
    with ExitStack() as archives:
        sources = [replace(each, uploader=users[0]) for each in find_sources([root / "submission"], archives)]
        replays = list(replay_all(Marker(pack, explain=True), sources))
    own = Member(ids[0], users[0].name, tuple(ids[1:]), {"Gradescope": users[0].account})
    # There is no roster here, so an id that is not plainly the uploader's own may be a classmate's.
    typed = {each for r in replays if isinstance(r, Replayed) for each in (r.typed, *r.made_for)}
    roster = Roster([own, *(Member(each) for each in sorted(typed) if not own.resembles(each))])
    assignment = Assignment(pack, due=read_time((metadata.get("assignment") or {}).get("due_date") or ""))
    book = Gradebook(Course((assignment,), roster), assignment, list(zip(sources, replays, strict=True)))
    notes = [f"{Path(each.source.name).name}: {each.reason}" for each in book.rejected]
    notes += [
        f"HELD, so this is no grade yet: the file was made under the id {each.replayed.typed}, which is not yours. "
        f"Use --student {own.id}, or ask your instructor."
        for each in book.held
    ]
    if not (result := book.grades[own]).files:
        return _output(notes or ["No submission was found."])
    tests = [
        {
            "name": exercise.title,
            "name_format": "text",
            "score": rounded(result.earned(exercise)),
            "max_score": rounded(exercise.points),
            "status": "passed" if exercise.id in result.finished else "failed",
            "output": "\n".join(try_lines(result.exercises[exercise.id].counted)),
            "output_format": "text",
            "visibility": "after_published" if pack.mode == "exam" else "visible",
        }
        for exercise in pack.exercises
    ]
    lines = [f"Graded as {own.id}.", *result.doubts, *result.remarks, *notes]
    return {**_output(lines), "score": rounded(result.score or Fraction(0)), "tests": tests}


def _output(lines: list[str]) -> dict[str, object]:
    return {"score": 0, "output": printable("\n".join(lines)), "output_format": "text", "tests": []}


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    (folder / "results").mkdir(exist_ok=True)
    (folder / "results" / "results.json").write_text(json.dumps(results(folder)), "utf-8")
