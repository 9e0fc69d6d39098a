"""The graph model."""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass

from ..common.errors import InputError, excerpt

Edge = tuple[int, int]
NamedRing = list[tuple[str, str]]
Adjacency = dict[int, set[int]]


@dataclass(frozen=True)
class Graph:
    """A simple graph. Vertices are numbered in order of first appearance."""

    names: tuple[str, ...]
    edges: tuple[Edge, ...]

    @classmethod
    def from_edges(cls, pairs: Iterable[tuple[Hashable, Hashable]]) -> "Graph":
        numbers: dict[Hashable, int] = {}
        edges: dict[frozenset[int], Edge] = {}
        for u, v in pairs:
            edge = numbers.setdefault(u, len(numbers)), numbers.setdefault(v, len(numbers))
            if u == v or frozenset(edge) in edges:
                fault = "is a loop" if u == v else "is repeated"
                raise InputError(f"the graph is not simple: the edge {excerpt((u, v))} {fault}")
            edges[frozenset(edge)] = edge
        if not edges:
            raise InputError("the graph has no edges")
        return cls(_distinct_names(numbers), tuple(edges.values()))

    def named(self, rings: Iterable[Iterable[Edge]]) -> list[NamedRing]:
        """Rings by vertex name, with each edge's ends and the edges' order as they were given."""
        position = {frozenset(edge): index for index, edge in enumerate(self.edges)}
        pairs = [(self.names[u], self.names[v]) for u, v in self.edges]
        return [[pairs[i] for i in sorted(position[frozenset(edge)] for edge in ring)] for ring in rings]


def _distinct_names(vertices: Iterable[Hashable]) -> tuple[str, ...]:
    owners: dict[str, Hashable] = {}
    for vertex in vertices:
        if owners.setdefault(str(vertex), vertex) is not vertex:
            both = f"{excerpt(owners[str(vertex)])} and {excerpt(vertex)}"
            raise InputError(f"the vertices {both} would have the same name in a certificate")
    return tuple(owners)


def adjacency(edges: Iterable[Edge]) -> Adjacency:
    neighbours: Adjacency = {}
    for u, v in edges:
        neighbours.setdefault(u, set()).add(v)
        neighbours.setdefault(v, set()).add(u)
    return neighbours


def edges_within(graph: Adjacency, vertices: Iterable[int]) -> list[Edge]:
    inside = set(vertices)
    return sorted((u, v) for u in inside for v in graph[u] & inside if u < v)


def remove_edges(graph: Adjacency, edges: Iterable[Edge]) -> None:
    for u, v in edges:
        graph[u].remove(v)
        graph[v].remove(u)


def core(graph: Adjacency, least_degree: int) -> Adjacency:
    """The largest subgraph in which no degree is below `least_degree`."""
    kept = {u: set(near) for u, near in graph.items() if near}
    weak = [u for u, near in kept.items() if len(near) < least_degree]
    while weak:
        u = weak.pop()
        for v in kept.pop(u):
            kept[v].remove(u)
            if len(kept[v]) == least_degree - 1:
                weak.append(v)
    return kept


def components(graph: Adjacency) -> list[list[int]]:
    seen: set[int] = set()
    found = []
    for start in graph:
        if start not in seen:
            seen.add(start)
            component = [start]
            for u in component:
                fresh = graph[u] - seen
                seen |= fresh
                component += fresh
            found.append(sorted(component))
    return found


def twin_groups(graph: Adjacency) -> list[list[int]]:
    """Vertices with the same open or the same closed neighbourhood; none is in two groups."""
    groups = defaultdict(list)
    for u, near in graph.items():
        groups[frozenset(near)].append(u)
        groups[frozenset(near | {u})].append(u)
    return [group for group in groups.values() if len(group) > 1]
