"""What the gradebook says beside a score, word for word."""

from pathlib import Path

import pytest

from tests.grading.simulated_students import Machine, download, rows_by_student
from tests.support import CORNER, write_pack

ON_TIME = "2027-01-13T10:00:00+00:00"
LATE = "2027-01-16T10:00:00+00:00"
CHARGED = "late by 1 day begun: 2027-01-16 10:00 by the student's own clock; 1/10 of its score is taken off"
MERGED = "2 files, merged by exercise: in/0.json and in/1.json"


def hand_in(times, remedies="", played=True):
    """Writes a course, and a file of one student's for each of the times."""
    pack = write_pack(CORNER, {**CORNER, "id": "more"}, id="p")
    machine = Machine("ab12")
    if played:
        machine.play(pack)
    download("in", {f"{number}.json": machine.file(pack, time) for number, time in enumerate(times)})
    keys = f"pack: pack.yaml, submissions: in, due: 2027-01-15 UTC, late: 10%, exercises: {{{remedies}}}"
    Path("c.yaml").write_text(f"kind: course\nassignments: [{{{keys}}}]")


@pytest.mark.parametrize(
    ("times", "remedies", "score", "notes"),
    [
        ([ON_TIME], "", "20", []),
        ([LATE], "", "18", [CHARGED]),
        ([ON_TIME, ON_TIME], "", "20", [MERGED]),
        ([ON_TIME, LATE], "", "20", [f"{CHARGED}, and it adds nothing to their other work", MERGED]),
        ([ON_TIME], "more: full-marks", "20", []),
        ([LATE], "more: full-marks", "19", [CHARGED, "more: full marks, with nothing taken off"]),
        ([LATE], "more: drop", "9", [CHARGED]),
    ],
)
def test_the_notes_on_files(cli, times, remedies, score, notes):
    hand_in(times, remedies)
    cli("grade", "c.yaml", "--csv", "g.csv")
    row = rows_by_student("g.csv")["ab12"]
    assert row["p"] == score
    assert row["notes"] == "; ".join(f"p: {note}" for note in notes)


def test_of_files_with_no_answers_the_first_stands_for_the_student(cli):
    hand_in([ON_TIME, ON_TIME], played=False)
    assert [record["counts"] for record in cli("grade", "c.yaml", "--json").records] == [True, False]
