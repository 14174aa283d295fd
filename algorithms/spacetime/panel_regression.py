"""Spatial panel regression."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from ...core.spacetime.panel_wording import EFFECTS_TITLES
from .. import parameters as p
from ..base import Algorithm, Help
from ..regression import _parameters as shared
from .parameters import long_table, panel_options


class PanelRegression(Algorithm):
    ID = "panelregression"
    TITLE = msg("Spatial panel regression")
    TAGS = (
        "fixed effects",
        "random effects",
        "Hausman",
        "Lee-Yu",
        "SAR",
        "SEM",
        "SDM",
        "splm",
        "dynamic",
        "unbalanced",
    )
    HELP = Help(
        when=msg(
            "Use it to explain one variable by others when the same units were observed in "
            "several periods. Unit effects take out whatever makes a unit lastingly different, "
            "and time effects whatever moves all units together."
        ),
        adds=msg(
            "The long table with the fields fitted, residual and std_resid, ready for the "
            "temporal controller; a map of the unit effects; a report; and, on request, tables of "
            "coefficients, impacts, tests and time effects."
        ),
        reading=msg(
            "Read the impacts, not the coefficients. The report says which effects and spatial "
            "terms the data call for. On the map of unit effects, red units stay higher than "
            "their variables suggest, and blue ones lower."
        ),
    )

    def declare(self) -> list[Any]:
        correction = p.explained(
            p.flag("BIAS_CORRECTION", msg("Correct the bias of fixed effects (Lee–Yu)"), True),
            msg("Turn it off only to reproduce the defaults of splm or spreg."),
        )
        robust = p.explained(
            p.flag("ROBUST", msg("Standard errors clustered by unit")),
            msg(
                "They stay valid when a unit's errors are correlated over time, as they often "
                "are. They need about 30 units or more."
            ),
        )
        lags = (
            msg("None (static model)"),
            msg("The unit's and its neighbours' values"),
            msg("The unit's value alone"),
        )
        dynamic = p.explained(
            p.choice("DYNAMIC", msg("Dependence on the period before"), lags),
            msg(
                "Adds last period's dependent variable to SAR or SDM with unit fixed effects. "
                "Impacts then build up over time, and are given for the short and the long run."
            ),
        )
        unit_effects = p.layer_output(msg("Unit effects"), "UNIT_EFFECTS", optional=True)
        unit_effects.setCreateByDefault(True)
        return [
            *long_table(),
            *shared.variables(),
            shared.model(),
            p.choice("EFFECTS", msg("Panel effects"), list(EFFECTS_TITLES.values())),
            p.added(dynamic),
            robust,
            *panel_options(unbalanced=True),
            p.advanced(correction),
            shared.durbin_fields(),
            *shared.transforms(),
            p.layer_output(msg("Residuals")),
            unit_effects,
            *shared.table_outputs(),
            p.table_output("TIME_EFFECTS", msg("Time effects")),
            p.table_output("LONG_RUN", msg("Long-run impacts")),
            p.report(),
            *shared.fit_numbers(),
        ]
