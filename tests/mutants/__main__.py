"""Each mutant is planted in a copy of the project, and meets the tests that run its line."""

import argparse
import json
import os
import resource
import shutil
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from difflib import ndiff
from pathlib import Path
from queue import Queue
from tempfile import TemporaryDirectory

from coverage import CoverageData

from tests.mutants.sample import sample
from tests.support import ROOT

PYTEST = [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider"]
SECONDS, MEMORY = 600, 4 * 2**30
"""A mutant that makes the tests take more of either is caught."""


def copy_project(folder):
    for name in ("trainer", "tests", "exercises", "docs"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, folder)
    return folder


def run(folder, *arguments, **options):
    environment = {**os.environ, "PYTHONPATH": str(folder)}
    return subprocess.run([*PYTEST, *arguments], cwd=folder, env=environment, capture_output=True, **options)


def tests_by_line(folder):
    """For each file and line, the tests that run it."""
    done = run(folder, "-n", "auto", "--cov=trainer", "--cov-context=test", "--cov-report=")
    if done.returncode:
        sys.exit(f"The tests fail with no mutant:\n{done.stdout.decode()}")
    data = CoverageData(folder / ".coverage")
    data.read()
    found = defaultdict(dict)
    for file in data.measured_files():
        for line, contexts in data.contexts_by_lineno(file).items():
            tests = {context.rpartition("|")[0] for context in contexts}
            found[Path(file).relative_to(folder).as_posix()][line] = tests
    return found


def tests_for(mutant, lines):
    """Those that run most of its file come first. A line that is run on import is met by every test of the file."""
    reach = defaultdict(int)
    for tests in lines.values():
        for test in tests:
            reach[test] += 1
    nearest = max(line for line in lines if line <= mutant.line)
    tests = reach if "" in lines[nearest] else lines[nearest]
    return sorted(filter(None, tests), key=lambda test: (-reach[test], test))


def is_caught(folder, mutant, tests):
    file, source = folder / mutant.file, (folder / mutant.file).read_text("utf-8")
    (folder / "only.json").write_text(json.dumps(tests), "utf-8")
    files = sorted({test.partition("::")[0] for test in tests})
    try:
        plant(file, mutant.code(source))
        return bool(tests) and run(folder, "-x", "-p", "tests.mutants.only", *files, timeout=SECONDS).returncode != 0
    except subprocess.TimeoutExpired:
        return True
    finally:
        plant(file, source)


def plant(file, source):
    file.write_text(source, "utf-8")
    for compiled in file.parent.glob(f"__pycache__/{file.stem}.*"):  # It may have the same size and second.
        compiled.unlink()


def main(count, seed, only):
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY, MEMORY))
    mutants, population = sample(count, seed, only)
    with TemporaryDirectory() as scratch:
        folders, workers = Queue(), os.cpu_count() or 1
        for worker in range(workers):
            folders.put(copy_project(Path(scratch).resolve() / str(worker)))
        covering = tests_by_line(folders.queue[0])

        def try_one(mutant):
            folder = folders.get()
            try:
                if caught := is_caught(folder, mutant, tests_for(mutant, covering[mutant.file])):
                    return caught
                source = (folder / mutant.file).read_text("utf-8")
            finally:
                folders.put(folder)
            changed = (line for line in ndiff(source.split("\n"), mutant.code(source).split("\n")) if line[0] in "-+")
            print(f"survived: {mutant.file}:{mutant.line}", *changed, sep="\n", flush=True)
            return False

        with ThreadPoolExecutor(workers) as pool:
            caught = sum(pool.map(try_one, mutants))
    print(f"{caught} of {len(mutants)} caught, drawn from {population:,} with seed {seed}.")


parser = argparse.ArgumentParser(prog="make mutants ARGS=...")
parser.add_argument("--count", type=int, default=200)
parser.add_argument("--seed", type=int, default=1)
parser.add_argument("--only", nargs="+", default=[], metavar="MODULE", help="such as clock")
main(**vars(parser.parse_args()))
