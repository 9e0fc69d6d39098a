"""The summary of `ringproof solve`."""

from rich.console import Console

from ...common.results import Json
from ...common.text import counted, printable


def render(result: Json, console: Console) -> None:
    certificate = result["certificate"]
    edges, rings = counted(len(certificate["edges"]), "edge"), counted(len(certificate["rings"]), "ring")
    console.print(f"Cost {result['cost']:,}: {edges} in {rings} at C = {result['capacity']}.", style="bold")
    if not result["greedy"]:
        console.print(
            f"Time ran out after {counted(result['exact_steps'], 'exact step')}; a heuristic did the rest.\n"
            "The certificate leaves out the greedy claim. Raise --time-limit to get it.",
            style="yellow",
        )
    if result.get("output") not in (None, "-"):
        console.print(f"Certificate written to {printable(result['output'])}")
