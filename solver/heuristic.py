"""Good rings without a guarantee, for the edges that are left when time runs out."""

import heapq
from collections import Counter
from fractions import Fraction
from itertools import islice

from .graph import Adjacency, Edge, edges_within, remove_edges

COMPARE_STARTS_UP_TO = 400
NEIGHBOURS_SCANNED = 200


def cover_quickly(graph: Adjacency, capacity: int) -> list[list[Edge]]:
    """Remove all edges as rings, each grown from the start vertex that looks best."""
    starts = [(Fraction(0), u) for u in sorted(graph) if graph[u]]
    compare = len(starts) <= COMPARE_STARTS_UP_TO
    rings = []
    while starts:
        _, start = heapq.heappop(starts)
        if graph[start]:
            ratio, ring = _grow(graph, start, capacity)
            if not (compare and starts and ratio > starts[0][0]):
                remove_edges(graph, ring)
                rings.append(ring)
            heapq.heappush(starts, (ratio, start))
    return rings


def _grow(graph: Adjacency, start: int, capacity: int) -> tuple[Fraction, list[Edge]]:
    """Add the vertex with the most edges to those chosen, and keep the cheapest stage."""
    chosen: dict[int, None] = {}
    gains = Counter([start])
    held, best_size, best_held = 0, 1, 0
    while gains and held < capacity:
        u = max(gains, key=gains.__getitem__)
        del gains[u]
        held += sum(v in graph[u] for v in chosen)
        chosen[u] = None
        gains.update(v for v in islice(graph[u], NEIGHBOURS_SCANNED) if v not in chosen)
        if min(held, capacity) * best_size >= best_held * len(chosen):
            best_size, best_held = len(chosen), min(held, capacity)
    return Fraction(best_size, best_held), edges_within(graph, islice(chosen, best_size))[:capacity]
