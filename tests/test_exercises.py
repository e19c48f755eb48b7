"""The built-in course."""

import pytest

from tests.referee import verify
from tests.support import play, solution
from trainer.teaching.packs.built_in import built_in_headings
from trainer.teaching.packs.catalog import built_in_packs

PACKS = built_in_packs()
EXERCISES = [exercise for pack in PACKS for exercise in pack.exercises]


def test_each_pack_is_listed_by_its_id_and_title():
    assert [(pack.id, pack.title) for pack in PACKS] == list(built_in_headings("title").items())
    assert [pack.chapter for pack in PACKS] == list(built_in_headings("chapter").values())


@pytest.mark.parametrize("exercise", EXERCISES, ids=lambda exercise: f"{exercise.settings.pack}/{exercise.id}")
def test_each_exercise_ends_as_it_expects_and_plays_to_full_marks(exercise):
    attempt = play(exercise, solution(exercise))
    result, expect = exercise.result if exercise.parts else attempt.stage.result, exercise.expect
    assert attempt.score == exercise.points
    assert exercise.intro or (exercise.settings.exam and exercise.parts)
    if exercise.problem.variables:
        assert exercise.generated or (result.status, result.value) == (expect.status, expect.value)
        verify(exercise.problem, result)
