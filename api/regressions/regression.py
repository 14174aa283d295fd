"""Spatial regression."""

from __future__ import annotations

from ...core.journal import Journal
from ...core.regression.analysis import analyse
from ...core.regression.models import Estimator, Model
from ...core.tables.dataset import Dataset
from ...core.weights.matrix import Standardise, Weights
from ...reports.regression.model import regression_report
from .._tool import Fields, tool
from ..result import Result
from ._model import TREND_DEGREES, fit_chosen, model_data
from ._outputs import fit_numbers, model_tables, residual_layer


@tool(trend_degree=TREND_DEGREES)
def regression(
    journal: Journal,
    input: Dataset,
    dependent: str,
    explanatory: Fields,
    *,
    model: Model = Model.OLS,
    weights: Weights | None = None,
    id_field: str = "",
    standardise: Standardise = Standardise.ROWS,
    estimator: Estimator = Estimator.MAXIMUM_LIKELIHOOD,
    robust: bool = False,
    durbin_fields: Fields = (),
    trend_degree: int = 0,
    regime_field: str = "",
    regime_rho: bool = False,
    log_fields: Fields = (),
    square_fields: Fields = (),
) -> Result:
    """Fit one of the eight models: `coefficients`, `impacts`, `tests` and the residuals."""
    data = model_data(
        journal,
        input,
        dependent,
        explanatory,
        weights=weights,
        id_field=id_field,
        standardise=standardise,
        durbin_fields=durbin_fields if model.has_theta else None,
        trend_degree=trend_degree,
        regime_field=regime_field,
        regime_rho=regime_rho,
        log_fields=log_fields,
        square_fields=square_fields,
    )
    analysis = analyse(fit_chosen(journal, data, model, estimator, robust), data.variables.forms)
    journal.tell(analysis.warnings, analysis.notes)
    outputs = {"output": residual_layer(data.sample, analysis.fit), **model_tables(analysis)}
    numbers = fit_numbers(analysis.fit)
    return Result(outputs, lambda: regression_report(analysis), numbers, details=analysis)
