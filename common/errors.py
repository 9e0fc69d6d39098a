"""The errors that are the user's to fix. Anything else that escapes is a fault of ours."""

from collections.abc import Iterator
from contextlib import contextmanager


class InputError(ValueError):
    """Bad usage or unreadable input. The message names the file, the place and the cause."""


@contextmanager
def naming(name: str) -> Iterator[None]:
    """Put the file's name before the place and cause of an error."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{name}: {error}") from None


def excerpt(value: object, limit: int = 60) -> str:
    """Quote a user's value for a one-line message."""
    text = repr(value)
    return text if len(text) <= limit else f"{text[: limit - 1]}…"


def require_whole(value: object, name: str, least: int = 1) -> int:
    """Return an argument that must be an integer of at least `least`."""
    if isinstance(value, bool) or not hasattr(value, "__index__") or value.__index__() < least:
        raise InputError(f"{name} must be a whole number of at least {least}, not {excerpt(value)}")
    return int(value.__index__())
