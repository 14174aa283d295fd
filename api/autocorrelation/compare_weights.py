"""Comparing weights."""

from __future__ import annotations

from dataclasses import replace
from enum import IntEnum
from pathlib import Path
from typing import Any

import numpy as np

from ...core.autocorrelation import comparison as core
from ...core.autocorrelation.classes import MORAN_CLASSES, ClusterClass
from ...core.autocorrelation.comparison import WeightsComparison
from ...core.autocorrelation.corrections import Correction
from ...core.autocorrelation.significance import Inference, InferenceOptions
from ...core.journal import Journal
from ...core.messages import InputError, examples, msg, plural
from ...core.progress import part
from ...core.regression.models import Model
from ...core.regression.posterior import WeightsChoice, choose_weights
from ...core.regression.regressors import Regressors
from ...core.tables.dataset import Dataset
from ...core.tables.sample import Sample
from ...core.tables.sampling import check_roles, select, with_weights
from ...core.weights.matrix import Standardise, Weights
from ...reports.autocorrelation.comparison import comparison_report
from .._tool import DEFAULT_SEED, Fields, WeightsList, tool
from ..columns import Column
from ..maps.clusters import class_style
from ..maps.styles import Look
from ..result import Output, Result
from ._clusters import PERMUTATIONS, ConditionalInference


class SpatialModel(IntEnum):
    SAR = 0
    SEM = 1
    SDM = 2
    SDEM = 3
    SLX = 4


@tool(permutations=PERMUTATIONS)
def compare_weights(
    journal: Journal,
    input: Dataset,
    field: str,
    weights_files: WeightsList,
    *,
    explanatory: Fields = (),
    spatial_model: SpatialModel = SpatialModel.SAR,
    id_field: str = "",
    standardise: Standardise = Standardise.ROWS,
    alpha: float = 0.05,
    correction: Correction = Correction.BONFERRONI,
    inference: ConditionalInference = ConditionalInference.PERMUTATION,
    permutations: int = 0,
    seed: int = DEFAULT_SEED,
) -> Result:
    """Which clusters hold under all the weights, and which weights suit a regression best.

    Weights that come from no file go by their number in the list, from 1.
    """
    check_roles([field, *explanatory])
    given: dict[str, Weights] = {}
    for number, each in enumerate(weights_files, 1):
        if all(each is not other for other in given.values()):
            given.setdefault(each.source or str(number), each)
    if len(given) < 2:
        raise InputError(msg("Choose at least two different weights files to compare."))
    sample = select(input, journal, [field], explanatory, id_field=id_field)
    sample = replace(sample, standardise=standardise)
    sample, candidates = _on_the_same_features(sample, [*given.values()], field, journal)
    choice, middle = None, 0.5 if explanatory else 0
    if explanatory:
        design = sample.design(explanatory)
        choice = choose_weights(
            sample[field],
            Regressors(design.columns, design.terms),
            [weights.standardised(standardise) for weights in candidates],
            Model[spatial_model.name],
            name=field,
            progress=part(journal.progress, 0, middle),
        )
        journal.tell(choice.warnings, (*design.notes, *choice.notes))
    result = core.compare_weights(
        sample[field],
        candidates,
        standardise,
        InferenceOptions(alpha, correction, Inference(inference), permutations, seed),
        name=field,
        progress=part(journal.progress, middle, 1),
    )
    journal.tell(result.warnings)

    names = [Path(source).name for source in given]
    best = "" if choice is None or choice.best is None else [*given][choice.best]
    return Result(
        {
            "output": _stability_map(sample, result, names, field),
            "comparison": Output.table(_table(result, choice, names, candidates)),
        },
        lambda: comparison_report(result, choice, field, names, candidates),
        {"n_stable": result.n_stable, "best_weights": best},
        details=result,
    )


def _on_the_same_features(
    sample: Sample, given: WeightsList, field: str, journal: Journal
) -> tuple[Sample, list[Weights]]:
    samples = []
    for index, each in enumerate(given):
        try:
            samples.append(
                with_weights(
                    sample, each, journal, sample.standardise, islands="silent", studied=[field]
                )
            )
        except InputError as error:
            raise InputError(core.under_weights(index, error.message)) from None
    common = np.logical_and.reduce([np.isin(sample.rows, other.rows) for other in samples])
    samples = [other.take(np.isin(other.rows, sample.rows[common])) for other in samples]
    first, kept = samples[0], core.rows_connected_in_all([other.weights for other in samples])
    dropped = np.setdiff1d(np.arange(len(first)), kept)
    if len(dropped):
        journal.warn(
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


def _stability_map(
    sample: Sample, result: WeightsComparison, names: list[str], field: str
) -> Output:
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
    return Output.layer(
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
