"""Explanatory variables as the columns of a model."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..checks import check_rows, check_variable
from ..limits import MAX_DUMMY_LEVELS, check_design_size
from ..messages import InputError, Message, msg
from .names import free_name

RESERVED_TERMS = ("intercept", "rho", "lambda")


@dataclass(frozen=True, eq=False)
class Design:
    """n × k columns without an intercept. `fields[j]` is the field that `terms[j]` came from."""

    columns: Floats
    terms: tuple[str, ...]
    fields: tuple[str, ...]
    notes: tuple[Message, ...] = ()

    def columns_of(self, fields: Iterable[str]) -> list[int]:
        wanted = set(fields)
        return [index for index, name in enumerate(self.fields) if name in wanted]


def design_matrix(variables: Mapping[str, np.ndarray], rows: int) -> Design:
    """Numbers stay as they are. Text becomes dummies named `field=level`.

    The base level is the first in sorted order, as in R. A field named like one of the
    model's own terms gets `_2`.
    """
    columns: list[np.ndarray] = []
    terms: list[str] = []
    fields: list[str] = []
    notes: list[Message] = []
    taken = {*RESERVED_TERMS, *(f"W_{name}" for name in variables)}
    for name, values in variables.items():
        values = np.asarray(values)
        if values.dtype.kind in "OUS":
            levels, codes = _levels(name, values)
            check_design_size(rows, len(columns) + len(levels))
            added = {f"{name}={level}": codes == code for code, level in enumerate(levels) if code}
            notes.append(
                msg(
                    "“{field}” holds text, so each of its values is compared with “{base}”.",
                    field=name,
                    base=levels[0],
                )
            )
        else:
            check_variable(values.astype(float), name)
            added = {name: values}
        for term, column in added.items():
            terms.append(free_name(term, taken, ignore_case=False))
            taken.add(terms[-1])
            columns.append(column)
            fields.append(name)
    matrix = np.column_stack(columns).astype(float) if columns else np.empty((rows, 0))
    return Design(matrix, tuple(terms), tuple(fields), tuple(notes))


def _levels(name: str, values: np.ndarray) -> tuple[list[str], np.ndarray]:
    check_rows(len(values), 3, [name])
    levels, codes = np.unique(values.astype(str), return_inverse=True)
    if len(levels) > MAX_DUMMY_LEVELS:
        raise InputError(
            msg(
                "“{field}” holds text, and the number of its different values is {count}. Each "
                "would become a term, and the limit is {limit}. Group them, or leave the field "
                "out.",
                field=name,
                count=len(levels),
                limit=MAX_DUMMY_LEVELS,
            )
        )
    check_variable(codes.astype(float), name)
    return levels.tolist(), codes
