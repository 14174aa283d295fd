"""Reading a cross-section model's variables, weights, trend and regimes."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from ...core.messages import InputError, msg

if TYPE_CHECKING:
    from ...core.regression.fit import Fit
    from ...core.regression.models import Regimes
    from ...core.regression.process import SpatialProcess
    from ...core.regression.regressors import Regressors
    from ...core.tables.design import Design
    from ..run import Run
    from ...core.tables.sample import Sample


@dataclass(frozen=True, eq=False)
class ModelData:
    sample: Sample
    dependent: str
    design: Design
    regressors: Regressors
    process: SpatialProcess
    regimes: Regimes | None


def read_model_data(run: Run) -> ModelData:
    """From `DEPENDENT`, `EXPLANATORY`, `DURBIN_FIELDS`, `TREND_DEGREE` and `REGIME_FIELD`."""
    from ...core.checks import check_variable
    from ...core.regression.analysis import durbin_terms, with_trend
    from ...core.regression.models import Model, Regimes
    from ...core.regression.process import SpatialProcess
    from ...core.regression.regressors import Regressors

    dependent, fields = run.text("DEPENDENT"), run.fields("EXPLANATORY")
    regime_field, degree = run.text("REGIME_FIELD"), run.integer("TREND_DEGREE")
    check_roles([dependent, *fields, regime_field])
    sample = run.sample([dependent], fields, [regime_field], geometry=degree > 0)
    check_variable(sample[dependent], dependent)
    sample = run.weighted(sample, islands="keep", studied=[dependent])
    design = sample.design(fields)
    run.journal.tell(notes=design.notes)
    process = SpatialProcess(sample.matrix, run.progress)
    regressors = Regressors(design.columns, design.terms)
    if degree:
        regressors = with_trend(regressors, sample.shapes.planar, degree)
    if not run.declares("MODEL") or Model(run.choice("MODEL")).has_theta:
        regressors = regressors.with_lags(
            process, durbin_terms(design, run.fields("DURBIN_FIELDS"))
        )
    regimes = None
    if regime_field:
        own_rho = run.declares("REGIME_RHO") and run.flag("REGIME_RHO")
        regimes = Regimes.from_labels(sample[regime_field], regime_field, own_rho)
    return ModelData(sample, dependent, design, regressors, process, regimes)


def fit_chosen_model(run: Run, data: ModelData) -> Fit:
    """The model that `MODEL`, `ESTIMATOR` and `ROBUST` ask for."""
    from ...core.regression.models import Estimator, Model
    from ...core.regression.nesting import fit_model

    model = Model(run.choice("MODEL"))
    unused = {
        "DURBIN_FIELDS": run.fields("DURBIN_FIELDS") and not model.has_theta,
        "REGIME_RHO": run.flag("REGIME_RHO") and not (model.has_rho and data.regimes),
    }
    run.journal.tell(
        msg("“{setting}” has no effect on this model.", setting=run.label(name))
        for name, ignored in unused.items()
        if ignored
    )
    return fit_model(
        data.sample[data.dependent],
        data.regressors,
        data.process,
        model,
        name=data.dependent,
        regimes=data.regimes,
        estimator=Estimator(run.choice("ESTIMATOR")),
        robust=run.flag("ROBUST"),
    )


def check_roles(fields: list[str]) -> None:
    """Refuse a field that is chosen for two roles in one model."""
    for name in filter(None, fields):
        if fields.count(name) > 1:
            raise InputError(
                msg(
                    "“{field}” is chosen twice. A field can be the dependent variable, an "
                    "explanatory variable or the groups, but only one of these.",
                    field=name,
                )
            )
