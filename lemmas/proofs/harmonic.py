"""Harmonic sums, by induction on the last term."""

from ..definitions import H
from ..logic.terms import Sort, Term, all_of, implies, variables
from ..tactics import show, unfold

a, b, n = variables("a b n", Sort.INT)
x, y, h = variables("x y h", Sort.REAL)

split = show(
    "split-a-harmonic-sum",
    implies([a >= 1, n >= a - 1, b >= n], H(a, b) == H(a, n) + H(n + 1, b)),
    unfold(H(a, b), H(n + 1, b)),
    induction=b,
    cases=[{"b": b - 1}],
)

peel = show(
    "peel-the-first-term",
    implies([a >= 1, b >= a], H(a, b) == 1 / a + H(a + 1, b)),
    [split(n=a), *unfold(H(a, a), H(a, a - 1))],
)

nonnegative = show(
    "a-harmonic-sum-is-nonnegative",
    implies(a >= 1, H(a, b) >= 0),
    unfold(H(a, b)),
    induction=b,
    cases=[{"b": b - 1}],
)

grows = show(
    "more-terms-add-up-to-more",
    implies([a >= 1, n <= b], H(a, n) <= H(a, b)),
    [split, *unfold(H(a, n)), nonnegative, nonnegative(a=n + 1)],
)


def means(first: Term, last: Term, total: Term) -> Term:
    """The midpoint and trapezium bounds on the sum of 1/k from `first` to `last`."""
    terms = last - first + 1
    return all_of(2 * terms / (first + last) <= total, total <= terms * (1 / first + 1 / last) / 2)


means_start = show("one-term-lies-between-the-means", implies(x >= 1, means(x, x, 1 / x)))
means_step = show(
    "a-further-term-keeps-the-means",
    implies([x >= 1, y >= x + 1, means(x, y - 1, h)], means(x, y, h + 1 / y)),
)
between_means = show(
    "a-harmonic-sum-lies-between-its-means",
    implies([a >= 1, b >= a], means(a, b, H(a, b))),
    [*unfold(H(a, b), H(a, a - 1)), means_start(x=a), means_step(x=a, y=b, h=H(a, b - 1))],
    induction=b,
    cases=[{"b": b - 1}],
)
