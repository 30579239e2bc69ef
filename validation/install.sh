#!/usr/bin/env bash
# Installs from a wheel, the sdist and a git URL, with pip and with uv, and runs the main job
# outside the checkout. It takes what is committed. Needs uv.
#   validation/install.sh python3.11 python3.13
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
git clone --quiet "$root" clone

for python in "${@:-python3}"; do
    rm -rf dist
    uv build --quiet --python "$python" --out-dir dist clone
    for source in dist/*.whl dist/*.tar.gz "git+file://$scratch/clone"; do
        for installer in pip uv; do
            rm -rf venv
            "$python" -m venv venv
            if [ $installer = pip ]; then
                venv/bin/pip install --quiet --disable-pip-version-check "$source" h5py CoolProp
            else
                uv pip install --quiet --python venv/bin/python "$source" h5py CoolProp
            fi
            venv/bin/cantera-realgas ignite | grep --quiet Kuznetsov-Frolov
            venv/bin/python -c "import cantera_realgas, h5py, scipy.linalg, CoolProp, yaml; yaml.safe_load"
            venv/bin/python -c "import CoolProp, h5py, scipy.linalg, cantera as ct, cantera_realgas as rg
ct.Solution('propane-skeletal.yaml', 'Kozynda'); rg.explode('hexane:1, air:45'); rg.lte_plasma('air', 9000, 1e5)"
            echo "ok: $("$python" --version), $installer, ${source##*/}"
        done
    done
done
