PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
READY := $(VENV)/.ready

.PHONY: run test test-slow lint wheel-test bench bench-scale bench-grading picture

run: $(READY)
	$(BIN)/filtercalc variant 12

test: $(READY)
	$(BIN)/python -m pytest -q -n auto --dist worksteal -m "not slow"

test-slow: $(READY)
	$(BIN)/python -m pytest -q -n auto --dist worksteal -m slow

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

$(READY): pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@
