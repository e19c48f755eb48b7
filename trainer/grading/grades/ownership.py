"""Whose a file is. The uploader comes before the id that was typed, and nothing is ever settled by a guess."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from trainer.common.text import listed, quoted
from trainer.grading.grades.student_directory import StudentDirectory, Upload
from trainer.grading.roster.members import Member, Roster
from trainer.grading.scoring.replay import ScoredSubmission
from trainer.grading.submissions.uploaders import SERVER, Uploader


@dataclass(frozen=True)
class Credit:
    """Who gets the credit for one file."""

    member: Member | None
    """Who gets it or, if the file is held, who would. `None` where two accounts lay claim to one id."""
    held_because: str = ""
    """Why the file counts for nobody yet. Empty if it counts."""
    note: str = ""
    warning: str = ""
    """Why the instructor should look at the file, although it counts."""


class Ownership:
    """Decides whose each file of an assignment is. That depends on all the others, so it is given them all first."""

    def __init__(self, roster: Roster | None, aliases: Mapping[str, str], uploads: Sequence[Upload]) -> None:
        self.students = StudentDirectory(roster, aliases, uploads)
        self._classmates = set(self.students.known.members)
        """Everyone who is known to be in the class, from the roster or by having handed something in."""
        self._accounts: dict[Member, dict[tuple[str, str], Uploader]] = defaultdict(dict)
        """For each student, the uploaders who have handed in as them, by platform and account."""
        for uploader, typed_id in uploads:
            if _is_server(uploader):
                continue
            member = self.students.by_uploader(uploader, typed_id) or self.students.by_typed_id(typed_id)
            self._classmates.add(member)
            if uploader:
                self._accounts[member][uploader.platform, uploader.account] = uploader

    def credit(self, uploader: Uploader | None, replayed: ScoredSubmission) -> Credit:
        if _is_server(uploader):  # A server knows whose link it was, whatever ids the work was done under.
            return Credit(self.students.by_served_id(replayed.typed_id))

        typed_student = self.students.by_typed_id(replayed.typed_id)
        uploading_student = self.students.by_uploader(uploader, replayed.typed_id)
        member = uploading_student or typed_student

        for student_id in (replayed.typed_id, *replayed.made_for):
            other = self.students.by_typed_id(student_id)
            if other is not member and other in self._classmates:
                who = uploading_student or uploader or typed_student
                reason = f"{who} handed in work made under {quoted(student_id)}, the id of {other}"
                return Credit(member, held_because=reason)

        if uploader:
            disputed = self._credit_if_in_dispute(uploader, member, is_recognised=uploading_student is not None)
            if disputed:
                return disputed
        return Credit(member, note=self._note_on_other_ids(replayed, member))

    def _credit_if_in_dispute(self, uploader: Uploader, member: Member, is_recognised: bool) -> Credit | None:
        """A credit that is held or has a warning, if the uploader may not be this student. Otherwise `None`.

        `is_recognised` says that the student was found by the uploader, and not only by the id that was typed.
        """
        rivals = self._rival_accounts(member, uploader)
        if len(rivals) > 1:
            has_own_upload = any(self.students.by_uploader(rival, member.id) is member for rival in rivals)
            if has_own_upload and not is_recognised:
                return Credit(None, held_because=f"{uploader} handed in as {member}, who has an upload of their own")
            accounts = listed(f"{rival} ({rival.account})" for rival in rivals)
            reason = f"{accounts} all handed in as {member.id}, and no roster tells which of them that is"
            return Credit(None, held_because=reason)

        if namesakes := self._namesakes_without_upload(member, uploader):
            ids = listed((namesake.id for namesake in namesakes), "or")
            return Credit(member, warning=f"credited by the id typed, but {uploader} may also be {ids}")
        if not is_recognised:
            return self._credit_for_unknown_uploader(uploader, member)
        return None

    def _credit_for_unknown_uploader(self, uploader: Uploader, member: Member) -> Credit | None:
        """The credit where the roster lacks the uploader, who typed the member's id. `None` if nothing is amiss."""
        roster = self.students.roster
        if uploader.anonymous or member not in roster.members:
            return None
        account_holder = roster.by_account.get((uploader.platform, uploader.account))
        if account_holder and account_holder is not member:
            return Credit(member, held_because=f"{uploader}, a team or else {account_holder}, handed in as {member}")
        would_have_been_recognised = uploader.ids or (uploader.platform == "Canvas" and member.canvas_cells)
        if would_have_been_recognised:
            return Credit(None, held_because=f"{uploader}, who is not on the roster, handed in as {member}")
        if not member.name:
            return None

        without_upload = [other for other in roster.members if not self._accounts[other]]
        likelier = [str(other) for other in without_upload if other.shares_a_name(uploader.name)]
        if likelier and not member.shares_a_name(uploader.name):
            reason = f"{uploader}, who may be {listed(likelier, 'or')}, handed in as {member}"
            return Credit(member, held_because=reason)
        return Credit(member, warning=f"credited by the id typed, but the roster has no {uploader}")

    def _rival_accounts(self, member: Member, uploader: Uploader) -> list[Uploader]:
        """The accounts on the uploader's platform that handed in as this student, the uploader's among them.

        Accounts that the roster vouches for outrank the rest, which are then no rivals to them.
        """
        if self.students.by_account(uploader) is member:
            return [uploader]
        accounts = [other for other in self._accounts[member].values() if other.platform == uploader.platform]
        vouched_for = [other for other in accounts if self._roster_vouches(other, member)]
        if any(other.account == uploader.account for other in vouched_for):
            return vouched_for
        return accounts

    def _roster_vouches(self, uploader: Uploader, member: Member) -> bool:
        return self.students.by_uploader(uploader, member.id) is member or member.resembles(uploader.name)

    def _namesakes_without_upload(self, member: Member, uploader: Uploader) -> list[Member]:
        """Where only a name says who the uploader is: the other students of that name who have uploaded nothing."""
        if self.students.by_account(uploader) or self.students.by_id_of(uploader):
            return []
        return [
            other for other in self.students.by_name_of(uploader) if other is not member and not self._accounts[other]
        ]

    def _note_on_other_ids(self, replayed: ScoredSubmission, member: Member) -> str:
        """A note that the work was done under ids which are not the student's. Empty if it was not."""
        typed_another_id = self.students.by_typed_id(replayed.typed_id) is not member
        facts = []
        if typed_another_id:
            facts.append(f"typed {quoted(replayed.typed_id)}")
        for student_id in replayed.made_for:
            if self.students.by_typed_id(student_id) is not member:
                facts.append(f"has problems made for {quoted(student_id)}")

        if typed_another_id:
            return f"{listed(facts)}; replayed on those problems, and credited to the uploader"
        if facts:
            return f"{listed(facts)}; replayed on those problems"
        return ""


def _is_server(uploader: Uploader | None) -> bool:
    return uploader is not None and uploader.platform == SERVER
