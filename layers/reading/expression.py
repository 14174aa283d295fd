"""Which rows of a dataset meet a QGIS expression."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
)

from ...core.arrays import Bools
from ...core.messages import InputError, msg
from ...core.progress import Progress
from ...core.tables.dataset import Dataset
from .features import UNCHECKED


def rows_meeting(
    condition: str,
    table: Dataset,
    source: QgsProcessingFeatureSource,
    context: QgsExpressionContext,
    progress: Progress,
) -> Bools:
    """`table` was read from `source`."""
    expression = QgsExpression(condition)
    context.setFields(source.fields())
    expression.prepare(context)
    _check(expression)  # Evaluating would clear the error about an unknown field.
    met = []
    for count, feature in enumerate(source.getFeatures(QgsFeatureRequest(), UNCHECKED)):
        progress(min(count / len(table), 1))
        context.setFeature(feature)
        value = expression.evaluate(context)
        _check(expression)
        if isinstance(value, str):
            raise InputError(
                msg("The expression that picks the features must give true or false, not text.")
            )
        if value:
            met.append(feature.id())
    return np.asarray(table.index.isin(met))


def _check(expression: QgsExpression) -> None:
    if expression.hasParserError() or expression.hasEvalError():
        reason = expression.parserErrorString() or expression.evalErrorString()
        raise InputError(
            msg(
                "The expression that picks the features has an error: {reason}",
                reason=reason.strip(),
            )
        )
