"""Graphs, partitions and certificates for the tests."""

from itertools import combinations
from pathlib import Path

from ringproof.solver.certificate import make_certificate

ROOT = Path(__file__).parents[1]
EXAMPLES = ROOT / "examples"

# The run on K7 without 01 and 12 in which the K4 on 1, 4, 5, 6 is overloaded at C = 7.
OVERLOADED_RUN = ["03 04 05 34 35 45", "13 14 16 23 24 26 36", "02 06 25 56", "15", "46"]


def certificate(rings, capacity, greedy=True, **claims):
    """From rings written as 'ab bc', one character a vertex."""
    made = make_certificate(
        [[tuple(edge) for edge in ring.split()] for ring in rings], capacity, greedy=greedy
    )
    made["claims"].update(claims)
    return made


def random_edges(rng, most_edges, most_vertices=9):
    pairs = list(combinations("abcdefghijklmnop"[: rng.randint(3, most_vertices)], 2))
    return rng.sample(pairs, rng.randint(1, min(most_edges, len(pairs))))


def random_partition(rng, edges, capacity):
    left, rings = rng.sample(edges, len(edges)), []
    while left:
        size = rng.randint(1, capacity)
        rings.append(tuple(left[:size]))
        left = left[size:]
    return rings
