"""A real browser, before a real server."""

import os
import shutil
from pathlib import Path

import pytest
import yaml
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import sync_playwright

from tests.server.serving import links_in, server_process
from tests.support import CORNER, pack_text

TOPICS_PACK = Path(__file__).with_name("topics.yaml")
SIZES = {"desktop": (1280, 800), "phone": (375, 700)}


@pytest.fixture(scope="session")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("class")
    (folder / "roster.csv").write_text("id,name\n" + "".join(f"s{n},Student {n}\n" for n in range(1, 10)))
    (folder / "exam.yaml").write_text(
        pack_text({**CORNER, "title": "A corner"}, id="exam", title="Midterm", mode="exam")
    )
    assignments = [
        {"pack": "exam.yaml", "minutes": 50},
        {"pack": "first-pivots"},
        {"pack": str(TOPICS_PACK), "due": "2100-01-01 UTC"},
    ]
    course = {"kind": "course", "title": "Linear programming", "roster": "roster.csv", "assignments": assignments}
    (folder / "course.yaml").write_text(yaml.safe_dump(course))
    with server_process(folder, "course.yaml"):
        yield folder


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"))


@pytest.fixture
def visit(browser, folder):
    """Opens a student's link, or the instructor's. No page may report an error, or break its own security policy."""
    contexts, errors = [], []

    def opened(student, size="desktop", **options):
        width, height = SIZES[size]
        contexts.append(
            browser.new_context(viewport={"width": width, "height": height}, has_touch=size == "phone", **options)
        )
        page = contexts[-1].new_page()
        page.on("pageerror", errors.append)
        page.on("console", lambda message: "Content Security" in message.text and errors.append(message.text))
        link = links_in(folder / "data")[student] if student else (folder / "data/instructor-link.txt").read_text()
        page.goto(link.strip())
        return page

    yield opened
    for context in contexts:
        context.close()
    assert errors == []


@pytest.fixture(scope="session")
def examine():
    """With PICTURES set to a folder, each page that is examined is saved there too."""
    axe = Axe()

    def examined(page, name):
        if pictures := os.environ.get("PICTURES"):
            page.screenshot(path=Path(pictures, f"{name}-{page.viewport_size['width']}.png"), full_page=True)
        found = axe.run(page, options={"resultTypes": ["violations"], "preload": False}).response["violations"]
        assert [
            (each["id"], each["nodes"][0]["html"]) for each in found if each["impact"] in ("serious", "critical")
        ] == []
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), f"{name} is wider than the screen"

    return examined
