"""The report on a space-time autoregression and its forecasts."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...core.arrays import Texts
from ...core.messages import Message, msg, plural
from ...core.spacetime.forecast import Backtest, Forecast
from ...core.spacetime.periods import Periods
from ...core.spacetime.star import Star
from ...core.spacetime.star_bias import BiasCorrection
from ...core.spacetime.trend import SpaceTimeTrend
from ..blocks import Block, Heading, Plot, PValue, Report, Table
from ..plots import BLUE, GREY, ORANGE, RED, label, new_figure
from .series import lag_terms_key, legend_above, memory_table, plot_units, pooled_table, verdict
from .time_axis import label_periods
from .trend import trend_tests


def star_report(
    trend: SpaceTimeTrend,
    star: Star,
    corrected: BiasCorrection,
    forecast: Forecast | None,
    periods: Periods,
    names: Texts,
) -> Report:
    steps = 0 if forecast is None else len(forecast.values)
    span = replace(periods, numbers=np.append(periods.numbers, periods.following(steps).numbers))
    finding = [_dynamics(star, corrected), *([_stationarity(star)] if star.radius else [])]
    blocks: list[Block] = [_overall_plot(trend, star, forecast, span)]
    if forecast is not None:
        finding.append(_outlook(trend, forecast, periods, span))
        blocks += [Heading(msg("Forecasts")), _unit_plots(trend, forecast, span, names)]
        blocks += (
            [] if forecast.backtest is None else [_backtest(forecast.backtest, forecast.level)]
        )
    blocks += [
        Heading(msg("Coefficients")),
        _coefficients(star, corrected),
        _summary(trend, star),
    ]
    blocks += memory_table(star.memory, star.settings.alpha)
    if star.order_tests:
        blocks += [Heading(msg("Tests of the orders")), _order_tests(star)]
    title = msg("STAR model of {field}", field=star.name)
    return Report(title, finding, [*blocks, *trend_tests(trend)])


def _dynamics(star: Star, corrected: BiasCorrection) -> Message:
    if not star.time_lags:
        if not star.order_tests:
            return msg("The model has no time lags, so it consists of the trend and seasons alone.")
        return msg(
            "Departures of “{field}” from its trend show no significant dependence on earlier "
            "periods, so the model consists of the trend and seasons alone.",
            field=star.name,
        )
    known = np.isfinite(corrected.estimates[1:]).all()
    first = star.arranged(corrected.estimates if known else star.fit.estimates)[star.lags[0] - 1]
    if not star.short_lags:
        return msg(
            "Where “{field}” is 1 above its trend, it is expected to depart from it by {own:+.2f} "
            "one seasonal cycle later.",
            field=star.name,
            own=first[0],
        )
    if not star.space_order:
        return msg(
            "Where “{field}” is 1 above its trend, it is expected to depart from it by {own:+.2f} "
            "in the next period.",
            field=star.name,
            own=first[0],
        )
    return msg(
        "Where “{field}” is 1 above its trend, it is expected to depart from it by {own:+.2f} in "
        "the next period, or by {both:+.2f} if the neighbours are 1 above theirs too.",
        field=star.name,
        own=first[0],
        both=first.sum(),
    )


def _stationarity(star: Star) -> Message:
    if star.radius >= 1:
        return msg("The model is not stationary: a shock never dies out.")
    if star.seasonal_lags:
        return msg(
            "A shock fades, but echoes in the same season of later cycles (lag {lag}).",
            lag=star.seasonal_lags[0],
        )
    periods = max(round(float(np.log(0.5) / np.log(star.radius))), 1)
    return plural(
        "In the long run, a shock halves in about {n} period.",
        "In the long run, a shock halves in about {n} periods.",
        periods,
    )


def _outlook(trend: SpaceTimeTrend, forecast: Forecast, periods: Periods, span: Periods) -> Message:
    values: dict[str, Any] = {
        "now": trend.values[-1].mean(),
        "last": periods.labels[-1],
        "then": forecast.values[-1].mean(),
        "end": span.labels[-1],
    }
    trial = forecast.backtest
    if trial is not None and trial.errors.mean() > trial.no_change_errors.mean():
        return msg(
            "The mean of the units is forecast to go from {now} in {last} to {then} in {end}, "
            "but on the last known periods “no change” was a better forecast.",
            **values,
        )
    return msg(
        "The mean of the units is forecast to go from {now} in {last} to {then} in {end}.", **values
    )


def _overall_plot(
    trend: SpaceTimeTrend, star: Star, forecast: Forecast | None, span: Periods
) -> Plot:
    figure, axes = new_figure(size=(7.5, 3.9))
    count, means = len(trend.values), trend.values.mean(axis=1)
    plot_units(axes, trend.values)
    axes.plot(trend.trend.mean(axis=1), color=GREY, linestyle="--", label=label(msg("Trend")))
    fitted = means[star.time_lags :] - star.fit.residuals.mean(axis=1)
    name = label(msg("Fitted value"))
    axes.plot(range(star.time_lags, count), fitted, color=ORANGE, linewidth=1, label=name)
    if forecast is not None:
        path = [means[-1], *forecast.values.mean(axis=1)]
        axes.plot(range(count - 1, len(span)), path, color=RED, label=label(msg("Forecast")))
    axes.set_ylabel(label(star.name))
    label_periods(axes, span)
    legend_above(axes)
    caption = msg("The lines are means over the units. A fitted value looks one period ahead.")
    return Plot(figure, caption)


def _unit_plots(trend: SpaceTimeTrend, forecast: Forecast, span: Periods, names: Texts) -> Plot:
    ranked = np.argsort(trend.values[-1], kind="stable")
    units = list(dict.fromkeys(ranked[[0, len(ranked) // 2, -1]].tolist()))
    steps = len(forecast.values)
    past = trend.values[-max(4 * steps, 24) :]
    shown, ahead = span.take(slice(-len(past) - steps, None)), np.arange(-1, steps) + len(past)
    figure, panels = new_figure(1, len(units), (8.4, 2.9))
    for axes, unit in zip(panels, units):
        low, middle, high = (
            [past[-1, unit], *values[:, unit]]
            for values in (forecast.lower, forecast.values, forecast.upper)
        )
        axes.plot(past[:, unit], color=BLUE)
        axes.fill_between(ahead, low, high, color=RED, alpha=0.18, linewidth=0)
        axes.plot(ahead, middle, color=RED)
        axes.set_title(label(str(names[unit])[:30]), fontsize=10)
        ticks = [0, len(past) - 1]
        axes.set_xticks(ticks)
        axes.set_xticklabels([label(text) for text in shown.labels[ticks]])
    panels[0].set_ylabel(label(trend.name))
    caption = msg(
        "Forecasts with {level:g}% intervals for the units that were lowest, in the middle and "
        "highest in the last period. The intervals assume that the trend goes on.",
        level=100 * forecast.level,
    )
    return Plot(figure, caption)


def _backtest(backtest: Backtest, level: float) -> Table:
    headers = [
        msg("Periods ahead"),
        msg("Typical error of the forecast"),
        msg("Typical error of “no change”"),
        msg("Real values inside the interval"),
    ]
    shares = [msg("{share:.0%}", share=share) for share in backtest.coverage]
    rows = list(zip(range(1, len(shares) + 1), backtest.errors, backtest.no_change_errors, shares))
    caption = msg(
        "A trial: the same model was fitted without the last periods, and then forecast them. "
        "Errors are root mean squares. About {level:g}% of the values should be inside, but a "
        "shock that all units share can move most of them out at once.",
        level=100 * level,
    )
    return Table(headers, rows, caption)


def _coefficients(star: Star, corrected: BiasCorrection) -> Table:
    table = pooled_table(star.fit, lag_terms_key(), robust=star.settings.robust)
    rows = [[*row, value] for row, value in zip(table.rows, corrected.estimates)]
    return replace(table, headers=[*table.headers, msg("Estimate corrected for bias")], rows=rows)


def _summary(trend: SpaceTimeTrend, star: Star) -> Table:
    rows = [
        [msg("Trend degree used"), trend.degree],
        [msg("Share of the remainder's variance explained (R²)"), star.fit.r_squared],
        [msg("Standard deviation of the residuals"), star.fit.sigma],
        [msg("Spectral radius (stationary below 1)"), star.radius],
        [msg("Moran's I of the residuals"), star.dependence.spatial],
        [msg("Correlation of the residuals with the previous period"), star.dependence.serial],
    ]
    return Table([msg("Measure"), msg("Value")], rows)


def _order_tests(star: Star) -> Table:
    rows = [
        [
            f"STAR({test.space_order}, {test.time_lags})",
            msg("Time lag {lag}", lag=test.time_lags)
            if test.of_time
            else msg("Neighbours of order {order}", order=test.space_order),
            PValue(test.p_value),
            test.threshold,
            verdict(test.significant),
        ]
        for test in star.order_tests
    ]
    headers = [
        msg("Model"),
        msg("Tested terms"),
        msg("p-value"),
        msg("Threshold"),
        msg("Significant"),
    ]
    caption = msg(
        "The longest time lag was dropped until one was significant, and then the highest "
        "neighbour order likewise."
    )
    return Table(headers, rows, caption)
