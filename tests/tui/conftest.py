import asyncio
from contextlib import asynccontextmanager
from functools import partial

import pytest
from textual import events
from textual.keys import _character_to_key

from trainer.backend.local import LocalBackend
from trainer.backend.workspace import LocalWorkspace
from trainer.frontends.tui.app import TrainerApp
from trainer.teaching.packs.catalog import open_pack
from trainer.view.exercise import Place
from trainer.view.wire import backend_over, reply

BACKGROUND_WORK = ("scoring", "preview", "timing")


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
        await self.app.input_handled()
        await self.pilot.pause(0.02)
        while any(worker.group in BACKGROUND_WORK for worker in self.app.workers):
            await asyncio.sleep(0.01)
        await self.app.input_handled()
        await self.pilot.pause(0.02)

    async def press(self, keys):
        for key in keys.split():
            await self.type([key])
            await asyncio.sleep(0)
        await self.settle()

    async def burst(self, keys):
        await self.type(keys)
        await self.settle()

    async def type(self, keys):
        """All at once, as over a slow link."""
        named = {"enter": "\r", "space": " ", "tab": "\t", "backspace": "\x7f"}
        for key in keys.split() if isinstance(keys, str) else keys:
            single = len(key) == 1
            self.app.post_message(
                events.Key(_character_to_key(key) if single else key, key if single else named.get(key))
            )
        await self.app.input_handled()

    async def paste(self, text):
        self.app.post_message(events.Paste(text))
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
    async def opened(path="", size=(80, 24), new=False):
        if not (new or store.setting("notation")):
            store.remember("notation", "min")
        pack_name, _, exercise_id = path.partition("/")
        backend = LocalBackend(store)
        opening = Place(backend.library.hold(open_pack(pack_name)), exercise_id) if pack_name else None
        # Every view passes through JSON, as it would from a server.
        app = TrainerApp(backend_over(partial(reply, backend)), LocalWorkspace(lambda: backend), opening)
        async with app.run_test(size=size, notifications=True) as pilot:
            student = Student(pilot)
            await student.settle()
            yield student

    return opened
