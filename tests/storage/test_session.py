"""Playing an exercise with every answer saved, and what happens when the store fails."""

import sqlite3
from contextlib import closing

import pytest

from tests.support import CORNER, exercise
from trainer import TrainerError
from trainer.storage.exercise_progress import ExerciseProgress
from trainer.storage.session import EDITED, OVERTAKEN, Session
from trainer.storage.store import Store


def played(store, answers, **keys):
    """A session after these answers, which are separated by spaces, to an exercise with these YAML keys."""
    session = Session(store, exercise(**{**CORNER, **keys}))
    for answer in answers.split():
        session.answer(answer)
    return session


def test_an_attempt_resumes_with_its_costs(store):
    played(store, "x2 x3 typo hint")
    attempt = played(store, "").attempt
    assert attempt.stage.ask == "leave"
    assert len(attempt.mistakes) == 1
    assert attempt.hints == 1


def test_the_best_practice_attempt_counts(store):
    played(store, "x3 x2 x4 optimal").restart()
    session = played(store, "x3 x4 x2 x4 optimal")
    assert session.attempt.score == 6
    assert ExerciseProgress(store, session.exercise).score == 8


def test_an_exam_cannot_be_restarted(store):
    with pytest.raises(TrainerError, match="one attempt"):
        played(store, "x3", mode="exam").restart()
    assert len(played(store, "", mode="exam").attempt.mistakes) == 1


def test_a_changed_problem_is_explained_and_nothing_is_lost(store):
    played(store, "x2")
    assert played(store, "", intro="A typo mended.", points=5).attempt.lines == ("x2",)
    changed = played(store, "", maximize="x1")
    assert changed.notice == EDITED
    assert changed.attempt.lines == ()
    assert played(store, "").attempt.lines == ("x2",)


def test_two_copies_do_not_fork_an_attempt(store):
    other = Store()
    first = played(store, "")
    second = played(other, "")
    first.answer("x2")
    assert second.answer("x1").feedback.text == OVERTAKEN
    assert second.answer("x4").lines == played(store, "").attempt.lines == ("x2", "x4")
    other.database.close()


def test_an_answer_that_a_full_disk_refuses_gets_no_verdict(store):
    session = played(store, "")
    store.database.run("PRAGMA max_page_count = 1")
    with pytest.raises(TrainerError, match=r"disk is full.*Free some space"):
        for _ in range(1000):
            session.answer("x3")
    assert session.attempt.lines == played(store, "").attempt.lines


def test_a_read_only_store_says_so(store):
    store.database.run("PRAGMA query_only = ON")
    with pytest.raises(TrainerError, match=r"readonly.*make the folder writable"):
        played(store, "x2")


def test_a_folder_that_cannot_be_made_says_so(home):
    home.write_text("a file is in the way")
    with pytest.raises(TrainerError, match="SIMPLEX_TRAINER_HOME"):
        Store()


def test_a_damaged_store_is_set_aside_each_time(home):
    home.mkdir()
    for count in (1, 2):
        (home / "progress.sqlite3").write_text(f"damage {count}" * 100)
        with closing(Store().database) as database:
            assert f"progress.damaged-{count}.sqlite3" in database.notice
    assert (home / "progress.damaged-1.sqlite3").read_text() == "damage 1" * 100


def test_a_later_store_is_refused_untouched(home):
    home.mkdir()
    with closing(sqlite3.connect(home / "progress.sqlite3")) as connection:
        connection.execute("PRAGMA user_version = 99")
    before = (home / "progress.sqlite3").read_bytes()
    with pytest.raises(TrainerError, match="later version"):
        Store()
    assert (home / "progress.sqlite3").read_bytes() == before


def test_a_locked_store_says_so(store):
    store.database.run("PRAGMA busy_timeout = 1")
    with closing(Store().database) as other, other.transaction(), pytest.raises(TrainerError, match="Another program"):
        played(store, "x2")
