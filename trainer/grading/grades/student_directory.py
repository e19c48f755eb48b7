"""Finding the student behind an id or an uploader: on the roster, or among those whom only the files name."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from trainer.common.student_ids import student_key
from trainer.grading.roster.column_detection import plain_heading
from trainer.grading.roster.members import Member, Roster
from trainer.grading.submissions.uploaders import Uploader


class Upload(NamedTuple):
    """The two things that say whose a file is."""

    uploader: Uploader | None
    typed_id: str


class StudentDirectory:
    """Every student of one assignment. Each is always the same `Member`, so they can be compared with `is`."""

    def __init__(self, roster: Roster | None, aliases: Mapping[str, str], uploads: Iterable[Upload]) -> None:
        self.roster = roster or Roster([])
        """The instructor's roster, which is empty if there is none."""
        self._aliases = {student_key(typed): real_id for typed, real_id in aliases.items()}
        self._off_roster = _students_named_by_platforms(uploads) if roster is None else {}
        """The students whom no roster lists: by platform and account, or else by the `student_key` of their id."""
        self.known = Roster(list(self._off_roster.values()), aliases) if self._off_roster else self.roster
        """The instructor's roster; or, in place of one, the students whom the platforms name."""

    def by_typed_id(self, typed_id: str) -> Member:
        """The student with this id or alias. An id that nobody has becomes a student of its own."""
        student = self._aliases.get(student_key(typed_id), typed_id)
        return self.known.find(student) or self._student_off_roster(student)

    def by_served_id(self, student: str) -> Member:
        """The student by the id that a server's work comes under. With a roster, that is their main id already."""
        if not self.roster.members:
            return self.by_typed_id(student)
        return self.roster.with_id(student) or self._student_off_roster(student)

    def _student_off_roster(self, student: str) -> Member:
        return self._off_roster.setdefault(student_key(student), Member(student))

    def by_uploader(self, uploader: Uploader | None, typed_id: str = "") -> Member | None:
        """The student who is the uploader: by their account, else by an id, else by their name.

        Of two students with one name, it is the one whose id was typed.
        """
        if uploader is None:
            return None
        if member := self.by_account(uploader) or self.by_id_of(uploader):
            return member
        namesakes = self.by_name_of(uploader)
        if len(namesakes) == 1:
            return namesakes[0]
        typed = self.known.find(typed_id)
        return typed if typed in namesakes else None

    def by_account(self, uploader: Uploader) -> Member | None:
        member = self.known.by_account.get((uploader.platform, uploader.account))
        if member is None or uploader.platform != "Moodle" or not member.name:
            return member
        # Moodle's number may be a team's, or that of another assignment. So it counts only beside the right name.
        has_the_name = any(member.is_called(name) for name in uploader.possible_names)
        return member if has_the_name or _is_named_for_blind_marking(uploader, member) else None

    def by_id_of(self, uploader: Uploader) -> Member | None:
        """The student who has one of the uploader's ids. If several ids fit, the last of them decides."""
        for student in reversed(uploader.ids):
            if member := self.known.find(student):
                return member
        return None

    def by_name_of(self, uploader: Uploader) -> list[Member]:
        """The students who are called as the uploader is."""
        for name in uploader.possible_names:
            if namesakes := self.known.with_name(name):
                # Moodle numbers the participants anew in each assignment; but Canvas's numbers last, and outrank a
                # name. So a student with another number on Canvas is someone else.
                if uploader.platform == "Canvas":
                    return [member for member in namesakes if not member.canvas_cells]
                return namesakes
        return []


def _students_named_by_platforms(uploads: Iterable[Upload]) -> dict[str, Member]:
    """The uploaders that come with ids of students, by platform and account. They stand in for a roster."""
    students: dict[str, Member] = {}
    for uploader, typed_id in uploads:
        if uploader is None or not uploader.ids or uploader.platform == "Brightspace":
            continue
        as_typed = [student for student in uploader.ids if student_key(student) == student_key(typed_id)]
        member = Member(
            id=as_typed[0] if as_typed else uploader.ids[0],
            name=uploader.name,
            other_ids=uploader.ids if uploader.platform == "Gradescope" else (),
            accounts={uploader.platform: uploader.account},
        )
        students.setdefault(f"{uploader.platform} {uploader.account}", member)
    return students


def _is_named_for_blind_marking(uploader: Uploader, member: Member) -> bool:
    """For blind marking, Moodle names each folder by the word for a participant, as in its worksheet's first column."""
    return plain_heading(member.moodle_participant) == plain_heading(uploader.name + uploader.account)
