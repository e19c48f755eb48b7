"""A whole class: whose file counts, who is missing, and what deserves a second look."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from trainer.grading.replay import Graded, Rejected
from trainer.grading.roster import Member, Roster
from trainer.text import listed
from trainer.tutor.exercise import Pack
from trainer.tutor.students import student_key


@dataclass(frozen=True)
class Entry:
    """One student's row."""

    student: str
    member: Member | None
    files: Sequence[Graded]

    @property
    def counted(self) -> Graded | None:
        """The best file. Dates can be forged, and this way nobody can lower a classmate's grade by using their id."""
        return max(self.files, key=lambda graded: graded.score, default=None)

    @property
    def name(self) -> str:
        return self.member.name if self.member else ""


class Gradebook:
    def __init__(self, pack: Pack, results: Sequence[Graded | Rejected], roster: Roster | None = None) -> None:
        self.pack, self.results, self.roster = pack, results, roster
        files: dict[Member | str, list[Graded]] = {member: [] for member in (roster.members if roster else [])}
        for graded in results:
            if isinstance(graded, Graded):
                member = roster.find(graded.student) if roster else None
                files.setdefault(member or student_key(graded.student), []).append(graded)
        entries = (
            Entry(who.id, who, own) if isinstance(who, Member) else Entry(own[0].student, None, own)
            for who, own in files.items()
        )
        self.entries = sorted(entries, key=lambda entry: student_key(entry.student))
        self.counted = {graded: entry.counted or graded for entry in self.entries for graded in entry.files}
        """For each file, the one that counts for its student."""

    @property
    def rejected(self) -> list[Rejected]:
        return [result for result in self.results if isinstance(result, Rejected)]

    def remarks(self, graded: Graded) -> list[str]:
        best = self.counted[graded]
        return graded.notes if best is graded else [f"duplicate: {best.source.name} counts instead", *graded.notes]

    def notes(self) -> Iterator[str]:
        for rejected in self.rejected:
            yield f"rejected: {rejected.source.name}: {rejected.reason}"
        for entry in self.entries:
            yield from self._notes_on(entry)
        yield from self._identical()

    def _notes_on(self, entry: Entry) -> Iterator[str]:
        if (graded := entry.counted) is None:
            yield f"missing: {entry.student}{f' ({entry.name})' if entry.name else ''}"
            return
        if others := [other.source.name for other in entry.files if other is not graded]:
            yield f"duplicate: {entry.student}: the highest score counts, {graded.source.name}; not {listed(others)}"
        if self.roster and not entry.member:
            yield f"not on the roster: {entry.student} ({graded.source.name})"
        account = entry.member.cells.get("id") if entry.member and "sisloginid" in entry.member.cells else None
        if account and graded.source.canvas_id not in ("", account):
            yield f"note: {entry.student}: {graded.source.name} was uploaded from another Canvas account"
        yield from (f"note: {entry.student}: {note}" for note in graded.notes)

    def _identical(self) -> Iterator[str]:
        groups: dict[bytes, dict[str, Graded]] = defaultdict(dict)
        for entry in self.entries:
            for graded in entry.files:
                if graded.signature:
                    groups[graded.signature][entry.student] = graded
        for group in groups.values():
            if len(group) > 1:
                slips = any(mark.codes for graded in group.values() for mark in graded.marks.values())
                weight = "mistakes included" if slips else "with no mistakes, which may well be chance"
                yield f"identical: {listed(group)} gave the same answers, {weight}"
