"""Loads the compiled core, once the installed Cantera is known to be the one it was built for."""

import json
import sys
from pathlib import Path

import cantera as ct

_REBUILD = "pip install --force-reinstall --no-deps --no-cache-dir . (in the project's folder)"


def _built_folder() -> Path:
    """This folder or, when Python is started in a checkout, that of the installed copy."""
    installed = (Path(entry, "cantera_realgas", "_native") for entry in sys.path)
    for folder in (*map(Path, __path__), *installed):
        if (folder / "build.json").is_file():
            return folder
    raise ImportError(f"The compiled core of cantera_realgas is missing. Build it: {_REBUILD}")


def _check_cantera(built_for: dict[str, str]) -> None:
    # Loading the core against another Cantera could crash, so this cannot wait until after.
    if (ct.__version__, ct.__git_commit__) != (built_for["version"], built_for["commit"]):
        raise ImportError(
            f"cantera_realgas was built for Cantera {built_for['version']} (commit "
            f"{built_for['commit']}), but Cantera {ct.__version__} (commit {ct.__git_commit__}) "
            f"is installed. Install the matching wheel: {_install_cantera(built_for)}"
        )


def _install_cantera(built_for: dict[str, str]) -> str:
    return f"pip install --force-reinstall --only-binary cantera cantera=={built_for['version']}"


_folder = _built_folder()
_built_for = json.loads((_folder / "build.json").read_text(encoding="utf-8"))
_check_cantera(_built_for)
if str(_folder) not in __path__:
    __path__.append(str(_folder))
try:
    from . import _core
except ImportError as error:
    raise ImportError(
        f"The core of cantera_realgas does not link to this Cantera ({error}). Install Cantera's "
        f"own wheel: {_install_cantera(_built_for)}; or rebuild the core: {_REBUILD}"
    ) from error

__all__ = ["_core"]
