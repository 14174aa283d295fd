"""What the models and the tests are called. Needs no library, so that dialogs can use it."""

from __future__ import annotations

from ..messages import Message, msg

MODEL_TITLES: dict[str, Message] = {
    "OLS": msg("OLS: ordinary regression"),
    "SLX": msg("SLX: neighbours' explanatory variables"),
    "SAR": msg("SAR: spatial lag model"),
    "SEM": msg("SEM: spatial error model"),
    "SDM": msg("SDM: spatial Durbin model"),
    "SDEM": msg("SDEM: spatial Durbin error model"),
    "SAC": msg("SAC: spatial lag and spatial error"),
    "GNS": msg("GNS: general nesting model"),
}

_NO_DEPENDENCE = msg("The residuals are not spatially autocorrelated")
_NO_SPATIAL_TERMS = msg("All spatial terms are zero")
_COMMON_FACTOR = msg("θ = −ρβ, so SEM is enough")

TEST_TITLES: dict[str, tuple[Message | str, Message | str]] = {
    "moran_residuals": (msg("Moran's I of the residuals (z-score)"), _NO_DEPENDENCE),
    "lm_error": (msg("LM test for a spatial error"), "λ = 0"),
    "lm_lag": (msg("LM test for a spatial lag"), "ρ = 0"),
    "robust_lm_error": (msg("Robust LM test for a spatial error"), msg("λ = 0, even if ρ is not")),
    "robust_lm_lag": (msg("Robust LM test for a spatial lag"), msg("ρ = 0, even if λ is not")),
    "lm_sarma": (msg("LM test for both (SARMA)"), "ρ = λ = 0"),
    "lm_error_after_sar": (msg("LM test for a remaining spatial error"), _NO_DEPENDENCE),
    "lm_lag_after_sem": (msg("LM test for a remaining spatial lag"), "ρ = 0"),
    "anselin_kelejian": (msg("Anselin–Kelejian test"), _NO_DEPENDENCE),
    "first_stage": (msg("First-stage F"), msg("The instruments do not predict this term")),
    "over_identification": (
        msg("Over-identification test (Sargan–Hansen)"),
        msg("The instruments are unrelated to the errors"),
    ),
    "lr_ols": (msg("Likelihood ratio test against OLS"), _NO_SPATIAL_TERMS),
    "wald_ols": (msg("Wald test against OLS"), _NO_SPATIAL_TERMS),
    "lr_common_factor": (msg("Likelihood ratio test of a common factor"), _COMMON_FACTOR),
    "wald_common_factor": (msg("Wald test of a common factor"), _COMMON_FACTOR),
    "chow": (msg("Chow test"), msg("The regimes have the same coefficients")),
    "breusch_pagan": (
        msg("Breusch–Pagan test (Koenker's form)"),
        msg("The errors' variance is constant"),
    ),
    "jarque_bera": (msg("Jarque–Bera test"), msg("The errors are normally distributed")),
}
"""Each test's title and null hypothesis."""
