"""The summary of `ringproof fuzz`: a search, or the tightness table."""

from fractions import Fraction

from rich.console import Console

from ...common.results import Json
from ...common.text import counted, printable

LONGEST_FRACTION = 13


def render(result: Json, console: Console) -> None:
    if result["mode"] == "table":
        _table(result, console)
    else:
        _search(result, console)


def _search(result: Json, console: Console) -> None:
    counts = ", ".join(f"{search} {count:,}" for search, count in result["searches"].items())
    examples = f"{counted(result['examples'], 'example')} ({counts})"
    console.print(f"C = {result['capacity']}, seed {result['seed']}: {examples}", style="bold")
    console.print(f"α = {_figure(result['alpha'])}, α* = {_figure(result['alpha_star'])}\n")
    width = max([len("best cost/OPT"), *(len(claim["id"]) for claim in result["claims"])]) + 2
    for claim in result["claims"]:
        _claim(claim, width, console)
    console.print()
    for title, key, relation in (("best load", "best_load", ""), ("best cost/OPT", "best_ratio", "≥ ")):
        if witness := result[key]:
            console.print(f"{title:{width}}{relation}{_figure(witness['value'])} on {_size(witness)}")
            if witness["file"]:
                console.print(f"{'':{width}}{printable(witness['file'])}", style="dim")
    console.print()
    for remark in _remarks(result):
        console.print(remark)
    console.print(f"Repeat with: {result['reproduce']}", style="dim")


def _claim(claim: Json, width: int, console: Console) -> None:
    name, finding = f"{claim['id']:{width}}", claim["finding"]
    if finding:
        label = "broken, the known erratum" if finding["erratum"] else "BROKEN"
        console.print(f"{name}{label}: {finding['detail']}", style="yellow" if finding["erratum"] else "red")
        shrunk = "shrunk to" if finding["shrunk"] else "not fully shrunk:"
        console.print(f"{'':{width}}{shrunk} {_size(finding)}")
        if finding["file"]:
            console.print(f"{'':{width}}{printable(finding['file'])}", style="dim")
    elif claim["examples"]:
        tried = f"{counted(claim['examples'], 'run')} on up to {claim['max_vertices']:,} vertices"
        unsettled = f" ({claim['unsettled']:,} unsettled)" if claim["unsettled"] else ""
        console.print(f"{name}nothing found in {tried}{unsettled}")
    else:
        console.print(f"{name}not tried")


def _remarks(result: Json) -> list[str]:
    claims = result["claims"]
    remarks = {
        "Interrupted; this is what was found until then.": result["interrupted"],
        "Undecided: the time ran out before any example was checked.": not result["examples"],
        "Undecided: a claim was not tried.": result["outcome"] == "undecided"
        and any(claim["status"] == "not tried" for claim in result["claims"]),
        f"Undecided: the checker ran out of time on {counted(result['undecided'], 'run')}.": result[
            "undecided"
        ],
        "The erratum refutes the paper's inequality on loads, not the ratio cost ≤ α·OPT.": any(
            claim["finding"] and claim["finding"]["erratum"] for claim in claims
        ),
        "Unsettled: OPT was not known well enough to say that the bound holds.": any(
            claim["unsettled"] and not claim["finding"] for claim in claims
        ),
        '"Nothing found" is evidence, not proof.': any(c["status"] == "nothing found" for c in claims),
    }
    return [remark for remark, applies in remarks.items() if applies]


def _table(result: Json, console: Console) -> None:
    lines = [["C", "best load", "α", "α*", "best cost/OPT", "status"]]
    for row in result["rows"]:
        load, ratio = (witness and witness["value"] for witness in (row["best_load"], row["best_ratio"]))
        decimals = [_decimal(value) if value else "none" for value in (load, row["alpha"], row["alpha_star"])]
        lines.append([str(row["capacity"]), *decimals, _figure(ratio) if ratio else "none", row["status"]])
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    for i, line in enumerate(lines):
        console.print("  ".join(map(str.ljust, line, widths)).rstrip(), style=None if i else "bold")
    for problem in (problem for row in result["rows"] for problem in row["problems"]):
        console.print(printable(problem), style="red")
    console.print("The checker recomputed each witness. The status is that of load ≤ α, not of", style="dim")
    console.print("cost ≤ α·OPT. Decimals are rounded; --json has fractions and certificates.", style="dim")


def _size(witness: Json) -> str:
    return f"{counted(witness['vertices'], 'vertex', 'vertices')} and {counted(witness['edges'], 'edge')}"


def _decimal(value: str) -> str:
    return f"{float(Fraction(value)):.4f}"


def _figure(value: str) -> str:
    if len(value) > LONGEST_FRACTION:
        return f"{_decimal(value)} (rounded)"
    return f"{value} ≈ {_decimal(value)}" if "/" in value else value
