"""How large an input may be. The limit on bytes, packed or unpacked, is in `common.files`."""

from ..common.errors import InputError

MAX_VERTICES = 1_000_000
MAX_PAIRS = 5_000_000
MAX_LINES = 10_000_000
MAX_CELLS = 20_000_000
MAX_LINE_LENGTH = 1_000_000
MAX_NAME_LENGTH = 1_000
MAX_DIGITS = 100
MAX_DEPTH = 100
MAX_GRAPH6_VERTICES = 5_000  # decoding visits every pair of vertices


def require_within(count: int, limit: int, what: str, place: str | None = None) -> None:
    if count > limit:
        raise InputError(f"{place + ': ' if place else ''}over the limit of {limit:,} {what}")
