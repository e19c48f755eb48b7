"""No view of an exam holds an answer, a hint or the ending."""

import json
from dataclasses import replace
from functools import partial

import pytest

from tests.support import play, solution
from trainer import TrainerError
from trainer.backend.local import LocalBackend
from trainer.teaching.packs.catalog import built_in_packs
from trainer.view.exercise import Place
from trainer.view.wire import backend_over, reply


def as_exam(pack):
    exercises = (replace(each, intro="", settings=replace(each.settings, mode="exam")) for each in pack.exercises)
    return replace(pack, mode="exam", exercises=tuple(exercises))


def wrong_lines(question):
    lines = [*question.choices, " ".join(["977"] * len(question.blanks))]
    for line in lines:
        try:
            if not question.verdict(answer := question.read(line)).correct:
                yield line, question.verdict(answer)
        except TrainerError:
            pass


@pytest.mark.parametrize("pack", built_in_packs(), ids=lambda pack: pack.id)
def test_nothing_is_given_away(store, pack):
    store.database.run("PRAGMA synchronous = OFF")
    local, sent = LocalBackend(store), []
    local.library.hold(as_exam(pack))

    def line(call, data):
        sent.append(json.dumps(json.loads(answer := reply(local, call, data)), ensure_ascii=False))
        return answer

    backend = backend_over(line)
    for exercise in local.library.pack(pack.id).exercises:
        place, path = (
            Place(pack.id, exercise.id, scripted=True),
            [m.question for m in play(exercise, solution(exercise)).moves],
        )
        told = []
        view, ending = backend.view(place), path[-1].feedback_on_solution.next_stage
        for question in path:
            del sent[:]
            secrets = [question.first_hint, question.second_hint, question.feedback_on_solution.text, ending.text]
            for text, verdict in list(wrong_lines(question))[:2]:
                view = backend.send(place, view.turn, text)
                assert (view.page.note.code, view.page.note.wrong, view.page.what_if) == ("wrong", (), None)
                secrets.append(verdict.text)
            view = backend.send(place, view.turn, "hint")
            pages = [view.page, *map(partial(backend.earlier, place), range(view.earlier)[-1:])]
            assert backend.review(place) == () and view.summary is None and "status" not in view.facts
            assert (
                all(page.picture is None or not page.picture.path for page in pages) and view.page.note.answer is None
            )
            cells = {cell.key: cell for row in view.page.grid.rows for cell in row}
            assert all((cells[slot.key].text, cells[slot.key].numeric) == ("?", False) for slot in view.form.slots)
            # The same sentence may have been earned on an earlier tableau.
            told.append(pages[-1].note.text + view.page.prompt)
            earned = " ".join(told)
            assert not [text for text in secrets if text not in earned and text in "".join(sent)]
            view = backend.send(place, view.turn, question.solution)
            told.append(view.page.note.text)
        assert view.summary.ending == ending.text or exercise.parts
