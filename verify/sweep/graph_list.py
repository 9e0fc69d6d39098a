"""A user's graph6 or sparse6 file as a family."""

import hashlib
import io
import os
import re
from array import array
from collections import defaultdict
from collections.abc import Iterator
from itertools import chain

from ...common.errors import InputError, excerpt
from ...common.files import PathLike, display_name, read_bytes
from ...formats.decoding import decode
from ...formats.unpacking import unpack
from . import graph6
from .families import ON_VERTICES, Family, Origin

MAX_VERTICES, MAX_EDGES = 20, 60
"""A graph's sums take 2^vertices places, and a ring is chosen among its edges by the bits of one word."""

_MAX_DECLARED_VERTICES = 1000
_HEADER = re.compile(rb"^>>(?:graph|sparse)6<<")
_LINE = re.compile(rb":?(~~[?-~]{6}|~[?-}][?-~]{2}|[?-}])[?-~]*")


def from_file(path: PathLike) -> Family:
    """Reads the whole file first, so that a bad line is found before any work is done."""
    data, name = read_bytes(path), display_name(path)
    lines: dict[int, bytearray] = defaultdict(bytearray)
    numbers: dict[int, array[int]] = defaultdict(lambda: array("I"))
    originals: dict[int, bytes] = {}
    most_edges = 0
    for number, text in _numbered_lines(data, name):
        try:
            line, edges = _for_the_kernels(text)
        except InputError as error:
            raise InputError(f"{name}: line {number}: {error}") from None
        if line != text:
            originals[number] = text
        lines[graph6.order_of(line)] += line + b"\n"
        numbers[graph6.order_of(line)].append(number)
        most_edges = max(most_edges, edges)
    if not lines:
        raise InputError(f"{name}: no graphs; expected graph6 or sparse6, one graph on each line")
    orders = sorted(lines)
    line_numbers = array("I", chain.from_iterable(numbers[order] for order in orders))

    def each_line() -> Iterator[bytes]:
        return (line[:-1] for order in orders for line in io.BytesIO(lines[order]))

    def origin(index: int, line: bytes) -> Origin:
        text = originals.get(line_numbers[index], line)
        place = {"index": index, "graph": text.decode(), "line": line_numbers[index]}
        return place, None if text == line else _touched(_parse(text))

    scope = {
        "family": "graphs",
        "file": name,
        "sha256": hashlib.sha256(data).hexdigest(),
        "description": f"the graphs of {name}",
        "graphs": len(line_numbers),
    }
    return Family(
        scope, ("--graphs", os.fspath(path)), len(line_numbers), orders[-1], most_edges, each_line, origin
    )


def _numbered_lines(data: bytes, name: str) -> Iterator[tuple[int, bytes]]:
    try:
        content = decode(unpack(data), None, [])
    except InputError as error:  # its last clause may advise --encoding, of no use to a format that is ASCII
        raise InputError(f"{name}: {str(error).partition(', or ')[0]}") from None
    for number, line in enumerate(io.StringIO(content), 1):
        text = _HEADER.sub(b"", line.strip().encode(), count=1)
        if text and not text.startswith(b"#"):
            yield number, text


def _for_the_kernels(text: bytes) -> tuple[bytes, int]:
    """A graph as graph6, and its number of edges. A large one loses its isolated vertices."""
    if graph6.is_short(text) and 0 < graph6.order_of(text) <= len(ON_VERTICES):
        count = graph6.count_edges(text)
        if count is not None:
            return text, count
    edges = _parse(text)
    position = {vertex: i for i, vertex in enumerate(_touched(edges))}
    if len(position) > MAX_VERTICES or len(edges) > MAX_EDGES:
        raise InputError(
            f"out of reach: this graph has {len(edges):,} edges on {len(position):,} vertices, "
            f"and a sweep takes up to {MAX_EDGES} on {MAX_VERTICES}; `ringproof solve` takes larger graphs"
        )
    return graph6.encode(max(1, len(position)), ((position[u], position[w]) for u, w in edges)), len(edges)


def _touched(edges: list[graph6.Edge]) -> list[int]:
    return sorted({end for edge in edges for end in edge})


def _parse(text: bytes) -> list[graph6.Edge]:
    import networkx

    shown, match = excerpt(text.decode(), 40), _LINE.fullmatch(text)
    if not match:
        raise InputError(f"{shown} is not graph6 or sparse6{_hint(text)}")
    order = 0
    for digit in match[1][2:] if match[1].startswith(b"~~") else match[1].removeprefix(b"~"):
        order = 64 * order + digit - ord("?")
    if order > _MAX_DECLARED_VERTICES or len(text) > _MAX_DECLARED_VERTICES**2:
        raise InputError(f"out of reach: {shown} has {order:,} vertices in {len(text):,} characters")
    if not text.startswith(b":"):
        pairs = order * (order - 1) // 2
        length = len(match[1]) + (pairs + 5) // 6
        if len(text) != length:
            raise InputError(
                f"{shown} has {len(text)} characters, but graph6 for {order} vertices has {length}"
            )
        if (text[-1] - ord("?")) & ((1 << -pairs % 6) - 1):
            raise InputError(f"{shown} is not graph6: its last character has bits beyond the last pair")
        return list(networkx.from_graph6_bytes(text).edges())
    graph = networkx.from_sparse6_bytes(text)
    if graph.is_multigraph() or networkx.number_of_selfloops(graph):
        raise InputError(f"{shown} has a loop or a repeated edge, and a sweep takes simple graphs")
    return list(graph.edges())


def _hint(text: bytes) -> str:
    if text.startswith((b"&", b">>digraph6")):
        return "; it is digraph6, which `nauty-underlyingg` converts"
    if text.startswith(b";"):
        return "; it is incremental sparse6, which `nauty-copyg -g` converts"
    return ""
