"""Geographically weighted regression."""

from __future__ import annotations

import numpy as np

from ...core.journal import Journal
from ...core.messages import msg
from ...core.regression.gwr import Kernel, Places, fit_gwr
from ...core.tables.dataset import Dataset
from ...core.tables.sampling import check_roles, select
from ...core.tables.unknown import Prediction, predictable, unknown_rows
from ...reports.regression.gwr import gwr_report
from .._tool import Fields, tool
from ..maps.local_coefficients import gwr_columns, gwr_look
from ..maps.predictions import with_predictions
from ..maps.residuals import residual_columns
from ..result import Output, Result


@tool(bandwidth=(0, 1e12))
def gwr(
    journal: Journal,
    input: Dataset,
    dependent: str,
    explanatory: Fields,
    *,
    adaptive: bool = True,
    bandwidth: float = 0,
    kernel: Kernel = Kernel.BISQUARE,
    alpha: float = 0.05,
    multiscale: bool = False,
    predict: bool = False,
) -> Result:
    """Fit a regression around every feature. A bandwidth of 0 is chosen by AICc."""
    check_roles([dependent, *explanatory])
    if multiscale and bandwidth:
        bandwidth = 0
        journal.warn(
            msg("“{setting}” has no effect on this model.", setting=journal.setting("bandwidth"))
        )
    lacking = dependent if predict else ""
    whole = select(input, journal, [dependent], explanatory, geometry=True, may_lack=lacking)
    if predict:
        whole = predictable(whole, dependent, journal)
    unknown = unknown_rows(whole, dependent)
    sample, places = whole, None
    if unknown.any():
        sample = whole.take(~unknown)
        places = Places(whole.design(explanatory).columns[unknown], whole.take(unknown).shapes)
    fit = fit_gwr(
        sample[dependent],
        sample.design(explanatory),
        sample.shapes,
        dependent=dependent,
        kernel=kernel,
        adaptive=adaptive,
        bandwidth=bandwidth,
        progress=journal.progress,
        multiscale=multiscale,
        places=places,
    )
    journal.tell(fit.warnings, fit.notes)

    residuals = residual_columns(fit.fitted, fit.residuals, fit.standardised_residuals)
    output = Output.layer(sample, gwr_columns(fit) + residuals, gwr_look(fit, dependent, alpha))
    if predict:
        prediction = fit.prediction or Prediction(*np.empty((3, 0)))
        output = with_predictions(output, whole.rows[unknown], prediction, dependent, fit.model)
    bandwidths = [scale.bandwidth for scale in fit.scales] or [fit.bandwidth] * len(fit.terms)
    numbers = {
        "bandwidth_used": None if multiscale else fit.bandwidth,
        "aicc": fit.aicc,
        "r_squared": fit.r_squared,
        "effective_parameters": fit.effective_parameters,
        "critical_t": fit.critical_t(alpha),
    }
    in_metres = sample.shapes.system is not None
    return Result(
        {
            "output": output,
            "bandwidths": Output.table({"term": fit.terms, "bandwidth": bandwidths}),
        },
        lambda: gwr_report(fit, dependent, alpha, in_metres),
        numbers,
        details=fit,
    )
