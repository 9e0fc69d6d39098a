"""The summary of `ringproof prove`."""

from collections import Counter

from rich.console import Console
from rich.text import Text

from ...common.results import Json
from ...common.text import counted, printable
from ..wording import span_words

STYLES = {"proved": "green", "refuted": "red", "open": "yellow", "undecided": "magenta"}
STEP_WORDS = {"holds": "true", "fails": "false"}
SPANS_SHOWN = 6


def render(result: Json, console: Console) -> None:
    claims = result["claims"]
    checks = [step["check"] for step in result["paper_proof"] if step["check"]]
    surprises = [claim for claim in (*claims, *checks) if claim["verdict"] != claim["expected"]]
    shown = [*claims, *(check for check in checks if check in surprises)]
    width = max(len(claim["id"]) for claim in shown)
    for claim in shown:
        verdict = (f"{claim['verdict']:<9}", STYLES[claim["verdict"]])
        console.print(Text.assemble(verdict, f"  {claim['id']:<{width}}  ", printable(_detail(claim))))
        if not result["paper_proof"]:
            console.print(f"{'':11}{printable(claim['statement'])}", style="dim")
    console.print()
    for line in (*_paper_proof(result), *_foundations(result), *_second_opinion(result)):
        console.print(printable(line))
    tally = ", ".join(
        f"{count} {verdict}" for verdict, count in Counter(c["verdict"] for c in claims).items()
    )
    ending = f"Not as recorded: {', '.join(c['id'] for c in surprises)}" if surprises else "All as recorded"
    console.print(f"{tally}. {ending}.", style="bold")


def _detail(claim: Json) -> str:
    if claim["witness"]:
        return _witness(claim["witness"])
    if claim["capacities"] and claim["verdict"] == "open":
        spans = span_words(claim["capacities"]["open"][:SPANS_SHOWN])
        return f"proved where α* = α; open at C = {', '.join(spans)}, …"
    return str(claim["reason"] or claim["title"])


def _witness(witness: Json) -> str:
    where = ", ".join(
        f"{name} = {value}" for name, value in witness["values"].items() if isinstance(value, str)
    )
    if certificate := witness["certificate"]:
        order = len({end for edge in certificate["edges"] for end in edge["ends"]})
        where = f"C = {witness['capacity']} on {order} vertices" + (f", {where}" if where else "")
    if not (comparison := witness["comparison"]):
        return f"false at {where}"
    left, right = comparison["left"], comparison["right"]
    sign = comparison["found"]
    return f"at {where}: {left['statement']} = {left['value']} {sign} {right['value']} = {right['statement']}"


def _paper_proof(result: Json) -> list[str]:
    statuses = Counter(step["status"] for step in result["paper_proof"])
    tally = ", ".join(f"{count} {STEP_WORDS.get(status, status)}" for status, count in statuses.items())
    return [f"The paper's own proof has {statuses.total()} steps: {tally}."] if statuses else []


def _foundations(result: Json) -> list[str]:
    groups = Counter(assumption["group"] for assumption in result["assumptions"])
    lines = []
    if groups:
        lines.append(f"Assumed: {', '.join(f'{group} ({count})' for group, count in groups.items())}.")
    if result["trusted"]:
        lines.append(f"Calculus taken on trust: {', '.join(fact['id'] for fact in result['trusted'])}.")
    if result["obligations"]:
        lines.append(
            f"Z3 proved {counted(result['obligations'], 'obligation')}, each with satisfiable hypotheses."
        )
    if exported := result["exported"]:
        lines.append(f"Wrote {counted(exported['files'], 'SMT-LIB file')} to {exported['folder']}.")
    return lines


def _second_opinion(result: Json) -> list[str]:
    if not (second := result["cross_check"]):
        return []
    lists = (("No answer from cvc5", second["unconfirmed"]), ("cvc5 DISAGREES", second["disagreements"]))
    too_few = ", too few for a second opinion" * (second["outcome"] == "undecided")
    return [
        f"cvc5 confirmed {second['confirmed']} of {result['obligations']}{too_few}.",
        *(f"{label}: {', '.join(names)}." for label, names in lists if names),
    ]
