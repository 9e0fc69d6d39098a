"""A solution's cost beside the lower bounds on the optimum."""

from collections.abc import Sequence

from ..wording import clipped
from .svg import Drawing, box, label

LEFT, LENGTH, ROW = 130, 270, 26


def gap_bars(costs: Sequence[tuple[str, int]], bounds: Sequence[tuple[str, int]]) -> Drawing:
    """The stretch between the best bound and the least cost is where the optimum lies."""
    rows = [*((*cost, "c0") for cost in costs), *((*bound, "c2") for bound in bounds)]
    longest = max(1, *(value for _, value, _ in rows))
    low, high = max(value for _, value in bounds) / longest, min(value for _, value in costs) / longest
    height = ROW * len(rows) + 4
    shapes = [box(LEFT + LENGTH * low, 0, LENGTH * max(0, high - low), height, "band")]
    for index, (name, value, colour) in enumerate(rows):
        y, length = ROW * index + 15, LENGTH * (value / longest)
        shapes += [
            label((LEFT - 8, y), clipped(name, 20), "end ink"),
            box(LEFT, y - 7, length, 14, f"solid {colour}", rx=2),
            label((LEFT + length + 6, y), f"{value:,}", "start ink"),
        ]
    return Drawing(LEFT + LENGTH + 64, height, "The cost and the lower bounds on the optimum", shapes)
