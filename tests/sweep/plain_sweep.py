"""The sweep with no reduction: NetworkX, Fraction, every edge subset as a ring and every θ vector.

The tests compare against it, and it is the benchmark's baseline.
"""

from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import combinations

import networkx as nx

import brute_force
from ringproof.lemmas import bounds


def atlas(order):
    return [graph for graph in nx.graph_atlas_g() if len(graph) == order]


def theta_vectors(graph, capacity):
    """The θ of every run, each as a dict by edge. Runs with equal θ are listed once."""

    @cache
    def vectors(uncovered):
        if not uncovered:
            return {frozenset()}
        found = set()
        for ring in brute_force.least_ratio_rings(uncovered, capacity):
            prices = frozenset((edge, brute_force.ratio(ring)) for edge in ring)
            found |= {prices | rest for rest in vectors(tuple(e for e in uncovered if e not in ring))}
        return found

    return [dict(vector) for vector in vectors(tuple(graph.edges))]


def dearest_sum(vectors, members, count):
    """The most that `count` edges inside a vertex set cost in any run."""
    pairs = list(combinations(sorted(members), 2))
    inside = ([theta[edge] for edge in theta if tuple(sorted(edge)) in pairs] for theta in vectors)
    return max(sum(sorted(prices, reverse=True)[:count]) for prices in inside)


@dataclass
class Plain:
    load: Fraction
    ratio: Fraction
    broken: set


def examine(graph, capacity):
    """The worst load and cost/OPT of a graph with an edge, and the claims that it breaks."""
    rings = [(ring, brute_force.cost(ring)) for ring in brute_force.rings_of(graph.edges, capacity)]
    load, cost, broken = Fraction(0), 0, set()
    for theta in theta_vectors(graph, capacity):
        cost = max(cost, sum(theta.values()))
        for ring, v in rings:
            prices = sorted(theta[edge] for edge in ring)  # the order of covering
            load = max(load, sum(prices) / v)
            if any(price > Fraction(v, len(ring) - k) for k, price in enumerate(prices)):
                broken.add("lemma-2")
            if len(ring) >= v - 1 and sum(prices[1 - v :]) > bounds.tail_bound(capacity, v):
                broken.add("lemma-3")
    ratio = cost / brute_force.optimum(graph.edges, capacity)
    for suffix, constant in (("", bounds.alpha(capacity)), ("-repaired", bounds.alpha_star(capacity))):
        broken |= {f"dual-feasibility{suffix}"} if load > constant else set()
        broken |= {f"theorem-1{suffix}"} if ratio > constant else set()
    return Plain(load, ratio, broken)


def sweep(graphs, capacity):
    return [examine(graph, capacity) for graph in graphs if graph.number_of_edges()]
