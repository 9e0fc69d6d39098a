"""Showing users' text."""


def printable(text: str) -> str:
    """Spell out control characters, so that a name cannot move the cursor or break a line."""
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)


def counted(count: int, singular: str, plural: str | None = None) -> str:
    """'1 edge', '1,044 graphs'."""
    return f"{count:,} {singular if count == 1 else plural or singular + 's'}"
