PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt

.PHONY: demo test test-all lint lint-page docs bench

demo: .venv/.installed
	@# The example holds mistakes on purpose, so 1 is the right exit status.
	$(BIN)/bidcheck check examples/desk/day-ahead-upload.txt examples/desk/resources.yaml --at "2027-07-19 04:30"; test $$? -eq 1

test: .venv/.dev
	$(BIN)/python -m pytest -n auto --dist worksteal -m "not slow"

test-all: .venv/.dev
	$(BIN)/python -m pytest -n auto --dist worksteal

lint: .venv/.dev lint-page
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

lint-page: .venv/.dev node_modules/.installed
	mkdir -p build
	$(BIN)/python -m tools.openapi > build/openapi.json
	node_modules/.bin/openapi-typescript build/openapi.json -o build/openapi.d.ts
	node_modules/.bin/biome check --error-on-warnings
	node_modules/.bin/tsc

docs: .venv/.dev
	$(BIN)/python -m tools.generate_docs

bench: .venv/.bench
	$(BIN)/python -m benchmarks.small_checks
	$(BIN)/python -m benchmarks.exporting
	$(BIN)/python -m benchmarks.editing
	$(BIN)/python -m benchmarks.audit $(BIDS)
	$(BIN)/python -m benchmarks.unit_commitment

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) -e .
	$(BIN)/python -m compileall -q engine
	touch $@

.venv/.dev: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) -e ".[dev]"
	$(BIN)/python -m compileall -q engine
	$(INSTALL) -e ".[durable]" || echo "durable-rules cannot be built here; its tests will be skipped"
	touch $@

node_modules/.installed: package.json
	npm install --silent --no-audit --no-fund
	touch $@

.venv/.bench: .venv/.dev
	$(INSTALL) -e ".[bench]"
	touch $@
