"""The user's endogenous variables, instruments and weights for the instruments."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.journal import Journal
from ...core.messages import InputError, examples, msg
from ...core.regression.models import Instruments, Model
from ...core.tables.sampling import with_weights
from ...core.weights.matrix import Weights
from ._model import ModelData


def check_instruments(
    model: Model,
    model_fields: Sequence[str],
    endogenous: Sequence[str],
    instruments: Sequence[str],
    has_weights: bool,
    predict: bool,
) -> None:
    if bool(endogenous) != bool(instruments):
        raise InputError(
            msg(
                "Endogenous variables and instruments go together. Choose both, with at least as "
                "many instruments as endogenous variables, or neither."
            )
        )
    if inside := [name for name in instruments if name in model_fields]:
        raise InputError(
            msg(
                "An instrument must stay outside the model, and these are in it: {fields}. Remove "
                "them from the instruments, or from the model.",
                fields=examples(f"“{name}”" for name in inside),
            )
        )
    if has_weights and model not in (Model.SLX, Model.SAR, Model.SDM):
        raise InputError(
            msg(
                "Weights for the instruments work with SAR, SDM and SLX, not with {model}. Choose "
                "one of these, or leave those weights out.",
                model=model.name,
            )
        )
    if predict and (endogenous or has_weights):
        raise InputError(
            msg(
                "Instruments serve to estimate effects, and would make predictions worse. Predict "
                "in a separate run without them."
            )
        )


def instruments_of(
    journal: Journal,
    data: ModelData,
    endogenous: Sequence[str],
    instruments: Sequence[str],
    weights: Weights | None,
) -> Instruments:
    sample, design, matrix = data.sample, data.variables.design, None
    terms = [design.terms[index] for index in design.columns_of(endogenous)]
    for pair in data.variables.forms.squares.items():
        if set(pair) & set(terms):  # A square that the user made is as endogenous as its variable.
            terms += pair
    if weights is not None:
        aside, studied = Journal(on_warning=journal.warn), [data.dependent, *endogenous]
        other = with_weights(
            sample, weights, aside, sample.standardise, islands="silent", studied=studied
        )
        if len(other) < len(sample):
            raise InputError(
                msg(
                    "The weights for the instruments lack some of the model's features. Build "
                    "them on the same layer."
                )
            )
        matrix = other.matrix
        journal.note_method(msg("For the instruments: {weights}", weights=aside.method[-1]))
    if endogenous:
        journal.note_method(
            msg(
                "Endogenous variables: {endogenous}. Instruments: {instruments}.",
                endogenous=list(endogenous),
                instruments=list(instruments),
            )
        )
    return Instruments(tuple(terms), tuple(sample.design(instruments).columns.T), matrix)
