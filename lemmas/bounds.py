"""The paper's bounds and the repaired one, in exact arithmetic."""

from fractions import Fraction
from math import isqrt


def harmonic(first: int, last: int) -> Fraction:
    """H(first..last), zero when empty."""
    if last - first < 16:
        return sum((Fraction(1, k) for k in range(first, last + 1)), Fraction(0))
    middle = (first + last) // 2  # halving keeps most of the additions small
    return harmonic(first, middle) + harmonic(middle + 1, last)


def min_vertices(capacity: int) -> int:
    """v_C: the least v with v(v−1)/2 ≥ C."""
    return (isqrt(8 * capacity - 7) + 3) // 2


def tail_bound(capacity: int, vertices: int) -> Fraction:
    """T(C, v): Lemma 3's bound on the θ of any v−1 edges of a ring."""
    return Fraction(capacity + 1, capacity) * ((vertices - 1) // 2) + 2 * (vertices // 2)


def load_bound(capacity: int, edges: int, vertices: int) -> Fraction:
    """B(C, m, v): the bound on the load of a ring of m edges on v vertices."""
    return harmonic(vertices, edges) + tail_bound(capacity, vertices) / vertices


def alpha(capacity: int) -> Fraction:
    """α(C), the published constant."""
    return load_bound(capacity, capacity, min_vertices(capacity))


def alpha_star(capacity: int) -> Fraction:
    """α*(C), the repaired constant."""
    clique = min_vertices(capacity) - 1
    return max(alpha(capacity), load_bound(capacity, clique * (clique - 1) // 2, clique))


def needs_repair(capacity: int) -> bool:
    """Whether α*(C) > α(C), by the closed form that the claim `theorem-1` proves. No sum is needed."""
    clique = min_vertices(capacity) - 1
    excess = capacity - clique * (clique - 1) // 2
    return 4 * excess <= (clique - 3 if clique % 2 else 3 * clique - 4)
