"""What a panel's effects and tests are called. Needs no library, so that dialogs can use it."""

from __future__ import annotations

from ..messages import Message, msg

EFFECTS_TITLES: dict[str, Message] = {
    "UNIT": msg("Unit fixed effects"),
    "TIME": msg("Time fixed effects"),
    "BOTH": msg("Unit and time fixed effects"),
    "RANDOM": msg("Random unit effects"),
    "POOLED": msg("No effects (pooled)"),
}

_NO_UNIT_EFFECTS = msg("The units have no effects of their own")
_UNCORRELATED = msg("The unit effects are uncorrelated with the variables")

PANEL_TEST_TITLES: dict[str, tuple[Message | str, Message | str]] = {
    "f_unit_effects": (msg("F test of unit effects"), _NO_UNIT_EFFECTS),
    "f_time_effects": (
        msg("F test of time effects"),
        msg("The periods have no effects of their own"),
    ),
    "lr_random_effects": (msg("Likelihood ratio test of random effects"), _NO_UNIT_EFFECTS),
    "hausman": (msg("Hausman test (regression form)"), _UNCORRELATED),
    "hausman_contrast": (msg("Hausman test (contrast of estimates)"), _UNCORRELATED),
    "serial_correlation": (
        msg("Test of serial correlation (t)"),
        msg("A unit's errors are uncorrelated over time"),
    ),
    "stability": (msg("Test of stability"), msg("Shocks never fade")),
    "wald_static": (
        msg("Wald test against the static model"),
        msg("The period before adds nothing"),
    ),
    **{
        f"{kind}_{model.lower()}": (title, msg("{model} is enough", model=model))
        for model in ("SLX", "SAR", "SEM", "SDM", "SDEM", "SAC")
        for kind, title in (
            ("wald", msg("Wald test against {model}", model=model)),
            ("lr", msg("Likelihood ratio test against {model}", model=model)),
        )
    },
}
"""The title and the null hypothesis of the tests that cross-section models do not have."""
