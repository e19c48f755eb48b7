from fractions import Fraction

import pytest

from trainer.common.files import typed_path
from trainer.common.text import decimal, exact, linear, points


@pytest.mark.parametrize(
    ("value", "shown"), [("-3/2", "−1.5"), ("1/3", "≈0.333"), ("10000", "10000"), ("1/30000", "≈0.0000333"), ("0", "0")]
)
def test_decimals_admit_to_rounding(value, shown):
    assert decimal(Fraction(value)) == shown


@pytest.mark.parametrize(("score", "shown"), [("8/3", "2.67"), ("1/8", "0.13"), ("10", "10"), ("0", "0")])
def test_scores_round_half_up(score, shown):
    assert points(Fraction(score)) == shown


def test_a_very_long_number_prints():
    assert exact(Fraction(1, 10**9000)) == "1/1" + "0" * 9000


def test_a_sum_reads_as_on_paper():
    terms = [(-1, "x1"), (0, "x2"), (Fraction(1, 2), "x3"), (2, "eggs"), (-3, "")]
    assert linear(terms) == "−x1 + (1/2)x3 + 2 eggs − 3"


@pytest.mark.parametrize(
    "typed", [r"/tmp/week\ 3\ \(1\).yaml ", "'/tmp/week 3 (1).yaml'", "file:///tmp/week%203%20(1).yaml"]
)
def test_a_dropped_file(typed):
    assert str(typed_path(typed)) == "/tmp/week 3 (1).yaml"
