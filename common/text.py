"""Showing users' text, counts and lists of numbers."""

from collections.abc import Iterable


def printable(text: str) -> str:
    """Spell out control characters, so that a name cannot move the cursor or break a line."""
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)


def counted(count: int, singular: str, plural: str | None = None) -> str:
    """'1 edge', '1,044 graphs'."""
    return f"{count:,} {singular if count == 1 else plural or singular + 's'}"


def spans(rising: Iterable[int]) -> list[tuple[int, int]]:
    """1, 2, 3, 7 gives (1, 3), (7, 7)."""
    found: list[tuple[int, int]] = []
    for number in rising:
        start = found.pop()[0] if found and found[-1][1] == number - 1 else number
        found.append((start, number))
    return found


def capacity_list(rising: Iterable[int]) -> str:
    """'1-3,7', as -C takes it."""
    return ",".join(f"{first}-{last}" if first < last else str(first) for first, last in spans(rising))
