"""β-convergence."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import _parameters as shared
from ._inputs import check_roles
from ._outputs import fit_values, write_tables

if TYPE_CHECKING:
    from ...core.regression.convergence import Convergence
    from ..run import Run
    from ...core.tables.sample import Sample


class BetaConvergence(Algorithm):
    ID = "convergence"
    TITLE = msg("Regional convergence (β)")
    TAGS = ("beta", "sigma", "growth", "catching up", "half-life", "clubs", "divergence")
    HELP = Help(
        when=msg(
            "Use it to learn whether regions that started lower grew faster, and how quickly the "
            "gaps close. It needs a positive level, such as income per head, at two dates."
        ),
        adds=msg(
            "A copy of the layer with annual growth (growth), the starting level's Moran quadrant "
            "(quadrant) and the residuals; the speed and half-life; and a report."
        ),
        reading=msg(
            "A negative β means catching up. The half-life is the time in which half of a gap "
            "would close at that pace. With clubs, each quadrant has a β of its own, and its "
            "members approach their club's level, not a common one. If the report finds spatial "
            "dependence in the residuals, choose a spatial model."
        ),
    )

    def declare(self) -> list[Any]:
        conditions = p.field(
            "EXPLANATORY",
            msg("Other variables (conditional convergence)"),
            multiple=True,
            optional=True,
        )
        return [
            p.source(),
            p.field("START_FIELD", msg("Level at the start")),
            p.field("END_FIELD", msg("Level at the end")),
            p.number("YEARS", msg("Years between the two"), 1, 0.001, 10_000),
            shared.model(),
            p.flag("CLUBS", msg("Clubs by the starting level's Moran quadrant")),
            conditions,
            *p.weights_options(),
            *shared.estimator_options(),
            p.layer_output(msg("Growth and convergence")),
            p.table_output("SPEEDS", msg("Speed of convergence")),
            *shared.table_outputs(),
            p.report(),
            p.number_output("BETA", msg("Coefficient of the log starting level (β)")),
            p.number_output("SPEED", msg("Speed of convergence")),
            p.number_output("HALF_LIFE", msg("Half-life (years)")),
            *shared.fit_numbers(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.regression.convergence import beta_convergence, not_positive
        from ...core.regression.models import Estimator, Model
        from ...core.regression.process import SpatialProcess
        from ...reports.regression.convergence import convergence_report

        start, end, fields = (
            run.text("START_FIELD"),
            run.text("END_FIELD"),
            run.fields("EXPLANATORY"),
        )
        check_roles([end, *fields])
        sample, clubs = run.sample([start, end], fields), run.flag("CLUBS")
        for name in (start, end):
            if (sample[name] <= 0).any():
                raise sample.table.error_at(sample.rows[sample[name] <= 0], not_positive(name))
        # An island has no quadrant, so it can belong to no club.
        sample = run.weighted(sample, islands="drop" if clubs else "keep", studied=[start, end])
        result = beta_convergence(
            sample[start],
            sample[end],
            run.number("YEARS"),
            SpatialProcess(sample.matrix, run.progress),
            Model(run.choice("MODEL")),
            conditions=sample.design(fields),
            clubs=clubs,
            names=(start, end),
            estimator=Estimator(run.choice("ESTIMATOR")),
            robust=run.flag("ROBUST"),
        )
        run.journal.tell(result.warnings, result.notes)

        _write_map(run, sample, result, end)
        run.write_table("SPEEDS", _speeds(result))
        write_tables(run, result.analysis)
        run.write_report(lambda: convergence_report(result, start, end))
        return {**fit_values(result.analysis.fit), **_numbers(result)}


def _write_map(run: Run, sample: Sample, result: Convergence, end: str) -> None:
    from ...api.maps.clusters import quadrant_style
    from ...api.columns import Column
    from ...api.maps.residuals import residual_columns, residual_style
    from ...api.maps.styles import Look, sequential

    fit, growth = result.analysis.fit, msg("Mean annual growth (%)")
    columns = [
        Column("growth", result.growth, msg("Mean annual log growth")),
        Column("growth_pct", 100 * result.growth, growth),
        Column("log_start", result.log_start, msg("Log of the starting level")),
        Column("quadrant", result.quadrants, msg("Moran quadrant"), is_class=True),
        *residual_columns(fit.fitted, fit.residuals, fit.standardised_residuals),
    ]
    styles = [sequential(growth, "growth_pct", 100 * result.growth), residual_style()]
    styles.insert(2 if fit.regimes is None else 0, quadrant_style("quadrant"))
    title = (
        msg("Mean annual growth of {field} (%)", field=end)
        if fit.regimes is None
        else msg("Convergence clubs of {field}", field=end)
    )
    run.write_layer(sample, columns, Look(title, styles))


def _speeds(result: Convergence) -> dict[str, Any]:
    paces = result.paces
    return {
        "club": [pace.club or "ALL" for pace in paces],
        "n": [pace.count for pace in paces],
        "slope": [pace.slope for pace in paces],
        "p_value": [pace.p_value for pace in paces],
        "speed": [pace.speed for pace in paces],
        "half_life": [pace.half_life for pace in paces],
        "half_low": [pace.half_life_interval[0] for pace in paces],
        "half_high": [pace.half_life_interval[1] for pace in paces],
    }


def _numbers(result: Convergence) -> dict[str, Any]:
    """With clubs there is no single value: `SPEEDS` has one for each."""
    fit, pace = result.analysis.fit, result.paces[0]
    if fit.regimes is not None:
        return dict.fromkeys(("BETA", "SPEED", "HALF_LIFE"))
    values = {"BETA": fit[result.term], "SPEED": pace.speed, "HALF_LIFE": pace.half_life}
    return {name: None if math.isnan(value) else value for name, value in values.items()}
