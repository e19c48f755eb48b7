"""Whose a file is. The uploader comes before the id that was typed, and a doubt is never settled by a guess."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from trainer.common.student_ids import student_key
from trainer.common.text import listed, quoted
from trainer.grading.roster.column_detection import heading_key
from trainer.grading.roster.members import Member, Roster
from trainer.grading.scoring.replay import Replayed
from trainer.grading.submissions.uploaders import SERVER, Uploader


@dataclass(frozen=True)
class Credit:
    member: Member | None
    """Who gets it or, if it is held, who would. Not known where two accounts lay claim to one id."""
    held: str = ""
    """Why it counts for nobody yet."""
    note: str = ""
    doubt: str = ""
    """It counts, but the instructor should look."""


class Register:
    """The students: those on the roster, and any others that the files name."""

    def __init__(
        self, roster: Roster | None, aliases: Mapping[str, str], files: Sequence[tuple[Uploader | None, Replayed]]
    ) -> None:
        self.roster, self._aliases = roster or Roster([]), {student_key(typed): own for typed, own in aliases.items()}
        self._strangers: dict[str, Member] = {}
        for uploader, replayed in files if roster is None else ():
            if uploader and uploader.ids and uploader.platform != "Brightspace":
                # The download names its students, and stands in for a roster.
                typed = student_key(replayed.typed)
                first = next((each for each in uploader.ids if student_key(each) == typed), uploader.ids[0])
                others = uploader.ids if uploader.platform == "Gradescope" else ()
                member = Member(first, uploader.name, others, {uploader.platform: uploader.account})
                self._strangers.setdefault(f"{uploader.platform} {uploader.account}", member)
        self._named = Roster(list(self._strangers.values()), aliases) if self._strangers else self.roster
        self._claims: dict[Member, dict[tuple[str, str], Uploader]] = defaultdict(dict)
        self._present = set(self._named.members)
        for uploader, replayed in files:
            if _is_server(uploader):
                continue
            member = self.uploading(uploader, replayed.typed) or self.student(replayed.typed)
            self._present.add(member)
            if uploader:
                self._claims[member][uploader.platform, uploader.account] = uploader

    def student(self, typed: str) -> Member:
        typed = self._aliases.get(student_key(typed), typed)
        return self._named.find(typed) or self._strangers.setdefault(student_key(typed), Member(typed))

    def served_student(self, student: str) -> Member:
        """By the id that a server's work comes under. With a roster, whose that is has been settled already."""
        if not self.roster.members:
            return self.student(student)
        return self.roster.with_id(student) or self._strangers.setdefault(student_key(student), Member(student))

    def uploading(self, uploader: Uploader | None, typed: str = "") -> Member | None:
        """By their account, else an id, else their name. Of two with one name, the one whose id they typed."""
        if uploader is None:
            return None
        roster = self._named
        if member := self._by_account(uploader):
            return member
        if member := next(filter(None, map(roster.find, reversed(uploader.ids))), None):
            return member
        named = self._namesakes(uploader)
        named = named if len(named) < 2 else [each for each in named if each is roster.find(typed)]
        return named[0] if named else None

    def _namesakes(self, uploader: Uploader) -> list[Member]:
        """Moodle numbers the participants anew in each assignment; but Canvas's numbers last, and outrank a name."""
        named: list[Member] = next(filter(None, map(self._named.named, uploader.names)), [])
        return [each for each in named if uploader.platform != "Canvas" or not each.canvas]

    def _by_account(self, uploader: Uploader) -> Member | None:
        """Moodle's number may be a team's, or that of another assignment. So it counts only beside the right name."""
        member = self._named.by_account.get((uploader.platform, uploader.account))
        if member and uploader.platform == "Moodle" and member.name and not any(map(member.is_called, uploader.names)):
            return member if _is_anonymous(uploader, member) else None
        return member

    def credit(self, uploader: Uploader | None, replayed: Replayed) -> Credit:
        if _is_server(uploader):
            return Credit(self.served_student(replayed.typed))
        typed, known = self.student(replayed.typed), self.uploading(uploader, replayed.typed)
        member, who = known or typed, str(known or uploader or typed)
        for made_for in (replayed.typed, *replayed.made_for):
            other = self.student(made_for)
            if other is not member and other in self._present:
                return Credit(member, held=f"{who} handed in work made under {quoted(made_for)}, the id of {other}")
        if uploader and len(rivals := self._rivals(member, uploader)) > 1:
            if any(self.uploading(each, member.id) is member for each in rivals) and not known:
                return Credit(None, held=f"{uploader} handed in as {member}, who has an upload of their own")
            accounts = listed(f"{each} ({each.account})" for each in rivals)
            cause = f"{accounts} all handed in as {member.id}, and no roster tells which of them that is"
            return Credit(None, held=cause)
        if uploader and (absent := self._absent_namesakes(member, uploader)):
            return Credit(member, doubt=f"credited by the id typed, but {uploader} may also be {listed(absent, 'or')}")
        notes = [] if typed is member else [f"typed {quoted(replayed.typed)}"]
        notes += [
            f"has problems made for {quoted(each)}" for each in replayed.made_for if self.student(each) is not member
        ]
        if uploader and not known and (credit := self._credit_unknown_uploader(uploader, member)):
            return credit
        note = f"{listed(notes)}; replayed on those problems" if notes else ""
        return Credit(member, note=f"{note}, and credited to the uploader" if typed is not member else note)

    def _credit_unknown_uploader(self, uploader: Uploader, member: Member) -> Credit | None:
        """For an uploader whom the roster does not know, and who typed that id. `None` if nothing speaks against it."""
        if uploader.anonymous or member not in self.roster.members:
            return None
        numbered = self.roster.by_account.get((uploader.platform, uploader.account))
        if numbered and numbered is not member:
            return Credit(member, held=f"{uploader}, a team or else {numbered}, handed in as {member}")
        if uploader.ids or (uploader.platform == "Canvas" and member.canvas):
            return Credit(None, held=f"{uploader}, who is not on the roster, handed in as {member}")
        if not member.name:
            return None
        absent = (each for each in self.roster.members if not self._claims[each])
        likelier = [str(each) for each in absent if each.shares_a_name(uploader.name)]
        if likelier and not member.shares_a_name(uploader.name):
            return Credit(member, held=f"{uploader}, who may be {listed(likelier, 'or')}, handed in as {member}")
        return Credit(member, doubt=f"credited by the id typed, but the roster has no {uploader}")

    def _absent_namesakes(self, member: Member, uploader: Uploader) -> list[str]:
        """Where the name alone says who uploaded it: the others of that name who have no upload of their own."""
        if self._by_account(uploader) or any(map(self._named.find, uploader.ids)):
            return []
        return [each.id for each in self._namesakes(uploader) if each is not member and not self._claims[each]]

    def _rivals(self, member: Member, uploader: Uploader) -> list[Uploader]:
        """The accounts that handed in as that student. One that the roster vouches for outranks the rest."""
        claims = [each for each in self._claims[member].values() if each.platform == uploader.platform]
        if self._by_account(uploader) is member:
            return [uploader]
        vouched = [each for each in claims if self.uploading(each, member.id) is member or member.resembles(each.name)]
        return vouched if any(each.account == uploader.account for each in vouched) else claims


def _is_server(uploader: Uploader | None) -> bool:
    """A server knows whose link it was, whatever ids the work was done under."""
    return uploader is not None and uploader.platform == SERVER


def _is_anonymous(uploader: Uploader, member: Member) -> bool:
    """For blind marking, Moodle names each folder by the word for a participant, as in its worksheet's first column."""
    return heading_key(member.participant) == heading_key(uploader.name + uploader.account)
