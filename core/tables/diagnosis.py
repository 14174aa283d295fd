"""Telling a user why a file cannot be read, or was opened with the wrong encoding or header."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from ..messages import InputError, Message, examples, msg

_UNDECODED = "\ufffd"
UNNAMED = re.compile(r"field_?\d+", re.IGNORECASE)


def _wrong_encoding(layer: str, sample: str) -> Message:
    return msg(
        "“{layer}” was opened with the wrong encoding: it shows “{sample}”. Set the encoding "
        "in Layer Properties › Source (often Windows-1250 or Windows-1251), or save the file "
        "as UTF-8.",
        layer=layer,
        sample=sample[:60],
    )


def cannot_read(path: Path, error: OSError) -> InputError:
    return InputError(
        msg(
            "Could not read “{file}” ({reason}). Check that you may open it.",
            file=str(path),
            reason=error.strerror or str(error),
        )
    )


def unreadable_file(path: Path) -> Message:
    return msg(
        "QGIS cannot read “{file}” as a layer or a table. It may be empty, damaged or locked.",
        file=path.name,
    )


def check_decoded(layer: str, field: str, texts: Iterable[str | None]) -> None:
    """Letters lost in decoding would merge different ids or categories into one."""
    for text in texts:
        if text and _UNDECODED in text:
            raise InputError(_wrong_encoding(layer, f"{field}: {text}"))


def missing_field(layer: str, field: str, names: Sequence[str]) -> InputError:
    """The error for a field that the layer lacks, with the likeliest cause."""
    garbled = [name for name in names if _UNDECODED in name]
    unsplit = [name for name in names if re.search("[;,\t|]", name) and field in name]
    unnamed = list(filter(UNNAMED.fullmatch, names))
    if not names:
        cause = msg("It has no fields at all.")
    elif unsplit:
        cause = msg(
            "Its columns were not split: one field is called “{name}”. Open the file with "
            "“Import a table”, which finds the separator.",
            name=unsplit[0][:60],
        )
    elif names[0].startswith("#") or 2 * len(unnamed) >= len(names):
        cause = msg(
            "Its first row does not seem to hold the column names, as under a title. Open the "
            "file with “Import a table”, which finds the header or takes its row number."
        )
    elif garbled:
        cause = _wrong_encoding(layer, garbled[0])
    else:
        cause = msg("Choose one of its fields: {names}.", names=examples(names, limit=15))
    return InputError(
        msg("“{layer}” has no field “{field}”. {cause}", layer=layer, field=field, cause=cause)
    )
