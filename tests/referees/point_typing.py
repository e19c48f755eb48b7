"""The many ways in which a student types numbers: right, nearly right, and with a slip of the pen."""

import math
import re
from decimal import Decimal
from fractions import Fraction

from tests.referees.point_maths import changed, is_empty, within
from tests.referees.point_sentences import expect, is_right

ROUNDED = r"(?P<decimal>\S+) is a rounded decimal\. Type the exact fraction instead\."
COMMA = r"A comma between digits is ambiguous\. Write 0\.5 with a point, .*|That is not \d numbers\. .*"
INFINITE = r"'\S+' stands for infinity, and here a number is asked for\.|A corner is not at infinity\. Give only .*"
MIXED = r".*mixed number.* 1 1/2 as 3/2\."


def decimal(digits, places):
    return str(Decimal(digits).scaleb(-places))


def spelled(random, number, decimals=True):
    """A wrong number is best spelled without decimals, which might pass for the rounding of a right one."""
    number = Fraction(number)
    ways = [str(number), str(number), f"{number.numerator * 3}/{number.denominator * 3}"]
    if decimals and (number * 100).denominator == 1:
        ways += [str(float(number)), f"{float(number):.3f}"]
    return random.choice(ways).replace("-", random.choice("-−"))


def typed(random, values, decimals=True, names=None):
    """With `names`, now and then as `y=3, x=2`."""
    words = [spelled(random, value, decimals) for value in values]
    if names and random.random() < 0.25:
        equals = random.choice(["=", " = "])
        pairs = [name + equals + word for name, word in zip(names, words, strict=True)]
        return ", ".join(random.sample(pairs, len(pairs)))
    return random.choice(["{}", "({})"]).format(random.choice([" ", ", ", "; "]).join(words))


def near_miss(random, values):
    """One sign turned, one number dropped to 0 or changed, or two changing places."""
    j, k = random.randrange(len(values)), random.randrange(len(values))
    misses = [
        changed(values, j, new) for new in (-values[j], 0, values[j] + 1, values[j] - 1, values[j] + Fraction(1, 2))
    ]
    misses.append(changed(changed(values, j, values[k]), k, values[j]))
    return random.choice([miss for miss in misses if miss != tuple(values)])


def expect_slip(student, line, sentence):
    after = student.say(line)
    said = re.fullmatch(sentence, after.text)
    assert after.code == "invalid" and after.mistakes == student.mistakes and said, after
    assert said.groupdict().get("decimal", "") in line, after


def is_simplest(number, rounding, places):
    """Whether no fraction with a smaller denominator comes as near to that decimal as a rounding may."""
    near, unit = Fraction(rounding), Fraction(1, 10**places)
    simpler = (Fraction(round(near * bottom), bottom) for bottom in range(1, number.denominator))
    return number.denominator < 100 and all(abs(each - near) >= unit for each in simpler)


def slips(random, right, judge):
    """Each is the words of a right answer but for one slip of the pen, and the sentence that turns it down."""
    words = tuple(map(str, right))
    fractional = [j for j, value in enumerate(right) if value.denominator > 1]
    if not fractional:
        return [(changed(words, random.randrange(len(words)), random.choice(["inf", "-∞", "1E+30"])), INFINITE)]

    j, places = random.choice(fractional), random.randint(1, 3)
    found = []
    for cut in (round, math.trunc):
        rounding = decimal(cut(right[j] * 10**places), places)
        is_slip = Fraction(rounding).denominator > 1 and is_simplest(right[j], rounding, places)
        if is_slip and not is_right(judge(changed(right, j, Fraction(rounding)))):
            found.append((changed(words, j, rounding), ROUNDED))
    if abs(right[j]) > 1:
        found.append((changed(words, j, f"{math.trunc(right[j])} {abs(right[j]) % 1}"), MIXED))
    found.append((changed(words, j, f"{float(right[j]):.2f}".replace(".", ",")), COMMA))
    return found


def check_typing(random, student, right, region, judge, write=" ".join):
    """Slips cost nothing, but a decimal does that rounds nothing in `region`, which holds the right answers."""
    found = slips(random, right, judge)
    for words, sentence in random.sample(found, min(2, len(found))):
        expect_slip(student, write(words), sentence)

    j = random.randrange(len(right))
    stray = decimal(round(right[j] * 100) + random.choice([-2, 2]), 2)
    values = changed(right, j, Fraction(stray))
    if is_empty(within(region, values, changed([0] * len(right), j, Fraction(1, 100)))):
        expect(student, write(changed(tuple(map(str, right)), j, stray)), judge(values))
