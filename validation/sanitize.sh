#!/usr/bin/env bash
# Builds with AddressSanitizer and UBSan in a new environment, and runs the tests there.
# Arguments go to pytest.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
python3 -m venv "$scratch/venv"
SKBUILD_CMAKE_DEFINE=REALGAS_SANITIZE=ON "$scratch/venv/bin/pip" install --quiet ".[test]"
cp -r tests docs examples README.md NOTICE.md pyproject.toml "$scratch"
cd "$scratch"
# Python itself is not built with the sanitizers, and frees little when it exits.
LD_PRELOAD="$(c++ -print-file-name=libasan.so) $(c++ -print-file-name=libstdc++.so)" \
    ASAN_OPTIONS=detect_leaks=0 venv/bin/pytest "$@"
