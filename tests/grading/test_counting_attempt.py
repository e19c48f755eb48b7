"""Which of one student's attempts counts, rule by rule."""

from datetime import datetime, timezone
from fractions import Fraction
from types import SimpleNamespace

import pytest

from tests.support import CORNER, exercise
from trainer.grading.grades.counting_attempt import CreditedFile, exercise_result
from trainer.grading.scoring.attempt_scores import ScoredAttempt
from trainer.grading.scoring.replay import ScoredSubmission
from trainer.grading.submissions.file_format import SubmittedAttempt
from trainer.grading.submissions.lateness import Lateness
from trainer.teaching.tutor.attempt import Answer


def at_hour(hour):
    return None if hour is None else datetime(2027, 1, 1, hour, tzinfo=timezone.utc)


def attempt(letters, score, begun=None, number=1, finished=False, fingerprint="f"):
    """An attempt with an answer for each of the letters, begun at that hour."""
    answers = tuple(Answer(letter) for letter in letters)
    submitted = SubmittedAttempt("corner", fingerprint, answers, number=number, begun=at_hour(begun))
    return ScoredAttempt(submitted, Fraction(score), finished=finished, mistake_codes=())


def file(*attempts, kept=1, written=None):
    """A file that was written at that hour, and of whose score lateness leaves the share `kept`."""
    replayed = ScoredSubmission("ada", made_for=(), written=at_hour(written), attempts=attempts)
    return CreditedFile(
        SimpleNamespace(name="a.json"), replayed, credit=None, lateness=Lateness(share_kept=Fraction(kept))
    )


EXAM = exercise("exam", **CORNER)
PRACTICE = exercise(**CORNER)
TWICE = exercise(**CORNER, attempts=2)


@pytest.mark.parametrize(
    ("played", "files", "score", "warning"),
    [
        (PRACTICE, [file(attempt("ab", 4), attempt("c", 9, number=2))], 9, ""),
        (PRACTICE, [file(attempt("ab", 5)), file(attempt("abc", 3))], 5, ""),
        (PRACTICE, [file(attempt("a", 6)), file(attempt("b", 10), kept="1/2")], 6, ""),
        (PRACTICE, [file(attempt("a", 6)), file(attempt("b", 10), kept="7/10")], 7, ""),
        # In an exam, an earlier copy cannot take back a mistake; unless the later copy came late.
        (EXAM, [file(attempt("ab", 5)), file(attempt("abc", 3))], 3, ""),
        (EXAM, [file(attempt("ab", 5)), file(attempt("abc", 3), kept="9/10")], 5, ""),
        (EXAM, [file(attempt("ab", 5)), file(attempt("ab", 5))], 5, ""),
        (EXAM, [file(attempt("a", 9, begun=2)), file(attempt("b", 4, begun=1))], 4, "the earlier counts"),
        (
            EXAM,
            [file(attempt("a", 9), written=2), file(attempt("bb", 4), written=1)],
            4,
            "2 different attempts at an exam",
        ),
        (EXAM, [file(attempt("a", 9)), file(attempt("b", 4, begun=5))], 4, "the earlier counts"),
        (EXAM, [file(attempt("a", 4)), file(attempt("bb", 9))], 4, "the earlier counts"),
        (EXAM, [file(attempt("a", 4), attempt("ab", 9))], 4, "the earlier counts"),
        (EXAM, [file(attempt("a", 4)), file(attempt("ab", 9, fingerprint="g"))], 4, "the earlier counts"),
        (EXAM, [file(attempt("a", 9, number=2))], None, "none is the first"),
        (TWICE, [file(attempt("a", 4), attempt("b", 6, number=2))], 6, ""),
        (TWICE, [file(attempt("a", 4), attempt("b", 6), attempt("c", 9))], 6, "allows 2, in a.json; the first 2 count"),
        (EXAM, [], None, ""),
    ],
)
def test_the_attempt_that_counts(played, files, score, warning):
    result = exercise_result(played, files, extra_attempts=0)
    counted_score = result.counted.score if result.counted else None
    assert counted_score == score
    assert warning in result.warning
    assert bool(result.warning) == bool(warning)


def test_an_attempt_that_was_given_counts():
    result = exercise_result(EXAM, [file(attempt("a", 4), attempt("b", 9, number=2))], extra_attempts=1)
    assert result.counted.score == 9
    assert result.warning == ""


def test_of_equal_scores_the_finished_one_counts():
    files = [file(attempt("aa", 4), attempt("b", 4, finished=True))]
    assert exercise_result(PRACTICE, files, extra_attempts=0).counted.scored.finished
