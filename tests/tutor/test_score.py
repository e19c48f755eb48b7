from fractions import Fraction

import pytest

from tests.support import CORNER, exercise, play


@pytest.mark.parametrize(
    ("answers", "score"),
    [
        ("", 0),
        ("x2", Fraction(10, 3)),
        ("x2 x3", Fraction(8, 3)),
        ("x2 x4 optimal", 10),
        ("x1 x3 x2 x4 x3 x1 optimal", 10),
        ("x3 x3 x3 x2 x4 optimal", 8),
        ("x3 x4 x2 x4 optimal", 6),
        ("x2 x3 undo x2 x3 x4 optimal", 8),
        ("x2 x3 undo", 0),
        ("hint x2 undo hint x2 x4 optimal", 8),
        ("hint hint hint hint hint x2 x4 optimal", 7),
        ("nonsense feasible undo x2 x1 x4 optimal", 10),
        ("x3 x4 optimal unbounded x2 x3 unbounded x4 optimal", 0),
    ],
)
def test_score(answers, score):
    assert play(exercise(**CORNER), answers).score == score


def test_a_finished_attempt_stays_finished():
    attempt = play(exercise(**CORNER), "x2 x4 optimal undo")
    assert attempt.finished and attempt.feedback.code == "invalid"
