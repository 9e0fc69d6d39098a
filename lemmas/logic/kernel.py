"""The proof kernel: the only code that makes a theorem. Trusted.

A theorem says that its formula holds for all values of its variables, in every structure in which its
assumptions do. Outside its domain a function has some value, on which nothing may rely.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from weakref import WeakKeyDictionary

from . import algebra
from . import terms as t
from .oracle import Answer, ask_z3
from .terms import TRUE, LogicError, Sort, Symbol, Term, Value, all_of, implies, well_defined

TRUSTED_FACTS = {
    "square-root": "For x > 0, √x is the positive number whose square is x.",
    "sympy-identity": "An expression in positive variables that SymPy expands and cancels to 0 is 0 "
    "wherever it is defined.",
    "mean-value-theorem": "A function built from + − · /, ln and √ that is defined for all x > 0 is "
    "differentiable there, SymPy finds its derivative, and the mean value theorem holds for it.",
    "sympy-limit": "A function whose limit SymPy finds to be +∞ ends up above any bound.",
}


class NotProved(Exception):
    """A step did not go through. That alone does not show its statement to be false."""

    def __init__(self, step: str, reason: str) -> None:
        super().__init__(f"step {step}: {reason}")
        self.step, self.reason = step, reason


@dataclass(frozen=True, eq=False)
class Theorem:
    """A proved formula. One that the rules below did not make is refused wherever it is cited."""

    name: str
    rule: str
    formula: Term
    premises: tuple[Theorem, ...]
    assumptions: frozenset[Theorem]
    trusted: frozenset[str]
    obligation: Answer | None  # unsat
    guard: Answer | None  # sat

    def __call__(self, /, **values: Value) -> Theorem:
        """The instance with these terms for the variables of these names, wherever the terms are defined."""
        formula, chosen = _instance(genuine(self).formula, values)
        return _issue(self.name, "instance", implies(map(well_defined, chosen.values()), formula), [self])

    def __repr__(self) -> str:
        return f"⊢ {self.formula}"


@dataclass(frozen=True)
class Definition:
    parameters: tuple[Term, ...]  # of a vector, matrix or family: its own, and then the index
    body: Term
    theorem: Theorem


_ISSUED: WeakKeyDictionary[Theorem, tuple[object, ...]] = WeakKeyDictionary()
_DEFINITIONS: dict[Symbol, Definition] = {}


def genuine(theorem: Theorem) -> Theorem:
    """The theorem, if it is as the kernel made it."""
    record = _ISSUED.get(theorem) if type(theorem) is Theorem else None
    if record is None or list(map(id, record)) != list(map(id, vars(theorem).values())):
        raise LogicError("only a theorem that the kernel made can be cited")
    return theorem


def definition_of(symbol: object) -> Definition | None:
    return _DEFINITIONS.get(symbol) if isinstance(symbol, Symbol) else None


def _issue(
    name: str,
    rule: str,
    formula: Term,
    premises: Sequence[Theorem],
    answers: tuple[Answer, Answer] | tuple[None, None] = (None, None),
) -> Theorem:
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_-]{0,99}", name):
        raise LogicError(f"{name!r} cannot name a step: use up to 100 ASCII letters, digits, - and _")
    assumptions = frozenset(assumption for premise in premises for assumption in premise.assumptions)
    trusted = frozenset({rule} & TRUSTED_FACTS.keys()).union(*(premise.trusted for premise in premises))
    theorem = Theorem(name, rule, formula, tuple(premises), assumptions, trusted, *answers)
    if rule == "assumption":
        object.__setattr__(theorem, "assumptions", frozenset([theorem]))
    _ISSUED[theorem] = tuple(vars(theorem).values())
    return theorem


def _instance(formula: Term, values: Mapping[str, Value]) -> tuple[Term, dict[Term, Term]]:
    free = t.free_variables(formula)
    if unknown := values.keys() - {head.name for head in free.values()}:
        raise LogicError(f"no variable {', '.join(sorted(unknown))} in {formula}")
    chosen = {part: t.term(values[head.name]) for part, head in free.items() if head.name in values}
    return t.substitute(formula, chosen), chosen


def _conclude(
    name: str, rule: str, formula: Term, owed: Term, by: Iterable[Theorem], granted: Sequence[Term] = ()
) -> Theorem:
    """Issue `formula` once Z3 has derived `owed`, and has shown that its hypotheses can all hold."""
    premises = [genuine(premise) for premise in by]
    if t.term(formula).sort is not Sort.BOOL:
        raise LogicError(f"{formula} is not a formula")
    if owed is TRUE:
        return _issue(name, rule, formula, premises)
    known = list(dict.fromkeys([*(premise.formula for premise in premises), *granted]))
    obligation = ask_z3([*known, ~owed], "unsat")
    if obligation.status == "sat":
        model = ", ".join(f"{variable} = {value}" for variable, value in obligation.values)
        reason = "it does not follow from the premises cited, or a term in it may be undefined"
        raise NotProved(name, f"{reason} (try {model})" if model else reason)
    if obligation.status != "unsat":
        raise NotProved(name, "Z3 gave no answer within its resource limit")
    guard = ask_z3([*known, *t.hypotheses(formula), well_defined(formula)], "sat")
    if guard.status == "unsat":
        raise NotProved(name, "its hypotheses and premises contradict each other, so it says nothing")
    if guard.status != "sat":
        raise NotProved(name, "Z3 found no model of its hypotheses within its resource limit")
    return _issue(name, rule, formula, premises, (obligation, guard))


def assume(name: str, formula: Term) -> Theorem:
    """Take a formula on trust. Whatever follows from it lists it among its assumptions."""
    return _conclude(name, "assumption", formula, well_defined(t.term(formula)), [])


def deduce(name: str, goal: Term, by: Iterable[Theorem] = ()) -> Theorem:
    """The goal is well defined and follows from the premises as they stand, with no instantiation."""
    return _conclude(name, "smt", goal, all_of(well_defined(t.term(goal)), goal), by)


def smaller_cases(goal: Term, measure: Term, cases: Iterable[Mapping[str, Value]]) -> list[Term]:
    """The induction hypotheses: each instance of the goal holds if its measure is a smaller natural."""
    if t.term(measure).sort is not Sort.INT:
        raise LogicError(f"the measure {measure} is not an integer")
    instances = [_instance(goal, case) for case in cases]
    return [implies(_descends(measure, chosen), instance) for instance, chosen in instances]


def _descends(measure: Term, values: Mapping[Term, Term]) -> Term:
    after = t.substitute(measure, values)
    return all_of(after >= 0, after < measure)


def induct(
    name: str, goal: Term, measure: Term, cases: Iterable[Mapping[str, Value]], by: Iterable[Theorem] = ()
) -> Theorem:
    """Strong induction on a natural number; with the measure |X|, induction on finite sets.

    Values that broke the goal would break one of its smaller cases too, and so on without end.
    """
    granted = smaller_cases(t.term(goal), measure, cases)
    return _conclude(name, "induction", goal, all_of(well_defined(goal), goal), by, granted)


def _check_closed(parameters: Sequence[Term], *parts: Term) -> None:
    if len({p.head.name for p in parameters if isinstance(p.head, t.Variable)}) < len(parameters):
        raise LogicError("parameters must be variables of distinct names")
    if loose := {variable for part in parts for variable in t.free_variables(part)} - set(parameters):
        raise LogicError(f"{', '.join(sorted(map(str, loose)))} must be among the parameters")


def define(
    name: str,
    parameters: Sequence[Term],
    sort: Sort,
    body: Value | Callable[[Symbol], Value],
    *,
    domain: Term = TRUE,
    measure: Term | None = None,
    by: Iterable[Theorem] = (),
    text: str = "",
    latex: str = "",
) -> Symbol:
    """A new function, equal to `body` on `domain`.

    For recursion, `body` takes the function itself, and every call must lower `measure` to a natural.
    """
    parameters = tuple(map(t.term, parameters))
    takes = tuple(parameter.sort for parameter in parameters)

    def at(part: Term, *args: Term) -> Term:
        return t.substitute(part, dict(zip(parameters, args, strict=True)))

    # The caller sees only a stand-in while the body is built, so nothing earlier can mention the symbol.
    stand_in = Symbol(name, takes, sort)
    draft = t.term(body(stand_in) if callable(body) else body)
    symbol = Symbol(name, takes, sort, text, latex, lambda *args: at(domain, *args))

    def adopt(part: Term) -> Term:
        return Term(symbol if part.head is stand_in else part.head, *map(adopt, part.args))

    def terminates(part: Term) -> Term:
        if part.head is not symbol:
            return TRUE
        if measure is None or t.term(measure).sort is not Sort.INT:
            raise LogicError(f"the recursive definition of {name} needs an integer measure")
        return _descends(measure, dict(zip(parameters, part.args, strict=True)))

    value = adopt(draft)
    _check_closed(parameters, value, t.term(domain), TRUE if measure is None else measure)
    if not value.sort.fits(sort):
        raise LogicError(f"the body of {name} has sort {value.sort.value}, not {sort.value}")
    sound = implies(domain, all_of(well_defined(value), t.wherever(value, terminates)))
    equation = implies(domain, symbol(*parameters) == value)
    theorem = _conclude(f"define-{name}", "definition", equation, all_of(well_defined(domain), sound), by)
    _DEFINITIONS[symbol] = Definition(parameters, value, theorem)
    return symbol


def tabulate(
    name: str, parameters: Sequence[Term], index: Term, entry: Term, *, text: str = "", latex: str = ""
) -> Symbol:
    """A new vector, matrix or family, given by its entry at each index."""
    every = tuple(map(t.term, (*parameters, index)))
    _check_closed(every, t.term(entry))
    sort = next((sort for sort, at in t.ENTRY.items() if entry.sort.fits(at.gives)), None)
    if sort is None:
        raise LogicError(f"the entries of {name} must be numbers, vectors or sets")
    symbol = Symbol(name, tuple(parameter.sort for parameter in every[:-1]), sort, text, latex)
    equation = symbol(*every[:-1])[index] == entry
    theorem = _conclude(f"define-{name}", "definition", equation, well_defined(entry), [])
    _DEFINITIONS[symbol] = Definition(every, entry, theorem)
    return symbol


@cache
def square_root() -> Theorem:
    (x,) = t.variables("x", Sort.REAL)
    root = t.sqrt(x)
    return _issue("square-root", "square-root", implies(x > 0, all_of(root > 0, root * root == x)), [])


def identity(name: str, left: Term, right: Value, by: Iterable[Theorem] = ()) -> Theorem:
    """left = right for positive variables. SymPy cancels freely, so Z3 must show both sides defined."""
    equation = implies([x > 0 for x in t.free_variables(t.term(left) - right)], left == right)
    if not algebra.vanishes(left - right):
        raise NotProved(name, "SymPy does not reduce the difference of the two sides to 0")
    return _conclude(name, "sympy-identity", equation, well_defined(equation), by)


def _only_variable(function: Term) -> Term:
    free = list(t.free_variables(t.term(function)))
    if len(free) != 1:
        raise LogicError(f"{function} must have exactly one variable")
    return free[0]


def mean_value(name: str, function: Term, by: Iterable[Theorem] = ()) -> tuple[Symbol, Theorem]:
    """A new function ξ such that, for 0 < a < b, a < ξ(a, b) < b and f(b) − f(a) = f′(ξ)·(b − a)."""
    x, slope = _only_variable(function), algebra.derivative(function)
    a, b = t.variables("a b", Sort.REAL)
    xi = Symbol("xi", (Sort.REAL, Sort.REAL), Sort.REAL)
    point = xi(a, b)
    rise = t.substitute(function, {x: b}) - t.substitute(function, {x: a})
    found = all_of(a < point, point < b, rise == t.substitute(slope, {x: point}) * (b - a))
    smooth = implies(x > 0, all_of(well_defined(function), well_defined(slope)))
    return xi, _conclude(name, "mean-value-theorem", implies([a > 0, a < b], found), smooth, by)


def diverges(name: str, function: Term, by: Iterable[Theorem] = ()) -> tuple[Symbol, Theorem]:
    """A new function N such that f(x) ≥ M for all positive x ≥ N(M)."""
    old = _only_variable(function)
    if not algebra.tends_to_infinity(function):
        raise NotProved(name, "SymPy does not find the limit to be +∞")
    x, bound = t.variables("x M", Sort.REAL)
    threshold = Symbol("N", (Sort.REAL,), Sort.REAL)
    above = implies([x > 0, x >= threshold(bound)], t.substitute(function, {old: x}) >= bound)
    return threshold, _conclude(name, "sympy-limit", above, implies(old > 0, well_defined(function)), by)
