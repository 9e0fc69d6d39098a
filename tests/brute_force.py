"""The definitions, written as plainly as possible. Edges are pairs; a run is a list of rings."""

from fractions import Fraction
from functools import cache
from itertools import combinations


def rings_of(edges, capacity):
    return [ring for size in range(1, capacity + 1) for ring in combinations(edges, size)]


def cost(ring):
    return len({end for edge in ring for end in edge})


def ratio(ring):
    return Fraction(cost(ring), len(ring))


def least_ratio_rings(edges, capacity):
    rings = rings_of(edges, capacity)
    least = min(map(ratio, rings))
    return [ring for ring in rings if ratio(ring) == least]


def runs(edges, capacity):
    """Every run of Greedy."""
    if not edges:
        yield []
        return
    for ring in least_ratio_rings(edges, capacity):
        for rest in runs([edge for edge in edges if edge not in ring], capacity):
            yield [ring, *rest]


def is_greedy(run, capacity):
    for step, ring in enumerate(run):
        uncovered = [edge for later in run[step:] for edge in later]
        if ratio(ring) != min(map(ratio, rings_of(uncovered, capacity))):
            return False
    return True


def thetas(run):
    return {edge: ratio(ring) for ring in run for edge in ring}


def max_load(weights, capacity):
    return max(Fraction(sum(weights[e] for e in ring), cost(ring)) for ring in rings_of(weights, capacity))


def optimum(edges, capacity):
    @cache
    def best(left):
        if not left:
            return 0
        partners = [(), *rings_of(left[1:], capacity - 1)]
        return min(cost((left[0], *p)) + best(tuple(e for e in left[1:] if e not in p)) for p in partners)

    return best(tuple(edges))
