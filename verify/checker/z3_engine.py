"""The second engine: the definition of a ring, handed to Z3 with no reasoning of ours."""

from collections.abc import Iterator
from fractions import Fraction

import z3

from ...common.budget import OutOfTime
from .query import Query, Ring

LONGEST_TIMEOUT_MS = 2**31 - 1


class Z3Query(Query):
    exhausted = False

    def heavier_rings(self) -> Iterator[Ring]:
        if not self.weights:
            return
        context = z3.Context()
        solver = z3.Solver(ctx=context)
        taken = {edge: z3.Int(f"edge{edge}", context) for edge in self.weights}
        names = dict.fromkeys(end for edge in taken for end in self.edges[edge])
        touched = {name: z3.Int(f"vertex{i}", context) for i, name in enumerate(names)}
        for edge, variable in taken.items():
            solver.add(variable >= 0, *(variable <= touched[end] for end in self.edges[edge]))
        solver.add(
            *(variable <= 1 for variable in touched.values()), z3.Sum([*taken.values()]) <= self.capacity
        )
        weight = z3.Sum([self.weights[edge] * variable for edge, variable in taken.items()])
        cost = z3.Sum([*touched.values()]) * self.scale
        while True:
            self.deadline.enforce()
            solver.add(weight * self.price.denominator > cost * self.price.numerator)
            solver.set(timeout=int(min(self.deadline.remaining() * 1000 + 1, LONGEST_TIMEOUT_MS)))
            answer = solver.check()
            if answer == z3.unsat:
                self.exhausted = True
                return
            if answer != z3.sat:
                raise OutOfTime
            model = solver.model()
            ring = tuple(sorted(edge for edge in taken if model.eval(taken[edge], True).as_long()))
            if not self.raises_price(ring):
                raise RuntimeError(f"Z3 gave the ring {ring}, which exact arithmetic rejects")
            yield ring

    def ceiling(self) -> Fraction:
        heaviest = sum(sorted(self.weights.values(), reverse=True)[: self.capacity])
        return self.price if self.exhausted else max(self.price, Fraction(heaviest, 2 * self.scale))
