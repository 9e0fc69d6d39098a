"""Claims that must not come out as proved, or as refuted, however they are dressed up."""

import dataclasses
from fractions import Fraction

import pytest

from ringproof.common.errors import InputError
from ringproof.lemmas.workbench import (
    CAPACITY,
    Case,
    Claim,
    LogicError,
    Sort,
    alpha,
    assume,
    implies,
    is_ring,
    ln,
    load,
    show,
    theorem,
    variables,
)
from ringproof.verify.proofs import prove

(n,) = variables("n", Sort.INT)
(A,) = variables("A", Sort.SET)
TRUE, FALSE = implies(n > 0, n >= 1), implies(n > 0, n >= 2)


def settle(statement, **how):
    result = prove(Claim("mine", statement, **how)).to_json()
    return result["outcome"], result["claims"][0]["verdict"]


def test_the_verdict_ignores_what_is_expected():
    assert settle(TRUE, proof=lambda: show("step", TRUE), expected="refuted") == ("failed", "proved")
    assert settle(FALSE, candidates=lambda: [Case({"n": 2}), Case({"n": 1})]) == ("failed", "refuted")
    assert settle(TRUE) == ("failed", "open")


@pytest.mark.parametrize(
    ("statement", "how"),
    [
        (FALSE, {"proof": lambda: show("step", FALSE)}),
        (FALSE, {"proof": lambda: show("step", TRUE)}),
        (TRUE, {"candidates": lambda: [Case({"n": n}) for n in range(50)]}),
        (show("step", TRUE)(n=0).formula, {"proof": lambda: show("step", TRUE)(n=0)}),
    ],
    ids=["failed step", "another formula", "examples only", "vacuous instance"],
)
def test_undecided(statement, how):
    assert settle(statement, **how) == ("undecided", "undecided")


@pytest.mark.parametrize("name", ["hole", "run-greedy"])
def test_an_extra_assumption_leaves_a_claim_open_and_is_shown(name):
    result = prove(Claim("mine", FALSE, proof=lambda: show("step", FALSE, [assume(name, FALSE)]))).to_json()
    assert (result["outcome"], result["claims"][0]["verdict"]) == ("failed", "open")
    assert [(a["id"], a["group"]) for a in result["assumptions"]] == [(name, "your own")]


@pytest.mark.parametrize("second", [(1, 2), (1.0, 2)])
def test_a_counterexample_must_be_a_run_of_greedy(second):
    statement = implies(is_ring(A), load(A) <= alpha(CAPACITY))
    case = Case({"A": frozenset([(0, 1), second])}, capacity=2, rings=[[(0, 1)], [second]])
    assert settle(statement, candidates=lambda: [case]) == ("undecided", "undecided")


@pytest.mark.parametrize(
    ("statement", "how"),
    [
        (FALSE, {"proof": lambda: dataclasses.replace(show("step", TRUE), formula=FALSE)}),
        (FALSE, {"proof": lambda: True}),
        (TRUE, {"proof": show("step", TRUE)}),
        (TRUE, {"candidates": lambda: [Case({"n": Fraction(1, 2)})]}),
        (TRUE, {"candidates": lambda: [Case({"n": 0.5})]}),
        (TRUE, {"candidates": lambda: [Case({})]}),
        (TRUE, {"candidates": lambda: [{"n": 1}]}),
        (1 / n > 0, {"candidates": lambda: [Case({"n": 0})]}),
        (ln(n) > 0, {"candidates": lambda: [Case({"n": 1})]}),
        (CAPACITY > 1, {"candidates": lambda: [Case({})]}),
        (n + 1, {}),
        (TRUE, {"expected": "undecided"}),
    ],
)
def test_misuse(statement, how):
    with pytest.raises(InputError):
        settle(statement, **how)


@pytest.mark.parametrize(
    "claims", [[], [3], [Claim("theorem-1", TRUE)], [Claim("mine", TRUE), Claim("mine", FALSE)]]
)
def test_bad_selections(claims):
    with pytest.raises(InputError):
        prove(claims)


@pytest.mark.parametrize("name", ["theorem-1", "dual-feasibility"])
def test_only_proved_claims_can_be_cited(name):
    with pytest.raises(LogicError):
        theorem(name)


def test_steps_of_one_name_get_files_of_their_own(tmp_path):
    claim = Claim(
        "mine", TRUE, proof=lambda: show("step", TRUE, [show("Step", n == n), show("step", n <= n)])
    )
    prove(claim, export_smt=tmp_path)
    assert len({file.name.lower() for file in tmp_path.iterdir()}) == 6
