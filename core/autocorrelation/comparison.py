"""One variable under several weights matrices: its autocorrelation, and which clusters survive."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Floats, Ints, Texts
from ..checks import check_variable
from ..messages import InputError, Message, msg
from ..progress import Progress, part, silent
from ..weights.matrix import Standardise, Weights
from ._local import FEWEST_FEATURES
from .global_statistics import GlobalTest, global_autocorrelation
from .local_moran import local_moran
from .significance import InferenceOptions


@dataclass(frozen=True, eq=False)
class WeightsComparison:
    """`classes` has a row of local Moran classes for each matrix."""

    moran: tuple[GlobalTest, ...]
    classes: Texts
    options: InferenceOptions
    warnings: tuple[Message, ...]

    @cached_property
    def stable_classes(self) -> Texts:
        """The class that every matrix gives, or `MIXED`."""
        return np.where((self.classes == self.classes[0]).all(axis=0), self.classes[0], "MIXED")

    @property
    def counts(self) -> Ints:
        """The number of matrices under which each feature is significant."""
        return (self.classes != "NS").sum(axis=0)

    @property
    def agreement(self) -> Floats:
        """The share of the matrices that give each feature its commonest class, `NS` included."""
        return np.max([(self.classes == row).mean(axis=0) for row in self.classes], axis=0)

    @property
    def n_stable(self) -> int:
        """The features that are significant, and of one class, under every matrix."""
        return int((~np.isin(self.stable_classes, ["NS", "MIXED"])).sum())

    @property
    def n_mixed(self) -> int:
        return int((self.stable_classes == "MIXED").sum())


def rows_connected_in_all(candidates: Sequence[Weights]) -> Ints:
    """The largest set of rows in which every feature keeps a neighbour under every matrix."""
    rows = np.arange(candidates[0].n)
    while True:
        before = len(rows)
        for weights in candidates:
            rows = rows[weights.take(rows).connected_rows()]
        if len(rows) == before:
            return rows


def compare_weights(
    values: Floats,
    candidates: Sequence[Weights],
    standardise: Standardise = Standardise.ROWS,
    options: InferenceOptions | None = None,
    *,
    name: str = "x",
    progress: Progress = silent,
) -> WeightsComparison:
    """The matrices hold the same features in the same order: see `rows_connected_in_all`."""
    options = options or InferenceOptions()
    check_variable(values, name, FEWEST_FEATURES)
    tests, classes, warnings = [], [], []
    for index, weights in enumerate(candidates):
        share = part(progress, index / len(candidates), (index + 1) / len(candidates))
        try:
            overall = global_autocorrelation(
                values,
                weights,
                standardise,
                name=name,
                alpha=options.alpha,
                seed=options.seed,
                progress=part(share, 0, 0.5),
            )
        except InputError as error:
            raise InputError(under_weights(index, error.message)) from None
        local = local_moran(values, weights, standardise, options, part(share, 0.5, 1), name=name)
        tests.append(overall.moran)
        classes.append(local.significance.classes)
        warnings += [under_weights(index, text) for text in (*overall.warnings, *local.warnings)]
    return WeightsComparison(tuple(tests), np.array(classes), options, tuple(warnings))


def under_weights(index: int, text: Message) -> Message:
    """`text`, marked as being about the matrix at this position."""
    return msg("Weights no. {number}: {text}", number=index + 1, text=text)
