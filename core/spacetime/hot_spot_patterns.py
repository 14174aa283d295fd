"""The rules that turn a unit's history as a hot or cold spot into one pattern."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from ..autocorrelation.classes import ClusterClass
from ..messages import msg
from ..progress import Progress, silent
from ._drift import drift_p_values

PERSISTENT_SHARE = 0.9
FORMER_SHARE = 0.25
_FEWEST_FOR_A_SLOPE = 4

PATTERNS = (
    ClusterClass("INTENSIFYING_HOT", msg("Intensifying hot spot"), "#67001f"),
    ClusterClass("PERSISTENT_HOT", msg("Persistent hot spot"), "#b2182b"),
    ClusterClass("FADING_HOT", msg("Fading hot spot"), "#d6604d"),
    ClusterClass("CONSECUTIVE_HOT", msg("Consecutive hot spot"), "#f58518"),
    ClusterClass("NEW_HOT", msg("New hot spot"), "#ffd42a"),
    ClusterClass("REVERSED_HOT", msg("Hot spot that was cold"), "#e7298a"),
    ClusterClass("SPORADIC_HOT", msg("Sporadic hot spot"), "#f4a582"),
    ClusterClass("FORMER_HOT", msg("Former hot spot"), "#fddbc7"),
    ClusterClass("INTENSIFYING_COLD", msg("Intensifying cold spot"), "#053061"),
    ClusterClass("PERSISTENT_COLD", msg("Persistent cold spot"), "#2166ac"),
    ClusterClass("FADING_COLD", msg("Fading cold spot"), "#4393c3"),
    ClusterClass("CONSECUTIVE_COLD", msg("Consecutive cold spot"), "#01877a"),
    ClusterClass("NEW_COLD", msg("New cold spot"), "#4fe0c8"),
    ClusterClass("REVERSED_COLD", msg("Cold spot that was hot"), "#7b52c7"),
    ClusterClass("SPORADIC_COLD", msg("Sporadic cold spot"), "#92c5de"),
    ClusterClass("FORMER_COLD", msg("Former cold spot"), "#d1e5f0"),
)


def is_persistent(signs: Ints) -> bool:
    """`signs` are a unit's tested periods in time order: 1 hot, −1 cold, 0 neither."""
    return bool(signs[-1] and (signs == signs[-1]).mean() >= PERSISTENT_SHARE)


def pattern(signs: Ints, drift: int = 0) -> str:
    """One of `PATTERNS`, or `NS`. `drift` is the sign of a significant trend in the z-scores."""
    side = signs[-1]
    if not side:
        found = signs[signs != 0]
        side = np.sign(found.sum()) or (found[-1] if len(found) else 0)
        if not side or (signs == side).sum() < max(FORMER_SHARE * len(signs), 2):
            return "NS"
    return f"{_kind(signs * side, drift * side)}_{'HOT' if side > 0 else 'COLD'}"


def _kind(signs: Ints, drift: int) -> str:
    """For signs that are turned so that the unit's own side is positive."""
    count = int((signs == 1).sum())
    if not signs[-1]:
        return "FORMER"
    if count > 1 and is_persistent(signs):
        return {1: "INTENSIFYING", 0: "PERSISTENT", -1: "FADING"}[drift]
    if (signs == -1).any():
        return "REVERSED"
    if count == 1:
        return "NEW"
    return "CONSECUTIVE" if signs[-count:].all() else "SPORADIC"


def slope_p_values(z: Floats, times: Ints, progress: Progress = silent) -> Floats:
    """The test of a linear trend in each column of `z`, which may have NaN.

    Successive z-scores are much alike, which Mann and Kendall's test would take for a trend, so
    this one allows them to wander as a random walk does.
    """
    p_values = np.full(z.shape[1], np.nan)
    groups: dict[bytes, list[int]] = {}
    for unit, known in enumerate(np.isfinite(z).T):
        groups.setdefault(known.tobytes(), []).append(unit)
    for done, units in enumerate(groups.values()):
        known = np.isfinite(z[:, units[0]])
        if known.sum() >= _FEWEST_FOR_A_SLOPE:
            p_values[units] = drift_p_values(z[known][:, units], times[known].astype(float))
        progress(done / len(groups))
    return p_values
