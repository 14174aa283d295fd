"""Choose a spatial model."""

from __future__ import annotations

from enum import IntEnum

from ...core.journal import Journal
from ...core.messages import msg
from ...core.regression.analysis import analyse
from ...core.regression.models import Model
from ...core.regression.selection import (
    Selection,
    Strategy,
    by_criterion,
    fit_candidates,
    general_to_specific,
    specific_to_general,
)
from ...core.tables.dataset import Dataset
from ...core.weights.matrix import Standardise, Weights
from ...reports.regression.selection import selection_report
from .._tool import Fields, tool
from ..result import Output, Planned, Result
from ._model import TREND_DEGREES, model_data
from ._outputs import fit_numbers, local_impact_layer, model_tables, residual_layer


class Start(IntEnum):
    GNS = 0
    SDM = 1


class Criterion(IntEnum):
    AIC = 0
    BIC = 1


@tool(trend_degree=TREND_DEGREES)
def select_model(
    journal: Journal,
    input: Dataset,
    dependent: str,
    explanatory: Fields,
    *,
    strategy: Strategy = Strategy.SPECIFIC_TO_GENERAL,
    weights: Weights | None = None,
    id_field: str = "",
    standardise: Standardise = Standardise.ROWS,
    alpha: float = 0.05,
    start_model: Start = Start.GNS,
    criterion: Criterion = Criterion.AIC,
    durbin_fields: Fields = (),
    trend_degree: int = 0,
    regime_field: str = "",
    log_fields: Fields = (),
    square_fields: Fields = (),
    robust: bool = False,
) -> Result:
    """Fit all eight `models`, and give the `chosen_model` with the outputs of `regression`."""
    data = model_data(
        journal,
        input,
        dependent,
        explanatory,
        weights=weights,
        id_field=id_field,
        standardise=standardise,
        durbin_fields=durbin_fields,
        trend_degree=trend_degree,
        regime_field=regime_field,
        log_fields=log_fields,
        square_fields=square_fields,
    )
    candidates = fit_candidates(
        data.variables.y,
        data.regressors,
        data.process,
        name=data.variables.name,
        regimes=data.regimes,
        robust=robust,
    )
    journal.tell(data.regressors.warnings)
    journal.tell(
        msg("{model} could not be fitted. {reason}", model=model.name, reason=reason)
        for model, reason in candidates.failures.items()
    )
    if strategy == Strategy.SPECIFIC_TO_GENERAL:
        selection = specific_to_general(candidates, alpha)
    elif strategy == Strategy.GENERAL_TO_SPECIFIC:
        selection = general_to_specific(candidates, alpha, Model[start_model.name])
    else:
        selection = by_criterion(candidates, criterion == Criterion.BIC, alpha)
    analysis = analyse(selection.fit, data.variables.forms)
    journal.tell(selection.warnings + analysis.warnings, analysis.notes)

    outputs: dict[str, Planned] = {
        "output": residual_layer(data.sample, analysis.fit),
        **model_tables(analysis),
        "models": _comparison(selection),
        "local_impacts": lambda: local_impact_layer(
            data.sample, analysis.fit, data.variables.forms
        ),
    }
    numbers = {"chosen_model": selection.chosen.name, **fit_numbers(analysis.fit)}
    return Result(
        outputs,
        lambda: selection_report(selection, analysis, data.variables.forms),
        numbers,
        details=selection,
    )


def _comparison(selection: Selection) -> Output:
    fits = selection.candidates.fits
    sources = {
        "rho": "rho",
        "lambda": "lambda_",
        "log_lik": "log_likelihood",
        "aic": "aic",
        "bic": "bic",
    }
    numbers = {name: [getattr(fit, of) for fit in fits.values()] for name, of in sources.items()}
    chosen = [model == selection.chosen for model in fits]
    return Output.table({"model": [model.name for model in fits], **numbers, "chosen": chosen})
