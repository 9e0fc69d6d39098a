"""Asking Z3. Its limit counts its own work, never time, so every machine answers alike."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import z3

from .smtlib import names_in, script
from .terms import Sort, Symbol, Term, Variable, subterms

Z3_LIMIT = 5_000_000


@dataclass(frozen=True)
class Answer:
    """What Z3 said of a script; after `sat`, with the rational values that it gave to variables."""

    smtlib: str
    status: str
    values: tuple[tuple[Term, Fraction], ...] = ()


def ask_z3(assertions: Sequence[Term], expected: str) -> Answer:
    text = script(assertions, expected)
    context = z3.Context()  # a new one each time: no answer depends on the questions before it
    solver = _solver(assertions, context)
    solver.add(z3.parse_smt2_string(text, ctx=context))
    status = str(solver.check())
    return Answer(text, status, _values(assertions, solver.model()) if status == "sat" else ())


def needed(fixed: Sequence[Term], optional: Sequence[Term]) -> list[int]:
    """Which optional assertions a contradiction uses; all of them if Z3 finds none. Not trusted."""
    context = z3.Context()
    solver = _solver([*fixed, *optional], context)
    parsed = list(z3.parse_smt2_string(script([*fixed, *optional], "unknown"), ctx=context))
    switches = [z3.Bool(str(place), context) for place in range(len(optional))]
    solver.add(parsed[: len(fixed)])
    for switch, assertion in zip(switches, parsed[len(fixed) :], strict=True):
        solver.assert_and_track(assertion, switch)
    if solver.check() != z3.unsat:
        return list(range(len(optional)))
    return sorted(int(switch.decl().name()) for switch in solver.unsat_core())


def _solver(assertions: Sequence[Term], context: Any) -> Any:
    # Z3's default strategy switches method by the clock, so name the method.
    polynomial = all(
        not isinstance(part.head, Symbol)
        and part.head not in ("floor", "ceil")
        and not (isinstance(part.head, Variable) and part.sort is not Sort.REAL)
        for assertion in assertions
        for part in subterms(assertion)
    )
    solver = z3.Tactic("qfnra-nlsat", context).solver() if polynomial else z3.SimpleSolver(context)
    solver.set(rlimit=Z3_LIMIT, ctrl_c=False)
    return solver


def _values(assertions: Sequence[Term], model: Any) -> tuple[tuple[Term, Fraction], ...]:
    given = {constant.name(): model[constant] for constant in model.decls() if constant.arity() == 0}
    return tuple(
        (Term(head), Fraction(given[name].as_string()))
        for head, name in names_in(assertions).items()
        if isinstance(head, Variable) and _is_rational(given.get(name))
    )


def _is_rational(value: Any) -> bool:
    return bool(z3.is_int_value(value) or z3.is_rational_value(value))
