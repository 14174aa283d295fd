#!/usr/bin/env bash
# Installs what is missing on Debian or Ubuntu: QGIS from apt, the rest in .venv.
# Usage: scripts/setup.sh [--dev]     --dev adds the test and lint tools.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
venv=${SPATIALECON_VENV:-$root/.venv}
host_python=/usr/bin/python3 # The one that QGIS's bindings are built for.

packages=(qgis python3-qgis qgis-providers python3-venv python3-numpy python3-scipy
    python3-matplotlib libopenblas0-pthread proj-bin fonts-dejavu-core)
requirements=$root/requirements.txt
if [[ ${1:-} == --dev ]]; then
    packages+=(git xvfb xauth qttools5-dev-tools r-cran-spdep r-cran-spatialreg r-cran-nlme r-cran-survey)
    packages+=(postgresql-postgis) # Names the release's own server, which the tests start.
    requirements=$root/requirements-dev.txt
fi

if ! command -v dpkg-query >/dev/null; then
    echo "This script needs Debian or Ubuntu. Elsewhere, install the plugin's ZIP in QGIS." >&2
    exit 1
fi
missing=()
for package in "${packages[@]}"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
        missing+=("$package")
done
if ((${#missing[@]})); then
    echo "Installing from apt: ${missing[*]}"
    as_root=(env DEBIAN_FRONTEND=noninteractive)
    ((EUID == 0)) || as_root=(sudo "${as_root[@]}")
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
fi

[[ -x $venv/bin/pip ]] || "$host_python" -m venv --system-site-packages "$venv"

# QGIS and GDAL are compiled against the host's numpy, so pip must not bring another.
pins=$("$host_python" -s -c 'import numpy, scipy
print(f"numpy=={numpy.__version__}\nscipy=={scipy.__version__}")')
stamp=$venv/installed-$(basename "$requirements")
wanted=$(cat "$root/requirements.txt" "$requirements" && echo "$pins")
if [[ $(cat "$stamp" 2>/dev/null) != "$wanted" ]]; then
    echo "Installing Python libraries into $venv"
    echo "$pins" >"$venv/constraints.txt"
    "$venv/bin/python" -m pip install -q -c "$venv/constraints.txt" -r "$requirements"
    echo "$wanted" >"$stamp"
fi

# The checkout may have any name; this link makes it importable as the plugin's package.
mkdir -p "$venv/plugins"
[[ $(readlink "$venv/plugins/spatial_econometrics") == "$root" ]] ||
    ln -sfn "$root" "$venv/plugins/spatial_econometrics"
site=$("$venv/bin/python" -c 'import sysconfig; print(sysconfig.get_path("purelib"))')
printf '%s\n' "$venv/plugins" /usr/share/qgis/python/plugins >"$site/spatial_econometrics.pth"
