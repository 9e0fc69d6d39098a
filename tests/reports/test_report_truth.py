"""Whatever the results hold, the first screen, the exit code, report.json and JUnit tell the same truth."""

import copy
import re

import pytest

from ringproof.solver.certificate import make_certificate
from ringproof.verify.checker import check

REPAIR = "With a repaired constant, the theorem is proved"
GUARANTEE = "each run of Greedy has cost ≤ α*·OPT"


def claim(result, name):
    return next(each for each in result["claims"] if each["id"] == name)


def assert_not_green(report, outcome):
    assert (report.code, report.json["outcome"]) == ({"failed": 1, "undecided": 3}[outcome], outcome)
    assert int(report.junit.get("failures" if outcome == "failed" else "errors")) > 0
    openings = (report.page.first_screen, report.read("report.md").split("\n")[0], report.out)
    for text in openings:
        assert re.search("Undecided: " if outcome == "undecided" else "(Failed|Refuted): ", text)
        assert REPAIR not in text and "Verified" not in text


def test_the_first_screen_keeps_the_inequality_and_the_ratio_apart(render, suite):
    report = render(suite)
    assert (report.code, report.junit.get("failures"), report.junit.get("errors")) == (0, "0", "0")
    for text in (report.page.first_screen, report.out):
        proved, refuted, still_open = re.split("4 refuted|1 open", text)
        assert REPAIR in proved and "13 proved" in proved and GUARANTEE in proved
        assert "load 149/84 > 53/30 = α(7)" in refuted and "OPT" not in refuted
        assert "is not refuted" in still_open and "C = 7–8, 16–18, 22" in still_open
        assert "26 stated assumptions" in text
        assert re.search("not check(ed| them) again", text)


def test_figures_come_from_the_results(render, parts):
    claim(parts["prove"], "dual-feasibility")["witness"]["comparison"]["left"]["value"] = "151/84"
    claim(parts["prove"], "theorem-1")["capacities"]["open"] = [[9, 11]]
    screen = render(parts["prove"]).page.first_screen
    assert "151/84" in screen and "149/84" not in screen and "C = 9–11" in screen


@pytest.mark.parametrize(("verdict", "outcome"), [("refuted", "failed"), ("undecided", "undecided")])
def test_a_fallen_lemma_takes_down_what_rests_on_it(render, suite, parts, verdict, outcome):
    for result in (suite, parts["prove"]):
        claim(result, "lemma-3")["verdict"] = verdict
    report = render(suite)
    assert_not_green(report, outcome)
    assert f"lemma-3 is {verdict}" in report.page.first_screen
    assert GUARANTEE not in report.page.text and "here that is proved" not in report.page.text
    assert report.verdicts["lemma-3"] == verdict
    assert report.verdicts["theorem-1-repaired"] == report.verdicts["theorem-1"] == "undecided"
    assert report.verdicts["lemma-2"] == "proved"


def test_an_inequality_that_came_out_proved_is_not_called_false(render, parts):
    claim(parts["prove"], "dual-feasibility").update(verdict="proved", witness=None)
    report = render(parts["prove"])
    assert_not_green(report, "failed")
    assert "is false" not in report.page.first_screen and "149/84" not in report.page.text


@pytest.mark.parametrize("edit", [{"z3": "unknown"}, {"cvc5": "sat"}, {"guard": {"status": "unsat"}}])
def test_a_proof_needs_its_solvers_answers(render, parts, edit):
    claim(parts["prove"], "beats-chvatal")["steps"][0].update(edit)
    report = render(parts["prove"])
    assert_not_green(report, "undecided")
    assert report.verdicts["beats-chvatal"] == "undecided"


def test_a_proof_needs_steps_and_a_refutation_a_checked_witness(render, parts):
    claim(parts["prove"], "property-1")["steps"] = []
    claim(parts["prove"], "dual-feasibility")["witness"]["check"]["verdict"] = "undecided"
    report = render(parts["prove"])
    assert_not_green(report, "undecided")
    assert report.verdicts["property-1"] == report.verdicts["dual-feasibility"] == "undecided"


@pytest.mark.parametrize("edit", [{"complete": False}, {"graphs": 1000}])
def test_an_incomplete_sweep(render, suite, parts, edit):
    parts["sweep"]["capacities"][0].update(edit)
    report = render(suite)
    assert_not_green(report, "undecided")
    assert "not complete at C = 3" in report.page.first_screen
    assert "1,044 graphs, at C = 3" not in report.page.text


