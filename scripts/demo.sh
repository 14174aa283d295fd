#!/usr/bin/env bash
# Installs what is missing, then maps clusters and fits a spatial lag model. See --help.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
"$root/scripts/setup.sh"
exec "${SPATIALECON_VENV:-$root/.venv}/bin/python" "$root/scripts/demo.py" "$@"
