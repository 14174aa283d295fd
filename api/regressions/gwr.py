"""Geographically weighted regression."""

from __future__ import annotations

from ...core.journal import Journal
from ...core.regression.gwr import Kernel, fit_gwr
from ...core.tables.dataset import Dataset
from ...core.tables.sampling import check_roles, select
from ...reports.regression.gwr import gwr_report
from .._tool import Fields, tool
from ..maps.local_coefficients import gwr_columns, gwr_look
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
) -> Result:
    """Fit a regression around every feature. A bandwidth of 0 is chosen by AICc."""
    check_roles([dependent, *explanatory])
    sample = select(input, journal, [dependent], explanatory, geometry=True)
    fit = fit_gwr(
        sample[dependent],
        sample.design(explanatory),
        sample.shapes,
        dependent=dependent,
        kernel=kernel,
        adaptive=adaptive,
        bandwidth=bandwidth,
        progress=journal.progress,
    )
    journal.tell(fit.warnings, fit.notes)

    residuals = residual_columns(fit.fitted, fit.residuals, fit.standardised_residuals)
    output = Output.layer(sample, gwr_columns(fit) + residuals, gwr_look(fit, dependent, alpha))
    numbers = {
        "bandwidth_used": fit.bandwidth,
        "aicc": fit.aicc,
        "r_squared": fit.r_squared,
        "effective_parameters": fit.effective_parameters,
        "critical_t": fit.critical_t(alpha),
    }
    in_metres = sample.shapes.system is not None
    return Result(
        {"output": output},
        lambda: gwr_report(fit, dependent, alpha, in_metres),
        numbers,
        details=fit,
    )
