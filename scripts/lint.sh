#!/usr/bin/env bash
# The static checks. Run scripts/setup.sh --dev first.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
venv=$(realpath "${SPATIALECON_VENV:-.venv}")
export PATH=$venv/bin:$PATH
plugin=(__init__.py plugin.py algorithms api core i18n layers reports ui)

ruff check .
ruff format --check .
# mypy takes the package's name from its folder, so it goes through the link that setup made.
(cd "$venv/plugins" && mypy --config-file spatial_econometrics/pyproject.toml \
    "${plugin[@]/#/spatial_econometrics/}" spatial_econometrics/{scripts,benchmarks}/*.py \
    spatial_econometrics/benchmarks/accuracy_studies)
lint-imports --no-cache
bandit -q -r "${plugin[@]}"
# QGS2xx are experimental guesses from method names alone.
flake8 --select QGS --ignore QGS2 "${plugin[@]}"
python scripts/translations.py check
