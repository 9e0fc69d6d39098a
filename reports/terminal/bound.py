"""The summary of `ringproof bound`."""

from rich.console import Console

from ...common.results import Json

COLUMNS = {"alpha": "α (published)", "alpha_star": "α* (repaired)", "chvatal": "H(C) (Chvátal)"}
LONGEST_FRACTION = 15


def render(result: Json, console: Console) -> None:
    rows = result["capacities"]
    lines = [["C", "v_C", *COLUMNS.values(), ""], *(_cells(row, result["exact"]) for row in rows)]
    widths = [min(40, max(map(len, column))) for column in zip(*lines, strict=True)]
    text = ["  ".join(map(str.ljust, line, widths)).rstrip() for line in lines]
    console.print(text[0], style="bold")
    console.out("\n".join(text[1:]))  # a rich table takes minutes for 100,000 rows
    if any("≈" in line for line in text):
        console.print("≈ marks a rounded figure; --exact prints whole fractions.", style="dim")
    if any(row["needs_repair"] for row in rows):
        console.print(
            "Where α* > α, use α*; `ringproof prove theorem-1-repaired` checks its proof.", style="dim"
        )


def _cells(row: Json, exact: bool) -> list[str]:
    figures = [_figure(row, name, exact) for name in COLUMNS]
    return [str(row["capacity"]), str(row["v_c"]), *figures, "α* > α" if row["needs_repair"] else ""]


def _figure(row: Json, name: str, exact: bool) -> str:
    value, decimal = str(row[name]), row["decimals"][name]
    if name in row["rounded"] or (len(value) > LONGEST_FRACTION and not exact):
        return f"≈ {decimal}"
    return f"{value} ≈ {float(decimal):.4f}" if "/" in value else value
