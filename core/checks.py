"""Refusals that every method shares, worded once."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .arrays import Floats
from .messages import InputError, examples, msg

_COLLINEAR = 1e-7  # As in R's lm: the share of a column that the earlier ones leave unexplained.
_LARGEST = 1e60  # Fourth powers, which the moments need, stay within a double.


def check_rows(count: int, needed: int, fields: Sequence[str]) -> None:
    if count < needed:
        raise InputError(
            msg(
                "Too few usable rows for {fields}: there are {count}, and this method needs at "
                "least {needed}. Check for missing values, a filter or a selection.",
                fields=examples(f"“{name}”" for name in fields),
                count=count,
                needed=needed,
            )
        )


def is_constant(values: Floats) -> bool:
    """True when the values differ by no more than rounding."""
    return bool(np.ptp(values) <= 8 * np.finfo(float).eps * np.abs(values).max())


def check_variable(values: Floats, name: str, needed: int = 3) -> None:
    """Refuse a variable that is too short, not finite, or constant."""
    check_rows(len(values), needed, [name])
    if not np.isfinite(values).all():
        raise InputError(
            msg("“{field}” holds missing or infinite values. Leave those rows out.", field=name)
        )
    if is_constant(values):
        raise InputError(
            msg(
                "“{field}” has the same value in every row that is used, so there is nothing to "
                "analyse. Choose a field that varies.",
                field=name,
            )
        )
    if not 1 / _LARGEST < np.abs(values).max() < _LARGEST:
        raise InputError(
            msg(
                "The values of “{field}” are too large or too small to compute with. Rescale the "
                "field, and set any code for “no data” to NULL.",
                field=name,
            )
        )


def collinear_columns(columns: Floats, intercept: bool = True) -> list[int]:
    """The first set of columns that depend on one another, or [] at full rank.

    With `intercept`, a constant is taken to be in the model but not among `columns`.
    """
    scaled = np.array(columns, dtype=float)
    for index in range(scaled.shape[1]):
        if is_constant(scaled[:, index]) if intercept else not scaled[:, index].any():
            return [index]
    if not scaled.shape[1]:
        return []
    if intercept:
        scaled -= scaled.mean(axis=0)
    scaled /= np.linalg.norm(scaled, axis=0)
    triangle = np.asarray(np.linalg.qr(scaled, mode="r"))
    for index in range(scaled.shape[1]):
        if index >= len(triangle) or abs(triangle[index, index]) < _COLLINEAR:
            shares = np.linalg.solve(triangle[:index, :index], triangle[:index, index])
            return [*np.flatnonzero(np.abs(shares) > 1e-6).tolist(), index]
    return []


def check_full_rank(columns: Floats, names: Sequence[str], intercept: bool = True) -> None:
    involved = collinear_columns(columns, intercept)
    if len(involved) == 1:
        raise InputError(
            msg(
                "The term “{term}” is the same in every row, so its effect cannot be estimated. "
                "Leave it out.",
                term=names[involved[0]],
            )
        )
    if involved:
        raise InputError(
            msg(
                "These terms are collinear: {terms}. One can be computed from the others, so "
                "their effects cannot be told apart. Leave one of them out.",
                terms=examples((f"“{names[index]}”" for index in involved), limit=12),
            )
        )
