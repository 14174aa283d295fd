"""Keeps the translation catalogues in step with the code.

`update` adds new strings to the .ts files, drops unused ones and compiles the .qm files.
`check` fails on an untranslated string, a mismatched placeholder or a stale .qm.
"""

from __future__ import annotations

import argparse
import ast
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ET
from collections.abc import Iterator
from pathlib import Path
from string import Formatter

ROOT = Path(__file__).resolve().parent.parent
SOURCES = ("plugin.py", "algorithms", "api", "core", "layers", "reports", "ui")
LANGUAGES = ("pl", "ru")
PLURAL_FORMS = 3
CONTEXT = "SpatialEconometrics"

Catalogue = dict[str, list[str]]


def source_files() -> list[Path]:
    paths = [ROOT / name for name in SOURCES]
    return [f for path in paths for f in (sorted(path.rglob("*.py")) if path.is_dir() else [path])]


def strings_in(path: Path) -> Iterator[tuple[str, bool]]:
    """Each template in a file that has words, and whether it has plural forms."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("msg", "plural"):
            is_plural = getattr(node.func, "id", "") == "plural"
            template = node.args[is_plural]
            if not (isinstance(template, ast.Constant) and isinstance(template.value, str)):
                raise SystemExit(f"{path}:{node.lineno}: the template must be a string literal")
            literal = "".join(part for part, *_ in Formatter().parse(template.value))
            if any(sign.isalpha() or sign in "“”" for sign in literal):
                yield template.value, is_plural


def model_strings() -> Iterator[str]:
    """The texts of the example models that `algorithms/models.py` translates."""
    shown = ("model_name", "ALG_DESC", "description", "component_description")
    for path in sorted((ROOT / "resources" / "models").glob("*.model3")):
        root = ET.parse(path).getroot()
        for part in root.findall("Option[@name='parameters']"):
            root.remove(part)  # The inputs' boxes, which hold ids.
        for option in root.iter("Option"):
            if option.get("name") in shown and option.get("value"):
                yield option.attrib["value"]


def source_strings() -> dict[str, bool]:
    in_code = dict(pair for path in source_files() for pair in strings_in(path))
    return {**dict.fromkeys(model_strings(), False), **in_code}


def catalogue_path(language: str) -> Path:
    return ROOT / "i18n" / f"spatial_econometrics_{language}.ts"


def read_catalogue(path: Path) -> Catalogue:
    """The finished translations: one text, or one per plural form."""
    catalogue = {}
    for message in ET.parse(path).iter("message") if path.exists() else ():
        translation = message.find("translation")
        if translation is not None and translation.get("type") is None:
            forms = translation.findall("numerusform") or [translation]
            catalogue[message.findtext("source", "")] = [form.text or "" for form in forms]
    return catalogue


def write_catalogue(language: str, strings: dict[str, bool], catalogue: Catalogue) -> None:
    root = ET.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ET.SubElement(root, "context")
    ET.SubElement(context, "name").text = CONTEXT
    for source, is_plural in sorted(strings.items()):
        message = ET.SubElement(context, "message", {"numerus": "yes"} if is_plural else {})
        ET.SubElement(message, "source").text = source
        state = {} if source in catalogue else {"type": "unfinished"}
        translation = ET.SubElement(message, "translation", state)
        if is_plural:
            for form in catalogue.get(source, [""] * PLURAL_FORMS):
                ET.SubElement(translation, "numerusform").text = form
        else:
            translation.text = catalogue.get(source, [""])[0]
    ET.indent(root, " ")
    header = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    catalogue_path(language).write_text(header + ET.tostring(root, "unicode") + "\n", "utf-8")
    compile_catalogue(catalogue_path(language), catalogue_path(language).with_suffix(".qm"))


def compile_catalogue(source: Path, target: Path) -> None:
    subprocess.run(["lrelease", "-silent", "-nounfinished", source, "-qm", target], check=True)


def placeholders(template: str) -> set[tuple[str, str]]:
    return {(name, spec or "") for _, name, spec, _ in Formatter().parse(template) if name}


def fault(source: str, is_plural: bool, forms: list[str] | None) -> str | None:
    if not forms or not all(forms):
        return "untranslated"
    if len(forms) != (PLURAL_FORMS if is_plural else 1):
        return "wrong number of plural forms"
    try:
        if any(placeholders(form) != placeholders(source) for form in forms):
            return "mismatched placeholder"
    except ValueError:
        return "unbalanced brace"
    return None


def problems(path: Path, strings: dict[str, bool]) -> Iterator[str]:
    catalogue = read_catalogue(path)
    for source, is_plural in strings.items():
        if found := fault(source, is_plural, catalogue.get(source)):
            yield f"{path.name}: {found}: {source}"
    for source in catalogue.keys() - strings.keys():
        yield f"{path.name}: no longer used: {source}"
    with tempfile.TemporaryDirectory() as folder:
        fresh, stored = Path(folder, "fresh.qm"), path.with_suffix(".qm")
        compile_catalogue(path, fresh)
        if not stored.exists() or fresh.read_bytes() != stored.read_bytes():
            yield f"{stored.name}: stale; run scripts/translations.py update"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("command", choices=["update", "check"])
    command = parser.parse_args().command
    strings = source_strings()
    if command == "update":
        for language in LANGUAGES:
            write_catalogue(language, strings, read_catalogue(catalogue_path(language)))
    found = [line for code in LANGUAGES for line in problems(catalogue_path(code), strings)]
    print("\n".join(found) or f"{len(strings)} strings are translated into {', '.join(LANGUAGES)}")
    sys.exit(bool(found))


if __name__ == "__main__":
    main()
