"""Terms as plain text and as LaTeX."""

import re
from fractions import Fraction

from .terms import SET_OPERATORS, Head, Sort, Symbol, Term, Variable, member

ARROW, OR, AND, RELATION, SUM, PRODUCT, ATOM = range(7)
INFIX: dict[Head, tuple[int, str, str]] = {
    "=>": (ARROW, " ⇒ ", r" \Rightarrow "),
    "or": (OR, " ∨ ", r" \vee "),
    "and": (AND, " ∧ ", r" \wedge "),
    "=": (RELATION, " = ", " = "),
    "<": (RELATION, " < ", " < "),
    ">": (RELATION, " > ", " > "),
    "<=": (RELATION, " ≤ ", r" \leq "),
    ">=": (RELATION, " ≥ ", r" \geq "),
    "+": (SUM, " + ", " + "),
    "-": (SUM, " − ", " - "),
    "*": (PRODUCT, "·", r" \cdot "),
    "/": (PRODUCT, "/", "/"),
    member: (RELATION, " ∈ ", r" \in "),
    SET_OPERATORS["<="]: (RELATION, " ⊆ ", r" \subseteq "),
    SET_OPERATORS["or"]: (SUM, " ∪ ", r" \cup "),
    SET_OPERATORS["and"]: (SUM, " ∩ ", r" \cap "),
    SET_OPERATORS["-"]: (SUM, " ∖ ", r" \setminus "),
}
NEGATED: dict[Head, tuple[str, str]] = {"=": (" ≠ ", r" \neq "), member: (" ∉ ", r" \notin ")}
# In a template, <0> is the first argument as it stands, and [0] is it in brackets unless it is an atom.
TEMPLATES: dict[Head, tuple[str, str]] = {
    "not": ("¬[0]", r"\neg [0]"),
    "floor": ("⌊<0>⌋", r"\left\lfloor <0> \right\rfloor"),
    "ceil": ("⌈<0>⌉", r"\left\lceil <0> \right\rceil"),
    "abs": ("|<0>|", r"\left| <0> \right|"),
    "max": ("max(<0>, <1>)", r"\max(<0>, <1>)"),
    "ite": ("(<1> if <0>, else <2>)", r"(<1>\ \mathrm{if}\ <0>,\ \mathrm{else}\ <2>)"),
    "/": ("", r"\frac{<0>}{<1>}"),
}
GREEK = {"alpha": "α", "theta": "θ", "epsilon": "ε", "xi": "ξ"}


def text(term: Term) -> str:
    return _show(term, ARROW, False)


def latex(term: Term) -> str:
    return _show(term, ARROW, True)


def _show(term: Term, context: int, tex: bool) -> str:
    level, shown = _layout(term, tex)
    return f"({shown})" if level < context else shown


def _layout(term: Term, tex: bool) -> tuple[int, str]:
    head, args = term.head, term.args
    if isinstance(head, Fraction):
        return _number(head, tex)
    if isinstance(head, Variable):
        return ATOM, _name(head.name, tex)
    if head in ("and", "or") and not args:
        return ATOM, _name("true" if head == "and" else "false", tex)
    if head == "not" and args[0].head in NEGATED:
        return RELATION, NEGATED[args[0].head][tex].join(_show(arg, SUM, tex) for arg in args[0].args)
    if head in INFIX and not (tex and head == "/"):
        return _infix(term, tex)
    if isinstance(head, Symbol):
        slots = ", ".join(f"<{place}>" for place in range(len(args)))
        template = (head.text, head.latex)[tex] or _name(head.name, tex) + (f"({slots})" if args else "")
    else:
        template = TEMPLATES[head][tex]

    def fill(slot: re.Match[str]) -> str:
        return _show(args[int(slot[1] or slot[2])], ARROW if slot[1] else ATOM, tex)

    # A template with a space outside all brackets, such as "u ≤ w on X", is not an atom.
    loose = isinstance(head, Symbol) and " " in re.sub(r"[({⟨].*[)}⟩]", "", head.text)
    return (RELATION if loose else ATOM), re.sub(r"<(\d+)>|\[(\d+)\]", fill, template)


def _infix(term: Term, tex: bool) -> tuple[int, str]:
    level, plain, typeset = INFIX[term.head]
    first, *rest = term.args
    sign = typeset if tex else plain
    if term.head == "=" and first.sort is Sort.BOOL:
        level, sign = ARROW, r" \Leftrightarrow " if tex else " ⇔ "
    # a − b + c needs no brackets; (a/b)·c and the operations on sets keep theirs.
    chains = level == AND or term.head in ("+", "-") or (term.head in ("*", "/") and first.head != "/")
    later = level if level == AND else level + 1
    parts = [_show(first, level if chains else level + 1, tex), *(_show(arg, later, tex) for arg in rest)]
    return level, sign.join(parts)


def _number(value: Fraction, tex: bool) -> tuple[int, str]:
    if value < 0:
        return SUM, ("-" if tex else "−") + _number(-value, tex)[1]
    if value.denominator == 1:
        return ATOM, str(value)
    return (ATOM, rf"\frac{{{value.numerator}}}{{{value.denominator}}}") if tex else (PRODUCT, str(value))


def _name(name: str, tex: bool) -> str:
    if name in GREEK:
        return f"\\{name}" if tex else GREEK[name]
    if not tex or len(name) == 1:
        return name
    if re.fullmatch(r"[A-Za-z]\d", name):
        return f"{name[0]}_{name[1]}"
    return r"\mathrm{" + name.replace("_", r"\_") + "}"
