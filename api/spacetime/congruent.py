"""Congruent space-time regression."""

from __future__ import annotations

from ...core.journal import Journal
from ...core.messages import InputError, msg
from ...core.spacetime.congruent import CongruentModel, congruent_model
from ...core.spacetime.panel import Gaps
from ...core.spacetime.star import StarSettings
from ...core.spacetime.trend import TrendSettings
from ...core.tables.dataset import Dataset
from ...core.tables.panels import LongTable
from ...core.weights.matrix import Weights
from ...reports.spacetime.congruent import congruent_report
from .._tool import Fields, tool
from ..result import Output, Result
from . import _series as series
from ._choices import OnGaps


@tool(**series.RANGES)
def congruent(
    journal: Journal,
    input: Dataset,
    id_field: str,
    time_field: str,
    dependent: str,
    explanatory: Fields,
    *,
    season_length: int = 0,
    max_space_order: int = 2,
    max_time_lags: int = 3,
    units: Dataset | None = None,
    units_id_field: str = "",
    weights: Weights | None = None,
    gaps: OnGaps = OnGaps.REFUSE,
    max_degree: int = 3,
    alpha: float = 0.05,
    classical_tests: bool = False,
) -> Result:
    """Relate variables to each other, given the trend, the seasons and the past of each."""
    if dependent in explanatory:
        raise InputError(
            msg(
                "“{field}” is the dependent variable, and its past enters the model by itself. "
                "Remove it from the explanatory variables.",
                field=dependent,
            )
        )
    fields, robust = [dependent, *explanatory], not classical_tests
    source = LongTable(input, id_field, time_field, units, units_id_field, weights, Gaps[gaps.name])
    panel, space = series.read_series(source, journal, fields, fewest_periods=6)
    model = congruent_model(
        {name: panel[name] for name in fields},
        space,
        TrendSettings(None, season_length, max_degree, alpha, robust, panel.periods.per_year),
        StarSettings(None, None, max_space_order, max_time_lags, alpha, robust, season_length),
        journal.progress,
    )
    journal.tell(model.warnings, model.notes)

    title, fit = msg("Congruent model of {field}", field=dependent), model.reduced.fit
    outputs = {
        "output": series.fit_layer(panel, panel[dependent], fit, title, ()),
        "coefficients": series.coefficients(fit),
        "stages": _stages(model),
    }
    numbers = {"degree_used": model.trend_terms.degree, "check_p": model.check_p}
    return Result(outputs, lambda: congruent_report(model, panel.periods), numbers, details=model)


def _stages(model: CongruentModel) -> Output:
    """Every fit in one table. Robust errors are NULL where they would not hold."""
    tables = [
        {"model": [code] * len(fit.terms)}
        | {c.name: c.values for c in series.coefficients(fit, robust=dynamic).columns}
        for code, (fit, dynamic) in model.stages.items()
    ]
    columns = {
        key: [cell for table in tables for cell in table.get(key, [None] * len(table["term"]))]
        for key in max(tables, key=len)
    }
    return Output.table(columns)
