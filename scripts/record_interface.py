"""Adds what is new to tests/promises/interface.json, the record of the public interface.

It refuses to record a change that would break a user's script or model.
"""

from __future__ import annotations

import ast
import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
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


def _core() -> Iterator[tuple[str, Any]]:
    for path in (ROOT / "core").rglob("*.py"):
        parts = path.relative_to(ROOT).with_suffix("").parts
        if not any(part.startswith("_") for part in parts):
            yield from _definitions(".".join(parts), ast.parse(path.read_text("utf-8")).body)


def current_interface() -> Interface:
    return dict(sorted([*_algorithms(), *_fields(), *_core()]))


def breaks(recorded: Interface, current: Interface) -> Iterator[str]:
    for key, old in recorded.items():
        new: Any = current.get(key)
        if (new[: len(old)] if isinstance(new, list) else new) != old:
            yield f"{key}: was {old}, is {new}"
        elif key.startswith("core.") and " " not in key:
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
