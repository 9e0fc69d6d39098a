"""Reading another solver's table of `u, v, ring` rows."""

import hashlib
from dataclasses import dataclass

from ..common.errors import InputError
from .options import ReadOptions


@dataclass(frozen=True)
class PartitionFile:
    rings: list[list[tuple[str, str]]]
    name: str
    sha256: str
    notes: tuple[str, ...]


def read_partition(data: bytes, name: str, options: ReadOptions = ReadOptions()) -> PartitionFile:  # noqa: B008
    rings: dict[str, list[tuple[str, str]]] = {}
    for number, line in enumerate(data.decode("utf-8-sig").splitlines(), 1):
        cells = line.replace(",", " ").split()
        if len(cells) != 3:
            raise InputError(f"{name}: line {number}: expected u, v, ring")
        if cells != ["u", "v", "ring"]:
            rings.setdefault(cells[2], []).append((cells[0], cells[1]))
    return PartitionFile(list(rings.values()), name, hashlib.sha256(data).hexdigest(), ())
