from fractions import Fraction

import pytest

from trainer.maths.algebra.expressions import AlgebraError, Linear, read_linear, read_number


@pytest.mark.parametrize(
    "text",
    [
        "1/3x1",
        "(1/3) x1",
        "x1/3",
        "1/3*x1",
        "x1 - 2/3 x1",
        "-(-x1)/3",
        "2(x1 + 1)/6 - 1/3",
        "⅓x₁",
        "1/3·x_1",
        r"\frac{1}{3}x_{1}",
        r"$\frac{x_1}{3}$",
        r"\frac13 \cdot x_1",
        "x1 − 2×x1 ÷ 3",
        "1/3\u00a0x1",
    ],
)
def test_a_third_of_x1(text):
    assert read_linear(text) == Linear({"x1": Fraction(1, 3)})


@pytest.mark.parametrize(("text", "value"), [("0.1", "1/10"), ("1e3", "1000"), ("010", "10"), ("–.5", "-1/2")])
def test_numbers_are_exact(text, value):
    assert read_number(text) == Fraction(value)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1,000x", "Write '1.000' or '1000'"),
        ("0,5", "ambiguous"),
        ("2e1 + x", r"Write '2\*e1'"),
        ("x y", "not linear"),
        ("x²", "power"),
        ("1 000", "no operator"),
        ("1½", "no operator"),
        ("1/x", "divides by a variable"),
        ("x/0", "divides by zero"),
        ("(x", "open bracket"),
        ("x +", "stops short"),
        ("1:30", "unexpected ':'"),
        ("1e999999999", "past the limit"),
        ("9" * 5000, "past the limit"),
        ("*".join(["1e99"] * 9), "hundreds of digits"),
        ("(" * 5000, "nested"),
    ],
    ids=lambda value: value[:20],
)
def test_what_is_unclear_is_refused_with_advice(text, message):
    with pytest.raises(AlgebraError, match=message):
        read_linear(text, variables={"e1"})
