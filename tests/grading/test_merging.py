"""Which of one student's attempts counts, rule by rule."""

from datetime import datetime, timezone
from fractions import Fraction
from types import SimpleNamespace

import pytest

from tests.support import CORNER, exercise
from trainer.grading.grades.counting_attempt import File, merged
from trainer.grading.scoring.replay import Mark, Replayed
from trainer.grading.submissions.file_format import Work
from trainer.grading.submissions.lateness import Lateness
from trainer.teaching.tutor.attempt import Answer


def hour(number):
    return number and datetime(2027, 1, 1, number, tzinfo=timezone.utc)


def attempt(lines, score, begun=None, number=1, finished=False, fingerprint="f"):
    work = Work("corner", fingerprint, tuple(map(Answer, lines)), number, hour(begun))
    return Mark(work, Fraction(score), finished, ())


def file(*marks, kept=1, written=None):
    replayed = Replayed("ada", (), hour(written), marks, (), (), b"")
    return File(SimpleNamespace(name="a.json"), replayed, None, Lateness("", Fraction(kept)))


EXAM, PRACTICE, TWICE = exercise("exam", **CORNER), exercise(**CORNER), exercise(**CORNER, attempts=2)


@pytest.mark.parametrize(
    ("own", "files", "score", "doubt"),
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
def test_the_attempt_that_counts(own, files, score, doubt):
    result = merged(own, files, 0)
    assert (result.counted and result.counted.score) == score
    assert doubt in result.doubt and bool(result.doubt) == bool(doubt)


def test_an_attempt_that_was_given_counts():
    result = merged(EXAM, [file(attempt("a", 4), attempt("b", 9, number=2))], extra_attempts=1)
    assert (result.counted.score, result.doubt) == (9, "")


def test_of_equal_scores_the_finished_one_counts():
    files = [file(attempt("aa", 4), attempt("b", 4, finished=True))]
    assert merged(PRACTICE, files, 0).counted.mark.finished
