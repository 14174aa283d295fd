"""The models' names, in the order of their numbers, and shared words. Loads without numpy."""

from __future__ import annotations

from ...messages import Message, msg

COUNT_MODELS = (
    msg("Poisson with a spatial effect (CAR)"),
    msg("Poisson regression"),
    msg("Negative binomial regression"),
)
PROBIT_MODELS = (msg("Probit with a spatial lag"), msg("Plain probit"))


def clustered_residuals(p_value: float) -> Message:
    return msg(
        "Neighbours have similar residuals (p {p:p}), so this model's intervals and p-values may "
        "mislead. Choose the spatial model.",
        p=p_value,
    )
