"""A model's data, checked, centred and scaled, so that no estimator meets a huge number."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...checks import check_full_rank, check_rows, check_variable
from ...limits import check_design_size
from ...messages import InputError, examples, msg
from ...tables.names import free_name
from ..models import NO_INSTRUMENTS, FitError, Instruments, Model, Regimes, Stack
from ..process import SpatialProcess
from ..regressors import Regressors
from .triangle import triangle_of


@dataclass(frozen=True, eq=False)
class Problem:
    """y = lags·ρ + columns·b + u. The user's β and ρ are `transform`·(b, ρ) + `offset`.

    `lags` holds Wy, once or split by regime, whether or not the model has ρ. `positions` gives
    the columns of each term: one, or one per regime.
    """

    process: SpatialProcess
    regressors: Regressors
    model: Model
    stack: Stack
    regimes: Regimes | None
    intercept: bool
    name: str
    original: Floats
    y: Floats
    scale: float
    columns: Floats
    lags: Floats
    terms: tuple[str, ...]
    positions: dict[str, list[int]]
    transform: Floats
    offset: Floats
    instruments: Instruments = NO_INSTRUMENTS

    @property
    def size(self) -> int:
        """The number of independent observations."""
        return self.stack.effective_periods * (self.process.n - self.stack.reduced)

    @property
    def width(self) -> int:
        return int(self.columns.shape[1])

    @property
    def rho_count(self) -> int:
        return int(self.lags.shape[1]) if self.model.has_rho else 0

    @property
    def explanatory(self) -> Floats:
        """The columns, then Wy if the model has it."""
        return np.column_stack([self.columns, self.lags]) if self.model.has_rho else self.columns

    def lag(self, values: Floats, transposed: bool = False) -> Floats:
        return _within(self.process.lag(values, transposed), self.stack)

    def filtered(self, lambda_: float, values: Floats) -> Floats:
        return values - lambda_ * self.lag(values) if lambda_ else values

    def by_feature(self, rhos: Floats) -> Floats | float:
        """ρ as `SpatialProcess.solve` takes it."""
        if self.regimes is None or len(rhos) < 2:
            return float(rhos[0]) if len(rhos) else 0.0
        return rhos[self.regimes.codes]

    def by_regime(self, values: Floats) -> Floats:
        """A vector as columns that match `lags`."""
        if self.regimes is None or self.lags.shape[1] == 1:
            return values[:, None]
        return self.regimes.indicators * values[:, None]

    def spread(self, rhos: Floats, values: Floats) -> Floats:
        """W(I − ρW)⁻¹ times `values`."""
        return self.lag(self.process.solve(self.by_feature(rhos), values))


def prepare(
    y: Floats,
    regressors: Regressors,
    process: SpatialProcess,
    model: Model,
    *,
    name: str,
    intercept: bool,
    stack: Stack,
    regimes: Regimes | None,
) -> Problem:
    y = np.asarray(y, dtype=float)
    _check_layout(y, regressors, process, stack, regimes, intercept)
    groups = np.ones((len(y), 1)) if regimes is None else regimes.indicators
    own_rho = regimes is not None and regimes.own_rho and model.has_rho
    names, sources, masks = _layout(regressors, regimes, intercept)
    spatial = model.has_rho * (groups.shape[1] if own_rho else 1) + model.has_lambda
    lost = len(y) - stack.effective_periods * (process.n - stack.reduced) + stack.absorbed
    check_rows(len(y), len(names) + spatial + lost + 2, [name, *regressors.variables])
    check_design_size(len(y), len(names))
    check_variable(y, name)

    raw = np.column_stack([np.ones(len(y)), regressors.columns, process.lag(y), y])
    if not np.isfinite(raw).all():
        raise ValueError("expected finite values in every column")
    means = raw.mean(axis=0) * intercept
    means[0] = 0
    centred = _within(raw - means, stack)
    noise = 16 * np.finfo(float).eps * np.abs(raw).max(axis=0)
    centred[:, np.abs(centred).max(axis=0) <= noise] = 0
    scales = np.sqrt(np.mean(centred**2, axis=0))
    scales[scales == 0] = 1
    scales[-2] = scale = scales[-1]
    centred /= scales

    columns = centred[:, sources]
    for index, regime in enumerate(masks):
        if regime is not None:
            columns[:, index] *= groups[:, regime]
    lags = centred[:, [-2]] * (groups if own_rho else 1)
    _check_rank(columns, names, intercept * groups.shape[1])

    positions: dict[str, list[int]] = {}
    for index, source in enumerate(sources):
        positions.setdefault(("intercept", *regressors.terms)[source], []).append(index)
    if model.has_rho:
        added = regimes.terms("rho") if regimes and own_rho else ["rho"]
        positions["rho"] = list(range(len(names), len(names) + len(added)))
        names, sources = names + added, sources + [-2] * len(added)
        masks.extend(range(len(added)) if own_rho else [None])
    transform, offset = np.diag(scale / scales[sources]), np.zeros(len(names))
    for row in range(intercept * groups.shape[1]):
        shared = np.array([regime in (None, row) for regime in masks])
        transform[row] -= shared * means[sources] * scale / scales[sources]
        offset[row] = means[-1]
    problem = Problem(
        *(process, regressors, model, stack, regimes, intercept, name, y, centred[:, -1].copy()),
        *(float(scale), columns, lags, tuple(names), positions, transform, offset),
    )
    _check_not_perfect(problem, noise / scales, sources)
    return problem


def _within(values: Floats, stack: Stack) -> Floats:
    if not stack.time_effects or not values.size:
        return values
    blocks = values.reshape(stack.periods, len(values) // stack.periods, -1)
    return (blocks - blocks.mean(axis=1, keepdims=True)).reshape(values.shape)


def _layout(
    regressors: Regressors, regimes: Regimes | None, intercept: bool
) -> tuple[list[str], list[int], list[int | None]]:
    """Each column's name, its place among the constant and the terms, and its regime."""
    names: list[str] = []
    sources: list[int] = []
    masks: list[int | None] = []
    for source, term in list(enumerate(["intercept", *regressors.terms]))[not intercept :]:
        split = regimes is not None and term not in regressors.controls
        for regime, name in enumerate(regimes.terms(term) if regimes and split else [term]):
            names.append(free_name(name, names, ignore_case=False) if name in names else name)
            sources.append(source)
            masks.append(regime if split else None)
    return names, sources, masks


