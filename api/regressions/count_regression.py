"""Regression for counts."""

from __future__ import annotations

import math

import numpy as np

from ...core.journal import Journal
from ...core.messages import examples, msg, plural
from ...core.regression.discrete.counts import CountFit, CountModel, check_areas, fit_counts
from ...core.tables.dataset import Dataset
from ...core.tables.outcomes import countable
from ...core.tables.sampling import check_roles, select, with_weights
from ...core.tables.unknown import predictable
from ...core.weights.matrix import Standardise, Weights
from ...reports.regression.counts import SHORT_NAMES, count_report
from .._tool import Fields, tool
from ..columns import Column
from ..maps.predictions import with_predictions
from ..maps.risks import risk_columns, risk_look
from ..result import Output, Result
from ._outputs import coefficient_table, table_of_tests


@tool()
def count_regression(
    journal: Journal,
    input: Dataset,
    dependent: str,
    explanatory: Fields = (),
    *,
    exposure_field: str = "",
    model: CountModel = CountModel.POISSON_CAR,
    weights: Weights | None = None,
    id_field: str = "",
    predict: bool = False,
) -> Result:
    """Explain counts of events: rate ratios in `coefficients`, and each feature's smoothed risk."""
    check_roles([dependent, *explanatory])
    check_roles([dependent, exposure_field])
    roles, lacking = ([dependent, exposure_field], explanatory), dependent if predict else ""
    sample = select(input, journal, *roles, id_field=id_field, may_lack=lacking)
    sample = countable(sample, dependent, exposure_field, journal)
    if predict:
        sample = predictable(sample, dependent, journal)
    if spatial := model == CountModel.POISSON_CAR:
        check_areas(len(sample))  # Before any weights are built.
    linked = spatial or weights is not None or input.is_spatial
    if linked:
        sample = with_weights(
            sample, weights, journal, Standardise.BINARY, islands="silent", studied=[dependent]
        )
    if not exposure_field:
        journal.warn(
            msg(
                "No exposure was given, so the risk is the count itself, which is high wherever "
                "many people live. Unless the features are of equal size, choose the population "
                "as the exposure."
            )
        )
    design = sample.design(explanatory)
    exposure = sample[exposure_field] if exposure_field else np.ones(len(sample))
    matrix = sample.matrix if linked else None
    fit = fit_counts(
        sample[dependent], exposure, design, matrix, model, dependent, journal.progress
    )
    journal.tell(fit.warnings, [*design.notes, *fit.notes])
    if fit.islands.any():
        journal.warn(
            plural(
                "{n} feature has no neighbours to learn from: {features}. Its risk is smoothed "
                "towards what the variables predict.",
                "{n} features have no neighbours to learn from: {features}. Their risks are "
                "smoothed towards what the variables predict.",
                int(fit.islands.sum()),
                features=examples(sample.names[fit.islands]),
            )
        )

    layer = Output.layer(sample, risk_columns(fit), risk_look(fit, dependent))
    if predict:
        rows = sample.rows[~fit.known]
        layer = with_predictions(layer, rows, fit.prediction, dependent, SHORT_NAMES[model])
    outputs = {
        "output": layer,
        "coefficients": _coefficient_table(fit),
        "tests": table_of_tests(fit.tests),
    }
    values = {"precision": fit.precision, "theta": fit.rates.theta, "dispersion": fit.dispersion}
    numbers = {name: value if math.isfinite(value) else None for name, value in values.items()}
    return Result(
        outputs, lambda: count_report(fit, dependent, design, sample.names), numbers, details=fit
    )


def _coefficient_table(fit: CountFit) -> Output:
    table = coefficient_table(fit.rates.coefficients)
    ratios = map(Column, ("rate_ratio", "ratio_low", "ratio_high"), fit.rate_ratios().T)
    return Output(table.dataset, [*table.columns, *ratios])
