"""How often estimate ± 1.96 standard errors covers an area's true mean."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

import geopandas
import numpy as np
import pandas as pd
import shapely
from scipy import special
from scipy.spatial.distance import cdist

from spatial_econometrics import api
from spatial_econometrics.core.weights.matrix import Weights

from . import Row

_AREAS, _SIDE = 380, 10
_LINK = {"area_field": "area", "areas_id_field": "area"}


@dataclass(frozen=True)
class Survey:
    """`draws` is the range of an area's clusters, each of which gives `take` rows."""

    title: str
    draws: tuple[int, int] = (10, 40)
    take: int = 1
    area_sd: float = 4
    kind: str = "normal"
    sized: bool = False
    strata: int = 0
    planned: bool = True

    def drawn(self, seed: int) -> tuple[pd.DataFrame, pd.DataFrame]:
        random = np.random.default_rng(seed)
        x = random.normal(size=_AREAS)
        draws: np.ndarray = random.integers(*self.draws, _AREAS, endpoint=True)
        truth = 50 + 4 * x + random.normal(0, self.area_sd, _AREAS)
        sizes = random.integers(20_000, 200_000, _AREAS)
        if not self.planned:
            sizes, draws = 3000 * draws, random.poisson(draws)
        cluster = np.repeat(np.arange(draws.sum()), self.take)
        area = np.repeat(np.arange(_AREAS), draws)[cluster]
        y = truth[area] + random.normal(0, 15, len(area))
        if self.take > 1:
            y += random.normal(0, 10, draws.sum())[cluster]
        if self.kind == "skewed":
            y = random.gamma(2, truth[area] / 2)
        elif self.kind == "share":
            truth = special.expit((truth - 50) / 12 - 1.4)
            y = (random.random(len(area)) < truth[area]).astype(float)
        weight = (sizes / np.maximum(draws * self.take, 1))[area] if self.planned else 3000
        columns = {"area": area, "y": y, "w": weight, "cluster": cluster}
        sample = pd.DataFrame({**columns, "stratum": area % max(self.strata, 1)})
        return sample, pd.DataFrame({"area": range(_AREAS), "x": x, "size": sizes, "truth": truth})

    def coverage(self, seed: int) -> tuple[float, float]:
        """Of the direct estimates that have a variance, and of the model's."""
        sample, areas = self.drawn(seed)
        design = {
            "size_field": "size" if self.sized else "",
            "stratum_field": "stratum" if self.strata else "",
            "cluster_field": "cluster" if self.take > 1 else "",
        }
        direct = api.direct_estimates(sample, "y", areas=areas, weight_field="w", **_LINK, **design)
        model = api.area_eblup(direct.frame, "direct", "direct_var", explanatory="x").frame
        known = model[model["direct_var"] > 0]
        return _covered(known, "direct", "direct_var"), _covered(model)


STRATIFIED = Survey("10–40 rows an area, with weights and population sizes", sized=True)
CLUSTERED = Survey("10–20 clusters of 8 rows an area, areas as strata", (10, 20), 8, strata=_AREAS)
SURVEYS = (
    STRATIFIED,
    CLUSTERED,
    Survey("0–6 clusters of 8 rows an area, 16 strata", (0, 6), 8, strata=16),
    Survey("random sample sizes near 10–40, with population sizes", sized=True, planned=False),
    Survey("0–9 rows an area", (0, 9)),
    Survey("skewed incomes, 10–40 rows an area", kind="skewed"),
    Survey("a share near 20%, 10–40 rows an area", kind="share"),
)
FAINT = Survey("10–40 rows an area, area variance barely detectable", area_sd=0.9)
MODELS = [
    (level, form) for level in ("area", "unit") for form in ("independent", "sar", "distance")
]


def _covered(frame: pd.DataFrame, value: str = "eblup", mse: str = "mse") -> float:
    return float(((frame[value] - frame["truth"]) ** 2 < 1.96**2 * frame[mse]).mean())


@cache
def _grid(form: str) -> tuple[geopandas.GeoDataFrame, Weights | None, np.ndarray]:
    """Squares of 1 km, their weights, and a root of the effects' covariance (ρ = 0.6, α = 2)."""
    xy, identity = np.column_stack(np.divmod(np.arange(_SIDE**2), _SIDE)), np.eye(_SIDE**2)
    boxes = shapely.box(*(5e5 + 1000 * np.hstack([xy, xy + 1])).T)
    grid = geopandas.GeoDataFrame({"area": range(_SIDE**2)}, geometry=boxes, crs=2180)
    if form == "sar":
        weights = api.contiguity_weights(grid, id_field="area").weights
        return grid, weights, np.linalg.inv(identity - 0.6 * weights.standardised().toarray())
    decay = identity / 2 + special.expit(-cdist(xy, xy) / 2)
    return grid, None, np.linalg.cholesky(decay) if form == "distance" else identity


def model_coverage(level: str, form: str, seed: int, area_sd: float = 1) -> tuple[float, float]:
    """In the 90 areas with 1 to 9 rows, and in the 10 without a sample."""
    (grid, weights, root), random, count = _grid(form), np.random.default_rng(seed), _SIDE**2
    x, effects = random.uniform(-1, 1, count), area_sd * root @ random.normal(size=count)
    counts = np.where(np.arange(count) % 10 == 3, 0, 1 + np.arange(count) * 7 % 9)
    areas = grid.assign(x=x, truth=10 + 2 * x + effects, v=2.25 / np.where(counts, counts, np.nan))
    options = {"explanatory": "x", "correlation": form, "weights": weights}
    if level == "area":
        areas["y"] = areas["truth"] + areas["v"] ** 0.5 * random.normal(size=count)
        frame = api.area_eblup(areas, "y", "v", **options).frame
    else:
        area = np.repeat(np.arange(count), counts)
        sample = pd.DataFrame({"area": area, "x": x[area] + random.normal(size=len(area))})
        sample["y"] = 10 + 2 * sample["x"] + effects[area] + random.normal(0, 1.5, len(area))
        frame = api.unit_eblup(sample, "y", areas=areas, **_LINK, **options).frame
    return _covered(frame[counts > 0]), _covered(frame[counts == 0])


def rows(share: float) -> Iterator[Row]:
    seeds = range(max(round(100 * share), 2))
    for survey in SURVEYS:
        direct, model = zip(*map(survey.coverage, seeds))
        if survey in SURVEYS[:3]:
            yield Row("directestimates", f"coverage: {survey.title}", "95%", direct)
        yield Row("areaeblup", f"coverage after `directestimates`: {survey.title}", "95%", model)
    for level, form in MODELS:
        parts = zip(*(model_coverage(level, form, seed) for seed in seeds))
        for part, outcomes in zip(("sampled", "unsampled"), parts):
            yield Row(f"{level}eblup", f"coverage: {form} effects, {part} areas", "95%", outcomes)
    faint = [FAINT.coverage(seed)[1] for seed in seeds]
    yield Row("areaeblup", f"coverage after `directestimates`: {FAINT.title}", "≥ 95%", faint)
    for level in ("area", "unit"):
        faint = [model_coverage(level, "independent", seed, 0.3)[0] for seed in seeds]
        yield Row(
            f"{level}eblup", "coverage: area variance often estimated at zero", "≥ 95%", faint
        )
