#!/usr/bin/env bash
# Installs what is missing and runs the tests in headless QGIS. Arguments go to pytest.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
scripts/setup.sh --dev
# The tests run side by side, so each gets one thread for its linear algebra.
export OPENBLAS_NUM_THREADS=1
exec "${SPATIALECON_VENV:-.venv}/bin/python" -m pytest -n auto --dist loadfile "$@"
