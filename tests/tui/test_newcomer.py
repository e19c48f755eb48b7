"""The first minutes, and the screens around an exercise."""

import threading

from tests.support import write_pack
from trainer.backend.local import LocalBackend


async def test_with_no_book_a_maximum_stays_one_and_the_lesson_comes_first(open_app):
    async with open_app(new=True) as student:
        assert student.screen.count("│ rhs") == 4 and "dictionary form" in student.screen and "Cj−Zj" in student.screen
        await student.press("enter enter")
        assert "lesson, 1 of 6" in student.screen
        await student.press("escape")
        assert "subject to  x1 + x2 ≤ 4" in student.screen
        assert not [word for word in ("Phase II", "any rule", "−z", "minimize") if word in student.screen]
        await student.press("o l")
        assert "Why the signs prove it" in student.screen
        await student.press("escape right enter down down enter o enter ?")
        assert "Words on this screen" in student.screen
        await student.press("escape w")
        assert "The hints:" in student.screen
        await student.press("escape escape escape x y")
        assert "0 of 7 done" in student.screen


async def test_a_review_scrolls_a_wide_tableau(open_app):
    wide = {"id": "wide", "maximize": [1] * 20, "subject_to": {"A": [[1] * 20], "op": "<=", "b": [1]}}
    async with open_app(write_pack(wide) + "/wide") as student:
        await student.press("o escape s r")
        assert "< > scroll" in student.screen and "x20" not in student.screen
        await student.press("> " * 14)
        assert "x20" in student.screen


async def test_long_work_shows_that_it_goes_on_and_keeps_the_keys_in_order(open_app, monkeypatch):
    gate, send, seen = threading.Event(), LocalBackend.send, []
    monkeypatch.setattr(LocalBackend, "send", lambda *arguments: gate.wait(60) and send(*arguments))
    async with open_app("first-pivots/one-step") as student:

        def look():
            if "Working" in student.screen:
                seen.append(student.screen)
                gate.set()

        student.app.screen.set_interval(0.1, look)
        await student.burst("right enter down down enter o")
        assert seen and "Finished, with 10/10" in student.screen
