"""The quasi-congruent spatial model."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import _parameters as shared
from ._congruence import search_options
from ._inputs import check_roles
from ._outputs import write_analysis

if TYPE_CHECKING:
    from ...core.regression.quasi_congruent import QuasiCongruent
    from ..run import Run


class QuasiCongruentModel(Algorithm):
    ID = "quasicongruent"
    TITLE = msg("Quasi-congruent model")
    TAGS = ("Szulc", "trend", "spurious regression", "backward elimination", "internal structure")
    HELP = Help(
        when=msg(
            "Use it when the variables have spatial trends or are autocorrelated, so that an "
            "ordinary regression could find a link only because their maps look alike. The model "
            "holds each variable's own spatial structure, and drops what proves needless."
        ),
        adds=msg(
            "A copy of the layer with the final model's fitted values and residuals, a report "
            "with every stage and each dropped term, and, on request, the same as tables."
        ),
        reading=msg(
            "Compare a variable's slope in the final model with that in the ordinary regression. "
            "If it shrinks or is dropped, the ordinary slope came largely from shared spatial "
            "patterns. The terms are chosen on the same data, so the final p-values are somewhat "
            "too small."
        ),
    )

    def declare(self) -> list[Any]:
        return [
            p.source(needs_geometry=True),
            *shared.variables(),
            *p.weights_options(),
            *search_options(),
            p.layer_output(msg("Residuals")),
            *shared.table_outputs(),
            p.table_output("STAGES", msg("Estimates at every stage")),
            p.report(),
            p.number_output("DEGREE_USED", msg("Degree of the trend in the full model")),
            *shared.fit_numbers(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.progress import part
        from ...core.regression.analysis import analyse
        from ...core.regression.process import SpatialProcess
        from ...core.regression.quasi_congruent import quasi_congruent
        from ...reports.regression.quasi_congruent import quasi_congruent_report

        dependent, fields = run.text("DEPENDENT"), run.fields("EXPLANATORY")
        check_roles([dependent, *fields])
        sample = run.sample([dependent], fields, geometry=True)
        sample = run.weighted(sample, islands="keep", studied=[dependent])
        result = quasi_congruent(
            sample[dependent],
            sample.design(fields),
            sample.shapes.planar,
            SpatialProcess(sample.matrix, part(run.progress, 0, 0)),
            name=dependent,
            max_degree=run.integer("MAX_TREND_DEGREE"),
            alpha=run.number("ALPHA"),
            progress=run.progress,
        )
        run.journal.tell(result.warnings, result.notes)

        analysis = analyse(result.reduced)
        values = write_analysis(run, sample, analysis)
        run.write_table("STAGES", _stages(result))
        run.write_report(lambda: quasi_congruent_report(result, analysis))
        return {**values, "DEGREE_USED": result.degree}


def _stages(result: QuasiCongruent) -> dict[str, Any]:
    """A row for each term of each fit; a dropped term has the p-value with which it left."""
    fits = [("structure", s.fit) for s in result.structures if s.fit is not None]
    fits += [("naive", result.naive), ("full", result.full), ("reduced", result.reduced)]
    rows: list[tuple[Any, ...]] = [
        (stage, fit.dependent, *entry)
        for stage, fit in fits
        for entry in zip(fit.terms, fit.estimates, fit.std_errors, fit.p_values)
    ]
    rows += [
        ("dropped", result.full.dependent, entry.term, None, None, entry.p_value)
        for entry in result.elimination.dropped
    ]
    names = ("stage", "dependent", "term", "estimate", "std_error", "p_value")
    return dict(zip(names, zip(*rows)))
