"""The flags of every command that reads a graph or a table."""

import functools
import inspect
from collections.abc import Callable
from typing import Annotated, Any

import typer

from ..formats.options import FORMATS, ReadOptions


def _text(flag: str, metavar: str, help: str) -> Any:
    return Annotated[str | None, typer.Option(flag, metavar=metavar, help=help)]


def _number(flag: str, help: str) -> Any:
    return Annotated[int | None, typer.Option(flag, metavar="N", help=help)]


def _switch(flag: str, help: str) -> Any:
    return Annotated[bool | None, typer.Option(flag, help=help)]


_FLAGS = {
    "format": _text("--format", "NAME", f"Read the file as one of: {', '.join(FORMATS)}."),
    "strict": _switch("--strict", "Refuse to merge pairs, drop loops or zero demands, or ignore volumes."),
    "links": _switch("--links", "Read an SNDlib file's links instead of its demands."),
    "unweighted": _switch("--unweighted", "Take every listed pair as a demand, whatever its volume."),
    "ids": _switch("--ids", "Name nodes by their ids, not their labels."),
    "encoding": _text("--encoding", "NAME", "The text encoding, such as cp1250."),
    "delimiter": _text("--delimiter", "CHAR", "What separates a table's cells: a character, tab or space."),
    "header": _switch("--header/--no-header", "Whether a table's first row names its columns."),
    "skip_rows": _number("--skip-rows", "The number of lines above a table."),
    "columns": _text("--columns", "A,B[,C]", "The two ends, then the volume or ring, by name or number."),
    "names": _text("--names", "exact|loose", "Whether Paris and PARIS are two nodes (exact) or one (loose)."),
    "sheet": _text("--sheet", "NAME", "The sheet of a workbook, by name or number."),
    "index": _number("--index", "Which graph of a file that holds several, from 1."),
}


def with_read_options(command: Callable[..., None]) -> Callable[..., None]:
    """Replace a command's `read_options` parameter by the flags that fill it."""

    @functools.wraps(command)
    def with_flags(**arguments: Any) -> None:
        given = {field: arguments.pop(f"read_{field}") for field in _FLAGS}
        if given["columns"] is not None:
            given["columns"] = tuple(given["columns"].split(","))
        if given["format"] is not None:
            given["format"] = given["format"].lower()
        command(**arguments, read_options=ReadOptions(**given))

    signature = inspect.signature(command, eval_str=True)
    parameters = [each for each in signature.parameters.values() if each.name != "read_options"]
    parameters += [
        inspect.Parameter(
            f"read_{field}",
            inspect.Parameter.KEYWORD_ONLY,
            default=getattr(ReadOptions, field),
            annotation=flag,
        )
        for field, flag in _FLAGS.items()
    ]
    # typer reads both the signature and the annotations.
    vars(with_flags)["__signature__"] = signature.replace(parameters=parameters)
    with_flags.__annotations__ = {each.name: each.annotation for each in parameters}
    return with_flags
