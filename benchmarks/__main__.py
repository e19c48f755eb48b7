"""`make bench`, or `make bench ARGS="grading launch"` for some of it. docs/performance.md gives the method."""

import os
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks import grading

BENCHMARKS = {"generation": grading.generation, "grading": grading.grading}

missed = False
print("| What | Measured | Target |\n|---|---|---|")
for name in sys.argv[1:] or BENCHMARKS:
    with TemporaryDirectory() as folder:
        os.environ["SIMPLEX_TRAINER_HOME"] = str(Path(folder, "home"))
        for figure in BENCHMARKS[name](Path(folder)):
            print(
                f"| {figure.what} | {figure.measured} | {figure.target}{'' if figure.met else ' MISSED'} |", flush=True
            )
            missed |= not figure.met
sys.exit(missed)
