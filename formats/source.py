"""What reading a graph and reading a partition have in common."""

from collections.abc import Iterator
from contextlib import contextmanager

from ..common.errors import InputError


@contextmanager
def naming(name: str) -> Iterator[None]:
    """Put the file's name before the place and cause of an error."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{name}: {error}") from None


def is_workbook(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", b"PK\x05\x06"))
