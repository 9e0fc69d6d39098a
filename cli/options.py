"""Options that several commands share."""

import re
import shlex
from typing import Annotated

import typer

from ..common.errors import InputError, excerpt

MAX_CAPACITIES = 100_000


def _seconds(value: float) -> float:
    if not value >= 0:
        raise InputError(f"--time-limit must be zero or more seconds, not {value}")
    return value


AsJson = Annotated[bool, typer.Option("--json", help="Print the result as one JSON object.")]
Capacities = Annotated[
    str, typer.Option("-C", "--capacity", metavar="LIST", help="Ring capacities, such as 7, 1-8 or 4,16,48.")
]
TimeLimit = Annotated[
    float,
    typer.Option(
        "--time-limit",
        metavar="SECONDS",
        callback=_seconds,
        help="Stop searching after this long; inf for never.",
    ),
]
DEFAULT_TIME_LIMIT = 60.0


def command_line(context: typer.Context) -> str:
    """The command as it was typed, for a result to say how to reproduce it."""
    return shlex.join(["ringproof", *(argument for argument in context.obj if argument != "--json")])


def parse_capacities(text: str) -> list[int]:
    """'1-4,16' gives [1, 2, 3, 4, 16]."""
    capacities: set[int] = set()
    for part in text.split(","):
        match = re.fullmatch(r"\s*([0-9]{1,18})\s*(?:(?:-|\.\.)\s*([0-9]{1,18})\s*)?", part)
        if not match:
            raise InputError(f"-C: {excerpt(part)} is not a capacity or a range; write 7, 1-8 or 4,16,48")
        low, high = int(match[1]), int(match[2] or match[1])
        if not 1 <= low <= high:
            raise InputError(f"-C: {excerpt(part)}: capacities start at 1, and a range must rise")
        if len(capacities) + high - low >= MAX_CAPACITIES:
            raise InputError(f"-C: more than {MAX_CAPACITIES:,} capacities")
        capacities.update(range(low, high + 1))
    return sorted(capacities)
