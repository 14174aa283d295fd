"""The decorator that makes a function a tool."""

from __future__ import annotations

import inspect
import sys
import warnings
from collections.abc import Callable
from dataclasses import replace
from enum import IntEnum
from functools import wraps
from typing import Any

from ..core.journal import Journal
from ..core.limits import DEFAULT_SEED
from ..core.messages import Message
from ..core.progress import Progress, silent
from ..core.tables.codes import NoData
from ..core.tables.dataset import Dataset
from ..core.tables.roles import KEY_FIELDS, reads_values
from ..i18n import tr
from ._arguments import Fields, Range, WeightsList, converted, shown, word
from .result import Result

__all__ = ["DEFAULT_SEED", "AnalysisWarning", "Fields", "WeightsList", "tool"]

_PACKAGE = __name__.rsplit(".", 2)[0]
_RANGES: dict[str, Range] = {"alpha": (1e-6, 0.5), "seed": (0, 2**31 - 1)}
_NO_DATA = inspect.Parameter(
    "no_data", inspect.Parameter.KEYWORD_ONLY, default="", annotation="Any"
)

_LABEL_FIELD = inspect.Parameter(
    "label_field", inspect.Parameter.KEYWORD_ONLY, default="", annotation="str"
)

Function = Callable[..., Result]


class AnalysisWarning(UserWarning):
    """Something about the data or the result that should be read before it is used."""


def _warn(message: Message) -> None:
    """Points at the caller's own line, however deep the warning arose."""
    frame: Any = sys._getframe()
    level = 1
    while frame.f_back and frame.f_globals.get("__name__", "").split(".")[0] == _PACKAGE:
        frame, level = frame.f_back, level + 1
    warnings.warn(tr(message), AnalysisWarning, stacklevel=level)


def tool(*, names_places: bool = True, **ranges: Range) -> Callable[[Function], Function]:
    """`ranges` bound the number parameters, as the tool's dialog does.

    The function's first parameter is the run's `Journal`, which callers do not pass. They may pass
    `progress`, and `_arguments` says what becomes of their other values. A tool that reads values
    also takes `no_data`, which its datasets then obey; one that `names_places` takes `label_field`.
    """

    def decorate(function: Function) -> Function:
        _, *parameters = inspect.signature(function).parameters.values()
        own = [parameter.name for parameter in parameters]
        if reads_values(own) and "no_data" not in own:
            parameters.append(_NO_DATA)
        if names_places:
            parameters.append(_LABEL_FIELD)
        signature, limits = inspect.Signature(parameters), {**_RANGES, **ranges}

        @wraps(function)
        def call(
            *given: Any, progress: Progress = silent, journal: Journal | None = None, **named: Any
        ) -> Result:
            journal = journal or Journal(progress, on_warning=_warn)
            bound, values = signature.bind(*given, **named).arguments, {}
            for parameter in parameters:
                name = parameter.name
                value = converted(parameter, bound.get(name), journal, limits.get(name))
                values[name] = value
                if value is not parameter.default and shown(value) != shown(parameter.default):
                    journal.changed.add(name)
            no_data = NoData.of(values.get("no_data", ""))
            keys = [values[name] for name in KEY_FIELDS if name in values]
            for name, value in values.items():
                if isinstance(value, Dataset):
                    values[name] = value.for_run(journal, no_data, keys)
            values = _with_labels(values)
            result = function(journal, **{name: values[name] for name in own})
            result.journal = journal
            listed = ((name, shown(value)) for name, value in values.items() if value is not None)
            result.settings = [(name, value) for name, value in listed if value not in ("", [])]
            return result

        public = [_as_users_see_it(parameter) for parameter in parameters]
        call.__signature__ = inspect.Signature(public)  # type: ignore[attr-defined]
        call.__doc__ = "\n".join([inspect.getdoc(function) or "", *_choices(parameters)])
        return call

    return decorate


def _with_labels(values: dict[str, Any]) -> dict[str, Any]:
    values = dict(values)
    if name := values.get("label_field"):
        datasets = {key: value for key, value in values.items() if isinstance(value, Dataset)}
        holders = [key for key, dataset in datasets.items() if dataset.has(name)]
        for key in holders or list(datasets)[:1]:
            values[key] = replace(datasets[key], label_field=datasets[key].field(name).name)
    return values


def _as_users_see_it(parameter: inspect.Parameter) -> inspect.Parameter:
    default = parameter.default
    default = word(default) if isinstance(default, IntEnum) else default
    return parameter.replace(default=default, annotation=parameter.empty)


def _choices(parameters: list[inspect.Parameter]) -> list[str]:
    return [
        f"\n{parameter.name}: {', '.join(map(word, type(parameter.default)))}"
        for parameter in parameters
        if isinstance(parameter.default, IntEnum)
    ]
