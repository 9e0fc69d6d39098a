"""Candidates made by the product's own solver, so that fuzzing tests it too."""

from collections.abc import Iterable

from ...solver.graph import Graph
from ...solver.greedy import greedy
from .runs import Candidate, Edge, pair


def solved(edges: Iterable[Edge], capacity: int, seed: int) -> Candidate:
    run = greedy(Graph.from_edges(sorted(edges)), capacity, seed)
    return Candidate([[pair(int(u), int(v)) for u, v in ring] for ring in run.rings], solver_seed=seed)
