"""Logs and squares of a model's fields, and what a reader must know of each variable."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import permutations
from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..messages import InputError, Message, examples, msg
from .design import Design, design_matrix
from .names import free_name

_SCREENED_ROWS = 500

Locate = Callable[[Ints, Message], InputError]


@dataclass(frozen=True)
class Square:
    """The term that is c(x − centre)², with `scale` for c."""

    term: str
    scale: float = 1.0
    centre: float = 0.0

    def slope(self, x: Any) -> Any:
        return 2 * self.scale * (x - self.centre)

    def rise(self, x: Floats, change: Floats) -> Floats:
        return self.scale * change * (2 * (x - self.centre) + change)


@dataclass(frozen=True)
class Form:
    """How a field enters a model. `mean` and `span` are of its term, so of the log if `logged`.

    `compared` holds a dummy's two values, the base last. `step` is a change that the data know.
    """

    field: str
    logged: bool = False
    compared: tuple[str, ...] = ()
    square: Square | None = None
    mean: float = math.nan
    span: tuple[float, float] = (math.nan, math.nan)
    step: float = 1.0


@dataclass(frozen=True, eq=False)
class Forms:
    """`terms` has each variable's own term, and no squares."""

    dependent: Form | None = None
    terms: Mapping[str, Form] = field(default_factory=dict)

    @property
    def squares(self) -> dict[str, str]:
        """The variable's term for each square."""
        return {form.square.term: term for term, form in self.terms.items() if form.square}


@dataclass(frozen=True, eq=False)
class Transformed:
    """`y` under its `name`, such as `log(price)`, and the columns that explain it."""

    y: Floats
    name: str
    design: Design
    forms: Forms


def transformed(
    values: Mapping[str, np.ndarray],
    dependent: str,
    explanatory: Sequence[str],
    log_fields: Sequence[str] = (),
    square_fields: Sequence[str] = (),
    locate: Locate = lambda rows, problem: InputError(problem),
) -> Transformed:
    """Terms are `log(x)`, `x^2` and `log(x)^2`. A square that the user made is recognised.

    `locate` turns a problem in some rows of `values` into an error that names them.
    """
    _check_choice(values, dependent, explanatory, log_fields, square_fields)
    logs = {name: _log(values[name], name, locate) for name in log_fields}
    used = {name: logs.get(name, values[name]) for name in (dependent, *explanatory)}
    plain = design_matrix({name: used[name] for name in explanatory}, len(used[dependent]))
    columns: dict[str, Floats] = {}
    fields: list[str] = []
    forms: dict[str, Form] = {}
    for term, name, column in zip(plain.terms, plain.fields, plain.columns.T):
        taken = [*plain.terms, *columns]
        term = free_name(f"log({name})", taken, ignore_case=False) if name in logs else term
        columns[term], forms[term] = column, _form(name, used[name], column, name in logs)
        if name in square_fields:
            square = free_name(f"{term}^2", taken, ignore_case=False)
            columns[square], forms[term] = column**2, replace(forms[term], square=Square(square))
        fields += [name] * (len(columns) - len(fields))
    notes = plain.notes + _join_squares(columns, forms)
    matrix = np.column_stack(list(columns.values())) if square_fields else plain.columns
    return Transformed(
        used[dependent],
        f"log({dependent})" if dependent in logs else dependent,
        Design(matrix, tuple(columns), tuple(fields), notes),
        Forms(Form(dependent, dependent in logs), forms),
    )


def _check_choice(
    values: Mapping[str, np.ndarray],
    dependent: str,
    explanatory: Sequence[str],
    log_fields: Sequence[str],
    square_fields: Sequence[str],
) -> None:
    if unknown := [name for name in log_fields if name not in (dependent, *explanatory)]:
        raise InputError(
            msg(
                "Only the model's own variables can enter as logarithms, and these are not among "
                "them: {fields}. Add them to the model, or remove them here.",
                fields=examples(f"“{name}”" for name in unknown),
            )
        )
    if unknown := [name for name in square_fields if name not in explanatory]:
        raise InputError(
            msg(
                "Only explanatory variables can be squared, and these are not among them: "
                "{fields}. Add them there, or remove them here.",
                fields=examples(f"“{name}”" for name in unknown),
            )
        )
    for name in (*log_fields, *square_fields):
        is_text = values[name].dtype.kind in "OUS"
        if is_text or (name in square_fields and len(np.unique(values[name])) == 2):
            raise InputError(
                msg(
                    "“{field}” holds categories or only two values, so a logarithm or a square of "
                    "it means nothing. Let it enter the model as it is.",
                    field=name,
                )
            )


def _log(values: Floats, name: str, locate: Locate) -> Floats:
    if (values <= 0).any():
        problem = msg(
            "“{field}” has values of zero or less, which have no logarithm. Let it enter the "
            "model as it is, or filter those features out.",
            field=name,
        )
        raise locate(np.flatnonzero(values <= 0), problem)
    return np.log(values)


def _form(name: str, values: np.ndarray, column: Floats, logged: bool) -> Form:
    if values.dtype.kind in "OUS":
        return Form(name, compared=(str(values[column.argmax()]), str(min(values))))
    if not logged and np.isin(column, (0, 1)).all():
        return Form(name, compared=("1", "0"))
    span, spread = (float(column.min()), float(column.max())), float(column.std())
    # One unit of a share is more than any feature has, and one of an income is lost in rounding.
    odd_unit = spread > 0 and (span[1] - span[0] <= 1 or spread >= 1000)
    step = 10.0 ** math.floor(math.log10(spread)) if odd_unit else 1.0
    return Form(name, logged, mean=float(column.mean()), span=span, step=step)


def _join_squares(columns: Mapping[str, Floats], forms: dict[str, Form]) -> tuple[Message, ...]:
    """Makes each hand-made square in `forms` a part of its variable."""
    notes = []
    numbers = [term for term, form in forms.items() if not form.compared]
    for term, other in permutations(numbers, 2):
        if any(name not in forms or forms[name].square for name in (term, other)):
            continue
        x, z = columns[term], columns[other]
        few = slice(None, None, len(x) // _SCREENED_ROWS + 1)
        if _as_square(x[few], z[few], other) and (square := _as_square(x, z, other)):
            forms[term] = replace(forms[term], square=square)
            del forms[other]
            notes.append(
                msg(
                    "“{square}” is the square of “{field}”. Neither can change alone, so they "
                    "have one impact, given at the mean of “{field}”.",
                    square=other,
                    field=term,
                )
            )
    return tuple(notes)


def _as_square(x: Floats, z: Floats, term: str) -> Square | None:
    """It may have been centred, rescaled or rounded."""
    mean, spread = x.mean(), x.std()
    if not spread > 0:
        return None
    basis, triangle = np.linalg.qr(np.vander((x - mean) / spread, 3, increasing=True))
    if len(triangle) < 3 or abs(triangle[2, 2]) < 1e-8:
        return None
    parts = basis.T @ z
    if not np.linalg.norm(z - basis @ parts) < 0.02 * abs(parts[2]):
        return None
    level, slope, bend = np.linalg.solve(triangle, parts)
    # Any smooth function is nearly a parabola, but only a square has its vertex at zero.
    if abs(level - slope**2 / (4 * bend)) > 0.02 * np.abs(z).max():
        return None
    return Square(term, float(bend / spread**2), float(mean - spread * slope / (2 * bend)))
