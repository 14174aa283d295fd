#!/usr/bin/env bash
# Runs the tests of `core` and `api`, without QGIS, on the oldest or the newest libraries that we claim.
# Usage: scripts/test_core.sh oldest python3.9 | newest python3.13   [pytest arguments]
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
age=$1 venv=$PWD/.venv-$1
"$2" -m venv "$venv"
shift 2
if [[ $age == oldest ]]; then
    # PySAL's oldest versions are those that pip finds for the rest.
    sed -e '1,/^# Only some/s/>=\(.*\)/==\1.*/' requirements.txt >"$venv/wanted.txt"
    # For the geopandas and the Jinja2 of that age.
    printf '%s\n' 'fiona<1.10' 'markupsafe<2.1' >>"$venv/wanted.txt"
else
    cp requirements.txt "$venv/wanted.txt"
fi
"$venv/bin/pip" install -q -U --prefer-binary -r "$venv/wanted.txt" pytest pytest-xdist hypothesis geopandas \
    openpyxl statsmodels spreg mgwr
mkdir -p "$venv/plugins"
ln -sfn "$PWD" "$venv/plugins/spatial_econometrics"
PYTHONPATH=$venv/plugins OPENBLAS_NUM_THREADS=1 exec "$venv/bin/python" -m pytest -n auto tests/core tests/api "$@"
