"""The built-in lessons, and what an author's own can do."""

import re
from fractions import Fraction

import pytest

from tests.support import CORNER, built_in, exercise, pack_text, write_pack
from trainer import TrainerError, solve
from trainer.backend.local import LocalBackend
from trainer.teaching.packs.catalog import built_in_packs, open_pack
from trainer.teaching.packs.loader import read_pack
from trainer.teaching.registry import MISTAKES
from trainer.teaching.tableau.notated import NotatedTableau
from trainer.teaching.tutor.notation import NOTATIONS
from trainer.teaching.tutor.slides import lesson_slides
from trainer.view.exercise import Place

PACKS = built_in_packs()
SCREENS = [screen for pack in PACKS for screen in pack.lesson]


@pytest.mark.parametrize("pack", PACKS, ids=lambda pack: pack.id)
def test_each_pack_has_a_lesson_that_can_be_shown_in_other_books_words(pack):
    assert pack.lesson and (pack.mode == "exam" or any(screen.example for screen in pack.lesson))
    for notation in ("cj-zj+slacks-s", "dictionary"):
        texts = [f"{slide.page.title} {slide.text}" for slide in lesson_slides(pack.lesson, "", notation)]
        texts += [each.text_in(notation) for each in pack.exercises if not each.generated]
        assert not re.search(r"[{}]|\ba equation", " ".join(texts))


def test_every_mistake_has_its_screen():
    assert set(MISTAKES) - {code for screen in SCREENS for code in screen.explains} == {"wrong-answer"}


def test_no_intro_or_title_uses_a_term_before_it_is_taught():
    for place, pack in enumerate(PACKS):
        later = [
            form
            for each in PACKS[place + 1 :]
            for screen in each.lesson
            for forms in screen.glossary
            for form in forms.split(", ")
        ]
        said = " ".join(f"{each.title} {each.intro}" for each in pack.exercises)
        # These are plain words too, before they are terms.
        assert {form for form in later if re.search(rf"\b{form}\b", said, re.IGNORECASE)} <= {
            "price",
            "dual",
            "free",
            "factors",
            "direction",
        }, pack.id


def test_the_only_numbers_in_the_prose_are_those_of_the_bakers_story():
    for screen in SCREENS:
        numbers = re.findall(r"(?<![\w⁻])(?![01]\b)[0-9]+(?![\wⁿ])", screen.text)
        if "baker" in screen.text:
            (flour, oven), costs = screen.example.problem.constraints, screen.example.problem.objective
            assert list(map(Fraction, numbers)) == [*costs, flour.coefficients[0], flour.rhs, oven.rhs]
            assert (flour.coefficients[1], *oven.coefficients) == (1, 1, 1)
        else:
            assert not numbers, screen.title


def test_klee_and_minty_take_as_many_pivots_as_the_lesson_says():
    square = next(screen.example for screen in SCREENS if "2ⁿ − 1" in screen.text)
    for n, own in ((2, square), (3, built_in("pivot-rules/klee-minty"))):
        assert len(solve(own.problem, "dantzig").pivots) == 2**n - 1
        assert len(solve(own.problem, "greatest-improvement").pivots) == 1


def test_the_cycle_of_the_lesson_closes():
    assert "come back" in " ".join(
        s.page.note.text for s in lesson_slides(open_pack("cycling").lesson[:1], "", "max") if s.page.note
    )


@pytest.mark.parametrize("notation", NOTATIONS.values(), ids=NOTATIONS)
@pytest.mark.parametrize("sense", ["maximize", "minimize"])
def test_the_words_are_those_of_the_feedback(notation, sense):
    voice = NotatedTableau(notation, exercise(**{sense: "x"}, subject_to=["x <= 1"]).start.tableau)
    said = notation.fill_words("{improving} {cost}; {blocking} {entry}; {lifting} {entry}", sense == "maximize")
    assert said == f"{voice.improving_cost}; {voice.blocking_entry}; {voice.lifting_entry}"


@pytest.mark.parametrize(
    ("path", "lines", "title"),
    [
        ("first-pivots/corner", "x2 x5", "Why the least ratio leaves"),
        ("degeneracy/tie", "x1 x5", "Why the least ratio leaves"),
        ("standard-form/bounds", "shift keep negate 11", "Variables that do not start at 0"),
        ("dual/diet", "s1 oats", "The row comes first"),
        ("degeneracy/tie", "x1", "A tie, and a step of 0"),
    ],
)
def test_a_wrong_answer_offers_the_screen_that_explains_it(store, path, lines, title):
    view = (backend := LocalBackend(store)).view(place := Place(*path.split("/")))
    for line in lines.split():
        view = backend.send(place, view.turn, line)
    lesson = backend.lesson(place)
    assert view.page.note.taught != view.page.note.correct and lesson.slides[lesson.start].page.title.endswith(title)


def test_an_authors_lesson_and_terms_come_before_the_built_in_ones(cli):
    screen = {"title": "Ours", "text": "Look at the {cost_row}.", "example": CORNER, "steps": 1}
    write_pack(
        CORNER,
        lesson=[
            {"title": "First", "text": "Hello."},
            {**screen, "explains": ["not-optimal"], "terms": {"optimal": "Best."}},
        ],
    )
    out = cli(
        "play", "pack.yaml", "--plain", "--notation", "dictionary", lines=["words", "optimal", "lesson", "", "stop"]
    ).out
    assert "optimal: Best." in out and "Look at the z equation." in out and "Answer: x2" in out and "Hello" not in out


@pytest.mark.parametrize(
    ("screen", "said"),
    [
        ({"title": "A"}, "needs a 'title' and a 'text'"),
        ({"title": "A", "text": "B", "explains": ["not-optiml"]}, "not-optimal"),
    ],
)
def test_a_faulty_screen(screen, said):
    assert said in read_pack(pack_text(CORNER, lesson=[screen]), "pack").findings.faults[0].message


def test_check_tries_an_examples_answers(cli):
    write_pack(CORNER, lesson=[{"title": "A", "text": "B", "example": CORNER, "answers": ["x9"]}])
    assert "'x9' cannot be given there" in cli("check", "pack.yaml").out


def test_the_solution_and_its_hints_are_free_once_it_is_finished(store):
    view = (backend := LocalBackend(store)).view(place := Place("first-pivots", "one-step"))
    with pytest.raises(TrainerError, match="once you have finished"):
        backend.solution(place)
    for line in ("x1", "x4", "optimal"):
        view = backend.send(place, view.turn, line)
    assert [slide.page.note.code for slide in backend.solution(place).slides][:6] == ["hint", "correct"] * 3
    assert backend.view(place).summary.score == 10


def test_progress_is_reset_only_when_confirmed_and_never_in_an_instructors_exam(cli):
    for name, mode in (("practice.yaml", "practice"), ("exam.yaml", "exam")):
        cli("play", write_pack(CORNER, name=name, mode=mode), "--json", lines=["x2"])
        for answer, state in (("n", "started"), ("y", "new" if mode == "practice" else "started")):
            cli("reset", name, lines=[answer])
            assert cli("list", name, "--json").records[0]["state"] == state
