"""`make bench`, or `make bench ARGS="grading launch"` for some of it. docs/performance.md gives the method."""

import compileall
import os
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks import generation, grading, hardest, key_presses, launch, limits, models, serving, solving

BENCHMARKS = {
    "solve": solving.against_rivals,
    "netlib": solving.netlib,
    "launch": launch.launch,
    "keys": key_presses.key_presses,
    "generation": generation.generation,
    "models": models.verdicts,
    "hardest": hardest.hardest,
    "grading": grading.grading,
    "serving": serving.scaled,
    "growth": limits.growth,
    "refusals": limits.refusals,
}
ON_REQUEST = {"serving-1000": serving.serving}

compileall.compile_dir(solving.ROOT / "trainer", quiet=1)  # as an installation does
missed = False
print("| What | Measured | Target |\n|---|---|---|")
for name in sys.argv[1:] or BENCHMARKS:
    with TemporaryDirectory() as folder:
        os.environ["SIMPLEX_TRAINER_HOME"] = str(Path(folder, "home"))
        for figure in (BENCHMARKS | ON_REQUEST)[name](Path(folder)):
            print(
                f"| {figure.what} | {figure.measured} | {figure.target}{'' if figure.met else ' MISSED'} |", flush=True
            )
            missed |= not figure.met
sys.exit(missed)
