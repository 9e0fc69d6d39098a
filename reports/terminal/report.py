"""The summary of `ringproof report`."""

from rich.console import Console

from ...common.results import Json
from . import verify


def render(result: Json, console: Console) -> None:
    verify.render(result, console)
    console.print("These saved results were rendered, not checked again.", style="dim")
