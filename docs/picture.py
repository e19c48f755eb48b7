"""Takes the README's pictures from the real app and the real page: `make picture`."""

import asyncio
import re
import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

from tests.server.serving import links_in, server_process
from trainer.backend.local import LocalBackend
from trainer.backend.workspace import LocalWorkspace
from trainer.frontends.tui.app import TrainerApp
from trainer.storage.database import Database
from trainer.storage.store import Store
from trainer.view.exercise import Place

DOCS = Path(__file__).parent


async def of_the_app(home: Path) -> None:
    backend = LocalBackend(Store(Database(home)))
    backend.prefer("notation", "max", "")
    app = TrainerApp(backend, LocalWorkspace(lambda: backend), Place("first-pivots", "corner"))
    async with app.run_test(size=(80, 24)) as pilot:
        await pilot.press("right", "right", "enter", "up", "enter")
        await app.input_handled()
        await pilot.pause(0.2)
        # Without its web fonts, the picture fetches nothing.
        (DOCS / "picture.svg").write_text(
            re.sub(r"@font-face \{.*?\}", "", app.export_screenshot(), flags=re.DOTALL), "utf-8"
        )


def of_the_page(folder: Path) -> None:
    (folder / "roster.csv").write_text("id\nab12\n")
    with server_process(folder, "first-pivots", "--roster", "roster.csv"), sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page(
            viewport={"width": 1100, "height": 850}
        )
        page.goto(links_in(folder / "data")["ab12"])
        page.click("text=I have no book")
        page.goto(f"{page.url}play?pack=first-pivots&exercise=corner")
        for name in ("x2", "x5"):
            page.check(f"[value={name}]")
            with page.expect_navigation():
                page.click("#check")
        page.mouse.move(0, 0)
        page.screenshot(path=DOCS / "page.png")


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        asyncio.run(of_the_app(Path(scratch)))
        of_the_page(Path(scratch))
