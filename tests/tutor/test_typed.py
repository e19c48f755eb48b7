"""The one way in which typed numbers are read, up to the edge of each limit."""

from fractions import Fraction

import pytest

from trainer.maths.algebra.expressions import AlgebraError, read_linear, read_number
from trainer.maths.engine.big_m import with_m
from trainer.teaching.topics.graph.typed_points import _point_texts
from trainer.teaching.tutor.feedback import NotAnAnswer
from trainer.teaching.tutor.typed_numbers import (
    infinite_side,
    refuse_mixed_numbers,
    rounded_decimal,
    seemingly_rounded,
    split_numbers,
    without_names,
)


def test_infinity_has_a_side():
    assert [infinite_side(text) for text in ("-inf", "+Infinity", "1E+30", "1E+29")] == [-1, 1, 1, 0]


@pytest.mark.parametrize(
    ("line", "texts"),
    [
        ("3 - 2M, 4", ["3 - 2M", "4"]),
        ("3 - 2M 4", ["3-2M", "4"]),
        ("M -1", ["M", "-1"]),
        ("M - 1", ["M - 1"]),
        ("+".join("1" * 25) + "+", ["+".join("1" * 25) + "+"]),
    ],
)
def test_a_line_is_split_into_as_many_numbers_as_are_asked_for(line, texts):
    assert split_numbers(line, len(texts), "") == texts


@pytest.mark.parametrize(
    ("line", "count", "said"),
    [
        ("+".join("1" * 26), 1, "That is too long for 1 number. How."),
        ("1 2 3", 2, "That is not 2 numbers. How."),
        ("1 1/2", 3, "That is not 3 numbers. How."),
        ("1 1/2 3", 2, "That is not 2 numbers. How. Write a mixed number such as 1 1/2 as 3/2."),
    ],
)
def test_a_line_that_is_not_that_many(line, count, said):
    with pytest.raises(NotAnAnswer) as refusal:
        split_numbers(line, count, "How.")
    assert str(refusal.value) == said


def test_names_put_numbers_in_order():
    assert without_names("Y = 3 and x=2", ["x", "y"]) == "2; 3"
    assert without_names("7, y = 3", ["x", "y"]) == "7, y = 3"


@pytest.mark.parametrize(
    ("typed", "truth", "is_mixed"),
    [
        ("1 1/2", "3/2", True),
        ("-1 1/2", "-3/2", True),
        ("-1 1/2", "3/2", False),
        ("1 1/2", "-3/2", False),
        ("0 1/2", "1/2", False),
        ("1 0/2", "1", False),
        ("1 2/2", "2", False),
        ("1 3/2", "5/2", False),
    ],
)
def test_a_mixed_number_that_ran_into_the_next_blank(typed, truth, is_mixed):
    if is_mixed:
        with pytest.raises(NotAnAnswer, match=f"^{typed} is read as two numbers"):
            refuse_mixed_numbers(typed.split(), [Fraction(truth)])
    else:
        refuse_mixed_numbers(typed.split(), [Fraction(truth)])


@pytest.mark.parametrize(
    ("decimal", "meant", "known", "is_rounded"),
    [
        ("0.33", "1/3", False, True),
        ("0.010101", "1/99", False, True),
        ("0.0099", "1/101", False, False),
        ("0.0099", "1/101", True, True),
        ("0.3", "2/7", False, False),
        ("0.3", "2/7", True, True),
        ("0.35", "1/3", True, False),
        ("0." + "3" * 98, "1/3", False, True),
        ("0." + "3" * 99, "1/3", False, False),
    ],
)
def test_a_decimal_stands_for_the_simplest_fraction_or_a_known_one(decimal, meant, known, is_rounded):
    found = rounded_decimal(decimal, [Fraction(meant)] if known else [], meant.__eq__)
    assert found == (decimal if is_rounded else None)


@pytest.mark.parametrize(("count", "is_rounded"), [(40, True), (41, False)])
def test_only_so_many_decimals_are_tried(count, is_rounded):
    line = " ".join(f"{whole}.33" for whole in range(count))
    assert bool(rounded_decimal(line, [], lambda exact: "." not in exact)) == is_rounded


def test_decimals_that_look_rounded():
    found = dict(seemingly_rounded("0.3 0.33 0.11 0.25 0.35 0.09 0.091 0.032 0.031"))
    assert found == {"0.33": Fraction(1, 3), "0.11": Fraction(1, 9), "0.091": Fraction(1, 11), "0.032": Fraction(1, 31)}


@pytest.mark.parametrize(
    ("within", "past"),
    [
        ("9" * 100, "9" * 101),
        ("1e100", "1e101"),
        ("1e-100", "1e-101"),
        ("(" * 20 + "1" + ")" * 20, "(" * 21 + "1" + ")" * 21),
        ("1e100*1e100", "1e100*1e100*1.1"),
        ("1e-100/1e100", "1e-100/1e100/2"),
    ],
    ids=range(6),
)
def test_the_largest_numbers(within, past):
    assert read_number(within) > 0
    with pytest.raises(AlgebraError):
        read_number(past)


@pytest.mark.parametrize(("text", "variable"), [("2e-1", "e"), ("2e+1", "e"), ("2e1", "e1")])
def test_an_exponent_that_could_be_a_variable(text, variable):
    assert read_linear(text, {"e2"}).constant == Fraction(text)
    with pytest.raises(AlgebraError, match=f"since {variable} is a variable"):
        read_linear(text, {variable})


def test_points_by_name_and_by_number():
    assert _point_texts("(x, y) = (2, 3)", ["x", "y"]) == ["2;3"]
    assert len(_point_texts("(-1/2,-1/3)" * 40, "xy")) == 40
    for line in ("(1,1)" * 41, "(1+1+1+1,1+1+1+1)" * 36):
        with pytest.raises(NotAnAnswer, match="limit of 40 points"):
            _point_texts(line, "xy")


def test_arithmetic_with_m():
    number = with_m(Fraction(3), Fraction(-2))
    results = [5 - number, number / Fraction(2), abs(number), abs(-number), number * number]
    assert list(map(str, results)) == ["2 + 2M", "3/2 − M", "−3 + 2M", "−3 + 2M", "9 − 12M + 4M²"]
    assert number < number + 1 and not number < number + 0
