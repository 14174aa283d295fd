"""Rendering a report to HTML."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path

import jinja2

from ..core.messages import msg
from ..i18n import language_code
from .blocks import Record, Report
from .cells import cell_text, holds_numbers
from .latex import as_latex
from .plots import as_data_uri


def render(report: Report, record: Record) -> str:
    return _template().render(
        report=report,
        record=record,
        language=language_code(),
        words={
            "warnings": msg("Read this before you use the result"),
            "notes": msg("Data and weights"),
            "copy": msg("Copy for Word"),
            "copied": msg("Copied. Paste it into your document."),
            "settings": msg("Settings"),
            "command": msg("To repeat this run, paste the command into QGIS's Python console:"),
        },
    )


@lru_cache(maxsize=1)
def _template() -> jinja2.Template:
    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters.update(
        tr=cell_text,
        latex=as_latex,
        image=as_data_uri,
        kind=lambda block: type(block).__name__,
        holds_numbers=holds_numbers,
    )
    return environment.from_string(Path(__file__).with_name("page.html").read_text("utf-8"))
