"""Reading a graph from a file in any supported format."""

import hashlib
import re
from dataclasses import dataclass

from ..common.errors import InputError
from ..common.files import PathLike, display_name, read_bytes
from .options import ReadOptions


@dataclass(frozen=True)
class GraphFile:
    edges: tuple[tuple[str, str], ...]
    format: str
    name: str
    sha256: str
    notes: tuple[str, ...]


def read_graph(path: PathLike, options: ReadOptions = ReadOptions()) -> GraphFile:  # noqa: B008
    data, name = read_bytes(path), display_name(path)
    text = data.decode("utf-8-sig")
    if text.startswith("?SNDlib"):
        section = text.split("\nLINKS (" if options.links else "\nDEMANDS (")[1].split("\n)")[0]
        kind, pairs = "sndlib", re.findall(r"(?m)^\s*\S+ \( (\S+) (\S+) \)", section)
    elif re.fullmatch(r"[?-~]+\s*", text):
        import networkx

        kind, pairs = "graph6", [(str(u), str(v)) for u, v in networkx.from_graph6_bytes(data.strip()).edges]
    else:
        rows = [line.split("," if "," in line else None) for line in text.splitlines() if line.strip()]
        rows = [row for row in rows if not row[0].startswith("#") and row[0] not in ("from", "source")]
        if not rows or any(len(row) < 2 for row in rows):
            raise InputError(f"{name}: not a list of pairs")
        kind, pairs = "edgelist", [(row[0].strip(), row[1].strip()) for row in rows]
    edges: dict[frozenset[str], tuple[str, str]] = {}
    for u, v in pairs:
        if u != v:
            edges.setdefault(frozenset((u, v)), (u, v))
    return GraphFile(tuple(edges.values()), kind, name, hashlib.sha256(data).hexdigest(), ())
