"""What the package raises and warns with. Bad arguments raise ValueError."""

import re
import sys
import threading
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches
from types import FrameType

_FILTERS = threading.RLock()


class SolveError(RuntimeError):
    """A calculation found no answer. The message names the cause and the remedy."""


class RangeWarning(UserWarning):
    """A result lies outside the range of its model or data, or rests on an estimate."""


def is_library(frame: FrameType) -> bool:
    return str(frame.f_globals.get("__name__")).partition(".")[0] in ("cantera", "cantera_realgas")


def warn(message: str, category: type[Warning] = RangeWarning) -> None:
    """Warns at the user's own line, however deep the call."""
    level, frame = 1, sys._getframe()
    while frame.f_back and is_library(frame):
        level, frame = level + 1, frame.f_back
    warnings.warn(message, category, stacklevel=level)


@contextmanager
def quietly() -> Iterator[None]:
    """Hides warnings about objects or states that the user does not see."""
    # Two threads that overlapped here would leave all warnings off for good.
    with _FILTERS, warnings.catch_warnings(action="ignore"):
        yield


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """A sentence with a leading space that suggests the nearest name; empty if none is near."""
    by_lower_case = {candidate.lower(): candidate for candidate in known}
    nearest = get_close_matches(name.lower(), by_lower_case, n=1, cutoff=0.5)
    return f" Did you mean {by_lower_case[nearest[0]]!r}?" if nearest else ""


def plain_message(error: BaseException) -> str:
    """What an error says, without the banner that Cantera puts around its own."""
    lines = [
        line.rstrip()
        for line in str(error).splitlines()
        if line.strip("* ") and not re.match(r"\w+ thrown by .*:$", line)
    ]
    return "\n".join(lines) or type(error).__name__
