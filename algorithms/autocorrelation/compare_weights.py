"""Comparing weights files."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...core.messages import InputError, examples, msg, plural
from .. import parameters as p
from ..base import Algorithm, Help
from ..regression._inputs import check_roles
from . import inference

if TYPE_CHECKING:
    from ...core.autocorrelation.comparison import WeightsComparison
    from ...core.regression.posterior import WeightsChoice
    from ...core.weights.matrix import Weights
    from ..run import Run
    from ...core.tables.sample import Sample

_MODELS = ("SAR", "SEM", "SDM", "SDEM", "SLX")


class CompareWeights(Algorithm):
    ID = "compareweights"
    TITLE = msg("Compare weights")
    TAGS = ("sensitivity", "robustness", "Bayesian", "posterior probability", "W", "matrix")
    HELP = Help(
        when=msg(
            "Use it to check whether your result depends on the choice of weights. Add "
            "explanatory fields to learn which weights suit a regression of the field best."
        ),
        adds=msg(
            "A copy of the layer with the local Moran class under each file (cw_1, cw_2, …) and "
            "the class that survives them all (cw_class), a table with a row for each file, and "
            "a report."
        ),
        reading=msg(
            "Red and blue clusters hold under every file; yellow ones depend on the choice. A "
            "larger Moran's I does not make weights better, since sparse weights tend to give "
            "larger values. The posterior probability does rank them, but only among the files "
            "given and for that regression."
        ),
    )

    def declare(self) -> list[Any]:
        explanatory = p.field(
            "EXPLANATORY",
            msg("Explanatory fields, to compare a regression"),
            multiple=True,
            optional=True,
        )
        return [
            p.source(),
            p.field("FIELD", msg("Field to analyse")),
            p.files("WEIGHTS_FILES", msg("Weights files (two or more)")),
            explanatory,
            p.choice("SPATIAL_MODEL", msg("Model of that regression"), _MODELS),
            p.advanced(p.id_field()),
            p.standardise(),
            *inference.inference_parameters(),
            p.layer_output(msg("Stability of clusters")),
            p.table_output("COMPARISON", msg("Comparison of weights")),
            p.report(),
            p.number_output("N_STABLE", msg("Features in a cluster under all weights")),
            p.text_output("BEST_WEIGHTS", msg("Most probable weights file")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.autocorrelation.comparison import compare_weights
        from ...core.progress import part
        from ...core.regression.models import Model
        from ...core.regression.posterior import choose_weights
        from ...core.regression.regressors import Regressors
        from ...reports.autocorrelation.comparison import comparison_report

        field, explanatory = run.text("FIELD"), run.fields("EXPLANATORY")
        check_roles([field, *explanatory])
        paths = list(dict.fromkeys(run.files("WEIGHTS_FILES")))
        if len(paths) < 2:
            raise InputError(msg("Choose at least two different weights files to compare."))
        sample, candidates = _on_the_same_features(
            run, run.sample([field], explanatory), field, paths
        )
        choice, middle = None, 0.5 if explanatory else 0
        if explanatory:
            design = sample.design(explanatory)
            choice = choose_weights(
                sample[field],
                Regressors(design.columns, design.terms),
                [weights.standardised(sample.standardise) for weights in candidates],
                Model[_MODELS[run.choice("SPATIAL_MODEL")]],
                name=field,
                progress=part(run.progress, 0, middle),
            )
            run.journal.tell(choice.warnings, (*design.notes, *choice.notes))
        result = compare_weights(
            sample[field],
            candidates,
            sample.standardise,
            inference.read_inference(run),
            name=field,
            progress=part(run.progress, middle, 1),
        )
        run.journal.tell(result.warnings)

        names = [Path(path).name for path in paths]
        _write_map(run, sample, result, names, field)
        run.write_table("COMPARISON", _table(result, choice, names, candidates))
        run.write_report(lambda: comparison_report(result, choice, field, names, candidates))
        best = None if choice is None else choice.best
        return {"N_STABLE": result.n_stable, "BEST_WEIGHTS": "" if best is None else paths[best]}


def _on_the_same_features(
    run: Run, sample: Sample, field: str, paths: list[str]
) -> tuple[Sample, list[Weights]]:
    import numpy as np

    from ...core.autocorrelation.comparison import rows_connected_in_all, under_weights

    samples = []
    for index, path in enumerate(paths):
        try:
            samples.append(run.weighted(sample, islands="silent", studied=[field], path=path))
        except InputError as error:
            raise InputError(under_weights(index, error.message)) from None
    common = np.logical_and.reduce([np.isin(sample.rows, other.rows) for other in samples])
    samples = [other.take(np.isin(other.rows, sample.rows[common])) for other in samples]
    first, kept = samples[0], rows_connected_in_all([other.weights for other in samples])
    dropped = np.setdiff1d(np.arange(len(first)), kept)
    if len(dropped):
        run.journal.warn(
            plural(
                "{n} feature has no neighbours under some of the weights, and was left out under "
                "all: {features}.",
                "{n} features have no neighbours under some of the weights, and were left out "
                "under all: {features}.",
                len(dropped),
                features=examples(first.names[dropped]),
            )
        )
    candidates = [other.weights.take(kept) for other in samples]
    return replace(first.take(kept), islands=first.rows[dropped]), candidates


def _write_map(
    run: Run, sample: Sample, result: WeightsComparison, names: list[str], field: str
) -> None:
    from ...core.autocorrelation.classes import MORAN_CLASSES, ClusterClass
    from ...api.maps.clusters import class_style
    from ...api.columns import Column
    from ...api.maps.styles import Look

    stable = msg("Class under all weights")
    columns = [
        Column("cw_class", result.stable_classes, stable, is_class=True),
        Column("cw_count", result.counts, msg("Weights under which it is significant")),
        Column("cw_agree", result.agreement, msg("Share of weights that agree")),
    ]
    mixed = ClusterClass("MIXED", msg("Depends on the weights"), "#fee08b")
    styles = [class_style(stable, "cw_class", [*MORAN_CLASSES, mixed])]
    for number, (name, classes) in enumerate(zip(names, result.classes), 1):
        title = msg("Class under no. {number} ({file})", number=number, file=name)
        columns.append(Column(f"cw_{number}", classes, title, is_class=True))
        style = class_style(title, f"cw_{number}", MORAN_CLASSES)
        styles.append(replace(style, name=f"{number}. {name}"[:30]))  # A GeoPackage's limit.
    run.write_layer(
        sample, columns, Look(msg("Stability of clusters of {field}", field=field), styles)
    )


def _table(
    result: WeightsComparison,
    choice: WeightsChoice | None,
    names: list[str],
    candidates: list[Weights],
) -> dict[str, Any]:
    def fitted(attribute: str) -> list[Any]:
        return [getattr(fit, attribute) for fit in choice.fits] if choice else [None] * len(names)

    return {
        "weights": names,
        "n_links": [weights.n_links for weights in candidates],
        "moran_i": [test.value for test in result.moran],
        "z": [test.z for test in result.moran],
        "p_value": [test.p_value for test in result.moran],
        "p_perm": [test.p_perm for test in result.moran],
        "n_signif": (result.classes != "NS").sum(axis=1),
        "rho": fitted("rho"),
        "lambda": fitted("lambda_"),
        "log_lik": fitted("log_likelihood"),
        "aic": fitted("aic"),
        "log_marg": fitted("log_marginal"),
        "posterior": fitted("probability"),
    }
