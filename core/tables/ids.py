"""Ids, compared the way users mean them: `0201`, `201` and `201.0` are one id."""

from __future__ import annotations

import re
import unicodedata

import numpy as np
import pandas as pd

from ..arrays import Ints, Texts
from ..messages import InputError, examples, msg
from .marks import split_footnote

_WHOLE = re.compile(r"\+?0*(\d+?)(?:[.,]0*)?", re.ASCII)
_RAISED = re.compile(r"(?<=[\w.])\s?(?:\[\d\d?\]|\*{1,4}|[¹²³⁴⁵⁶⁷⁸⁹][)⁾])$")


def without_footnote(name: str) -> str:
    """`Omsk2)`, `Omsk*` and `Omsk [2]` are Omsk, and `20151)` is 2015."""
    return _RAISED.sub("", split_footnote(name)[0])


def loose_id(text: str) -> str:
    """An id without leading zeros, a zero fraction or letter case, and with `_` for spaces."""
    whole = _WHOLE.fullmatch(text.strip())
    return whole[1] if whole else "_".join(unicodedata.normalize("NFC", text).casefold().split())


def match_ids(wanted: Texts, known: Texts) -> Ints:
    """The position in `known` (unique) of each wanted id, or −1.

    An exact match wins. A loose one counts only where a single known id fits.
    """
    wanted, known = np.asarray(wanted, dtype=object), np.asarray(known, dtype=object)
    found = pd.Index(known).get_indexer(wanted)
    open_rows = np.flatnonzero(found < 0)
    if len(open_rows):
        by_loose_id: dict[str, int] = {}
        for position, name in enumerate(known):
            key = loose_id(name)
            by_loose_id[key] = -1 if key in by_loose_id else position
        codes, names = pd.factorize(wanted[open_rows])
        # The extra −1 is for missing ids, which factorize codes as −1.
        positions = np.array([*(by_loose_id.get(loose_id(name), -1) for name in names), -1])
        found[open_rows] = positions[codes]
    return found


def check_unique(ids: Texts, field: str) -> None:
    repeated = pd.Index(ids).duplicated()
    if repeated.any():
        raise repeated_ids(ids[repeated], field)


def repeated_ids(ids: Texts, field: str) -> InputError:
    return InputError(
        msg(
            "“{field}” cannot serve as an id, because these values occur more than once: "
            "{values}. Choose a field that is different for every feature.",
            field=field,
            values=examples(dict.fromkeys(ids)),
        )
    )
