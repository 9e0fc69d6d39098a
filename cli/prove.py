from pathlib import Path
from typing import Annotated

import typer

from .options import AsJson
from .output import finish, progress_bar


def prove(
    claims: Annotated[
        list[str] | None,
        typer.Argument(metavar="[CLAIM]...", help="Ids such as lemma-3; by default all.", show_default=False),
    ] = None,
    export_smt: Annotated[
        Path | None, typer.Option("--export-smt", metavar="DIR", help="Write each obligation as SMT-LIB.")
    ] = None,
    cross_check: Annotated[
        bool, typer.Option("--cross-check", help="Replay the obligations in cvc5.")
    ] = False,
    as_json: AsJson = False,
) -> None:
    """Prove or refute the paper's claims, for all capacities and all graphs."""
    from ..verify import proofs

    with progress_bar() as progress:
        result = proofs.prove(
            claims or None, export_smt=export_smt, cross_check=cross_check, progress=progress
        )
    finish(result.to_json(), as_json)
