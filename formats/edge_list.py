"""Lists of pairs, with or without a column of volumes."""

from ..common.errors import InputError
from .columns import Listing, note_ignored, read_listing
from .demands import Demands
from .headings import is_no_volume, is_volume
from .numerals import Volume, is_number, volume_of
from .table import Table, column_of, counts_up


def read_edge_list(table: Table, demands: Demands) -> None:
    options = demands.options
    listing = read_listing(table, options, demands.notes)
    volume = listing.third
    if not options.columns:
        volume = None if options.unweighted else _volume_column(listing)
        note_ignored(listing, volume, demands.notes)
    for (u, v), row in zip(listing.pairs, listing.rows, strict=True):
        demands.add(u, v, row.place, None if volume is None else row.cell(volume))


def _volume_column(listing: Listing) -> int | None:
    cells = {column: column_of(listing.rows, column) for column in listing.others}
    numeric = [
        column
        for column, values in cells.items()
        if any(value[:1].isdigit() or is_number(value) or volume_of(value) for value in values)
        and not (column == 0 and counts_up(values))
    ]
    named = [column for column in numeric if is_volume(listing.heading(column))]
    candidates = named or [
        column
        for column in numeric
        if not (listing.headings and is_no_volume(listing.heading(column)))
        and any(map(volume_of, cells[column]))
    ]
    if len(candidates) == 1 and (named or not listing.headings):
        return candidates[0]
    # Which of them holds the volumes matters only if one would take a demand away.
    for column in candidates:
        for row, value in zip(listing.rows, cells[column], strict=True):
            if volume_of(value) not in (Volume.UNIT, Volume.OTHER):
                raise InputError(
                    f"{row.place}: this is no demand if column {listing.describe(column)} holds the volumes; "
                    "give --columns with the ends and the volume, or --unweighted"
                )
    return candidates[0] if candidates else None
