"""A hierarchical model's group effects, as fields and as maps."""

from __future__ import annotations

import numpy as np

from ...core.messages import msg
from ...core.regression.hierarchical import HierarchicalFit
from ..columns import Column
from .styles import DIVERGING, NOT_SIGNIFICANT, Category, Look, classes, diverging


def member_column(fit: HierarchicalFit) -> Column:
    return Column("grp_effect", fit.effects.estimates[fit.groups.codes], msg("Group effect"))


def effect_columns(fit: HierarchicalFit) -> list[Column]:
    low, high = fit.effects.intervals().T
    verdicts = np.select([low > 0, high < 0], ["HIGH", "LOW"], "NS")
    return [
        Column("n_units", fit.groups.sizes, msg("Features in the group")),
        Column("effect", fit.effects.estimates, msg("Group effect")),
        Column("effect_se", fit.effects.std_errors, msg("Standard error")),
        Column("eff_low", low, msg("Lower end of the 95% interval")),
        Column("eff_high", high, msg("Upper end of the 95% interval")),
        Column("eff_class", verdicts, msg("Comparison with the average group"), is_class=True),
    ]


def effect_look(fit: HierarchicalFit, dependent: str) -> Look:
    categories = (
        Category("HIGH", msg("Above the average group"), DIVERGING[-1]),
        Category("LOW", msg("Below the average group"), DIVERGING[0]),
        Category("NS", msg("Not clearly different (95% interval)"), NOT_SIGNIFICANT),
    )
    styles = [classes(msg("Comparison with the average group"), "eff_class", categories)]
    if fit.group_variance:
        styles.insert(0, diverging(msg("Group effect"), "effect", fit.effects.estimates))
    return Look(msg("Group effects on {field} ({model})", field=dependent, model=fit.model), styles)
