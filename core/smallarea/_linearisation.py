"""Variances of area totals under a stratified and clustered design, as R's `survey` has them."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from ..tables.survey import SurveyDesign


class Linearisation:
    """Clusters count as drawn with replacement within strata, and each area is a domain.

    A cell is the part of a cluster that lies in one area, and a group that of a stratum.
    """

    def __init__(self, design: SurveyDesign, areas: Ints, area_count: int) -> None:
        drawn, self._area_count = np.bincount(design.strata), area_count
        self._cells, cell_clusters, self._cell_areas = _pairs(design.clusters, areas, area_count)
        self._groups, strata, self._group_areas = _pairs(
            design.strata[cell_clusters], self._cell_areas, area_count
        )
        self._drawn = drawn[strata]
        self._scale = self._drawn / np.maximum(self._drawn - 1, 1)
        # A stratum's only cluster is measured from zero, the mean of all the residuals.
        self._centring = np.where(self._drawn > 1, 1 / self._drawn, 0)
        self.lonely_strata = len(np.unique(strata[self._drawn == 1]))
        self.clusters: Ints = np.bincount(self._cell_areas, minlength=area_count)

    def variances(self, scores: Floats) -> Floats:
        """Of each area's sum of `scores`: Σₕ nₕ/(nₕ − 1) Σ(z − z̄ₕ)², over cluster totals z."""
        totals = np.bincount(self._cells, scores)
        centres = np.bincount(self._groups, totals) * self._centring
        squares = np.bincount(self._groups, (totals - centres[self._groups]) ** 2)
        squares += (self._drawn - np.bincount(self._groups)) * centres**2
        return self._by_area(squares)

    def shortfall(self, shares: Floats) -> Floats:
        """A mean's true variance over the expected estimate, if all clusters vary alike.

        Residuals from an area's own mean are too small: by (k − 1)/k for k clusters of a large
        stratum. `shares` are the rows' weights, which sum to 1 in each area.
        """
        cell = np.bincount(self._cells, shares)
        true = np.bincount(self._cell_areas, cell**2, self._area_count)
        group, square = np.bincount(self._groups, cell), np.bincount(self._groups, cell**2)
        own = np.bincount(self._groups, cell**2 * (1 - 2 * cell + true[self._cell_areas]))
        joint = square * (1 - 2 * group) + group**2 * true[self._group_areas]
        expected = self._by_area(own - joint * self._centring)
        return true / np.where((self.clusters > 1) & (expected > 0), expected, np.nan)

    def _by_area(self, squares: Floats) -> Floats:
        return np.bincount(self._group_areas, self._scale * squares, self._area_count)


def _pairs(first: Ints, areas: Ints, area_count: int) -> tuple[Ints, Ints, Ints]:
    """Each entry's pair, and each pair's first member and area."""
    keys, pairs = np.unique(first.astype(np.int64) * area_count + areas, return_inverse=True)
    return pairs, keys // area_count, keys % area_count
