"""Shrinking a finding as a graph: delete rings, vertices and edges, and merge vertices."""

from collections.abc import Callable, Iterator
from itertools import combinations
from random import Random

from .runs import Candidate, Edge, Rings, edges_of, ratio, renamed, size, steps_as_keys
from .solving import solved
from .ties import keyed_run

EFFORT = 20_000  # edges in all the graphs tried; a count and not a time, so that a seed reproduces it
REPLAY_UP_TO = 16  # vertices


def shrink(candidate: Candidate, capacity: int, fails: Callable[[Candidate], bool]) -> None:
    """Offer `fails` ever smaller candidates, going on from each one that it accepts."""
    random = Random(0)
    effort = EFFORT
    edits = _edits(candidate, random)
    while effort > 0 and (edit := next(edits, None)):
        effort -= size(candidate.run)[1]
        smaller = _apply(candidate, capacity, *edit)
        if smaller and fails(smaller):
            candidate, edits = smaller, _edits(smaller, random)


def _edits(candidate: Candidate, random: Random) -> Iterator[tuple[list[Edge], dict[int, int | None]]]:
    """(edges to delete, vertices to rename), with merges and deletions mixed."""
    edges = edges_of(candidate.run)
    vertices = sorted({end for edge in edges for end in edge})
    yield candidate.run[0], {}  # what follows the first ring is a run too
    edits: list[tuple[list[Edge], dict[int, int | None]]] = [
        *((ring, {}) for ring in candidate.run[1:] + (candidate.partition or []) if len(ring) > 1),
        *(([], {u: None}) for u in vertices),
        *(([edge], {}) for edge in edges),
        *(([], {v: u}) for u, v in combinations(vertices, 2)),
    ]
    random.shuffle(edits)
    yield from edits


def _apply(
    candidate: Candidate, capacity: int, deleted: list[Edge], names: dict[int, int | None]
) -> Candidate | None:
    def edited(rings: Rings) -> Rings:
        return renamed([[edge for edge in ring if edge not in deleted] for ring in rings], names)

    run, partition = edited(candidate.run), edited(candidate.partition or [])
    if not run:
        return None
    numbers = {u: i for i, u in enumerate(sorted({end for edge in edges_of(run) for end in edge}))}
    run, partition = renamed(run, numbers), renamed(partition, numbers)
    if candidate.solver_seed is not None:
        return solved(edges_of(run), capacity, candidate.solver_seed)
    # A small graph is run again with the old order as tie-break; a large one must keep its rings.
    run = keyed_run(steps_as_keys(run), capacity) if len(numbers) <= REPLAY_UP_TO else sorted(run, key=ratio)
    return Candidate(run, partition or None)
