#!/usr/bin/env bash
# Runs the tests on other builds of QGIS. Debian's bookworm has 3.22 and trixie 3.40; each gets a
# chroot, which needs root, debootstrap and about 4 GB. conda is 3.44, through test_conda.sh.
# Usage: scripts/test_versions.sh [bookworm] [trixie] [conda] [-- pytest arguments]
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
chroots=${SPATIALECON_CHROOTS:-/var/tmp/spatial-econometrics}

releases=()
while (($#)) && [[ $1 != -- ]]; do
    releases+=("$1")
    shift
done
(($#)) && shift
((${#releases[@]})) || releases=(bookworm trixie conda)

for release in "${releases[@]}"; do
    if [[ $release == conda ]]; then
        echo "== conda-forge"
        "$root/scripts/test_conda.sh" "$@"
        continue
    fi
    system=$chroots/$release
    if [[ ! -e $system/ready ]]; then
        mkdir -p "$system"
        debootstrap --variant=minbase --include=ca-certificates "$release" "$system" >/dev/null
        # Behind a proxy with its own certificate, pip needs to trust what the host trusts.
        cp -r /usr/local/share/ca-certificates "$system/usr/local/share/"
        chroot "$system" update-ca-certificates >/dev/null
        touch "$system/ready"
    fi

    # A copy of the checkout, since the chroot must not write to this one.
    rm -rf "$system/project"
    mkdir -p "$system/project/plugin"
    tar -C "$root" --exclude='./.venv*' --exclude=__pycache__ -c . | tar -C "$system/project/plugin" -x
    [[ -n ${SPATIALECON_DATA:-} ]] && cp -rL "$SPATIALECON_DATA" "$system/project/extra"

    echo "== Debian $release"
    # The mounts live in a namespace of their own, and vanish with it.
    # shellcheck disable=SC2016
    unshare --mount bash -c 'system=$1; shift
        mount -t proc proc "$system/proc" && mount --rbind /dev "$system/dev" &&
        exec chroot "$system" env -i PATH=/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8 \
            PIP_CERT=/etc/ssl/certs/ca-certificates.crt SPATIALECON_VENV=/venv \
            SPATIALECON_DATA=/project/extra \
            /project/plugin/scripts/test.sh --all "$@"' _ "$system" "$@"
done
