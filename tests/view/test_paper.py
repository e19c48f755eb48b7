import shutil
import subprocess
from pathlib import Path

import pytest

from tests.support import CORNER, generated, write_pack

NASTY = r"50% of A_1 & #2 {\input{x}} ~^ $ *é* 李"
EXERCISE = {**CORNER, "title": NASTY, "intro": f"**Bold**\n\n- {NASTY}", "maximize": "x1 + 2x2 - oak_desks"}


@pytest.mark.parametrize("format_", ["markdown", "latex"])
def test_a_worked_solution(cli, format_, snapshot):
    assert cli("solve", write_pack(EXERCISE), "--format", format_).out == snapshot


def test_each_student_gets_a_worksheet_and_its_key(cli):
    Path("roster.csv").write_text("id,name\nab1,A. B.\n../cd2,C. D.\n")
    pack = write_pack(generated())
    assert cli("worksheet", pack, "--roster", "roster.csv", "--format", "text", "-o", "out").status == 0
    sheets = {path.stem: path.read_text("utf-8") for path in Path("out").glob("*.txt")}
    assert sorted(sheets) == ["_cd2", "ab1"]
    solved = cli("solve", pack, "--student", "ab1").out
    assert solved in Path("out/keys/ab1-key.txt").read_text("utf-8") + "\n"
    problem = solved.split("\n\n")[1]
    assert problem in sheets["ab1"]
    assert problem not in sheets["_cd2"]
    assert "Optimal" not in sheets["ab1"]


def test_an_exams_keys_must_be_asked_for(cli):
    cli("worksheet", write_pack(CORNER, mode="exam"))
    assert [path.name for path in Path("worksheets").rglob("*")] == ["pack.tex"]


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_the_latex_compiles(cli):
    cli("worksheet", write_pack(EXERCISE, title=NASTY), "--student", "a_b&c")
    for path in ("worksheets/a_b_c.tex", "worksheets/keys/a_b_c-key.tex"):
        run = subprocess.run(["pdflatex", "-halt-on-error", "-interaction=nonstopmode", path], capture_output=True)
        assert run.returncode == 0, run.stdout[-1000:]
