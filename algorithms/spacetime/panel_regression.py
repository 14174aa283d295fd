"""Spatial panel regression."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, cast

from ...core.messages import msg
from ...core.spacetime.panel_wording import EFFECTS_TITLES
from .. import parameters as p
from ..base import Algorithm, Help
from ..regression import _parameters as shared
from ..regression._inputs import check_roles
from ..regression._outputs import fit_values, write_coefficients, write_impacts, write_tests
from .parameters import long_table, panel_options

if TYPE_CHECKING:
    from ...core.spacetime.panel_fit import PanelFit
    from ...core.spacetime.panel_regression import PanelAnalysis
    from ..running.panel import Panel
    from ..run import Run


class PanelRegression(Algorithm):
    ID = "panelregression"
    TITLE = msg("Spatial panel regression")
    TAGS = ("fixed effects", "random effects", "Hausman", "Lee-Yu", "SAR", "SEM", "SDM", "splm")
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
        unit_effects = p.layer_output(msg("Unit effects"), "UNIT_EFFECTS", optional=True)
        unit_effects.setCreateByDefault(True)
        return [
            *long_table(),
            *shared.variables(),
            shared.model(),
            p.choice("EFFECTS", msg("Panel effects"), list(EFFECTS_TITLES.values())),
            robust,
            *panel_options(),
            p.advanced(correction),
            shared.durbin_fields(),
            p.layer_output(msg("Residuals")),
            unit_effects,
            *shared.table_outputs(),
            p.table_output("TIME_EFFECTS", msg("Time effects")),
            p.report(),
            *shared.fit_numbers(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...api.maps.residuals import residual_columns, residual_look
        from ...reports.spacetime.panel_regression import panel_report
        from ..running.panel import read_panel
        from ..running.panel_outputs import write_long

        dependent, fields = run.text("DEPENDENT"), run.fields("EXPLANATORY")
        check_roles([dependent, *fields])
        panel = read_panel(run, [dependent], fields)
        analysis = _analyse(run, panel, dependent, fields)
        fit = analysis.fit
        run.journal.tell(analysis.warnings, analysis.notes)

        columns = residual_columns(fit.fitted, fit.residuals, fit.standardised_residuals)
        write_long(run, panel, columns, residual_look(dependent, fit.model.name, fit.fitted))
        _write_effects(run, panel, fit)
        write_coefficients(run, fit)
        write_impacts(run, analysis.impacts)
        write_tests(run, analysis.tests)
        run.write_report(lambda: panel_report(analysis, panel.periods, panel.ids))
        return fit_values(cast("Any", fit))  # It has the four numbers of a cross-section fit.


def _analyse(run: Run, panel: Panel, dependent: str, fields: list[str]) -> PanelAnalysis:
    from ...core.progress import part
    from ...core.regression.analysis import durbin_terms
    from ...core.regression.models import Model
    from ...core.regression.process import SpatialProcess
    from ...core.regression.regressors import Regressors
    from ...core.spacetime.panel_fit import Effects
    from ...core.spacetime.panel_regression import analyse_panel

    model, design = Model(run.choice("MODEL")), panel.design(fields)
    run.journal.tell(notes=design.notes)
    process = SpatialProcess(panel.matrix, part(run.progress, 0, 0.2))
    regressors, lagged = Regressors(design.columns, design.terms), run.fields("DURBIN_FIELDS")
    if model.has_theta:
        regressors = regressors.with_lags(process, durbin_terms(design, lagged))
    elif lagged:
        setting = run.label("DURBIN_FIELDS")
        run.journal.warn(msg("“{setting}” has no effect on this model.", setting=setting))
    return analyse_panel(
        panel[dependent],
        regressors,
        process,
        model,
        Effects(run.choice("EFFECTS")),
        name=dependent,
        bias_correction=run.flag("BIAS_CORRECTION"),
        robust=run.flag("ROBUST"),
        progress=run.progress,
    )


def _write_effects(run: Run, panel: Panel, fit: PanelFit) -> None:
    """Where the model has no such effects, mean residuals show what they would take out."""
    import numpy as np

    from ...api.columns import Column
    from ...layers.writing.content import new_features
    from ...api.maps.styles import Look, diverging
    from ..running.panel_outputs import period_column, write_units

    by_unit, alias = fit.unit_effects, msg("Unit effect on {field}", field=fit.dependent)
    mean = msg("Mean residual of {field}", field=fit.dependent)
    if by_unit is None:
        by_unit, alias = fit.residuals.mean(axis=0), mean
    look = Look(alias, [diverging(alias, "effect", by_unit)])
    write_units(run, panel, [Column("effect", by_unit, alias)], look, "UNIT_EFFECTS")

    by_period, alias = fit.time_effects, msg("Time effect on {field}", field=fit.dependent)
    if by_period is None:
        by_period, alias = fit.residuals.mean(axis=1), mean
    periods = period_column(panel.periods, np.arange(len(by_period)))
    columns = [periods, Column("effect", by_period, alias)]
    run.write_layer(new_features(len(by_period)), columns, Look(alias), "TIME_EFFECTS")
