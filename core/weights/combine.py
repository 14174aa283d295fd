"""Making one weights matrix out of several."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from enum import IntEnum
from functools import reduce

import numpy as np

from ..arrays import Floats, Ints, Sparse
from ..limits import check_links
from ..messages import InputError, Message, examples, msg, plural
from ..tables.ids import match_ids
from .built import Built
from .matching import match_footprints, misplaced, twins_differ
from .matrix import Standardise, Weights
from .recipe import Recipe


class Operation(IntEnum):
    SUM = 0
    CONVEX = 1
    PRODUCT = 2
    UNION = 3
    INTERSECTION = 4
    SYMMETRISE = 5
    CONVERT = 6


def combine_weights(
    parts: Sequence[Weights], operation: Operation, shares: Sequence[float] = ()
) -> Built:
    """Combine matrices whose rows are the same features in the same order; see `align`.

    A convex combination row-standardises each part first, and takes equal `shares` by default.
    The product is element-wise. Union and intersection are binary. Symmetrising averages the
    matrix with its transpose, but leaves a binary one binary.
    """
    operation = Operation(operation)
    _check_count(len(parts), operation)
    if operation == Operation.CONVERT or (len(parts) == 1 and operation == Operation.SUM):
        return Built(parts[0])
    settings: dict[str, object] = {"operation": operation.name.lower()}
    matrices, warnings = [weights.matrix for weights in parts], []
    if operation == Operation.CONVEX:
        fractions = _fractions(shares, len(parts))
        settings["shares"] = fractions.tolist()
        matrix = _total([f * weights.standardised() for f, weights in zip(fractions, parts)])
    elif operation == Operation.SYMMETRISE:
        matrix = _total([matrices[0], matrices[0].T])
        matrix = matrix.astype(bool) if (matrices[0].data == 1).all() else matrix / 2
    elif operation in (Operation.SUM, Operation.UNION):
        matrix = _total(matrices)
    else:
        if operation == Operation.INTERSECTION:
            matrices = [weights.standardised(Standardise.BINARY) for weights in parts]
        matrix = reduce(lambda one, other: one.multiply(other), matrices)
    if operation == Operation.UNION:
        matrix = matrix.astype(bool)
    if operation == Operation.SUM:
        warnings += _imbalance(parts)
    parents = tuple(weights.recipe for weights in parts)
    recipe = Recipe("combined", settings, parents=parents)
    return Built(replace(parts[0], matrix=matrix, recipe=recipe), tuple(warnings))


def align(parts: Sequence[Weights], names: Sequence[str]) -> tuple[list[Weights], list[Message]]:
    """The parts in the first one's row order, found by id or by footprint; and warnings.

    The first part takes over any ids or footprints that only a later one has.
    """
    aligned = list(parts[:1])
    warnings: list[Message] = []
    for other, name in zip(parts[1:], names[1:]):
        first = aligned[0]
        rows = _rows(first, other, [names[0], name], warnings)
        if other.n > first.n:
            warnings.append(
                plural(
                    "{n} feature of “{file}” is not in the first file, and was left out.",
                    "{n} features of “{file}” are not in the first file, and were left out.",
                    other.n - first.n,
                    file=name,
                )
            )
        aligned.append(other.take(rows))
        if first.ids is None:
            aligned[0] = replace(first, ids=aligned[-1].ids, id_field=other.id_field)
        if first.footprints is None:
            aligned[0] = replace(aligned[0], footprints=aligned[-1].footprints)
    return aligned, warnings


def _rows(first: Weights, other: Weights, names: list[str], warnings: list[Message]) -> Ints:
    fields = {weights.id_field.casefold() for weights in (first, other)}
    both_placed = first.footprints is not None and other.footprints is not None
    here, there = np.asarray(first.footprints), np.asarray(other.footprints)
    if first.ids is not None and other.ids is not None and (len(fields) == 1 or not both_placed):
        rows = match_ids(first.ids, other.ids)
        if both_placed and (rows >= 0).all():
            rows[misplaced(rows, here, there)] = -1
        if len(fields) > 1 or "" in fields:
            warnings.append(
                msg(
                    "The files {files} do not name the same id field. Their features were paired "
                    "by the ids all the same: make sure that those mean the same in both.",
                    files=names,
                )
            )
    elif both_placed and not (twins_differ(first) or twins_differ(other)):
        rows = match_footprints(here, there)
    else:
        raise InputError(
            msg(
                "The features of {files} cannot be paired: the files have neither ids nor "
                "distinct shapes in common. Choose the layer that they were built on, or build "
                "them with an id field.",
                files=names,
            )
        )
    lost = (rows < 0) | (np.bincount(rows + 1)[rows + 1] > 1)
    if lost.any():
        raise InputError(
            msg(
                "“{file}” lacks features of “{first}” ({count}, such as {ids}). The files seem to "
                "belong to different layers. If one covers a part of the other, put it first.",
                first=names[0],
                file=names[1],
                count=int(lost.sum()),
                ids=examples(np.flatnonzero(lost) + 1 if first.ids is None else first.ids[lost]),
            )
        )
    return rows


def _check_count(count: int, operation: Operation) -> None:
    single = operation in (Operation.SYMMETRISE, Operation.CONVERT)
    if single and count != 1:
        raise InputError(msg("This operation takes exactly one weights file."))
    if not single and count < (1 if operation == Operation.SUM else 2):
        raise InputError(msg("This operation needs at least two weights files."))


def _fractions(shares: Sequence[float], count: int) -> Floats:
    given = np.array(shares if len(shares) else [1] * count, dtype=float)
    if len(given) != count or not (given >= 0).all() or not 0 < given.sum() < np.inf:
        raise InputError(
            msg(
                "Give one share for each weights file ({count}), such as “0.7; 0.3”. Shares "
                "cannot be negative or all zero.",
                count=count,
            )
        )
    return given / given.sum()


def _total(matrices: Sequence[Sparse]) -> Sparse:
    total = matrices[0]
    for matrix in matrices[1:]:
        total = total + matrix
        check_links(total.nnz)
    return total


def _imbalance(parts: Sequence[Weights]) -> list[Message]:
    totals = [float(weights.matrix.sum()) for weights in parts]
    if max(totals) <= 100 * min(totals):
        return []
    return [
        msg(
            "One matrix's weights add up to over 100 times another's, so it swamps the sum. A "
            "convex combination puts them on one scale first."
        )
    ]
