# Every target sets up its own environment in .venv. It needs Python 3.11 or later, as PYTHON.
PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.installed

.PHONY: demo test lint reproduce benchmark

$(READY): pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	@echo "Importing the engine for the first time. It compiles code for about two minutes."
	$(BIN)/python -c "import openquake.calculators"
	touch $@

demo: $(READY)
	$(BIN)/oqtools run fiji
	$(BIN)/oqtools run fiji --job map

test: $(READY)
	$(BIN)/python -m pytest

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

reproduce: $(READY)
	$(BIN)/python -m pytest -m reproduction

benchmark: $(READY)
	for script in benchmarks/[a-z]*.py; do $(BIN)/python $$script || exit 1; done
