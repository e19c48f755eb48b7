"""Whole runs, in processes that differ in their hash seed, locale and time zone, give the same bytes."""

import os
import re
import subprocess
import sys

from tests.support import ROOT, THOROUGH

PACK = """
format: 2
id: mixed
exercises:
  - id: helpers
    intro: A well at {far}.
    numbers: {far: 7..10}
    variables: {x: km}
    minimize: 3u + 5v + w + gap
    subject_to: [x <= 12, u >= x - 2, "v >= {far} - x", w >= 2x - 9, gap >= 1 - x, loose >= x]
    arithmetic: [solution, ratios]
    parts: [formulate, set-up, pivots, write-dual, shadow-prices, certify, {change: {row: "u, v <= 0"}}]
  - {id: made, generate: {variables: 3, constraints: 3, features: [tie, degenerate, phase-one]}}
  - {id: sets, kind: bases, generate: {variables: 2, constraints: 2}}
  - id: letters
    notation: max
    sense: maximize
    tableau: "x1 x2 x3 | rhs\\nz 0 d a | e\\nx1 1 b é | c"
    parts: [{unknowns: unbounded}]
"""
RUN = """
import io, sys
from pathlib import Path
from tests.support import solution
from trainer import load_pack
from trainer.cli import main
from trainer.teaching.packs.catalog import built_in_paths

def run(*arguments, lines=()):
    sys.argv, sys.stdin = ["simplex-trainer", *arguments], io.StringIO("".join(f"{line}\\n" for line in lines))
    try:
        main()
    except SystemExit as stop:
        assert not stop.code, arguments

for pack in ["pack.yaml", *(str(built_in_paths()[name]) for name in sys.argv[1:])]:
    for exercise in load_pack(pack, student="ada").exercises:
        slips = ["hint", "hint", "min 3u; u >= x", "min y1; y1 >= y2", "x1", "no", "1 1"]
        run("play", pack, exercise.id, "--json", "--student", "ada", lines=[*slips, "undo", *solution(exercise)])
    run("submit", pack, "-o", "in/ada.json")
    run("grade", pack, "in", "--json", "--csv", "out/grades.csv", "--feedback", "out", "--report", "out/report.txt")
    run("worksheet", pack, "-o", "out", "--student", "ada", "--answer-key")
    run("solve", pack, "--json", "--answer-key")
    run("check", pack)
    for file in [Path("in/ada.json"), *sorted(Path("out").rglob("*.*"))]:
        print(file.read_text("utf-8"))
        file.unlink()
"""
PLACES = [
    {"PYTHONHASHSEED": "0", "LC_ALL": "C.UTF-8", "TZ": "UTC"},
    {"PYTHONHASHSEED": "2", "LC_ALL": "C", "TZ": "XYZ-13", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"},
    {"PYTHONHASHSEED": "3", "LC_ALL": "POSIX", "TZ": "XYZ+8"},
]


def test_a_whole_run_is_the_same_in_every_process(tmp_path):
    packs = [path.stem.partition("-")[2] for path in sorted((ROOT / "exercises").glob("*.yaml"))] if THOROUGH else []
    runs = []
    for number, place in enumerate(PLACES if THOROUGH else PLACES[:2]):
        (folder := tmp_path / str(number)).mkdir()
        (folder / "pack.yaml").write_text(PACK, "utf-8")
        environment = {**os.environ, **place, "SIMPLEX_TRAINER_HOME": "home", "PYTHONPATH": str(ROOT)}
        output = subprocess.run([sys.executable, "-c", RUN, *packs], cwd=folder, env=environment, capture_output=True)
        assert output.returncode == 0, output.stderr.decode()
        runs.append(re.sub(r'"(written|begun)": "[^"]*"', "", output.stdout.decode()))
    assert '"status": "graded"' in runs[0] and all(run == runs[0] for run in runs)
