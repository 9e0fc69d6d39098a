"""The summary of `ringproof gap`."""

from rich.console import Console

from ...common.results import Json
from ..wording import percent_above
from .rings import print_checks


def render(result: Json, console: Console) -> None:
    if result["outcome"] == "failed":
        console.print("refuted: this is not a valid solution, so it has no gap", style="bold red")
        print_checks(result["check"]["checks"], console)
        return
    cost, lower = result["cost"], result["lower_bound"]
    distance = "optimal" if cost == lower else f"at most {percent_above(cost, lower)} above the optimum"
    console.print(
        f"Cost {cost:,} at C = {result['capacity']}, and OPT ≥ {lower:,}: it is {distance}.", style="bold"
    )
    for bound in result["bounds"]:
        style = None if bound["value"] == lower else "dim"
        console.print(
            f"  {bound['value']:>{len(f'{lower:,}')},}  {bound['id']:<8} {bound['detail']}", style=style
        )
    console.print(_optimum(result))
    if result["outcome"] == "undecided":
        console.print(
            "undecided: these bounds hold, but a higher --time-limit may raise them.", style="yellow"
        )


def _optimum(result: Json) -> str:
    best = f"{result['best_cost']:,}"
    if result["optimum_basis"] == "exact":
        return f"OPT = {best}: a checked partition meets the bound, all in exact arithmetic."
    if result["optimum_basis"] == "highs":
        return (
            f"OPT = {best}. A partition of that cost is checked; that none is cheaper rests on HiGHS alone."
        )
    return f"The optimum is not established; the cheapest partition known costs {best}."
