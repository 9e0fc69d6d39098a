"""The independent certificate checker. It shares no code with the solver or the graph readers."""

from .check import ENGINES, check
from .result import CheckResult, Finding

__all__ = ["ENGINES", "CheckResult", "Finding", "check"]
