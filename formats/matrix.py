"""Adjacency and demand matrices, and telling them from lists of pairs."""

from collections.abc import Sequence
from typing import NamedTuple

from ..common.errors import InputError, excerpt
from .demands import Demands
from .headings import Certainty, find_ends, is_total
from .names import loosen, settle_names
from .numerals import Volume, is_number, volume_of, whole_numeral
from .options import ReadOptions
from .table import Row, Table, all_numbers, column_of, counts_up

_NO_DEMAND = ("", "-", "–", "—", ".")
_ON_THE_DIAGONAL = ("x", "na", "n/a", "nan", "inf")
_SURELY_A_MATRIX = 8  # columns; no list of pairs has so many, all numbers, and just as many rows


class _Matrix(NamedTuple):
    header: Row | None
    rows: list[Row]
    column_labels: list[str]
    row_labels: list[str]
    margin: int  # 1 if each row starts with its label


def read_if_matrix(table: Table, demands: Demands) -> bool:
    """Read a table that is a matrix. Leave a list of pairs alone, and refuse what could be either."""
    options = demands.options
    if options.format == "edgelist" or (options.columns and options.format != "matrix"):
        return False
    rows = _without_totals(table.rows)
    matrix = _labelled(rows, options) or _square(rows, options)
    if matrix is None:
        if options.format == "matrix":
            raise InputError(
                f"not a square matrix: it has {len(rows):,} rows and {max(len(row.cells) for row in rows):,} "
                "columns; if it is meant to be oblong, label its rows and columns and give --header"
            )
        return False
    if rows != table.rows:
        demands.notes.append("skipped the totals")
    if matrix.header is None and not matrix.margin:
        demands.notes.append(f"read as a matrix without labels: the nodes are 0 to {len(rows) - 1}")
    _add(matrix, demands)
    return True


def _without_totals(rows: list[Row]) -> list[Row]:
    if len(rows) > 2 and _is_margin(rows[-1].cells[0]):
        rows = rows[:-1]
    last = len(rows[0].cells) - 1
    if last > 1 and _is_margin(rows[0].cells[last]):
        end = max(len(row.cells) for row in rows) - 1  # a header without a corner is one cell short
        rows = [row._replace(cells=row.cells[: end if index else last]) for index, row in enumerate(rows)]
    return rows if all(row.cells for row in rows) else [row for row in rows if row.cells]


def _is_margin(label: str) -> bool:
    return is_total(label) or label == "All"  # a pandas pivot table's


def _is_value(cell: str) -> bool:
    return volume_of(cell) is not None or is_number(cell) or cell.lower() in _NO_DEMAND + _ON_THE_DIAGONAL[1:]


def _labelled(rows: list[Row], options: ReadOptions) -> _Matrix | None:
    """A matrix with labels on both its rows and its columns."""
    header, body = rows[0], rows[1:]
    if options.header is False or not body:
        return None
    row_labels = column_of(body, 0)
    cornerless = max(len(row.cells) for row in body) > len(header.cells) and header.cells[0] != ""
    labels = header.cells if cornerless else header.cells[1:]
    matrix = _Matrix(header, body, labels, row_labels, 1)
    if len(labels) < 2:
        return None
    across, down = set(map(loosen, labels)), set(map(loosen, row_labels))
    same = across == down and len(across) == len(labels) == len(body)
    if not cornerless and is_number(header.cells[0]) and not options.header:
        if same and counts_up(labels):
            raise InputError(
                f"{header.place}: the first row and column could be labels or demands; "
                "give --format matrix with --header or --no-header, or --format edgelist"
            )
        return None
    values = [cell for row in body[:50] for cell in row.cells[1:]]
    if 2 * sum(map(_is_value, values)) <= len(values) and not (same and len(labels) > 2):
        return None
    if same:
        return matrix
    return matrix if _is_oblong(matrix, header, across & down, cornerless, options) else None


def _is_oblong(
    matrix: _Matrix, header: Row, shared: set[str], cornerless: bool, options: ReadOptions
) -> bool:
    """Rows and columns with different labels: a pivot table, or a matrix that lost some rows."""
    fewest = min(len(matrix.column_labels), len(matrix.rows))
    alike = 2 * len(shared) > fewest and not (cornerless and all_numbers(header.cells))
    if all_numbers(matrix.column_labels) and header.cells[0] and len(matrix.column_labels) < 3:
        alike = False  # a list such as `hub 1 2`
    suspect = alike or not (header.cells[0] or find_ends(header.cells))
    if options.format == "matrix":
        return (
            suspect
            or (len(matrix.rows) != len(header.cells) and bool(options.header))
            or (not all_numbers(matrix.row_labels) and not all_numbers(matrix.column_labels))
        )
    if suspect:
        odd = [label for label in matrix.column_labels + matrix.row_labels if loosen(label) not in shared]
        fault = (
            f"{excerpt(odd[0])} is not the label of both a row and a column" if odd else "a label is repeated"
        )
        raise InputError(
            f"{header.place}: this looks like a matrix, but {fault}; "
            "if nothing is missing give --format matrix, or --columns for a list of pairs"
        )
    return False


