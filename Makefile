PYTHON ?= python3
BIN := .venv/bin
# Tests start many processes, and each would compile every module again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run test browser oldest lint bench mutants snapshots picture clean

run: .venv/.app
	@$(BIN)/simplex-trainer $(ARGS)

test: .venv/.dev
	$(BIN)/pytest -q -n auto --dist worksteal $(ARGS)

browser: .venv/.browser
	$(BIN)/pytest -q -n 2 -o addopts=--import-mode=importlib tests/browser $(ARGS)

# With each dependency at the lowest version that pyproject.toml allows. Those need PYTHON=python3.10.
oldest:
	$(PYTHON) -m venv .venv/oldest
	.venv/oldest/bin/pip install --quiet --editable '.[dev]' $$(sed -n '/^dependencies/,/^]/s/.*"\(.*\)>=\([0-9.]*\).*/\1==\2/p' pyproject.toml)
	.venv/oldest/bin/pytest -q -n auto --dist worksteal $(ARGS)

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/simplex-trainer check exercises

bench: .venv/.dev .venv/rivals/.ready
	$(BIN)/python -m benchmarks $(ARGS)

mutants: .venv/.mutants
	$(BIN)/python -m tests.mutants $(ARGS)

snapshots: .venv/.dev
	$(BIN)/pytest -q --snapshot-update

picture: .venv/.browser
	$(BIN)/python -m docs.picture

clean:
	rm -rf .venv

# Sage and SymPy, for the benchmark alone.
.venv/rivals/.ready: | $(BIN)/pip
	$(PYTHON) -m venv .venv/rivals
	.venv/rivals/bin/pip install --quiet passagemath-polyhedra sympy
	@touch $@

$(BIN)/pip:
	@# Some systems ship Python without ensurepip; the system's own pip can stand in.
	$(PYTHON) -m venv .venv || { $(PYTHON) -m venv --without-pip .venv && $(PYTHON) -m pip --python $(BIN)/python install --quiet pip; }

.venv/.app: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable .
	@touch $@

.venv/.dev: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable '.[dev]'
	@touch $@ .venv/.app

.venv/.mutants: .venv/.dev
	$(BIN)/pip install --quiet --editable '.[mutants]'
	@touch $@

# The system's Chromium if there is one or it can be had, and else Playwright's own.
.venv/.browser: .venv/.dev
	$(BIN)/pip install --quiet --editable '.[browser]'
	command -v chromium || { apt-get update -qq && apt-get install -qqy chromium fonts-dejavu-core; } || $(BIN)/playwright install --with-deps chromium
	@touch $@
