"""The report on a congruent model: the result, the simpler models, and then each stage."""

from __future__ import annotations

from typing import Any

from ...core.messages import Message, examples, msg
from ...core.spacetime.congruent import CongruentModel, Rival
from ...core.spacetime.periods import Periods
from ...core.spacetime.pooled import PooledFit
from ..blocks import Block, Bullets, Heading, Paragraph, Plot, PValue, Report, Table
from ..plots import BLUE, GREY, INK, RED, label, new_figure
from ..regression.elimination import dropped_terms
from .series import lag_terms_key, legend_above, memory_table, plot_units, pooled_table
from .time_axis import label_periods

_MOST_PLOTS = 6


def congruent_report(model: CongruentModel, periods: Periods) -> Report:
    robust, fixed = model.settings.robust, model.trend_terms.names
    blocks: list[Block] = [
        Heading(msg("Comparison with simpler models")),
        _slope_plot(model),
        _slope_table(model),
        _fit_table(model),
        Heading(msg("Stage 1: each variable's trend and seasons")),
        _series_plot(model, periods),
        _trends(model),
        Heading(msg("Stage 2: each remainder's STAR orders")),
        _orders(model),
        Heading(msg("Stage 3: the link between the white-noise residuals")),
        pooled_table(
            model.white_noise,
            msg("A regression among what stages 1 and 2 leave of the variables."),
            robust=robust,
        ),
        Heading(msg("Stage 4: the full model")),
        Paragraph(
            msg(
                "It holds a trend of degree {degree}, any seasons, the current explanatory "
                "variables and every variable's STAR terms, for the periods from {first} on. The "
                "terms of the trend and seasons are listed only in the output tables.",
                degree=model.trend_terms.degree,
                first=periods.labels[model.start],
            )
        ),
        pooled_table(model.full.fit, lag_terms_key(), robust=robust, hidden=fixed),
        Heading(msg("Stage 5: the reduced model")),
        dropped_terms(model.elimination.dropped),
        pooled_table(
            model.reduced.fit,
            msg(
                "The terms were selected on the same data, so these p-values are somewhat too "
                "small."
            ),
            robust=robust,
            hidden=fixed,
        ),
        Heading(msg("Stage 6: the residual check")),
        Paragraph(_check(model)),
        pooled_table(model.check, robust=robust),
        *memory_table(model.memory, model.settings.alpha),
        _residual_plot(model, periods),
    ]
    title = msg("Congruent model of {field}", field=model.structures[0].trend.name)
    if len(model.slopes) > 1:
        blocks.insert(0, Bullets([_link(model, name) for name in model.slopes]))
    return Report(title, _finding(model), blocks)


def _finding(model: CongruentModel) -> list[Message]:
    """On the first variable that has a link in the same period, or else on the first."""
    linked = [name for name, term in model.slopes.items() if term in model.reduced.fit.terms]
    name, dependent = (linked or list(model.slopes))[0], model.structures[0].trend.name
    if len(model.slopes) == 1:
        naive = model.naive.fit.table()[model.slopes[name]]
        second = msg(
            "A regression that ignores trends and the past gives {naive:+.3g}.", naive=naive
        )
    elif linked:
        second = msg(
            "These variables have a significant link with “{y}” in the same period: {fields}.",
            y=dependent,
            fields=examples(f"“{name}”" for name in linked),
        )
    else:
        second = msg("No other variable has a significant link in the same period.")
    doubt = msg("The residual check fails, so take this with caution.")
    return [_link(model, name), second, *([] if model.passes_check else [doubt])]


def _slope(fit: PooledFit, term: str, alpha: float, robust: bool) -> tuple[float, ...]:
    """The estimate, the limits of its interval, and its p-value."""
    index = fit.terms.index(term)
    estimate, margin = fit.estimates[index], fit.margins(alpha, robust)[index]
    return estimate, estimate - margin, estimate + margin, fit.p_values(robust)[index]


def _link(model: CongruentModel, name: str) -> Message:
    term, alpha, robust = model.slopes[name], model.settings.alpha, model.settings.robust
    kept = term in model.reduced.fit.terms
    slope, low, high, _ = _slope((model.reduced if kept else model.full).fit, term, alpha, robust)
    values: dict[str, Any] = {
        "x": name,
        "y": model.structures[0].trend.name,
        "slope": slope,
        "low": low,
        "high": high,
        "level": 100 * (1 - alpha),
    }
    if kept:
        return msg(
            "Allowing for trends and the past, a rise of 1 in “{x}” goes with a change of "
            "{slope:+.3g} in “{y}” in the same period ({level:g}% interval {low:.3g} to "
            "{high:.3g}).",
            **values,
        )
    if model.kept_lags(name):
        return msg(
            "Allowing for trends and the past, “{y}” has no significant link with “{x}” in the "
            "same period, but it has one with earlier values of “{x}” (see stage 5).",
            **values,
        )
    return msg(
        "Allowing for trends and the past, “{y}” has no significant link with “{x}”: the slope's "
        "{level:g}% interval in the full model is {low:.3g} to {high:.3g}.",
        **values,
    )


def _rivals(model: CongruentModel) -> list[tuple[Message, Rival, bool]]:
    """Each model, and whether it is shown with robust errors."""
    return [
        (msg("Naive regression"), model.naive, False),
        (msg("With trend and seasons"), model.trend_only, False),
        (msg("Congruent, full"), model.full, model.settings.robust),
        (msg("Congruent, reduced"), model.reduced, model.settings.robust),
    ]


