"""The fields and the map of predictions, for any model."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.arrays import Ints
from ...core.messages import msg
from ...core.tables.unknown import Prediction
from ..columns import Column
from ..result import Output
from .styles import NOT_SIGNIFICANT, Style, sequential


def with_predictions(
    output: Output, rows: Ints, prediction: Prediction, dependent: str, model: str
) -> Output:
    """Adds the three fields, filled in the dataset's `rows`, and makes them the default map."""
    columns = [
        Column("predicted", prediction.values, msg("Predicted value")),
        Column("pred_low", prediction.low, msg("Prediction: lower end of the 95% interval")),
        Column("pred_high", prediction.high, msg("Prediction: upper end of the 95% interval")),
    ]
    added = [column.spread(len(output.dataset), rows, rows[:0]) for column in columns]
    output = replace(output, columns=[*output.columns, *added])
    if not np.isfinite(prediction.values).any():
        return output
    name = msg("Predicted value")
    *classes, rest = sequential(name, "predicted", prediction.values).rules
    rest = replace(rest, label=msg("Not predicted"), colour=NOT_SIGNIFICANT)
    look = replace(
        output.look,
        title=msg("Predicted {field} ({model})", field=dependent, model=model),
        styles=[Style(name, rules=(*classes, rest)), *output.look.styles],
        method=msg(
            "Values of {field} that the {model} regression predicts where it is missing.",
            field=dependent,
            model=model,
        ),
    )
    return replace(output, look=look)
