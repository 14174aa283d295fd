#!/usr/bin/env bash
# Installs what is missing and runs the tests in headless QGIS.
# Usage: scripts/test.sh [--all] [pytest arguments]
# --all adds the long simulations, the longest runs over all tools, the installs and the windows.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
chosen=(-m "not slow")
if [[ ${1:-} == --all ]]; then
    chosen=()
    shift
fi
scripts/setup.sh --dev
# The tests run side by side, so each gets one thread for its linear algebra.
export OPENBLAS_NUM_THREADS=1
exec "${SPATIALECON_VENV:-.venv}/bin/python" -m pytest -n auto --dist loadfile "${chosen[@]}" "$@"