def _square(rows: list[Row], options: ReadOptions) -> _Matrix | None:
    """A square of numbers with labels on one side at most."""
    header, width = rows[0], max(len(row.cells) for row in rows)
    first_column = column_of(rows, 0)
    forced = options.format == "matrix"
    if len(rows) == width + 1 and options.header is not False and _labels_columns(header, options):
        matrix = _Matrix(header, rows[1:], header.cells, header.cells, 0)
    elif options.header:
        return None
    elif len(rows) == width - 1 and (
        not any(map(_is_value, first_column)) or (forced and counts_up(first_column))
    ):
        matrix = _Matrix(None, rows, first_column, first_column, 1)
    elif len(rows) == width:
        numbers = [str(index) for index in range(width)]
        matrix = _Matrix(None, rows, numbers, numbers, 0)
    else:
        return None
    order = len(matrix.rows)
    grid = [[row.cell(matrix.margin + index) for index in range(order)] for row in matrix.rows]
    if len(matrix.column_labels) != order or not (forced or _is_matrix(matrix, grid)):
        return None
    if (
        matrix.header is None
        and options.header is None
        and counts_up(header.cells)
        and order > 3
        and not _is_symmetric(grid)
    ):
        raise InputError(
            f"{header.place} looks like labels, but then a row is missing; --no-header reads it as demands"
        )
    return matrix


def _labels_columns(header: Row, options: ReadOptions) -> bool:
    return bool(options.header) or counts_up(header.cells) or not any(map(_is_value, header.cells))


def _is_matrix(matrix: _Matrix, grid: list[list[str]]) -> bool:
    order = len(grid)
    if not all(_is_value(cell) or i == j for i, row in enumerate(grid) for j, cell in enumerate(row)):
        return False
    hollow = all(
        _is_blank(grid[index][index], True) or volume_of(grid[index][index]) is Volume.ZERO
        for index in range(order)
    )
    titled = matrix.header is not None and not all_numbers(matrix.header.cells)
    ends = find_ends(matrix.column_labels) if titled else None
    if order < 2 or (ends and not (ends.certainty is Certainty.LETTERS and hollow)):
        return False
    if order == 2:
        return hollow and (titled or matrix.margin == 1)
    symmetric = _is_symmetric(grid)
    could_be_ends = all(whole_numeral(cell) for row in grid for cell in row[:2])
    if matrix.margin or not could_be_ends or order >= _SURELY_A_MATRIX:
        return True
    if (hollow and symmetric) or (order > 3 and (hollow or symmetric)):
        return True
    if order == 3 and matrix.header and not titled and not hollow:
        return False  # four weighted pairs, of which the first happens to be 1 2 3
    raise InputError(
        f"{order} rows of {order} numbers could be a matrix or a list of pairs with volumes; "
        "give --format matrix or --format edgelist"
    )


def _is_symmetric(grid: Sequence[Sequence[str]]) -> bool:
    return all(cell == grid[j][i] for i, row in enumerate(grid) for j, cell in enumerate(row))


def _is_blank(cell: str, on_diagonal: bool) -> bool:
    return cell in _NO_DEMAND or (on_diagonal and cell.lower() in _ON_THE_DIAGONAL)


def _add(matrix: _Matrix, demands: Demands) -> None:
    top = (matrix.header or matrix.rows[0]).place
    places = dict.fromkeys(matrix.column_labels, top)
    places = {label: row.place for label, row in zip(matrix.row_labels, matrix.rows, strict=True)} | places
    names = settle_names(places, demands.options)
    across, down = (
        [names[label] for label in labels] for labels in (matrix.column_labels, matrix.row_labels)
    )
    for labels in (across, down):
        if len(set(labels)) < len(labels):
            repeated = next(a for a, b in zip(sorted(labels), sorted(labels)[1:], strict=False) if a == b)
            raise InputError(f"{top}: the label {excerpt(repeated)} is used twice")
    _require_whole_rows(matrix)
    demands.add_matrix(
        [
            (u, v, f"{row.place}, column {excerpt(v)}", cell)
            for u, row in zip(down, matrix.rows, strict=True)
            for v, cell in zip(across, row.cells[matrix.margin :], strict=False)
            if cell != "0" and not _is_blank(cell, u == v)
        ]
    )


def _require_whole_rows(matrix: _Matrix) -> None:
    order = len(matrix.column_labels)
    widths = [row.width - matrix.margin for row in matrix.rows]
    lower_triangle = widths[0] in (0, 1) and widths == list(range(widths[0], widths[0] + order))
    for row, width in zip(matrix.rows, widths, strict=True):
        filled = len(row.cells) - matrix.margin
        if filled > order or (width < order and not lower_triangle):
            raise InputError(f"{row.place}: {max(filled, 0):,} values, but the matrix has {order:,} columns")