def _slope_plot(model: CongruentModel) -> Plot:
    slopes, rivals = list(model.slopes.items())[:_MOST_PLOTS], _rivals(model)
    figure, panels = new_figure(len(slopes), 1, (7.5, 0.3 + 1.6 * len(slopes)), squeeze=False)
    for axes, (name, term) in zip(panels[:, 0], slopes):
        axes.axvline(0, color=INK, linewidth=0.8)
        for row, (_, rival, robust) in enumerate(rivals):
            if term in rival.fit.terms:
                slope, low, high, _ = _slope(rival.fit, term, model.settings.alpha, robust)
                colour = GREY if row < 2 else BLUE
                axes.plot([low, high], [row, row], color=colour, linewidth=2)
                axes.plot(slope, row, "o", color=colour)
            else:
                axes.plot(0, row, "x", color=RED)
        axes.set(yticks=range(len(rivals)), ylim=(len(rivals) - 0.5, -0.5))
        axes.set_yticklabels([label(title) for title, _, _ in rivals])
        axes.set_title(label(name), fontsize=10, loc="left")
    caption = msg(
        "The same-period slope in each model, with its interval; a cross marks a dropped term. "
        "The two simpler models have classical intervals, which are too narrow when their "
        "residuals are correlated."
    )
    return Plot(figure, caption)


def _slope_table(model: CongruentModel) -> Table:
    rows: list[list[Any]] = []
    for name, term in model.slopes.items():
        for title, rival, robust in _rivals(model):
            cells: list[Any] = [None] * 4
            if term in rival.fit.terms:
                *numbers, p = _slope(rival.fit, term, model.settings.alpha, robust)
                cells = [*numbers, PValue(p)]
            rows.append([name, title, *cells])
    headers = [
        msg("Variable"),
        msg("Model"),
        msg("Estimate"),
        msg("Lower limit"),
        msg("Upper limit"),
    ]
    return Table([*headers, msg("p-value")], rows, strong=range(3, len(rows), 4))


def _fit_table(model: CongruentModel) -> Table:
    headers: list[Any] = [
        msg("Model"),
        "R²",
        msg("Standard deviation of the residuals"),
        msg("Moran's I of the residuals"),
        msg("Correlation of the residuals with the previous period"),
    ]
    rows = [
        [title, r.fit.r_squared, r.fit.sigma, r.dependence.spatial, r.dependence.serial]
        for title, r, _ in _rivals(model)
    ]
    caption = msg("Classical tests hold only for a model whose last two figures are near zero.")
    return Table(headers, rows, caption)


def _series_plot(model: CongruentModel, periods: Periods) -> Plot:
    trends = [structure.trend for structure in model.structures[:_MOST_PLOTS]]
    figure, panels = new_figure(len(trends), 1, (7.5, 0.6 + 1.8 * len(trends)), sharex=True)
    for axes, trend in zip(panels, trends):
        plot_units(axes, trend.values)
        level = (trend.values - trend.remainder).mean(axis=1)
        axes.plot(level, color=RED, linewidth=1, label=label(msg("Trend and seasons")))
        axes.set_ylabel(label(trend.name))
    legend_above(panels[0])
    label_periods(panels[-1], periods)
    return Plot(figure, msg("Each variable over time, with its own trend and seasons."))


def _trends(model: CongruentModel) -> Table:
    trends, robust = [structure.trend for structure in model.structures], model.settings.robust
    tried = range(1, len(trends[0].degree_tests) + 1)
    headers: list[Any] = [msg("Variable"), msg("Trend degree used"), "R²"]
    headers += [msg("p of degree {degree}", degree=degree) for degree in tried]
    headers += [msg("p of the seasons")] if trends[0].season_test else []
    rows = [
        [
            trend.name,
            trend.degree,
            trend.fit.r_squared,
            *(PValue(t.p_value(robust)) for t in (*trend.degree_tests, trend.season_test) if t),
        ]
        for trend in trends
    ]
    caption = msg(
        "The degree is the highest one whose p-value is at most {threshold:.3g}.",
        threshold=model.settings.alpha / max(len(tried), 1),
    )
    return Table(headers, rows, caption)


def _orders(model: CongruentModel) -> Table:
    stars = [structure.star for structure in model.structures]
    terms = list(dict.fromkeys(term for star in stars for term in star.fit.terms[1:]))
    estimates = [dict(zip(star.fit.terms, star.fit.estimates)) for star in stars]
    rows: list[list[Any]] = [
        [msg("Spatial order used"), *(star.space_order for star in stars)],
        [msg("Time lags used"), *(star.time_lags for star in stars)],
        *([term, *(column.get(term) for column in estimates)] for term in terms),
        ["R²", *(star.fit.r_squared for star in stars)],
    ]
    headers: list[Any] = ["", *(star.name for star in stars)]
    caption = msg("The largest significant orders, and the coefficients of each variable's model.")
    return Table(headers, rows, caption, strong=(0, 1))


def _check(model: CongruentModel) -> Message:
    if model.passes_check:
        return msg(
            "The check is passed: the residuals show no significant dependence on the past "
            "(p {p:p}).",
            p=model.check_p,
        )
    return msg("The check is failed: the residuals depend on the past (p {p:p}).", p=model.check_p)


def _residual_plot(model: CongruentModel, periods: Periods) -> Plot:
    figure, axes = new_figure(size=(7.5, 2.8))
    axes.axhline(0, color=GREY, linewidth=0.8)
    plot_units(axes, model.reduced.fit.residuals, model.start)
    axes.set_ylabel(label(msg("Residual")))
    label_periods(axes, periods)
    legend_above(axes)
    return Plot(
        figure, msg("The reduced model's residuals should scatter around zero, with no runs.")
    )
