"""Geographically weighted regression."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from ._parameters import predict, variables


class Gwr(Algorithm):
    ID = "gwr"
    TITLE = msg("Geographically weighted regression (GWR)")
    TAGS = (
        "local",
        "regression",
        "bandwidth",
        "kernel",
        "nonstationarity",
        "heterogeneity",
        "mgwr",
        "multiscale",
        "predict",
    )
    HELP = Help(
        when=msg(
            "Use it when a relationship may differ from place to place. It fits a regression "
            "around every feature, in which nearer features count more. It works best with a "
            "hundred features or more."
        ),
        adds=msg(
            "A copy of the layer with each term's local coefficient, standard error, t-value and "
            "corrected p-value (b_0, se_0, t_0 and padj_0 for the intercept, then b_1 and so on), "
            "local R², local collinearity and residuals, and a report. Each coefficient has its "
            "own map: right-click the layer and open Styles."
        ),
        reading=msg(
            "Red marks a positive relationship, blue a negative one, and grey one that is not "
            "significant after correction for the many tests. First see in the report whether "
            "GWR fits better than one global regression; if not, the differences on the map may "
            "be chance."
        ),
    )

    def declare(self) -> list[Any]:
        kernels = (msg("Bisquare"), msg("Gaussian"), msg("Exponential"))
        return [
            p.source(needs_geometry=True),
            *variables(),
            p.explained(
                p.flag("ADAPTIVE", msg("Adaptive bandwidth (a number of nearest features)"), True),
                msg(
                    "Adaptive windows widen where features are sparse. Turn this off to use the "
                    "same distance everywhere."
                ),
            ),
            p.explained(
                p.number("BANDWIDTH", msg("Bandwidth (0 finds the best)"), 0, 0, 1e12),
                msg(
                    "A number of features if the bandwidth is adaptive, and otherwise metres. "
                    "With 0, the bandwidth with the lowest AICc is used."
                ),
            ),
            p.advanced(p.choice("KERNEL", msg("Kernel"), kernels)),
            p.advanced(p.alpha()),
            p.explained(
                p.added(p.flag("MULTISCALE", msg("Multiscale (a bandwidth for each variable)"))),
                msg(
                    "Finds whether each variable acts locally, regionally or everywhere alike "
                    "(MGWR). It is slower, and takes at most 25,000 features."
                ),
            ),
            predict(),
            p.layer_output(msg("Local coefficients")),
            p.report(),
            p.table_output("BANDWIDTHS", msg("Bandwidths")),
            p.number_output("BANDWIDTH_USED", msg("Bandwidth used")),
            p.number_output("AICC", msg("AICc")),
            p.number_output("R_SQUARED", msg("R²")),
            p.number_output("EFFECTIVE_PARAMETERS", msg("Effective number of parameters")),
            p.number_output("CRITICAL_T", msg("Corrected critical t-value")),
        ]
