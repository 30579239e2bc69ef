"""Finds what the C++ build needs, and writes it as CMake variables. CMakeLists.txt runs this.

Cantera's wheel has no headers, so they come from its source distribution, or from the folder
that the environment variable CANTERA_INCLUDE_DIR names.
"""

import json
import os
import re
import subprocess
import sys
import tarfile
from importlib.metadata import distribution
from pathlib import Path

import cantera as ct

REMEDY = (
    f"Unpack the source distribution cantera-{ct.__version__}.tar.gz, and set the environment "
    "variable CANTERA_INCLUDE_DIR to its 'include' folder."
)


def index_options() -> list[str]:
    """The package index that the installer was told to use, if any."""
    for variable in ("PIP_INDEX_URL", "UV_DEFAULT_INDEX", "UV_INDEX_URL"):
        if os.environ.get(variable):
            return ["--index-url", os.environ[variable]]
    return []


def download_headers(build: Path) -> Path:
    root = f"cantera-{ct.__version__}"
    include = build / root / "include"
    if include.is_dir():
        return include
    command = [sys.executable, "-m", "unearth", "--no-binary", *index_options()]
    command += [f"cantera=={ct.__version__}", "--download", str(build)]
    download = subprocess.run(command, capture_output=True, text=True)
    archive = build / f"{root}.tar.gz"
    if download.returncode or not archive.is_file():
        cause = (download.stderr.strip().splitlines() or ["no source distribution found"])[-1]
        sys.exit(f"Could not download Cantera's headers ({cause}). Is there a network? {REMEDY}")
    with tarfile.open(archive) as tar:
        for member in tar:
            target = (build / member.name).resolve()
            if target.is_relative_to(include) and (header := tar.extractfile(member)):
                target.parent.mkdir(parents=True, exist_ok=True)
                target.write_bytes(header.read())
    return include


def check_headers(include: Path) -> Path:
    """Returns the configuration header, or its template."""
    for config in sorted((include / "cantera" / "base").glob("config.h*")):
        version = re.search(r'CANTERA_VERSION "(.*)"', config.read_text(encoding="utf-8"))
        if version and version[1] == ct.__version__:
            return config
    sys.exit(f"{include} does not hold the headers of Cantera {ct.__version__}. {REMEDY}")


def cmeel_headers(package: str) -> Path:
    return Path(str(distribution(package).locate_file("cmeel.prefix/include")))


def main(build: Path) -> None:
    local = os.environ.get("CANTERA_INCLUDE_DIR")
    include = Path(local).resolve() if local else download_headers(build)
    library = Path(sys.modules["cantera._cantera"].__file__ or "")
    variables = {
        "CANTERA_INCLUDE": include,
        "CANTERA_CONFIG": check_headers(include),
        "CANTERA_LIBRARY_DIR": library.parent,
        "CANTERA_LIBRARY_NAME": library.name,
        "EIGEN_INCLUDE": cmeel_headers("cmeel-eigen") / "eigen3",
        "FMT_INCLUDE": cmeel_headers("cmeel-fmt"),
    }
    lines = [f"set({name} [[{value}]])\n" for name, value in variables.items()]
    (build / "cantera.cmake").write_text("".join(lines), encoding="utf-8")
    built_for = {"version": ct.__version__, "commit": ct.__git_commit__}
    (build / "build.json").write_text(json.dumps(built_for), encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
