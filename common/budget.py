"""Time limits and progress callbacks for long work."""

import math
import time
from collections.abc import Callable

from .errors import InputError, excerpt

Progress = Callable[[str, int, int], None]
"""Called with (what is being done, units done, units in all)."""


def no_progress(_stage: str, _done: int, _total: int) -> None:
    """The progress callback for callers who do not watch."""


class OutOfTime(Exception):
    """A deadline passed. Whoever catches it reports undecided, never success."""


class Deadline:
    """The moment `seconds` from now; None is no limit."""

    def __init__(self, seconds: float | None = None) -> None:
        if seconds is not None and not seconds >= 0:
            raise InputError(f"a time limit must be zero or more seconds, not {excerpt(seconds)}")
        self._end = math.inf if seconds is None else time.monotonic() + seconds

    def remaining(self) -> float:
        return max(0.0, self._end - time.monotonic())

    def passed(self) -> bool:
        return self.remaining() == 0

    def enforce(self) -> None:
        if self.passed():
            raise OutOfTime
