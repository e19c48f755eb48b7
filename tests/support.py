"""Ways to make packs and exercises for tests."""

import json
import os
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import pytest
import yaml

from trainer.backend.exercise_view import exercise_view
from trainer.frontends.json_lines import view_record
from trainer.storage.database import Database
from trainer.storage.store import Store
from trainer.teaching.packs.catalog import open_pack
from trainer.teaching.packs.loader import read_pack
from trainer.teaching.registry import task_named
from trainer.teaching.tutor.attempt import FIRST_RULES, Answer, Attempt
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.replay import replay
from trainer.view.exercise import Place

ROOT = Path(__file__).parent.parent
SHARED = ROOT.parent / "shared"
needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the folder of public samples is absent")

THOROUGH = bool(os.environ.get("THOROUGH"))


def some(count):
    """Random cases: that many in a thorough run, and a quarter in the usual one."""
    return count if THOROUGH else count // 4


CORNER = {"id": "corner", "maximize": "x1 + 2x2", "subject_to": ["x1 <= 1", "x1 + x2 <= 1.5"]}


def pack_text(*exercises, **keys):
    return yaml.safe_dump({"format": 1, **keys, "exercises": list(exercises)}, sort_keys=False, allow_unicode=True)


def write_pack(*exercises, name="pack.yaml", **keys):
    Path(name).write_text(pack_text(*exercises, **keys), "utf-8")
    return name


def generated(**order):
    return {"id": "own", "generate": {"variables": 3, "constraints": 3, "pivots": 3, **order}}


def exercise(mode="practice", format=1, **keys):
    reading = read_pack(pack_text({"id": "e", **keys}, mode=mode, format=format, id="pack"), "pack")
    assert reading.findings.faults == []
    return reading.pack.exercises[0]


def built_in(path):
    pack, _, exercise_id = path.partition("/")
    return open_pack(pack).exercise(exercise_id)


def play(exercise, answers="", notation=None):
    attempt = Attempt.begin(built_in(exercise) if isinstance(exercise, str) else exercise, notation=notation)
    for answer in answers.split() if isinstance(answers, str) else answers:
        attempt = attempt.answer(answer)
    return attempt


def replayed(attempt, notation=None):
    return replay(attempt.exercise, attempt.answers, attempt.rules, notation)


def carried_over(exercise, lines):
    """From answers that were saved under the first rules."""
    return replay(built_in(exercise) if isinstance(exercise, str) else exercise, list(map(Answer, lines)), FIRST_RULES)


def solution(exercise):
    attempt, lines = Attempt.begin(exercise), []
    while attempt.question:
        lines.append(attempt.question.solution)
        attempt = attempt.answer(lines[-1])
        assert attempt.feedback.correct, attempt.feedback.text
    return lines


def posed(problem, kind="pivots", method="two-phase", **settings):
    return Exercise("e", "e", problem, task_named(kind, method)(**settings))


def with_settings(exercise, **settings):
    return replace(exercise, task=replace(exercise.task, **settings))


_NOTHING_SAVED = Store(Database(None))


def view_of(attempt, notation="min"):
    session = SimpleNamespace(
        attempt=attempt,
        exercise=attempt.exercise,
        notation=notation,
        turn="",
        notice="",
        repeatable=True,
        number=1,
        store=_NOTHING_SAVED,
    )
    return exercise_view(session, Place("pack", attempt.exercise.id, scripted=True), "")


def attempt_record(attempt):
    return json.loads(json.dumps(view_record(view_of(attempt))))


def is_step(attempt):
    return attempt.feedback.correct and not attempt.feedback.detour
