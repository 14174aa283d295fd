"""What a tool takes, and what its function's body gets.

A parameter's annotation says how its value is converted. One whose default is an enum member takes
the member's name in any letter case, or its number.
"""

from __future__ import annotations

import inspect
import math
import numbers
import os
from collections.abc import Callable, Sequence
from dataclasses import replace
from enum import IntEnum
from pathlib import Path
from typing import Any

import pandas as pd

from ..core.journal import Journal
from ..core.messages import InputError, msg
from ..core.tables.dataset import Dataset
from ..core.tables.files import read_table
from ..core.weights.files import read_weights
from ..core.weights.matrix import Weights
from ..core.weights.pysal import from_foreign
from ._frames import dataset_of
from .result import Result

Fields = Sequence[str]
"""Names of fields, each once. A single name will do."""

WeightsList = Sequence[Weights]

Range = tuple[float, float]


def _dataset(value: Any, setting: str) -> Dataset:
    if isinstance(value, Dataset):
        return value
    if isinstance(value, Result):
        value = value.frame
    if not isinstance(value, pd.DataFrame):
        raise TypeError(
            f"{setting} takes a DataFrame or a table's path, not {type(value).__name__}"
        )
    return dataset_of(value, setting)


def _weights(value: Any, setting: str) -> Weights | None:
    if isinstance(value, (str, os.PathLike)):
        return replace(read_weights(os.fspath(value)), source=os.fspath(value)) if value else None
    if isinstance(value, Result) and value.weights is not None:
        return value.weights
    if isinstance(value, Weights):
        return value
    return from_foreign(value)


def _weights_list(values: Any, setting: str) -> list[Any]:
    values = values if isinstance(values, (list, tuple)) else [values]
    return [_weights(value, setting) for value in values]


def _fields(value: Any, setting: str) -> list[str]:
    names = [value] if isinstance(value, (str, numbers.Number)) else value
    return [name for name in dict.fromkeys(map(str, names)) if name]


def _finite(value: Any, setting: str) -> float:
    if not isinstance(value, numbers.Real) or not math.isfinite(value):
        raise InputError(msg("“{setting}” must be a finite number.", setting=setting))
    return float(value)


def _whole(value: Any, setting: str) -> int:
    if _finite(value, setting) % 1:
        raise InputError(msg("“{setting}” must be a whole number.", setting=setting))
    return int(value)


def _flag(value: Any, setting: str) -> bool:
    """Any text would count as true, “no” and “False” too."""
    if isinstance(value, str):
        raise _not_among(["True", "False"], value, setting)
    return bool(value)


def _not_among(choices: list[str], value: Any, setting: str) -> InputError:
    return InputError(
        msg(
            "“{setting}” cannot be “{value}”. Choose one of: {choices}.",
            setting=setting,
            value=str(value),
            choices=choices,
        )
    )


_CONVERTERS: dict[str, Callable[[Any, str], Any]] = {
    "Dataset": _dataset,
    "Weights": _weights,
    "WeightsList": _weights_list,
    "Fields": _fields,
    "bool": _flag,
    "float": _finite,
    "int": _whole,
    "str": lambda value, setting: str(value),
}


def word(member: IntEnum) -> str:
    return member.name.lower()


def _member(value: Any, kind: type[IntEnum], setting: str) -> IntEnum:
    wanted = value.lower().replace(" ", "_").replace("-", "_") if isinstance(value, str) else value
    for member in kind:
        if wanted in (word(member), member.value):
            return member
    raise _not_among(list(map(word, kind)), value, setting)


def converted(
    parameter: inspect.Parameter, value: Any, journal: Journal, limits: Range | None
) -> Any:
    """None stands for the default."""
    setting = journal.setting(parameter.name)
    if value is None:
        if parameter.default is parameter.empty:
            raise InputError(msg("“{setting}” is required.", setting=setting))
        return parameter.default
    if isinstance(parameter.default, IntEnum):
        return _member(value, type(parameter.default), setting)
    kind = parameter.annotation.removesuffix(" | None")
    if kind == "Dataset" and isinstance(value, (str, os.PathLike)):
        value = read_table(Path(value), journal).dataset
    convert = _CONVERTERS.get(kind)
    value = value if convert is None else convert(value, setting)
    if parameter.name == "fields" and parameter.default is parameter.empty and not value:
        raise InputError(msg("“{setting}” is required.", setting=setting))
    if limits and not limits[0] <= value <= limits[1]:
        raise InputError(
            msg(
                "“{setting}” must lie between {low:g} and {high:g}.",
                setting=setting,
                low=limits[0],
                high=limits[1],
            )
        )
    return value


def shown(value: Any) -> Any:
    """A converted value as a report lists it."""
    if isinstance(value, (list, tuple)):
        return [shown(item) for item in value]
    if isinstance(value, Dataset):
        return f"{len(value)} × {len(value.fields)}"
    if isinstance(value, Weights):
        return value.source or f"{value.n} × {value.n}"
    if isinstance(value, IntEnum):
        return word(value)
    if isinstance(value, bool):
        return str(value)
    if isinstance(value, numbers.Real):
        return f"{value:.12g}"
    return value if isinstance(value, str) else type(value).__name__
