"""The report on a comparison of weights."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from matplotlib.ticker import MaxNLocator

from ...core.autocorrelation.classes import MORAN_CLASSES
from ...core.autocorrelation.comparison import WeightsComparison
from ...core.autocorrelation.corrections import correction_name
from ...core.messages import Message, msg
from ...core.regression.posterior import WeightsChoice
from ...core.weights.matrix import Weights
from ...core.weights.wording import describe_recipe
from ..blocks import Block, Heading, Paragraph, Plot, PValue, Report, Table, Text
from ..plots import GREY, label, new_figure
from ..regression.model_tables import two_decimals

_DECISIVE = 0.9


def comparison_report(
    result: WeightsComparison,
    choice: WeightsChoice | None,
    field: str,
    files: Sequence[str],
    candidates: Sequence[Weights],
) -> Report:
    names = [f"{number}.\u00a0{name}" for number, name in enumerate(files, 1)]
    finding = [_overall(result, field), _stability(result)]
    blocks: list[Block] = [_plot(result, names), _table(result, names, candidates)]
    if choice is not None:
        finding += _choice(choice, files)
        blocks += _regression(choice, names)
    return Report(msg("Comparison of weights for {field}", field=field), finding, blocks)


def _overall(result: WeightsComparison, field: str) -> Message:
    values = [test.value for test in result.moran]
    signs = {
        np.sign(test.value - test.expected) * (test.p_perm <= result.options.alpha)
        for test in result.moran
    }
    if len(signs) > 1:
        verdict = msg("Whether “{field}” is clustered depends on the weights", field=field)
    elif signs == {1}:
        verdict = msg("“{field}” is clustered under all the weights", field=field)
    elif signs == {-1}:
        verdict = msg("“{field}” is dispersed under all the weights", field=field)
    else:
        verdict = msg("“{field}” shows no overall pattern under any of the weights", field=field)
    return msg(
        "{verdict} (Moran's I from {low:.3f} to {high:.3f}).",
        verdict=verdict,
        low=min(values),
        high=max(values),
    )


def _stability(result: WeightsComparison) -> Message:
    if not result.n_stable + result.n_mixed:
        return msg(
            "No feature is a significant cluster or outlier under any of them, so the map is "
            "empty; a milder correction for multiple testing may show some."
        )
    return msg(
        "Features in a local cluster, or outliers, under all the weights: {stable}; under only "
        "some: {mixed}.",
        stable=result.n_stable,
        mixed=result.n_mixed,
    )


def _choice(choice: WeightsChoice, files: Sequence[str]) -> list[Message]:
    if choice.best is None:
        return []
    probability = choice.fits[choice.best].probability
    values = {"model": choice.model.name, "number": choice.best + 1, "file": files[choice.best]}
    if probability >= _DECISIVE:
        best = msg(
            "For the {model} regression, the most probable weights are number {number}, “{file}” "
            "(posterior probability {probability:.3f}).",
            probability=probability,
            **values,
        )
    else:
        best = msg(
            "For the {model} regression, the most probable weights are number {number}, “{file}” "
            "(posterior probability {probability:.3f}), but the data do not rule out the others.",
            probability=probability,
            **values,
        )
    return [best]


def _plot(result: WeightsComparison, names: Sequence[str]) -> Plot:
    figure, (left, right) = new_figure(1, 2, (7.5, 1.7 + 0.4 * len(names)), sharey=True)
    places = np.arange(len(names))
    left.barh(places, [test.value for test in result.moran], 0.6, color=GREY)
    left.axvline(0, color=GREY, linewidth=0.8)
    left.set_yticks(places)
    left.set_yticklabels([label(name[:32]) for name in names])
    left.set_xlabel(label(msg("Moran's I")))
    left.invert_yaxis()
    before = np.zeros(len(names))
    for entry in MORAN_CLASSES:
        counts = (result.classes == entry.code).sum(axis=1)
        right.barh(places, counts, 0.6, left=before, color=entry.colour, label=entry.code)
        before += counts
    right.xaxis.set_major_locator(MaxNLocator(5, integer=True))
    right.set(xlabel=label(msg("Significant features")), xlim=(0, 1.05 * max(before.max(), 1)))
    right.legend(
        loc="lower center",
        bbox_to_anchor=(0.5, 1),
        ncol=4,
        frameon=False,
        fontsize=8,
        columnspacing=1,
    )
    caption = msg(
        "Global Moran's I and the local Moran classes under each file ({correction}, α = {alpha}). "
        "Weights with more neighbours tend to give a smaller I and more significant features.",
        correction=correction_name(result.options.correction),
        alpha=result.options.alpha,
    )
    return Plot(figure, caption)


def _table(result: WeightsComparison, names: Sequence[str], candidates: Sequence[Weights]) -> Table:
    headers = [
        msg("Weights file"),
        msg("Built as"),
        msg("Mean number of neighbours"),
        msg("Moran's I"),
        msg("z-score"),
        msg("p (permutation)"),
        msg("Significant features"),
    ]
    counts = (result.classes != "NS").sum(axis=1).tolist()
    rows = [
        [name, describe_recipe(w.recipe), w.n_links / w.n, t.value, t.z, PValue(t.p_perm), count]
        for name, w, t, count in zip(names, candidates, result.moran, counts)
    ]
    caption = msg(
        "All files are applied to the same features ({count}). P-values are two-sided.",
        count=candidates[0].n,
    )
    return Table(headers, rows, caption)


def _regression(choice: WeightsChoice, names: Sequence[str]) -> list[Block]:
    model = choice.model
    headers: list[Text] = [
        msg("Weights file"),
        *["ρ"] * model.has_rho,
        *["λ"] * model.has_lambda,
        msg("Log-likelihood"),
        "AIC",
        msg("Log marginal likelihood"),
        msg("Posterior probability"),
    ]
    rows = [
        [
            name,
            *[fit.rho] * model.has_rho,
            *[fit.lambda_] * model.has_lambda,
            *map(two_decimals, (fit.log_likelihood, fit.aic, fit.log_marginal)),
            round(fit.probability, 4),
        ]
        for name, fit in zip(names, choice.fits)
    ]
    method = msg(
        "The posterior probability weighs the likelihood over all values of the parameters, with "
        "flat priors, and takes all files as equally likely beforehand. It ranks these files for "
        "this regression; the true weights may be none of them. A lower AIC is better."
    )
    return [
        Heading(msg("The {model} regression under each file", model=model.name)),
        Table(headers, rows, strong=[] if choice.best is None else [choice.best]),
        Paragraph(method),
    ]
