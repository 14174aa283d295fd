"""Adds what is new to tests/promises/interface.json, the record of the public interface.

It refuses to record a change that would break a user's script or model.
"""

from __future__ import annotations

import ast
import importlib
import inspect
import json
import sys
from collections.abc import Iterator
from enum import Enum
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
PACKAGE = "spatial_econometrics"
RECORD = ROOT / "tests" / "promises" / "interface.json"
sys.path.append(str(ROOT / "tests"))

Interface = dict[str, Any]
"""A flat mapping. A list may grow at its end; any other value must stay as it is."""


def _algorithms() -> Iterator[tuple[str, Any]]:
    from headless import start_qgis

    for algorithm in start_qgis().provider.algorithms():
        for definition in algorithm.parameterDefinitions():
            key = f"{algorithm.name()} parameter {definition.name()}"
            optional = definition.flags() & definition.Flag.FlagOptional
            default = definition.defaultValue()
            if not isinstance(default, (int, float, str)):
                default = None
            yield key, f"{definition.type()} {'optional' if optional else 'required'} {default!r}"
            if definition.type() == "enum":
                yield f"{key} options", definition.options()
        for output in algorithm.outputDefinitions():
            yield f"{algorithm.name()} output {output.name()}", output.type()


def _fields() -> Iterator[tuple[str, Any]]:
    from support.cases import ALGORITHMS, case_of

    for name, algorithm in ALGORITHMS.items():
        case = case_of(name)
        outcome, given = case.run(), {column for table in case.tables.values() for column in table}
        for sink in algorithm.destinationParameterDefinitions():
            if sink.type() == "sink" and sink.name() in outcome.results:
                fields = outcome.layer(sink.name()).fields().names()
                yield f"{name} fields {sink.name()}", [f for f in fields if f not in given]


def _arguments(function: ast.FunctionDef) -> list[str]:
    arguments = function.args
    positional = [argument.arg for argument in (*arguments.posonlyargs, *arguments.args)]
    required = len(positional) - len(arguments.defaults)
    keywords = zip(arguments.kwonlyargs, arguments.kw_defaults)
    return [name + "=" * (place >= required) for place, name in enumerate(positional)] + [
        f"*{argument.arg}{'=' if default else ''}" for argument, default in keywords
    ]


def _definitions(prefix: str, body: list[ast.stmt]) -> Iterator[tuple[str, Any]]:
    for node in body:
        if isinstance(node, ast.FunctionDef) and not node.name.startswith("_"):
            yield f"{prefix}.{node.name}", _arguments(node)
        elif isinstance(node, ast.ClassDef) and not node.name.startswith("_"):
            members = [ast.unparse(m) for m in node.body if isinstance(m, ast.Assign)]
            fields = [ast.unparse(m.target) for m in node.body if isinstance(m, ast.AnnAssign)]
            yield f"{prefix}.{node.name} members", [m for m in members + fields if m[0] != "_"]
            yield from _definitions(f"{prefix}.{node.name}", node.body)


def _imported(name: str) -> Any:
    """The function or class that a dotted name begins with, or None; and its own name."""
    found, parts = importlib.import_module(PACKAGE), name.split(".")
    for depth, part in enumerate(parts, 1):
        try:
            found = importlib.import_module(f"{found.__name__}.{part}")
        except ModuleNotFoundError:
            return getattr(found, part, None), ".".join(parts[:depth])
    return None, name


def _source(definition: Any) -> Any:
    return ast.parse(inspect.getsource(definition)).body[0]


def _core(recorded: Interface) -> Iterator[tuple[str, Any]]:
    """Only released names count, and only as far as they were released: new code is internal."""
    names = {key.split()[0] for key in recorded if key.startswith("core.")}
    for definition, name in {name: (found, name) for found, name in map(_imported, names)}.values():
        if definition is None:
            continue
        node = _source(definition)
        prefix, node.name = name.rsplit(".", 1)
        for key, value in _definitions(prefix, [node]):
            if key in recorded:
                released = len(recorded[key])
                added = [a for a in value[released:] if " " not in key and a[-1] != "="]
                yield key, value[:released] + added


def _api() -> Iterator[tuple[str, Any]]:
    from spatial_econometrics import api

    for name in filter(str.islower, api.__all__):
        function = getattr(api, name)
        parameters = inspect.signature(function).parameters.values()
        positional = (p for p in parameters if p.kind != p.KEYWORD_ONLY)
        yield f"api.{name}", [p.name + "=" * (p.default is not p.empty) for p in positional]
        for parameter in inspect.signature(function.__wrapped__).parameters.values():
            if isinstance(parameter.default, Enum):
                words = [member.name.lower() for member in type(parameter.default)]
                yield f"api.{name} words {parameter.name}", words


def current_interface() -> Interface:
    return dict(sorted([*_algorithms(), *_fields(), *_core(read_record()), *_api()]))


def breaks(recorded: Interface, current: Interface) -> Iterator[str]:
    for key, old in recorded.items():
        new: Any = current.get(key)
        if (new[: len(old)] if isinstance(new, list) else new) != old:
            yield f"{key}: was {old}, is {new}"
        elif key.startswith(("core.", "api.")) and " " not in key:
            yield from (f"{key}: {a} needs a default" for a in new[len(old) :] if a[-1] != "=")
    released = {key.split()[0] for key in recorded}
    for key in current.keys() - recorded.keys():
        # The model builder refuses a saved model that lacks a required parameter, default or not.
        if key.split()[0] in released and " required " in str(current[key]):
            yield f"{key}: a parameter that is added later must be optional"


def read_record() -> Interface:
    return dict(json.loads(RECORD.read_text("utf-8"))) if RECORD.exists() else {}


if __name__ == "__main__":
    interface = current_interface()
    if broken := list(breaks(read_record(), interface)):
        sys.exit("\n".join(broken))
    lines = (f"{json.dumps(k)}: {json.dumps(v, ensure_ascii=False)}" for k, v in interface.items())
    RECORD.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
