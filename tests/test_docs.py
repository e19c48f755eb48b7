"""What the manual shows, works."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
ARCHITECTURE = ROOT / "docs/architecture.md"
USERS_PAGES = [page for page in PAGES if page != ARCHITECTURE]


def blocks(language, pages=USERS_PAGES):
    pattern = re.compile(rf"^```{language}\n(.*?)^```", re.DOTALL | re.MULTILINE)
    return [block for page in pages for block in pattern.findall(page.read_text("utf-8"))]


@pytest.mark.parametrize("text", blocks("yaml"), ids=lambda text: text[:20])
def test_the_packs_pass_check(cli, text):
    Path("shown.yaml").write_text(text, "utf-8")
    assert "has 0 faults." in cli("check", "shown.yaml").out


def test_the_instructors_guide_word_for_word():
    script = "".join(blocks("sh", [ROOT / "docs/instructor.md"]))
    environment = {**os.environ, "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    subprocess.run(["sh", "-ec", script], env=environment, check=True)
    assert "ab12,Student A,10,0,0,10,30," in Path("grades.csv").read_text()
    assert all(Path(path).exists() for path in ("feedback/ab12.txt", "autograder.zip", "sheets/keys/cd34-key.tex"))


def test_the_python_example(monkeypatch):
    (example,) = blocks("python")
    monkeypatch.chdir(ROOT)
    exec(example, names := {})
    assert names["result"].solution == {"x1": 3, "x2": 0}


def test_a_topic_with_no_linear_program_is_one_folder_and_one_line(tmp_path):
    for name in ("trainer", "exercises"):
        shutil.copytree(ROOT / name, tmp_path / name)
    folder = tmp_path / "trainer/teaching/topics/parity"
    folder.mkdir()
    for name, code in zip(("sentences", "task", "topic"), blocks("python", [ARCHITECTURE]), strict=True):
        (folder / f"{name}.py").write_text(code, "utf-8")
    registry = tmp_path / "trainer/teaching/registry.py"
    registry.write_text(registry.read_text("utf-8").replace("FOLDERS = (", 'FOLDERS = ("parity",'), "utf-8")
    (pack,) = blocks("yaml", [ARCHITECTURE])
    Path("parity.yaml").write_text(pack, "utf-8")

    def run(*arguments, typed=""):
        command = [sys.executable, "-m", "trainer", *arguments]
        return subprocess.run(command, input=typed, capture_output=True, encoding="utf-8", check=True).stdout

    played = run("play", "parity.yaml", "--json", "--student", "s1", typed="0\n1\neven\nodd\n")
    assert "wrong-remainder" in played and "wrong-parity" in played
    assert json.loads(played.splitlines()[-1])["ask"] == "done"
    assert re.search(r"the remainder +1\n", run("solve", "parity.yaml"))
    run("worksheet", "parity.yaml", "--student", "s1", "--format", "text")
    assert "7 is divided by 2? So is 7 even or odd?" in Path("worksheets/s1.txt").read_text("utf-8")


def test_the_files_that_the_architecture_names_exist():
    named = re.findall(r"`([\w/]+\.py|\w+/[\w/]+)`", ARCHITECTURE.read_text("utf-8"))
    paths = [path.as_posix() for folder in ("trainer", "tests") for path in (ROOT / folder).rglob("*")]
    missing = [name for name in named if not any(path.endswith(f"/{name}") for path in paths)]
    assert [name for name in missing if "parity" not in name] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        text = (page.parent / target if target else page).read_text("utf-8", "replace")
        headings = [
            heading.lower().replace(" ", "-").replace("'", "")
            for heading in re.findall(r"^#+ (.*)", text, re.MULTILINE)
        ]
        assert not anchor or anchor in headings
