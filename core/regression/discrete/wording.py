"""The models' names, in the order of their numbers. Dialogs load this without numpy."""

from __future__ import annotations

from ...messages import msg

COUNT_MODELS = (
    msg("Poisson with a spatial effect (CAR)"),
    msg("Poisson regression"),
    msg("Negative binomial regression"),
)
PROBIT_MODELS = (msg("Probit with a spatial lag"), msg("Plain probit"))
