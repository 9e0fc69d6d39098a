"""Charts of a few series. Floats only place marks; no figure is read back from them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import ceil, floor, log10

from markupsafe import Markup

from .svg import Drawing, Point, box, dot, label, lines

WIDTH, HEIGHT = 460, 350
LEFT, RIGHT, TOP, BOTTOM = 46, 438, 74, 308
LEGEND_COLUMNS = 3
FURTHEST = Fraction(10**6)


@dataclass(frozen=True)
class Series:
    """`style` is a line (curve, dashed, dotted), a dot (solid, hollow), a band, or a gap between pairs."""

    name: str
    style: str
    colour: str
    points: Sequence[Point]


def plotted(value: Fraction) -> float:
    return float(max(-FURTHEST, min(FURTHEST, value)))


def chart(
    title: str, axis: str, series: Sequence[Series], ticks: Sequence[tuple[float, str]] | None = None
) -> Drawing:
    """At least one series that is not a band must have a point."""
    shown = [each for each in series if each.points]
    xs, ys = zip(*(point for each in shown if each.style != "band" for point in each.points), strict=True)
    levels = _round_numbers(min(ys), max(ys), 0.001)
    frame = _Frame(min(xs) - 0.5, max(xs) + 0.5, levels[0], levels[-1])
    if ticks is None:
        ticks = [(x, f"{x:,.0f}") for x in _round_numbers(min(xs), max(xs), 1) if min(xs) <= x <= max(xs)]
    shapes = [
        label((4, 12), title, "heading start ink"),
        *(mark for each in shown if each.style == "band" for mark in _marks(each, frame)),
        lines(([(LEFT, frame.y(y)), (RIGHT, frame.y(y))] for y in levels), "faint"),
        *(label((LEFT - 7, frame.y(y)), f"{y:g}".replace("-", "−"), "small end plain") for y in levels),
        lines(([(frame.x(x), BOTTOM), (frame.x(x), BOTTOM + 4)] for x, _ in ticks), "plain"),
        *(label((frame.x(x), BOTTOM + 14), text, "small plain") for x, text in ticks),
        label(((LEFT + RIGHT) / 2, BOTTOM + 33), axis, "plain"),
        *(mark for each in shown if each.style != "band" for mark in _marks(each, frame)),
        *_legend([each for each in shown if each.name]),
    ]
    return Drawing(WIDTH, HEIGHT, title, shapes)


@dataclass(frozen=True)
class _Frame:
    left: float
    right: float
    bottom: float
    top: float

    def x(self, value: float) -> float:
        return LEFT + (RIGHT - LEFT) * (value - self.left) / (self.right - self.left)

    def y(self, value: float) -> float:
        return BOTTOM - (BOTTOM - TOP) * (value - self.bottom) / (self.top - self.bottom)


def _round_numbers(low: float, high: float, least_step: float) -> list[float]:
    """About six evenly spaced numbers that span the range."""
    rough = max((high - low) / 7, least_step)
    step = next(size for m in (1, 2, 5, 10) if (size := m * 10.0 ** floor(log10(rough))) >= rough)
    first = floor(low / step)
    return [round(index * step, 9) for index in range(first, max(first + 1, ceil(high / step)) + 1)]


def _marks(series: Series, frame: _Frame) -> Iterator[Markup]:
    css = f"{series.style} {series.colour}"
    points = [(frame.x(x), frame.y(y)) for x, y in series.points]
    if series.style == "band":  # its points are the first and last x of each stretch
        for first, last in series.points:
            start, end = frame.x(first - 0.5), frame.x(last + 0.5)
            yield box(start, TOP, end - start, BOTTOM - TOP, css)
    elif series.style in ("solid", "hollow"):
        yield from (dot(point, 3.2, css) for point in points)
    elif series.style == "gap":
        yield lines(zip(points[::2], points[1::2], strict=True), css)
    elif len(points) == 1:
        yield dot(points[0], 2.5, f"solid {series.colour}")
    else:
        yield lines([points], css)


def _legend(series: Sequence[Series]) -> Iterator[Markup]:
    for place, each in enumerate(series):
        row, column = divmod(place, LEGEND_COLUMNS)
        x, y, css = 6 + 150 * column, 36 + 18 * row, f"{each.style} {each.colour}"
        if each.style == "band":
            yield box(x, y - 6, 20, 12, css)
        elif each.style in ("solid", "hollow"):
            yield dot((x + 10, y), 3.2, css)
        else:
            yield lines(
                [[(x + 10, y - 6), (x + 10, y + 6)] if each.style == "gap" else [(x, y), (x + 20, y)]], css
            )
        yield label((x + 26, y), each.name, "small start ink")
