"""Writes docs/reference.md from the algorithms' own declarations."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import Any

from headless import start_qgis

TARGET = Path(__file__).resolve().parent.parent / "docs" / "reference.md"
INTRODUCTION = """# Algorithm reference

Generated from the code by `scripts/write_reference.py`. In a script or in `qgis_process`, an
algorithm's id is `spatialecon:<id>`. Parameters marked * are under “Advanced” in the dialog.
"""
KINDS = {
    "source": "layer",
    "sink": "output layer",
    "fileDestination": "output file",
    "multilayer": "files",
    "boolean": "yes/no",
    "string": "text",
}


def _escaped(text: str) -> str:
    return text.replace("|", "\\|").replace("<", "&lt;").replace("*", "\\*")


def _values(definition: Any) -> str:
    kind = definition.type()
    if kind == "enum":
        return "; ".join(f"{i} {option}" for i, option in enumerate(definition.options()))
    several = kind == "field" and definition.allowMultiple()
    optional = definition.flags() & definition.Flag.FlagOptional
    default = definition.defaultValue()
    shown = f", default {default:g}" if kind == "number" else ""
    if kind == "boolean":
        shown = f", default {'yes' if default else 'no'}"
    return KINDS.get(kind, kind) + "s" * several + shown + (", optional" if optional else "")


def _entry(algorithm: Any) -> Iterator[str]:
    yield f"\n### {algorithm.displayName()}\n\n`spatialecon:{algorithm.name()}`\n"
    for text in (algorithm.HELP.when, algorithm.HELP.adds, algorithm.HELP.reading):
        yield _escaped(str(text)) + "\n"
    yield "| name | meaning | values |\n|---|---|---|"
    for definition in algorithm.parameterDefinitions():
        star = "*" if definition.flags() & definition.Flag.FlagAdvanced else ""
        meaning = definition.description() + (f". {definition.help()}" if definition.help() else "")
        values = _escaped(_values(definition))
        yield f"| `{definition.name()}`{star} | {_escaped(meaning)} | {values} |"
    for output in algorithm.outputDefinitions():
        if algorithm.parameterDefinition(output.name()) is None:
            kind = "number" if output.type() == "outputNumber" else "text"
            yield f"| `{output.name()}` | {_escaped(output.description())} | returned {kind} |"


def reference() -> str:
    provider = start_qgis().provider
    from spatial_econometrics.algorithms.groups import GROUPS

    algorithms = sorted(
        (algorithm for algorithm in provider.algorithms() if algorithm.groupId() != "examples"),
        key=lambda algorithm: (list(GROUPS).index(algorithm.groupId()), algorithm.name()),
    )
    lines = [INTRODUCTION.rstrip()]
    for group, members in groupby(algorithms, lambda algorithm: algorithm.group()):
        lines.append(f"\n## {group}")
        lines += [line for algorithm in members for line in _entry(algorithm)]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    TARGET.write_text(reference(), encoding="utf-8")
