"""The exact value of a term, straight from the definitions that the proofs use. Refutations trust this."""

import math
import operator
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any

from .kernel import definition_of
from .terms import (
    EMPTY,
    ENTRY,
    SET_OPERATORS,
    Head,
    LogicError,
    Sort,
    Term,
    Variable,
    member,
    pick,
    single,
    size,
)

Meanings = Mapping[Head, Callable[..., Any]]

STANDARD: Meanings = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": lambda top, bottom: Fraction(top) / bottom,
    "max": max,
    "abs": abs,
    "floor": math.floor,
    "ceil": math.ceil,
    "=": operator.eq,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "not": operator.not_,
    EMPTY.head: frozenset,
    member: lambda element, whole: element in whole,
    single: lambda element: frozenset([element]),
    size: len,
    pick: lambda whole: min(whole, key=repr, default=None),
    SET_OPERATORS["or"]: operator.or_,
    SET_OPERATORS["and"]: operator.and_,
    SET_OPERATORS["-"]: operator.sub,
    SET_OPERATORS["<="]: operator.le,
    **{entry: lambda function, index: function(index) for entry in ENTRY.values()},
}
TYPES = {Sort.BOOL: (bool,), Sort.INT: (int,), Sort.REAL: (int, Fraction), Sort.SET: (frozenset,)}
MAX_DEPTH = 25


class _TooDeep(Exception):
    """Carries a call to work out first."""


class Structure:
    """Meanings for the symbols that have no definition. Vectors, matrices and families are functions."""

    def __init__(self, meanings: Meanings) -> None:
        self._meanings = {**STANDARD, **meanings}
        self._known: dict[tuple[Any, ...], Any] = {}
        self._depth = 0

    def value(self, term: Term, values: Mapping[str, Any]) -> Any:
        """The term's value, given its variables' values by name."""
        head = term.head
        if isinstance(head, Fraction):
            return int(head) if head.denominator == 1 else head
        if isinstance(head, Variable):
            return _given(head, values)
        if head == "ite":
            return self.value(term.args[1 if self.value(term.args[0], values) else 2], values)
        if head == "=" and term.args[0].sort in ENTRY:
            raise LogicError("whether two functions are equal cannot be computed")
        lazily = (self.value(arg, values) for arg in term.args)
        if head in ("and", "or"):
            return all(lazily) if head == "and" else any(lazily)
        if head == "=>":
            return not next(lazily) or next(lazily)
        if head in ENTRY.values():
            return _of_sort(self._meanings[head](*lazily), term.sort, term)
        return self._meanings[head](*lazily) if head in self._meanings else self._defined(head, *lazily)

    def _defined(self, *call: Any) -> Any:
        """The value of a symbol at arguments. Deep calls are put off, as Python's stack is short."""
        if call in self._known:
            return self._known[call]
        if self._depth >= MAX_DEPTH:
            raise _TooDeep(call)
        pending = [call]
        self._depth += 1
        try:
            while pending:
                try:
                    self._known[pending[-1]] = self._unfold(*pending[-1])
                    pending.pop()
                except _TooDeep as deep:
                    if self._depth > 1:
                        raise
                    pending.append(deep.args[0])
        finally:
            self._depth -= 1
        return self._known[call]

    def _unfold(self, symbol: Head, *arguments: Any) -> Any:
        definition = definition_of(symbol)
        if definition is None:
            raise LogicError(f"{getattr(symbol, 'name', symbol)} has no exact value here")
        if len(arguments) < len(definition.parameters):
            return lambda index: self._defined(symbol, *arguments, index)
        names = [p.head.name for p in definition.parameters if isinstance(p.head, Variable)]
        return self.value(definition.body, dict(zip(names, arguments, strict=True)))


def _given(variable: Variable, values: Mapping[str, Any]) -> Any:
    if variable.name not in values:
        raise LogicError(f"no value is given for {variable.name}")
    return _of_sort(values[variable.name], variable.sort, variable.name)


def _of_sort(value: Any, sort: Sort, name: object) -> Any:
    """A float for a real or a list for a set would make true formulas false."""
    if (sort in TYPES and type(value) not in TYPES[sort]) or (sort in ENTRY and not callable(value)):
        raise LogicError(f"{name} is of sort {sort.value}, and cannot be {value!r}")
    return value
