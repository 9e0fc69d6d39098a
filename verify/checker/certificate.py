"""Strict parsing of certificates, format version 1. Whatever is not understood is refused."""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from math import lcm
from typing import Any

from ...common.errors import InputError, excerpt

FORMAT, VERSION = "ringproof-certificate", 1
MAX_DIGITS = 4_000
_TOO_LONG = 10**MAX_DIGITS
_RATIONAL = re.compile(rf"-?[0-9]{{1,{MAX_DIGITS}}}(/(?!0+\Z)[0-9]{{1,{MAX_DIGITS}}})?")

Ends = tuple[str, str]


@dataclass(frozen=True)
class Certificate:
    """What a certificate says. Nothing here has been checked yet."""

    capacity: int
    edges: tuple[Ends, ...]
    rings: tuple[tuple[int, ...], ...]
    cost: int
    thetas: tuple[Fraction, ...] | None
    greedy: bool
    alpha: Fraction | None
    dual: tuple[Fraction, ...] | None

    def vertices(self, ring: Iterable[int]) -> set[str]:
        return {end for edge in ring for end in self.edges[edge]}

    def ratio(self, ring: tuple[int, ...]) -> Fraction:
        return Fraction(len(self.vertices(ring)), len(ring))

    def rings_cost(self) -> int:
        return sum(len(self.vertices(ring)) for ring in self.rings)

    def true_thetas(self) -> dict[int, Fraction]:
        """Each edge's θ as the rings give it, whatever the certificate says."""
        return {edge: theta for ring in self.rings for theta in [self.ratio(ring)] for edge in ring}

    def edge_name(self, edge: int) -> str:
        return f"edge {edge} ({'–'.join(self.edges[edge])})"


def decode(data: bytes) -> Any:
    """JSON text to values, refusing what JSON readers disagree about."""
    try:
        return json.loads(data, object_pairs_hook=_unique_keys, parse_int=_short_integer)
    except json.JSONDecodeError as error:
        raise InputError(f"line {error.lineno}, column {error.colno}: not JSON: {error.msg}") from None
    except UnicodeDecodeError as error:
        raise InputError(f"byte {error.start}: not UTF-8, UTF-16 or UTF-32 text") from None
    except RecursionError:
        raise InputError("nested too deeply to be a certificate") from None


def parse(document: object) -> Certificate:
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise InputError(f'not a certificate: expected a JSON object with "format": "{FORMAT}"')
    if _whole(document.get("version"), "version") != VERSION:
        raise InputError(f"version: this release reads version {VERSION}, not {excerpt(document['version'])}")
    _object(
        document, "top level", {"format", "version", "capacity", "edges", "rings", "cost"}, {"claims", "meta"}
    )
    edges = [_object(edge, place, {"ends"}, {"theta"}) for place, edge in _items(document["edges"], "edges")]
    claims = _object(document.get("claims", {}), "claims", set(), {"greedy", "alpha", "dual"})
    if _whole(document["capacity"], "capacity") < 1:
        raise InputError(f"capacity: must be at least 1, not {excerpt(document['capacity'])}")
    if not edges:
        raise InputError("edges: the list is empty, so there is nothing to check")
    if not isinstance(claims.get("greedy", False), bool):
        raise InputError(f"claims.greedy: expected true or false, found {excerpt(claims['greedy'])}")
    rings = _items(document["rings"], "rings")
    return Certificate(
        capacity=document["capacity"],
        edges=tuple(_ends(edge["ends"], f"edges[{i}].ends") for i, edge in enumerate(edges)),
        rings=tuple(tuple(_whole(e, at) for at, e in _items(ring, place)) for place, ring in rings),
        cost=_whole(document["cost"], "cost"),
        thetas=_thetas(edges),
        greedy=claims.get("greedy", False),
        alpha=_rational(claims["alpha"], "claims.alpha") if "alpha" in claims else None,
        dual=_dual(claims["dual"], len(edges)) if "dual" in claims else None,
    )


def _unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members: dict[str, Any] = {}
    for key, value in pairs:
        if key in members:
            raise InputError(f"the key {excerpt(key)} is repeated in one object")
        members[key] = value
    return members


def _short_integer(digits: str) -> int:
    if len(digits) > MAX_DIGITS:
        raise InputError(f"the number {excerpt(digits, 20)} has more than {MAX_DIGITS:,} digits")
    return int(digits)


def _object(value: object, place: str, required: set[str], optional: set[str]) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise InputError(f"{place}: expected an object, found {excerpt(value)}")
    if unknown := value.keys() - required - optional:
        known = ", ".join(sorted(required | optional))
        raise InputError(f"{place}: unknown key {excerpt(min(unknown, key=str))}; the keys are {known}")
    if missing := required - value.keys():
        raise InputError(f"{place}: the key {min(missing)!r} is missing")
    return value


def _items(value: object, place: str) -> list[tuple[str, Any]]:
    if not isinstance(value, list | tuple):
        raise InputError(f"{place}: expected a list, found {excerpt(value)}")
    return [(f"{place}[{i}]", item) for i, item in enumerate(value)]


def _whole(value: object, place: str) -> int:
    if type(value) is not int:  # not isinstance: true would pass for 1
        raise InputError(f"{place}: expected a whole number, found {excerpt(value)}")
    if abs(value) >= _TOO_LONG:
        raise InputError(f"{place}: more than {MAX_DIGITS:,} digits")
    return value


def _rational(value: object, place: str) -> Fraction:
    if not isinstance(value, str) or not _RATIONAL.fullmatch(value):
        wanted = f'a string such as "5/7", each part of at most {MAX_DIGITS:,} digits'
        raise InputError(f"{place}: expected an exact fraction, {wanted}; found {excerpt(value)}")
    return Fraction(value)


def _ends(value: object, place: str) -> Ends:
    ends = [end for _, end in _items(value, place)]
    if len(ends) != 2 or any(type(end) not in (str, int) for end in ends):
        raise InputError(f"{place}: expected two vertex names, found {excerpt(value)}")
    return str(ends[0]), str(ends[1])


def _thetas(edges: list[dict[str, Any]]) -> tuple[Fraction, ...] | None:
    if not any("theta" in edge for edge in edges):
        return None
    if bare := [i for i, edge in enumerate(edges) if "theta" not in edge]:
        raise InputError(f"edges[{bare[0]}]: no theta; give it on every edge or on none")
    return tuple(_rational(edge["theta"], f"edges[{i}].theta") for i, edge in enumerate(edges))


def _dual(value: object, count: int) -> tuple[Fraction, ...]:
    prices = tuple(_rational(price, place) for place, price in _items(value, "claims.dual"))
    if len(prices) != count:
        raise InputError(f"claims.dual: expected {count:,} prices, one for each edge, found {len(prices):,}")
    common, too_long = 1, 10 ** (MAX_DIGITS // 4)
    for price in prices:
        common = lcm(common, price.denominator)
        if max(common, abs(price.numerator)) >= too_long:
            raise InputError(
                f"claims.dual: a numerator or the common denominator exceeds {MAX_DIGITS // 4:,} digits"
            )
    return prices
