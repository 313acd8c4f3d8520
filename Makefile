.PHONY: book test test-tools lint bench scan-accuracy clean

TARGET := $(abspath $(or $(CARGO_TARGET_DIR),target))
PEERS := $(TARGET)/peers
BROWSER := tests/browser
PYTHON_FILES := $(wildcard benches/*.py tests/*/*.py)

# The default book, into output/. Needs only Rust.
book:
	cargo run --release --locked -- build assets/default-book.toml --out output

# Needs only Rust.
test:
	cargo test --locked

# Also needs poppler, qpdf, Tesseract, Chromium, Firefox, Node.js and Python.
test-tools: $(PEERS)/installed $(BROWSER)/node_modules
	WINDBOOK_PYTHON=$(PEERS)/bin/python cargo test --locked -- --ignored
	$(PEERS)/bin/python benches/scan_accuracy.py $(TARGET)/debug/windbook 0 2 13 25
	WINDBOOK=$(TARGET)/debug/windbook npm --prefix $(BROWSER) test

lint: $(PEERS)/installed $(BROWSER)/node_modules
	cargo fmt --check
	cargo clippy --locked --all-targets -- -D warnings
	npm --prefix $(BROWSER) run lint
	npm --prefix $(BROWSER) run types
	$(PEERS)/bin/ruff check --config benches/pyproject.toml $(PYTHON_FILES)
	$(PEERS)/bin/ruff format --check --config benches/pyproject.toml $(PYTHON_FILES)
	$(PEERS)/bin/mypy --config-file benches/pyproject.toml $(PYTHON_FILES)

# windbook beside ReportLab, Typst and XlsxWriter. Needs Python, poppler and Tesseract.
bench: $(PEERS)/installed
	cargo build --release --locked
	$(PEERS)/bin/python benches/run.py $(TARGET)/release/windbook

# How well check reads a set of simulated scans. Needs Python, poppler and Tesseract.
scan-accuracy: $(PEERS)/installed
	cargo build --release --locked
	$(PEERS)/bin/python benches/scan_accuracy.py $(TARGET)/release/windbook

$(PEERS)/installed: benches/requirements.txt
	python3 -m venv $(PEERS)
	$(PEERS)/bin/pip install --quiet --requirement $<
	touch $@

$(BROWSER)/node_modules: $(BROWSER)/package-lock.json
	npm --prefix $(BROWSER) ci
	touch $@

clean:
	cargo clean
