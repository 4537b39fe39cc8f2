# Every target sets up its own environment in .venv. It needs Python 3.11 or later, as PYTHON.
PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.installed
# The two workers must collect the tests in the same order, so they share a seed for hashing.
PYTEST_ON_TWO_CORES := PYTHONHASHSEED=0 $(BIN)/python -m pytest --numprocesses 2 --dist loadfile

.PHONY: demo quick test lint docs pictures reproduce benchmark benchmark-full

$(READY): pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --prefer-binary --editable '.[dev]'
	@echo "Importing the engine for the first time. It compiles code for about two minutes."
	$(BIN)/python -c "import openquake.calculators"
	touch $@

demo: $(READY)
	$(BIN)/oqtools run fiji
	$(BIN)/oqtools run fiji --job map

quick: $(READY)
	$(BIN)/python -m pytest @tests/quick.txt

test: $(READY)
	$(PYTEST_ON_TWO_CORES)

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: $(READY)
	$(BIN)/python -m sphinx --fail-on-warning --fresh-env --quiet --conf-dir docs --doctree-dir build/doctrees . build/site
	@echo "Open build/site/index.html"

pictures: $(READY)
	for script in docs/pictures/[a-z]*.py; do $(BIN)/python $$script || exit 1; done

reproduce: $(READY)
	$(PYTEST_ON_TWO_CORES) -m reproduction

# A script that misses its goal or lacks its data does not stop the others. The run fails at the end.
define run_benchmarks
	@failed=""; for case in $(1); do \
		echo "== $$case"; $(BIN)/python benchmarks/$$case || failed="$$failed [$$case]"; \
	done; test -z "$$failed" || { echo "Failed:$$failed"; exit 1; }
endef

CHECK_SPEED := check_modern.py
CHECK_ACCURACY := check_gmpes.py check_qa.py $(if $(OQTOOLS_DATA),check_peer.py)
OTHERS := run_speed.py build_time.py explain_speed.py read_exports.py catalogue_scaling.py \
	$(if $(OQTOOLS_DATA),catalogue_hmtk.py)

benchmark: $(READY)
	$(call run_benchmarks,$(OTHERS) "engine_zones.py fiji" $(CHECK_SPEED))

benchmark-full: $(READY)
	$(call run_benchmarks,$(OTHERS) engine_zones.py $(CHECK_SPEED) check_speed.py $(CHECK_ACCURACY) check_demos.py)
