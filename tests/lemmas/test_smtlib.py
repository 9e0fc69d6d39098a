"""The text that the solvers read means what the evaluator computes."""

import random
from fractions import Fraction

import z3

from ringproof.lemmas.logic.display import text
from ringproof.lemmas.logic.evaluate import Structure
from ringproof.lemmas.logic.smtlib import script
from ringproof.lemmas.logic.terms import ARITHMETIC, ORDER, Sort, Term, term, variables, well_defined

m, n = variables("m n", Sort.INT)
(x,) = variables("x", Sort.REAL)


def number(rng, depth):
    if depth == 0 or rng.random() < 0.15:
        return rng.choice([m, n, x, term(rng.randint(-3, 4)), term(2), term(Fraction(rng.randint(-7, 7), 3))])
    head = rng.choice([*ARITHMETIC, "/", "ite"])
    if head == "ite":
        return Term(head, formula(rng, depth - 1), number(rng, depth - 1), number(rng, depth - 1))
    if head in ("floor", "ceil") and rng.random() < 0.5:
        return Term(head, rng.choice([m, n - m]) / rng.choice([-2, 1, 2, 3, m]))
    return Term(head, *(number(rng, depth - 1) for _ in range(ARITHMETIC[head])))


def formula(rng, depth):
    head = rng.choice([*ORDER, "=", *(["and", "or", "not", "=>", "iff"] if depth else [])])
    if head in (*ORDER, "="):
        return Term(head, number(rng, depth), number(rng, depth))
    count = {"not": 1, "=>": 2, "iff": 2}.get(head, rng.randint(0, 3))
    return Term("=" if head == "iff" else head, *(formula(rng, depth - 1) for _ in range(count)))


def test_z3_and_the_evaluator_agree_on_random_terms():
    rng, value, compared = random.Random(0), Structure({}).value, 0
    for _ in range(600):
        whole = number(rng, 3)
        values = {"m": rng.randint(-7, 7), "n": rng.randint(-7, 7), "x": Fraction(rng.randint(-9, 9), 4)}
        if value(well_defined(whole), values):
            given = [m == values["m"], n == values["n"], x == values["x"]]
            solver = z3.SimpleSolver()
            solver.from_string(script([*given, whole != value(whole, values)], "unsat"))
            assert solver.check() == z3.unsat, (whole, values)
            compared += 1
    assert compared > 450


def test_the_text_shown_has_the_value_of_the_term():
    """Missing brackets would make a report state something other than what was proved."""
    rng, value = random.Random(1), Structure({}).value
    values = {"m": 7, "n": -3, "x": Fraction(5, 11)}

    def arithmetic(depth):
        if depth == 0:
            return rng.choice([m, n, x])
        return Term(rng.choice("+-*/"), arithmetic(rng.randrange(depth)), arithmetic(rng.randrange(depth)))

    for whole in (arithmetic(4) for _ in range(500)):
        if value(well_defined(whole), values):
            shown = text(whole).replace("−", "-").replace("·", "*")
            assert eval(shown, {name: Fraction(v) for name, v in values.items()}) == value(whole, values)
