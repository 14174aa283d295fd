"""Writing a fitted model's layer, tables and numbers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ...core.regression.analysis import Analysis
    from ...core.regression.fit import Fit
    from ...core.regression.impacts import Impacts
    from ...core.regression.inference import Estimates, Test
    from ..run import Run
    from ...core.tables.sample import Sample


def write_analysis(run: Run, sample: Sample, analysis: Analysis) -> dict[str, Any]:
    """Log its warnings, write `OUTPUT` and the three tables, and return `fit_values`."""
    from ...api.maps.residuals import residual_columns, residual_look

    fit = analysis.fit
    run.journal.tell(analysis.warnings, analysis.notes)
    columns = residual_columns(fit.fitted, fit.residuals, fit.standardised_residuals)
    run.write_layer(sample, columns, residual_look(fit.dependent, fit.model.name, fit.fitted))
    write_tables(run, analysis)
    return fit_values(fit)


def write_tables(run: Run, analysis: Analysis) -> None:
    from ...core.regression.inference import Test

    diagnostics = analysis.diagnostics
    condition = Test("condition_number", diagnostics.condition_number, math.nan, math.nan)
    write_coefficients(run, analysis.fit)
    write_impacts(run, analysis.impacts)
    write_tests(run, [*diagnostics.tests, condition])


def write_coefficients(run: Run, estimates: Estimates, name: str = "COEFFICIENTS") -> None:
    columns: dict[str, Any] = {
        "term": estimates.terms,
        "estimate": estimates.estimates,
        "std_error": estimates.std_errors,
        "statistic": estimates.statistics,
        "p_value": estimates.p_values,
    }
    run.write_table(name, columns)


def write_impacts(run: Run, impacts: Impacts, name: str = "IMPACTS") -> None:
    columns: dict[str, Any] = {"term": impacts.terms}
    for kind, short in (("direct", "direct"), ("indirect", "indir"), ("total", "total")):
        estimates = getattr(impacts, kind)
        columns[kind] = estimates.estimates
        columns[f"{short}_se"] = estimates.std_errors
        columns[f"{short}_p"] = estimates.p_values
    run.write_table(name, columns)


def write_tests(run: Run, tests: Sequence[Test], name: str = "TESTS") -> None:
    columns: dict[str, Any] = {
        "test": [f"{test.name}_{test.term}" if test.term else test.name for test in tests],
        "statistic": [float(test.statistic) for test in tests],
        "df": [float(test.df) for test in tests],
        "p_value": [float(test.p_value) for test in tests],
    }
    run.write_table(name, columns)


def fit_values(fit: Fit) -> dict[str, Any]:
    """None where the model or its estimator has no such number."""
    values = {
        "RHO": fit.rho,
        "LAMBDA": fit.lambda_,
        "LOG_LIKELIHOOD": fit.log_likelihood,
        "AIC": fit.aic,
    }
    return {name: None if math.isnan(value) else value for name, value in values.items()}
