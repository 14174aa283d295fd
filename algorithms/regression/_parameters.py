"""The parameters and outputs that the regression tools share."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from ...core.regression.wording import MODEL_TITLES
from .. import parameters as p

MAX_TREND_DEGREE = 6


def variables() -> list[Any]:
    """`DEPENDENT` and `EXPLANATORY`."""
    return [
        p.field("DEPENDENT", msg("Dependent variable")),
        p.explained(
            p.field("EXPLANATORY", msg("Explanatory variables"), multiple=True),
            msg("A text field becomes a dummy for each of its values but the first."),
        ),
    ]


def transforms() -> list[Any]:
    """`LOG_FIELDS` and `SQUARE_FIELDS`."""
    logs = p.field(
        "LOG_FIELDS", msg("Variables to take logarithms of"), multiple=True, optional=True
    )
    squares = p.field(
        "SQUARE_FIELDS", msg("Variables that also enter squared"), multiple=True, optional=True
    )
    return [
        p.explained(
            logs, msg("The dependent variable or explanatory ones. Impacts are then in per cent.")
        ),
        p.explained(
            squares, msg("For a curved relation. The impact is given at the variable's mean.")
        ),
    ]


def predict() -> Any:
    tooltip = msg(
        "Features that have every explanatory variable but no dependent value get the fields "
        "predicted, pred_low and pred_high (a 95% interval)."
    )
    label = msg("Predict where the dependent variable is missing")
    return p.added(p.explained(p.flag("PREDICT", label), tooltip))


def model() -> Any:
    return p.explained(
        p.choice("MODEL", msg("Model"), list(MODEL_TITLES.values())),
        msg(
            "A spatial lag (ρ) lets the outcome depend on the neighbours' outcome, Durbin terms "
            "(θ) on their explanatory variables, and a spatial error (λ) on what the model leaves "
            "out."
        ),
    )


def durbin_fields() -> Any:
    label = msg("Variables that get a spatial lag (all, if none is chosen)")
    return p.advanced(p.field("DURBIN_FIELDS", label, multiple=True, optional=True))


def trend_degree() -> Any:
    label = msg("Degree of the trend surface (0 for none)")
    return p.advanced(p.integer("TREND_DEGREE", label, 0, 0, MAX_TREND_DEGREE))


def regime_field() -> Any:
    label = msg("Regimes: groups with coefficients of their own")
    return p.advanced(p.field("REGIME_FIELD", label, optional=True))


def regime_rho() -> Any:
    return p.advanced(p.flag("REGIME_RHO", msg("Give each regime its own ρ")))


def estimator_options() -> list[Any]:
    """`ESTIMATOR` and `ROBUST`."""
    estimators = (msg("Maximum likelihood"), msg("Instrumental variables and moments (IV/GMM)"))
    return [p.advanced(p.choice("ESTIMATOR", msg("Estimator"), estimators)), robust()]


def robust() -> Any:
    tooltip = msg("They stay valid when the errors' variance differs between features.")
    return p.advanced(p.explained(p.flag("ROBUST", msg("Robust standard errors")), tooltip))


def table_outputs() -> list[Any]:
    return [
        p.table_output("COEFFICIENTS", msg("Coefficients")),
        p.table_output("IMPACTS", msg("Impacts")),
        p.table_output("TESTS", msg("Diagnostic tests")),
    ]


def local_impacts() -> Any:
    return p.explained(
        p.layer_output(msg("Local impacts"), "LOCAL_IMPACTS", optional=True),
        msg(
            "Maps of each feature's direct impact, and of the spillover that it sends and receives."
        ),
    )


def fit_numbers() -> list[Any]:
    """What `api.regressions._outputs.fit_numbers` returns."""
    return [
        p.number_output("RHO", msg("Spatial lag coefficient (ρ)")),
        p.number_output("LAMBDA", msg("Spatial error coefficient (λ)")),
        p.number_output("LOG_LIKELIHOOD", msg("Log-likelihood")),
        p.number_output("AIC", msg("Akaike information criterion (AIC)")),
    ]
