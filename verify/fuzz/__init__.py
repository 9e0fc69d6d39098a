"""Searching larger graphs for counterexamples, and for runs that come close to the bounds."""

from .campaign import fuzz
from .examples import Example
from .result import Counterexample, Evidence, FuzzInterrupted, FuzzResult
from .table import TightnessRow, TightnessTable, tightness_table
from .witness import Witness

__all__ = [
    "Counterexample",
    "Evidence",
    "Example",
    "FuzzInterrupted",
    "FuzzResult",
    "TightnessRow",
    "TightnessTable",
    "Witness",
    "fuzz",
    "tightness_table",
]
