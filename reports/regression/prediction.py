"""What a report says about predictions, whichever model made them."""

from __future__ import annotations

import numpy as np

from ...core.messages import Message, msg, plural
from ...core.tables.unknown import Prediction
from ..blocks import Block, Heading, Paragraph, Table


def prediction_finding(prediction: Prediction, field: str) -> Message:
    known = np.isfinite(prediction.values)
    reach = (prediction.high - prediction.low)[known] / 2
    return plural(
        "{field} is predicted for {n} feature, to within about ±{reach:,.12g} (95% interval).",
        "{field} is predicted for {n} features, typically to within ±{reach:,.12g} (95% interval).",
        int(known.sum()),
        field=field,
        reach=float(f"{np.median(reach):.2g}"),
    )


def prediction_blocks(model: str, error: float, ols_error: float, how: Message) -> list[Block]:
    """The errors are cross-validated root mean squares, and `how` says how they were found."""
    rows = [[name, value] for name, value in {model: error, "OLS": ols_error}.items()]
    blocks: list[Block] = [
        Heading(msg("Predictions")),
        Table([msg("Model"), msg("Cross-validated error (root mean square)")], rows, how),
    ]
    if error > ols_error:
        blocks.append(Paragraph(msg("{model} predicts no better than OLS here.", model=model)))
    return blocks
