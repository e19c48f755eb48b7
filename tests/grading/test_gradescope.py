"""The autograder's zip, run as Gradescope runs it."""

import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
import yaml

from tests.support import CORNER, generated, write_pack


@pytest.fixture
def autograde(cli, tmp_path):
    """Lays the zip out as Gradescope does, and runs it on a Python that has nothing but PyYAML."""

    def run(pack, upload, user):
        root = tmp_path / "autograder"
        tools = tmp_path / "tools"
        assert cli("gradescope", pack).status == 0
        with zipfile.ZipFile("autograder.zip") as archive:
            for member in archive.infolist():
                Path(archive.extract(member, root / "source")).chmod(member.external_attr >> 16)
        shutil.copy(root / "source/run_autograder", root)
        (root / "submission").mkdir()
        shutil.copy(upload, root / "submission")
        (root / "submission_metadata.json").write_text(json.dumps({"users": [user]}))
        shutil.copytree(Path(yaml.__file__).parent, tools / "yaml")
        (tools / "python3").write_text(f'#!/bin/sh\nexec "{sys.executable}" -S "$@"\n')
        (tools / "python3").chmod(0o755)
        environment = {"PATH": f"{tools}{os.pathsep}{os.environ['PATH']}", "PYTHONPATH": str(tools)}
        for script in ("source/setup.sh", "run_autograder"):
            subprocess.run([root / script], env=environment, check=True)
        return json.loads((root / "results/results.json").read_text())

    return run


def test_the_autograder_grades(autograde, hand_in):
    pack = write_pack({**CORNER, "title": "<b>"}, generated())
    results = autograde(pack, hand_in(pack, "s1", slips=["optimal"]), {"email": "S1@example.org", "name": "One"})
    assert results["score"] == 16
    test = results["tests"][0]
    assert test["name"] == "<b>"
    assert test["score"] == 8
    assert test["max_score"] == 10
    assert test["status"] == "passed"
    assert test["output_format"] == test["name_format"] == "text"
    assert "optimal too early" in test["output"]


def test_identity_comes_from_gradescope(autograde, hand_in):
    pack = write_pack(generated())
    results = autograde(pack, hand_in(pack, "s1"), {"email": "s2@example.org", "sid": "0002"})
    assert results["score"] == 0
    assert "HELD" in results["output"]
    assert "Use --student 0002" in results["output"]


@pytest.mark.parametrize("typed", ["st4", "Student Four"])
def test_a_slip_in_ones_own_id_is_forgiven(autograde, hand_in, typed):
    pack = write_pack(generated())
    results = autograde(pack, hand_in(pack, typed), {"email": "st04@example.org", "name": "Student Four"})
    assert results["score"] == 10
    assert f"typed '{typed}'" in results["output"]


def test_a_wrong_upload_is_explained(autograde):
    pack = write_pack(CORNER)
    results = autograde(pack, pack, {"email": "s1@example.org"})
    assert results["score"] == 0
    assert "pack.yaml: not a submission" in results["output"]


def test_the_set_up_refuses_an_old_python(cli, tmp_path):
    cli("gradescope", write_pack(CORNER))
    Path("python3").write_text(
        '#!/bin/sh\ncase "$*" in *version_info*) exit 1;; --version) echo Python 3.8.10;; esac\n'
    )
    Path("python3").chmod(0o755)
    script = zipfile.ZipFile("autograder.zip").read("setup.sh")
    run = subprocess.run(["bash"], input=script, capture_output=True, env={"PATH": f"{tmp_path}:{os.environ['PATH']}"})
    assert run.returncode == 1
    assert b"needs Python 3.10 or later, and this image has Python 3.8.10" in run.stderr
