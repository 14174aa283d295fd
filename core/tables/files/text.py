"""A text table's bytes into a grid: its encoding, its separator and its quotes."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from itertools import groupby, islice
from pathlib import Path

import numpy as np

from ...journal import Journal
from ...messages import InputError, msg
from .encodings import find_encoding
from .grid import Grid, bad_row

# In the order that settles a tie: commas also stand in numbers and in names.
_SEPARATORS = {"\t": msg("tabs"), ";": msg("semicolons"), "|": "“|”", ",": msg("commas")}
_HINT = re.compile(r'"?sep=([^\r\n])"?[^\w\r\n]*(?=[\r\n])', re.IGNORECASE)
_QUOTED = re.compile(r'(?<![^\t;|,\r\n ])"(?:[^"]|"")*"')
_DECIMAL = re.compile(r"-?(?:0|[1-9]\d{0,2})([.,])\d\d?")
_BINARY = re.compile(r"[\x01-\x08\x0e-\x19]")
_SAMPLE = 200_000
_BATCH = 50_000


def read_text(path: Path, journal: Journal, encoding: str = "") -> Grid:
    text, encoding = _decoded(path, encoding)
    if hint := _HINT.match(text):
        separator, text = hint[1], text[hint.end() :]
    else:
        separator = _separator(text[:_SAMPLE])
    journal.note(
        msg(
            "“{file}” was read as {encoding} text, with {separators} between the columns.",
            file=path.name,
            encoding=encoding,
            separators=_SEPARATORS.get(separator, f"“{separator}”"),
        )
    )
    return Grid.of(path, _rows(path, text, separator, journal), is_text=True)


def decimal_mark(cells: np.ndarray) -> str:
    """The mark of all those numbers that show theirs, as `12,5` does and `1,234` does not."""
    marks = {found[1] for cell in cells.ravel() if (found := _DECIMAL.fullmatch(cell))}
    return marks.pop() if len(marks) == 1 else ""


def _decoded(path: Path, chosen: str) -> tuple[str, str]:
    data = path.read_bytes()
    encoding = chosen or find_encoding(data)
    try:
        text = data.decode(encoding, "strict" if chosen else "replace")
    except (LookupError, ValueError):
        raise InputError(
            msg(
                "“{file}” cannot be read in the encoding “{encoding}”. Choose another, such as "
                "UTF-8, Windows-1250 or Windows-1251.",
                file=path.name,
                encoding=encoding,
            )
        ) from None
    if len(_BINARY.findall(text[:1000])) > 5:
        raise InputError(
            msg(
                "“{file}” is not text. If it is an archive, unpack it; if it is a workbook, give "
                "it its own extension, such as .xlsx.",
                file=path.name,
            )
        )
    text = text.lstrip("\ufeff").replace("\0", "").rstrip("\x1a")
    return unicodedata.normalize("NFC", text), encoding


def _separator(sample: str) -> str:
    """The sign that runs through the most lines in a row; a decimal comma misses the header."""
    lines = _QUOTED.sub("x", sample).splitlines()[:200]

    def run(sign: str) -> int:
        runs = groupby(sign in line for line in lines)
        return max((len(list(same)) for holds, same in runs if holds), default=0)

    best = max(_SEPARATORS, key=run)
    return best if run(best) else ","


def _rows(path: Path, text: str, separator: str, journal: Journal) -> list[list[str]]:
    """Loose quotes, as in `"Lux" Ltd`, are let pass unless they would join lines into one row."""
    csv.field_size_limit(2**31 - 1)
    for strict in (True, False):
        lines = io.StringIO(text, newline="")
        reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)
        rows: list[list[str]] = []
        try:
            while lines.tell() < len(text):
                rows.extend(islice(reader, _BATCH))
                journal.advance(0.1 * lines.tell() / len(text))
        except csv.Error:
            broken = len(rows)
            continue
        if strict or (reader.line_num == len(rows) and "\n" not in "".join(rows[-1])):
            return rows
    raise bad_row(path.name, broken, msg("A quotation mark is not closed. Close it or delete it."))
