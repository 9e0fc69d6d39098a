"""The baseline: Greedy with a HiGHS integer program for each step, as a user would write it."""

import time
from fractions import Fraction

import highspy

Edge = tuple[str, str]


def cost(edges: list[Edge], capacity: int, seconds: float) -> int | None:
    """The cost of a run, or None if it takes longer than `seconds`."""
    end, total, least = time.perf_counter() + seconds, 0, Fraction(0)
    while edges:
        # Least ratios never fall, so try the last one first; then Dinkelbach's iteration.
        ring = _best_against(edges, capacity, least, end) or edges[:1]
        while _ratio(ring) > least:
            better = _best_against(edges, capacity, _ratio(ring), end)
            if better and _ratio(better) < _ratio(ring):
                ring = better
            else:
                least = _ratio(ring)
        if time.perf_counter() > end:
            return None
        total += int(_ratio(ring) * len(ring))
        edges = [edge for edge in edges if edge not in ring]
    return total


def _ratio(ring: list[Edge]) -> Fraction:
    return Fraction(len({end for edge in ring for end in edge}), len(ring))


def _best_against(edges: list[Edge], capacity: int, ratio: Fraction, end: float) -> list[Edge]:
    """A ring of least v − ratio·m, or none if time runs out."""
    model = highspy.Highs()
    model.silent()
    model.setOptionValue("time_limit", max(0.0, end - time.perf_counter()))
    names = sorted({name for edge in edges for name in edge})
    touched = {name: model.addBinary(obj=ratio.denominator) for name in names}
    taken = {edge: model.addBinary(obj=-ratio.numerator) for edge in edges}
    for edge, variable in taken.items():
        model.addConstrs(variable <= touched[name] for name in edge)
    model.addConstr(1 <= model.qsum(taken.values()) <= capacity)
    model.run()
    if model.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        return []
    return [edge for edge, variable in taken.items() if model.val(variable) > 0.5]
