"""Where a ring above the price can be, found by sharing out each edge's weight between its ends.

Suppose that the vertices outside a set carry the whole weight of every edge that touches them, and
none carries more than the price. Then a ring above the price stays above it without them.
"""

from fractions import Fraction

from ...common.budget import Deadline

Rows = dict[str, dict[str, int]]
"""For each vertex, its neighbours and the weights of the edges to them, heaviest first."""


def crowded(rows: Rows, price: Fraction, deadline: Deadline) -> Rows:
    """The rows within such a set. `price` is in the unit of the weights."""
    share = {u: {v: w * price.denominator for v, w in row.items()} for u, row in rows.items()}  # in halves
    spare = {u: 2 * price.numerator - sum(row.values()) for u, row in share.items()}
    kept: set[str] = set()  # no vertex in here carries any part of an edge that leads out
    for first in rows:
        while spare[first] < 0 and first not in kept:
            deadline.enforce()
            if path := _way_to_spare(first, share, spare, kept):
                last = path[0][1]
                amount = min(-spare[first], spare[last], *(share[u][v] for u, v in path))
                spare[first] += amount
                spare[last] -= amount
                for u, v in path:
                    share[u][v] -= amount
                    share[v][u] += amount
    return {u: {v: w for v, w in row.items() if v in kept} for u, row in rows.items() if u in kept}


def _way_to_spare(first: str, share: Rows, spare: dict[str, int], kept: set[str]) -> list[tuple[str, str]]:
    """Edges, last first, along which weight can pass to a vertex with room. If none, keep all in reach."""
    before, reached = {first: first}, [first]
    for u in reached:
        if spare[u] > 0:
            path = []
            while u != first:
                path.append((before[u], u))
                u = before[u]
            return path
        for v, carried in share[u].items():
            if carried > 0 and v not in before and v not in kept:
                before[v] = u
                reached.append(v)
    kept.update(reached)
    return []