def test_a_sweep_that_breaks_a_proved_claim_withdraws_it(render, suite, parts):
    parts["sweep"]["capacities"][0]["claims"]["lemma-2"].update(status="violated", violations=2)
    report = render(suite)
    assert_not_green(report, "failed")
    assert "contradict" in report.page.first_screen and report.verdicts["lemma-2"] == "undecided"


def test_a_witness_above_the_repaired_constant_is_no_erratum(render, parts):
    parts["table"]["rows"][-1]["best_load"]["value"] = "2"
    report = render(parts["table"])
    assert_not_green(report, "failed")
    assert "breaks dual-feasibility-repaired" in report.page.first_screen


def test_results_that_disagree(render, parts):
    other = copy.deepcopy(parts["prove"])
    claim(other, "alpha-increasing").update(verdict="proved", expected="proved")
    for results in ((parts["prove"], other), (other, parts["prove"])):
        report = render(*results)
        assert_not_green(report, "failed")
        assert "both proved and refuted" in report.page.first_screen
        assert report.verdicts["alpha-increasing"] == "undecided"


def test_a_suite_whose_summary_was_edited(render, suite):
    claim(suite, "theorem-1")["verdict"] = "proved"
    report = render(suite)
    assert_not_green(report, "failed")
    assert report.verdicts["theorem-1"] == "undecided"


@pytest.mark.parametrize("command", ["prove", "sweep", "fuzz"])
def test_a_suite_that_lost_a_part(render, suite, command):
    suite["parts"] = [part for part in suite["parts"] if part["command"] != command]
    report = render(suite)
    assert_not_green(report, "undecided")
    assert f"no result of {command}" in report.page.first_screen


def test_a_stated_failure_is_never_talked_away(render, suite):
    assert_not_green(render({**suite, "outcome": "failed"}), "failed")


def test_an_earlier_report_that_was_edited(render, parts):
    saved = render(parts["prove"]).json
    claim(saved, "lemma-4")["verdict"] = "refuted"
    report = render(saved)
    assert_not_green(report, "failed")
    assert render(report.json).json == report.json


@pytest.mark.parametrize("edit", [{"lower_bound": 18}, {"alpha_star": "53/30"}])
def test_a_check_whose_figures_belie_its_verdict(render, overloaded, edit):
    assert_not_green(render({**overloaded(), **edit}), "failed")


def test_an_interrupted_search(render, parts):
    report = render({**parts["search"], "interrupted": True, "outcome": "undecided"})
    assert_not_green(report, "undecided")
    assert "interrupted" in report.page.first_screen


@pytest.mark.parametrize("kind", ["sweep", "search", "table"])
def test_evidence_alone_never_says_proved(render, parts, kind):
    report = render(parts[kind])
    assert report.code == 0 and report.json["claims"] == []
    for text in (report.out, *map(report.read, ("index.html", "report.md", "junit.xml"))):
        assert "proved" not in text.lower()
    assert "hold no proof" in report.page.first_screen
    assert "does not refute the ratio" in report.page.first_screen


@pytest.mark.parametrize("whitewash", [{}, {"outcome": "established", "verdict": "verified"}])
def test_a_refuted_certificate(render, whitewash):
    rings = [[("a", "b")], [("b", "c"), ("c", "a")]]
    report = render({**check(make_certificate(rings, 3, greedy=True)).to_json(), **whitewash})
    assert_not_green(report, "failed")
    assert "fails on greedy" in report.page.first_screen and "OPT" not in report.page.first_screen


def test_one_refuted_certificate_among_good_results(render, suite):
    certificate = {**make_certificate([[("a", "b")]], 1, greedy=False), "cost": 1}
    report = render(suite, check(certificate).to_json())
    assert_not_green(report, "failed")
    assert "1 certificate is refuted" in report.page.first_screen


def test_a_search_for_the_heaviest_ring_that_did_not_end(render, overloaded):
    result = overloaded()
    next(each for each in result["checks"] if each["id"] == "load")["status"] = "undecided"
    report = render({**result, "max_load": None, "verdict": "undecided", "outcome": "undecided"})
    assert_not_green(report, "undecided")
    assert "a heavier ring may exist" in report.page.text and "No ring of this" not in report.page.text


def test_an_optimum_from_floating_point_says_so(render, cli, tmp_path):
    (tmp_path / "rings.csv").write_text("u,v,ring\na,b,1\nb,c,2\nc,d,3\n")
    result = cli("gap", "rings.csv", "-C", 3, "--json").json
    assert "OPT = 4: a checked partition meets the bound" in render(result).page.text
    result.update(optimum=5, optimum_basis="highs", best_cost=5)
    assert "OPT = 5 according to HiGHS" in render(result).page.text
