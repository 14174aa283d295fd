"""Which features of a sample the user picked, by a second layer or by an expression."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsExpression, QgsFeature

from ...core.messages import InputError, msg, plural

if TYPE_CHECKING:
    from ...core.arrays import Bools
    from ...core.tables.dataset import Table
    from ..run import Run
    from ...core.tables.sample import Sample


def check_picked(run: Run) -> None:
    """Before the fit, which may take long."""
    if run.source("CHANGED") is None and not run.text("CHANGED_WHERE").strip():
        raise InputError(
            msg(
                "Say which features get the change. Select them on the map, choose their layer "
                "under “{layer}” and tick “Selected features only”; or write an expression.",
                layer=run.label("CHANGED"),
            )
        )


def picked_rows(run: Run, sample: Sample) -> Bools:
    """The features that are in `CHANGED` and meet `CHANGED_WHERE`, whichever are given."""
    import numpy as np

    picked = np.ones(len(sample.table), dtype=bool)
    if (chosen := run.optional_table("CHANGED")) is not None:
        picked &= _in_layer(run, sample, chosen)
    if condition := run.text("CHANGED_WHERE").strip():
        picked &= _meeting(run, sample.table, condition)
    used = picked[sample.rows]
    if not used.any():
        raise InputError(
            msg(
                "None of the features in the model gets the change. Check the layer or the "
                "expression that picks them, and that they have values in every field."
            )
        )
    if lost := int(picked.sum() - used.sum()):
        run.journal.warn(
            plural(
                "{n} picked feature is not in the model, so it gets no change.",
                "{n} picked features are not in the model, so they get no change.",
                lost,
            )
        )
    if used.all():
        run.journal.warn(
            msg(
                "Every feature gets the change. To change only some, tick “Selected features only”."
            )
        )
    return used


def _in_layer(run: Run, sample: Sample, chosen: Table) -> Bools:
    """As the input's own features if they are; otherwise by location, or without geometry by id."""
    import numpy as np

    from ...core.regression.overlay import shapes_hit
    from ...core.tables.ids import match_ids

    table = sample.table
    rows = {feature.id(): row for row, feature in enumerate(table.features)}
    own = [rows.get(feature.id(), -1) for feature in chosen.features]
    if all(row >= 0 and _same(table.features[row], f) for row, f in zip(own, chosen.features)):
        hits, found = np.array(own), len(chosen)
    elif sample.id_field and not (table.is_spatial and chosen.is_spatial):
        matches = match_ids(chosen.labels(sample.id_field), table.ids(sample.id_field, sample.rows))
        hits, found = sample.rows[matches[matches >= 0]], int((matches >= 0).sum())
    else:
        placed = table.placed_rows()
        pickers, targets = shapes_hit(chosen.shapes(chosen.placed_rows()), table.shapes(placed))
        hits, found = placed[targets], len(set(pickers))
    if found < len(chosen):
        run.journal.warn(
            plural(
                "{n} feature of “{layer}” matches no feature of the input.",
                "{n} features of “{layer}” match no feature of the input.",
                len(chosen) - found,
                layer=chosen.name,
            )
        )
    return np.isin(np.arange(len(table)), hits)


def _same(first: QgsFeature, second: QgsFeature) -> bool:
    return bool(
        first.attributes() == second.attributes()
        and first.geometry().asWkb() == second.geometry().asWkb()
    )


def _meeting(run: Run, table: Table, condition: str) -> Bools:
    import numpy as np

    expression = QgsExpression(condition)
    context = run.algorithm.createExpressionContext(
        run.parameters, run.context, run.source("INPUT")
    )
    context.setFields(table.fields)
    expression.prepare(context)
    _check(expression)  # Evaluating would clear the error about an unknown field.
    met = np.zeros(len(table), dtype=bool)
    for row, feature in enumerate(table.features):
        context.setFeature(feature)
        value = expression.evaluate(context)
        _check(expression)
        if isinstance(value, str):
            raise InputError(
                msg("The expression that picks the features must give true or false, not text.")
            )
        met[row] = bool(value)
    return met


def _check(expression: QgsExpression) -> None:
    if expression.hasParserError() or expression.hasEvalError():
        reason = expression.parserErrorString() or expression.evalErrorString()
        raise InputError(
            msg(
                "The expression that picks the features has an error: {reason}",
                reason=reason.strip(),
            )
        )
