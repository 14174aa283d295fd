"""A table as LaTeX, for the booktabs package."""

from __future__ import annotations

import re
import unicodedata
from typing import Any

from .blocks import Table
from .cells import cell_text, holds_numbers

_GREEK = {
    letter: unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda")
    for letter in "αβγδεζηθικλμνξπρστυφχψω"
}
_GREEK.update({letter: _GREEK[letter.lower()].title() for letter in "ΓΔΘΛΞΠΣΦΨΩ"})
_SIGNS = {
    **{sign: f"\\{sign}" for sign in "&%$#_{}"},
    **{letter: f"$\\{name}$" for letter, name in _GREEK.items()},
    **{sign: f"${sign}$" for sign in "<>|"},
    **{sign: f"{{{sign}}}" for sign in "[]*"},  # After \\ they would be read as its arguments.
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "−": "$-$",
    "≤": r"$\le$",
    "≥": r"$\ge$",
    "×": r"$\times$",
    "∞": r"$\infty$",
    "≈": r"$\approx$",
    "√": r"$\surd$",
    "→": r"$\to$",
    "′": "$'$",
    '"': "''",  # With Polish or Russian babel, it would alter the letter after it.
    **{sign: f"$^{plain}$" for sign, plain in zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")},
    **{sign: f"$_{plain}$" for sign, plain in zip("₀₁₂₃₄₅₆₇₈₉", "0123456789")},
    "\u00a0": r"\,",
}
_SPECIAL = re.compile(r"\*{1,3}$|" + "|".join(map(re.escape, _SIGNS)))


def _escaped(cell: Any) -> str:
    def replacement(found: re.Match[str]) -> str:
        stars = found.end() == len(found.string) and found[0][0] == "*"
        return f"$^{{{found[0]}}}$" if stars else _SIGNS[found[0]]

    return _SPECIAL.sub(replacement, " ".join(cell_text(cell).splitlines()))


def as_latex(table: Table) -> str:
    count = len(table.headers)
    sides = "".join(
        "r" if at and (table.paper or holds_numbers(table.rows, at)) else "l" for at in range(count)
    )
    header, *rows = (
        " & ".join(map(_escaped, row)) + r" \\" for row in (table.headers, *table.rows)
    )
    note = [rf"\par\smallskip{{\footnotesize {_escaped(table.caption)}}}"] if table.caption else []
    lines = [
        r"% \usepackage{booktabs}",
        r"\begin{table}",
        r"\centering",
        rf"\begin{{tabular}}{{{sides}}}",
    ]
    lines += [r"\toprule", header, r"\midrule", *rows, r"\bottomrule", r"\end{tabular}"]
    return "\n".join([*lines, *note, r"\end{table}"])
