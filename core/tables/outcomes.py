"""Outcomes that are counts, or yes and no."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools
from ..checks import check_rows, check_variable
from ..journal import Journal
from ..messages import InputError, Message, examples, msg, plural
from .sample import Sample

_LARGEST_COUNT = 1e12
_YES = {"yes", "y", "true", "t", "tak", "prawda", "да", "истина"}
_NO = {"no", "n", "false", "f", "nie", "fałsz", "нет", "ложь"}


@dataclass(frozen=True, eq=False)
class YesNo:
    """`yes` and `no` are the field's two values, as text."""

    outcomes: Bools
    yes: str
    no: str


def yes_no(values: np.ndarray, field: str) -> YesNo:
    """Yes is the larger number, or a word for yes, or else the later text in sorted order."""
    levels, codes = np.unique(values, return_inverse=True)
    check_variable(codes.astype(float), field)
    texts = [level if isinstance(level, str) else f"{level:.12g}" for level in levels.tolist()]
    if len(levels) > 2:
        raise InputError(
            msg(
                "“{field}” must have two values, such as 0 and 1, but it has {count}: {values}. "
                "Recode it, or set the other values to NULL.",
                field=field,
                count=len(levels),
                values=examples(f"“{text}”" for text in texts),
            )
        )
    yes = 0 if texts[0].casefold() in _YES or texts[1].casefold() in _NO else 1
    return YesNo(codes == yes, texts[yes], texts[1 - yes])


def countable(sample: Sample, field: str, exposure_field: str, journal: Journal) -> Sample:
    """Refuses what is no count, and leaves out the rows in which nothing could have happened."""
    counts = np.nan_to_num(sample[field])

    def refuse(rows: Bools, problem: Message) -> None:
        if rows.any():
            raise sample.table.error_at(sample.rows[rows], problem)

    refuse(
        (counts < 0) | (counts > _LARGEST_COUNT),
        msg(
            "“{field}” must hold counts, but has negative or impossibly large values. Set any code "
            "for “no data” to NULL.",
            field=field,
        ),
    )
    refuse(
        counts % 1 != 0,
        msg(
            "“{field}” must hold counts, but has fractions. For a rate, choose the number of "
            "events here, and the population as the exposure.",
            field=field,
        ),
    )
    if not exposure_field:
        return sample
    exposure = sample[exposure_field]
    refuse(exposure < 0, msg("The exposure “{field}” cannot be negative.", field=exposure_field))
    empty = exposure == 0
    refuse(
        empty & (counts > 0),
        msg(
            "“{field}” has events where the exposure “{exposure}” is zero, which makes the rate "
            "infinite. Correct the exposure, or set it to NULL.",
            field=field,
            exposure=exposure_field,
        ),
    )
    if empty.any():
        journal.warn(
            plural(
                "{n} feature has no exposure, and so no risk, and was left out: {features}.",
                "{n} features have no exposure, and so no risk, and were left out: {features}.",
                int(empty.sum()),
                features=examples(sample.names[empty]),
            )
        )
    check_rows(int((~empty).sum()), 3, [exposure_field])
    return sample.take(~empty)
