PYTHON ?= python3
VENV ?= .venv
PROGRAMS := $(if $(filter Windows_NT,$(OS)),Scripts,bin)
BIN := $(VENV)/$(PROGRAMS)
RUNNABLE := $(VENV)/.runnable
READY := $(VENV)/.ready

# Every dependency at the floor that pyproject.toml declares.
LOWEST := .venv-lowest
LOWEST_PYTHON := $(LOWEST)/$(PROGRAMS)/python
LOWEST_TESTS := $(patsubst %,tests/classroom/checking/test_%.py,check fitting sheets) \
	$(wildcard tests/*/test_handin_formats.py)

.PHONY: run test test-slow test-lowest lint wheel-test bench bench-scale bench-grading picture

run: $(RUNNABLE)
	$(BIN)/filtercalc variant 12

test: $(READY)
	$(BIN)/python -m pytest -q -n auto --dist worksteal -m "not slow"

test-slow: $(READY)
	$(BIN)/python -m pytest -q -n auto --dist worksteal -m slow

test-lowest: $(LOWEST)/.ready
	$(LOWEST_PYTHON) scripts/check_own_report.py
	$(LOWEST_PYTHON) -m pytest -q -n auto --dist worksteal -m "not slow" --disable-warnings \
		$(LOWEST_TESTS)

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

wheel-test: $(READY)
	$(BIN)/python scripts/check_install.py

bench: $(READY)
	$(BIN)/python benchmarks/speed.py

bench-scale: $(READY)
	$(BIN)/python benchmarks/scale.py

bench-grading: $(READY)
	$(BIN)/python benchmarks/grading.py

picture: $(READY)
	$(BIN)/python scripts/make_picture.py

$(RUNNABLE): pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

$(READY): pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@ $(RUNNABLE)

$(LOWEST)/.ready: pyproject.toml scripts/lowest_pins.py
	$(PYTHON) -m venv $(LOWEST)
	$(LOWEST_PYTHON) scripts/lowest_pins.py > $(LOWEST)/pins.txt
	$(LOWEST_PYTHON) -m pip install --quiet --no-compile --requirement $(LOWEST)/pins.txt \
		--editable . hypothesis pytest pytest-xdist
	touch $@
