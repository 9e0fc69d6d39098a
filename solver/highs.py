"""What the LP and the integer program share. HiGHS works in floats, so its answers are only proposals."""

from collections.abc import Mapping, Sequence
from typing import Any

import highspy

from ..common.budget import Deadline

INFINITY: float = highspy.kHighsInf


def covering_model(rows: int) -> Any:
    """A quiet, repeatable model whose first rows each ask for an edge to be covered."""
    model = highspy.Highs()
    model.setOptionValue("output_flag", False)
    model.addRows(rows, [1.0] * rows, [INFINITY] * rows, 0, [], [], [])
    return model


def add_column(model: Any, cost: float, rows: Sequence[int], upper: float = INFINITY) -> int:
    model.addCol(cost, 0, upper, len(rows), list(rows), [1.0] * len(rows))
    return int(model.getNumCol()) - 1


def add_row(model: Any, coefficients: Mapping[int, int], lower: float, upper: float = INFINITY) -> None:
    model.addRow(lower, upper, len(coefficients), list(coefficients), list(coefficients.values()))


def run(model: Any, deadline: Deadline) -> bool:
    """Solve, and say whether HiGHS reports an optimum."""
    model.setOptionValue("time_limit", deadline.remaining())
    model.run()
    return bool(model.getModelStatus() == highspy.HighsModelStatus.kOptimal)
