"""The part `question`: the author's own, with options or a number for its answer."""

from fractions import Fraction

from tests.referees.point_maths import problem
from tests.referees.point_sentences import expect, hints, is_right, shown
from tests.referees.point_typing import decimal, expect_slip, near_miss, slips, spelled
from tests.referees.student import Session

QUESTION = "What does the tableau tell you?"
OPTIONS = ["yes", "no", "It is optimal", "it is unbounded", "x1 enters", "x1", "1", "2", "3", "7", "-1/2"]


def start(session, part):
    """Gives the student, the first hint and the praise. `hint`, `why` and the problem are each there or not."""
    random = session.random
    extras = {key: f"The author's {key}." for key in ("hint", "why") if random.random() < 0.5}
    keys = problem("maximize 1 1", "1 2 <= 4").keys() if random.random() < 0.3 else {}
    student = session.start(keys | {"parts": [{"question": QUESTION, **part, **extras}]})
    assert student and shown(student, "prompt") == QUESTION, part
    praise = {("correct", extras.get("why", "That is right."))}
    return student, extras.get("hint", "Read the question again, word by word."), praise


def check_options(session, options, right):
    student, hint, praise = start(session, {"options": options, "answer": right if len(right) > 1 else right[0]})
    assert student.record["choices"] == options, student
    marks, noun = "1234"[: len(options)], "number"
    if any(option in marks and option != mark for mark, option in zip(marks, options, strict=True)):
        marks, noun = "abcd"[: len(options)], "letter"
    assert shown(student, "table") == [list(pair) for pair in zip(marks, options, strict=True)], student

    first, second, answer = hints(student)
    wrong = [option for option in options if option not in right]
    harmless = (
        [f"It is not: {option}" for option in wrong] if len(wrong) > 1 else ["Try each option on a small example."]
    )
    assert first == hint and second in harmless and answer in right, (student, second)

    # An option that is itself a number goes before the option in that place.
    meanings = {str(k + 1): option for k, option in enumerate(options)} | dict(zip(marks, options, strict=True))
    meanings |= {session.random.choice([option, option.upper(), f" {option} "]).rstrip(): option for option in options}
    for line, option in meanings.items():
        meant = line if line in options else option
        expect(student, line, praise if meant in right else {("wrong-answer", "Not that one.")})
    if (line := session.random.choice(["0", str(len(options) + 1), "maybe"])) not in options:
        advice = f"'{line}' is not a choice here. Choose one, or its {noun} from {marks[0]} to {marks[-1]}."
        expect(student, line, {("invalid", advice)})


def check_number(session, right):
    random = session.random
    answers = [str(number) for number in right]
    student, hint, praise = start(session, {"answer": answers if len(answers) > 1 else answers[0]})

    def judge(values):
        return praise if values[0] in right else {("wrong-answer", f"Not {values[0]}.")}

    first, second, answer = hints(student)
    assert first == hint and Fraction(answer) in right, student
    assert second == f"It is {'a' if Fraction(answer).denominator == 1 else 'not a'} whole number.", student

    for number in right:
        for values in [(number,), near_miss(random, (number,))]:
            expect(student, spelled(random, values[0], is_right(judge(values))), judge(values))
        for (word,), sentence in slips(random, (number,), judge):
            expect_slip(student, word, sentence)
        stray = decimal(round(number * 1000) + random.choice([-2, 2]), 3)
        expect(student, stray, judge((Fraction(stray),)))


def test_options():
    session = Session("options", 500)
    random = session.random
    while session:
        options = random.sample(OPTIONS, random.randint(2, 4))
        check_options(session, options, random.sample(options, random.randint(1, min(2, len(options) - 1))))


def test_options_that_are_numbers():
    check_options(Session("numbered", 0), ["2", "3", "1", "7"], ["1"])
    check_options(Session("two", 0), ["yes", "no"], ["no"])


def test_numbers():
    session = Session("numbers", 500)
    random = session.random
    while session:
        drawn = {
            Fraction(random.randint(-20, 20), random.choice([1, 2, 3, 3, 7, 8])) for _ in range(random.randint(1, 2))
        }
        check_number(session, sorted(drawn))


def test_each_of_several_numbers():
    check_number(Session("several", 0), [Fraction(0), Fraction(-5, 3)])
