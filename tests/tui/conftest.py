from contextlib import asynccontextmanager

import pytest

from trainer.packs.catalog import open_pack
from trainer.tui.app import TrainerApp


class Student:
    """Uses the app by what is on the screen."""

    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    @property
    def strips(self):
        return self.app.screen._compositor.render_strips()

    @property
    def screen(self):
        return "\n".join(strip.text.rstrip() for strip in self.strips)

    async def settle(self):
        await self.pilot.pause()
        await self.app.workers.wait_for_complete()
        await self.pilot.pause()

    async def press(self, keys):
        for key in keys.split():
            await self.pilot.press(key)
        await self.settle()

    async def click(self, text, line_with="", times=1):
        """On the last place where the text stands, in a line that also holds `line_with`."""
        lines = self.screen.split("\n")
        y = max(y for y, line in enumerate(lines) if text in line and line_with in line)
        for _ in range(times):
            await self.pilot.click(offset=(lines[y].index(text), y))
            await self.settle()


@pytest.fixture
def open_app(store):
    @asynccontextmanager
    async def opened(path="", size=(80, 24)):
        pack_name, _, exercise_id = path.partition("/")
        pack = open_pack(pack_name) if pack_name else None
        app = TrainerApp(store, pack, pack.exercise(exercise_id) if exercise_id else None)
        async with app.run_test(size=size, notifications=True) as pilot:
            student = Student(pilot)
            await student.settle()
            yield student

    return opened
