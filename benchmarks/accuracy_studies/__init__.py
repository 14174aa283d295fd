"""Simulations with a known truth, and what they share."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import geopandas
import numpy as np
import shapely
from scipy import stats

from spatial_econometrics import api
from spatial_econometrics.core.weights.matrix import Weights


@dataclass(frozen=True)
class Row:
    """`outcomes` has an entry per draw: true or false, or the share of its cases that count."""

    tool: str
    simulation: str
    stated: str
    outcomes: Sequence[float]

    @property
    def rate(self) -> float:
        return float(np.mean(self.outcomes))

    @property
    def interval(self) -> tuple[float, float]:
        """Clopper and Pearson's for true or false; for shares, from their spread over the draws."""
        outcomes = np.asarray(self.outcomes, dtype=float)
        hits, draws = outcomes.sum(), len(outcomes)
        if np.isin(outcomes, (0, 1)).all():
            low = stats.beta.ppf(0.025, hits, draws - hits + 1) if hits else 0
            return low, stats.beta.ppf(0.975, hits + 1, draws - hits) if hits < draws else 1
        margin = stats.t.ppf(0.975, draws - 1) * stats.sem(outcomes)
        return max(self.rate - margin, 0), min(self.rate + margin, 1)

    def __str__(self) -> str:
        low, high = self.interval
        measured = f"{self.rate:.1%} | {100 * low:.1f}–{high:.1%} | {len(self.outcomes)}"
        return f"| `{self.tool}` | {self.simulation} | {self.stated} | {measured} |"


def extra_data(name: str) -> Path | None:
    """A file that may not be shipped, if `SPATIALECON_DATA` names a folder that has it."""
    path = Path(os.environ.get("SPATIALECON_DATA", ""), "data", name)
    return path if "SPATIALECON_DATA" in os.environ and path.exists() else None


@cache
def counties() -> tuple[geopandas.GeoDataFrame, Weights]:
    """Poland's 380 counties, or else as many Voronoi cells, with `id` and their queen weights."""
    if (path := extra_data("powiats.gpkg")) is not None:
        cells = geopandas.read_file(path).geometry
    else:
        seeds = shapely.multipoints(np.random.default_rng(0).uniform(2e5, 7e5, (380, 2)))
        parts = shapely.get_parts(shapely.voronoi_polygons(seeds))
        cells = geopandas.GeoSeries(shapely.clip_by_rect(parts, 2e5, 2e5, 7e5, 7e5), crs=2180)
    frame = geopandas.GeoDataFrame({"id": np.arange(len(cells))}, geometry=cells)
    return frame, api.contiguity_weights(frame, id_field="id").weights
