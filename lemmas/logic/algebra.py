"""Terms to SymPy and back. Trusted. Every variable is a positive real; the kernel guards each divisor."""

import operator
from fractions import Fraction
from functools import reduce
from typing import Any

import sympy

from .terms import LogicError, Sort, Term, free_variables, ln, sqrt, term

Expression = Any
_OPERATIONS: dict[object, Any] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    ln: sympy.log,
    sqrt: sympy.sqrt,
}


def vanishes(difference: Term) -> bool:
    expression, _ = _translate(difference)
    return sympy.cancel(sympy.expand(expression)) is sympy.S.Zero


def derivative(function: Term) -> Term:
    expression, symbols = _translate(function)
    return _from_sympy(sympy.diff(expression, *symbols), symbols)


def tends_to_infinity(function: Term) -> bool:
    expression, symbols = _translate(function)
    return sympy.limit(expression, *symbols, sympy.oo) is sympy.oo


def _translate(whole: Term) -> tuple[Expression, dict[Expression, Term]]:
    symbols = {part: sympy.Dummy(head.name, positive=True) for part, head in free_variables(whole).items()}

    def convert(part: Term) -> Expression:
        if isinstance(part.head, Fraction):
            return sympy.Rational(part.head.numerator, part.head.denominator)
        if part in symbols and part.sort is Sort.REAL:
            return symbols[part]
        if part.head not in _OPERATIONS:
            raise LogicError(f"SymPy steps take real variables, + − · /, ln and √, and not {part}")
        return _OPERATIONS[part.head](*map(convert, part.args))

    return convert(whole), {symbol: part for part, symbol in symbols.items()}


def _from_sympy(expression: Expression, symbols: dict[Expression, Term]) -> Term:
    if expression in symbols:
        return symbols[expression]
    if expression.is_Rational:
        return term(Fraction(int(expression.p), int(expression.q)))
    args = [_from_sympy(arg, symbols) for arg in expression.args]
    if expression.is_Add or expression.is_Mul:
        return reduce(operator.add if expression.is_Add else operator.mul, args)
    if expression.func is sympy.log and len(args) == 1:
        return ln(args[0])
    if expression.is_Pow and expression.exp.is_Rational and expression.exp.q <= 2:
        base = args[0] if expression.exp.q == 1 else sqrt(args[0])
        power: Term = reduce(operator.mul, [base] * abs(expression.exp.p))
        return power if expression.exp.p > 0 else 1 / power
    raise LogicError(f"SymPy's answer {expression} is not a term")
