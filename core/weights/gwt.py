"""`.gwt` and `.kwt` files: a line `from to value` for each link."""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from ..arrays import Bools, Floats, Ints, Texts
from ..limits import MAX_FEATURES, MAX_LINKS, check_links
from ..messages import InputError, msg
from ..tables.ids import match_ids
from . import _exchange as exchange
from ._exchange import bad_line, shown
from ._sparse import directed, origins, windows
from .matrix import Weights
from .recipe import Recipe

_MOST_UNLISTED = 10_000  # Or ten for each listed feature: a header may claim any size.


def read_gwt(path: Path) -> Weights:
    """The format lists no islands. Where the ids are row numbers, the missing ones are added."""
    lines = exchange.read_lines(path)
    header = exchange.read_header(path, lines)
    words, first, second, values, line_of = _links(path, lines, header.size)
    merged, listed = pd.factorize(exchange.id_array(path, words).astype(object))
    first, second = merged[first], merged[second]
    kept = _without_repeats(path, first * len(listed) + second, values, line_of)
    first, second, values = first[kept], second[kept], values[kept]
    ids = _with_islands(path, np.asarray(listed, dtype=str), header.size)

    others = first != second
    zeros = others & (values == 0)
    is_gwt = path.suffix.lower() == ".gwt"
    doubts = {
        "diagonal": bool(values[~others].any()),
        "zero_links" if is_gwt else "zeros": int(zeros.sum()),
        "without_lines": header.size - len(np.unique(first)),
        "unlisted": header.size - len(ids),
        "maybe_distances": is_gwt
        and header.layer != exchange.OWN_NAME
        and not _are_plainly_weights(first[others], values[others]),
    }
    if is_gwt:
        # GeoDa lists features at one place with the distance 0. A kernel's 0 is a true weight.
        positive = values[others & ~zeros]
        values[zeros] = positive.min() if len(positive) else 1
    settings = {**header.settings(path), **{k: v for k, v in doubts.items() if v}}
    matrix = directed(len(ids), first, second, values)
    return Weights(matrix, ids, Recipe("file", settings), header.id_field)


def write_gwt(weights: Weights, path: Path) -> None:
    """A `.kwt` lists each feature's weight on itself, here 0.

    A `.gwt` does so only for islands whose ids the reader could not work out.
    """
    ids = np.array(exchange.written_ids(weights), dtype=object)
    selves = np.arange(weights.n)
    if path.suffix.lower() != ".kwt":
        selves = selves[needs_own_line(weights)]
    first = np.r_[selves, origins(weights.matrix)]
    second, values = np.r_[selves, weights.matrix.indices], np.r_[0.0 * selves, weights.matrix.data]
    doubted = any("maybe_distances" in step.settings for step in weights.recipe.walk())
    layer = "converted" if doubted else exchange.OWN_NAME
    field = exchange.written_field(weights)
    if weights.ids is None or not weights.id_field:
        layer, field = layer + exchange.BY_ROW, "ogc_fid"
    order = np.argsort(first, kind="stable")
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.write(f"0 {weights.n} {layer} {field}\n")
        for window in windows(len(order), 100_000):
            links = order[window]
            rows = zip(ids[first[links]], ids[second[links]], values[links].tolist())
            file.writelines(f"{one} {other} {value!r}\n" for one, other, value in rows)


def with_unlisted(weights: Weights, labels: Texts) -> Weights:
    """Add a layer's unknown ids as islands, if the file's header counts that many more features."""
    unlisted = weights.recipe.settings.get("unlisted")
    if not isinstance(unlisted, int) or weights.ids is None or weights.footprints is not None:
        return weights
    labels = pd.unique(labels[pd.notna(labels)])
    unknown = labels[match_ids(labels, weights.ids) < 0]
    if not 0 < len(unknown) <= min(unlisted, len(labels) - 2):
        return weights
    matrix = weights.matrix.copy()
    matrix.resize((weights.n + len(unknown),) * 2)
    return replace(weights, matrix=matrix, ids=np.r_[weights.ids, unknown.astype(str)], labels=None)


def needs_own_line(weights: Weights) -> Bools:
    """The features that a `.gwt` would lose, unless it links them to themselves with a 0."""
    unlisted = weights.islands & (weights.matrix.getnnz(axis=0) == 0)
    numbers = {str(number) for number in range(1, weights.n + 1)} if unlisted.any() else set()
    numbered = weights.ids is None or set(weights.ids.tolist()) == numbers
    guessable = numbered and _may_guess(int(unlisted.sum()), int((~unlisted).sum()))
    return unlisted & (not guessable)


def _links(
    path: Path, lines: Iterator[tuple[int, list[str]]], size: int
) -> tuple[list[str], Ints, Ints, Floats, Ints]:
    codes: dict[str, int] = {}
    ends, values, line_of = array("i"), array("d"), array("q")
    mark = ""
    for line, words in lines:
        text = words[2] if len(words) == 3 else ""
        mark = mark or ("," if "," in text else "." if "." in text else "")
        value = _value(text.replace(",", ".") if mark == "," and "." not in text else text)
        if not 0 <= value < math.inf or (mark == "," and "." in text):
            problem = msg(
                "Expected two ids and a number that is not negative, but found “{text}”. Ids must "
                "not hold spaces, all numbers need the same decimal mark, and the file must not "
                "be cut off.",
                text=shown(words),
            )
            raise bad_line(path, line, problem)
        ends.append(codes.setdefault(words[0], len(codes)))
        ends.append(codes.setdefault(words[1], len(codes)))
        values.append(value)
        line_of.append(line)
        if len(codes) > size:
            problem = msg(
                "The file goes on past the number of features in its header ({count}).", count=size
            )
            raise bad_line(path, line, problem)
        if len(values) > MAX_LINKS + MAX_FEATURES:
            check_links(len(values))
    if not values:
        raise exchange.damaged(path)
    first, second = np.asarray(ends).reshape(-1, 2).T
    return list(codes), first, second, np.asarray(values), np.asarray(line_of)


def _value(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return math.nan


def _without_repeats(path: Path, pairs: Ints, values: Floats, line_of: Ints) -> Ints:
    _, earliest, pair = np.unique(pairs, return_index=True, return_inverse=True)
    conflicts = np.flatnonzero(values != values[earliest[pair]])
    if len(conflicts):
        problem = msg(
            "This link was given another value on line {line:d}. Keep one of them.",
            line=int(line_of[earliest[pair[conflicts[0]]]]),
        )
        raise bad_line(path, int(line_of[conflicts[0]]), problem)
    return earliest


def _may_guess(unlisted: int, listed: int) -> bool:
    return listed > 0 and unlisted <= max(_MOST_UNLISTED, 10 * listed)


def _with_islands(path: Path, listed: Texts, size: int) -> Texts:
    if len(listed) == size:
        return listed
    if not _may_guess(size - len(listed), len(listed)):
        raise InputError(
            msg(
                "“{file}” is cut off: the number of features is {count} in its header, but only "
                "{found} in its lines. Copy or build it again.",
                file=path.name,
                count=size,
                found=len(listed),
            )
        )
    names = set(listed.tolist())
    start = 0 if "0" in names else 1
    missing = [name for name in map(str, range(start, start + size)) if name not in names]
    return np.r_[listed, missing] if len(listed) + len(missing) == size else listed


def _are_plainly_weights(first: Ints, values: Floats) -> bool:
    """Equal values, or rows that sum to one, cannot be mistaken distances."""
    sums = np.bincount(first, values)
    return len(np.unique(values)) < 2 or bool(np.allclose(sums[sums > 0], 1, atol=1e-3))