def _check_layout(
    y: Floats,
    regressors: Regressors,
    process: SpatialProcess,
    stack: Stack,
    regimes: Regimes | None,
    intercept: bool,
) -> None:
    if y.shape != (stack.periods * process.n,) or len(regressors.columns) != len(y):
        raise ValueError(f"expected {stack.periods} × {process.n} rows, got {len(y)}")
    if {"intercept", "rho", "lambda"} & set(regressors.terms):
        raise ValueError("the term names intercept, rho and lambda are the model's own")
    if stack.reduced and not (stack.time_effects and process.is_row_standardised):
        raise ValueError("a reduced stack needs time effects, and rows that all sum to one")
    if stack.time_effects and intercept:
        raise ValueError("time effects absorb the intercept")
    if regimes is None:
        return
    if stack.periods > 1 or not intercept:
        raise ValueError("regimes need a cross-section with an intercept")
    needed = len(regressors.terms) - len(regressors.controls) + 2 + regimes.own_rho
    small = np.flatnonzero(np.bincount(regimes.codes, minlength=len(regimes.labels)) < needed)
    if len(small):
        raise InputError(
            msg(
                "These regimes have too few features for coefficients of their own: {regimes}. "
                "Each needs at least {needed}. Merge them with others, or use fewer variables.",
                regimes=examples(f"“{regimes.labels[code]}”" for code in small),
                needed=needed,
            )
        )


def _check_rank(columns: Floats, names: list[str], intercepts: int) -> None:
    if intercepts > 1:
        groups = columns[:, :intercepts]
        means = groups.T @ columns / groups.sum(axis=0)[:, None]
        columns = columns - groups @ means
        columns[:, np.abs(columns).max(axis=0) < 1e-10] = 0
    check_full_rank(columns[:, intercepts:], names[intercepts:], intercept=intercepts > 0)


def _check_not_perfect(problem: Problem, noise: Floats, sources: list[int]) -> None:
    """`noise` is the rounding error in each of the constant, the terms, Wy and y."""
    explanatory = problem.explanatory
    triangle = triangle_of(explanatory, problem.y)
    slopes = np.linalg.lstsq(triangle[:-1, :-1], triangle[:-1, -1], rcond=1e-12)[0]
    rounding = (noise[-1] + np.abs(slopes) @ noise[sources]) / 16
    if abs(triangle[-1, -1]) <= (1e-9 + rounding) * np.sqrt(len(explanatory)):
        # In a group of m, y is the group's sum less (m − 1)·Wy, and a dummy supplies that sum.
        if problem.model.has_rho and (slopes[problem.width :] < -0.999).all():
            raise FitError(
                msg(
                    "The weights link all features of the same group, and the model also has a "
                    "term for each group. Together they reproduce “{field}” exactly. Leave the "
                    "group field out of the model, or use other weights.",
                    field=problem.name,
                )
            )
        raise FitError(
            msg(
                "The model reproduces “{field}” exactly, so there is no error left to estimate "
                "from. Leave out the variables that “{field}” was computed from.",
                field=problem.name,
            )
        )
