"""Rows without an outcome, which a model is to predict."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..checks import check_rows
from ..journal import Journal
from ..messages import examples, msg
from .sample import Sample


@dataclass(frozen=True, eq=False)
class Prediction:
    """A value for each unknown row, and the ends of a 95% interval for the outcome itself."""

    values: Floats
    low: Floats
    high: Floats


def predictable(
    sample: Sample, dependent: str, journal: Journal, fitted: Sample | None = None
) -> Sample:
    """`sample`, read with `may_lack=dependent`, less the rows whose category no known row has.

    Give the `fitted` sample if it is not all the known rows.
    """
    unknown = unknown_rows(sample, dependent)
    check_rows(int((~unknown).sum()), 3, list(sample.values))
    if not unknown.any():
        journal.warn(
            msg(
                "Nothing was predicted: no feature lacks “{field}” and has all the other "
                "variables.",
                field=dependent,
            )
        )
    keep = np.ones(len(sample), dtype=bool)
    for name, values in sample.values.items():
        if values.dtype.kind in "OUS":
            seen = values[~unknown] if fitted is None else fitted[name]
            new = ~np.isin(values.astype(str), seen.astype(str))
            keep &= ~new
            if new.any():
                _warn_of_new(name, sorted(set(values[new])), journal)
    return sample if keep.all() else sample.take(keep)


def unknown_rows(sample: Sample, dependent: str) -> Bools:
    return np.isnan(sample[dependent])


def _warn_of_new(name: str, categories: Sequence[str], journal: Journal) -> None:
    journal.warn(
        msg(
            "No feature with a known outcome has these values of “{field}”, so the features that "
            "have them get no prediction: {values}.",
            field=name,
            values=examples(f"“{category}”" for category in categories),
        )
    )
