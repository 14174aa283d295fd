"""A survey's rows, each tied to its area."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..arrays import Floats, Ints
from ..checks import check_rows
from ..journal import Journal
from ..messages import InputError, examples, msg
from .dataset import Dataset
from .design import Design
from .ids import loose_id, match_ids
from .sample import Sample
from .sampling import select


@dataclass(frozen=True, eq=False)
class Survey:
    """The usable sample rows. `areas[row]` is the row's position among the usable areas."""

    rows: Sample
    areas: Ints
    counts: Ints


@dataclass(frozen=True, eq=False)
class SurveyDesign:
    """Each row's cluster, and each cluster's stratum, from 0. A cluster may have no usable row.

    Unless the design is `clustered`, every row is a cluster of its own.
    """

    clusters: Ints
    strata: Ints
    clustered: bool = True


def survey_design(rows: Sample, stratum_field: str, cluster_field: str) -> SurveyDesign | None:
    """A cluster's id need only be unique within its stratum.

    Clusters whose rows were all left out still count as drawn, as in any subset of a survey.
    """
    if not stratum_field and not cluster_field:
        return None
    table, size = rows.table, len(rows.table)
    strata = pd.factorize(table.labels(stratum_field))[0] if stratum_field else np.zeros(size, int)
    ids = pd.factorize(table.labels(cluster_field))[0] if cluster_field else np.arange(size)
    known, clusters = (strata >= 0) & (ids >= 0), np.full(size, -1)
    keys, clusters[known] = np.unique(
        strata[known].astype(np.int64) * size + ids[known], return_inverse=True
    )
    return SurveyDesign(clusters[rows.rows], keys // size, bool(cluster_field))


def select_areas(
    table: Dataset,
    id_field: str,
    journal: Journal,
    numbers: Sequence[str] = (),
    variables: Sequence[str] = (),
) -> Sample:
    """The areas that have a value in the given fields."""
    table.ids(id_field)
    if not numbers and not variables:
        return Sample(table, np.arange(len(table)), id_field=id_field)
    return select(table, journal, numbers, variables, id_field=id_field)


def link_survey(rows: Sample, field: str, areas: Sample, journal: Journal) -> Survey:
    """Leave out the `rows` whose area, named by `field`, is unknown or unusable."""
    labels, known = rows.table.labels(field)[rows.rows], areas.table.texts(areas.id_field)
    found = match_ids(labels, known)
    if (found < 0).all():
        raise InputError(
            msg(
                "No area of the sample is in the area layer. The sample's “{field}” has ids such "
                "as {ids}, and the layer's “{area_field}” such as {known}. Choose two fields that "
                "hold the same ids.",
                field=field,
                ids=examples(pd.unique(labels), 3),
                area_field=areas.id_field,
                known=examples(known, 3),
            )
        )
    if (found < 0).any():
        journal.warn(
            msg(
                "Sample rows whose area is not in the area layer were left out: {count}. Their "
                "areas: {areas}.",
                count=int((found < 0).sum()),
                areas=examples(pd.unique(labels[found < 0])),
            )
        )
    # The extra last place is for the rows that were not found.
    places = np.full(len(known) + 1, -1)
    places[areas.rows] = np.arange(len(areas))
    usable = places[found] >= 0
    if (stranded := (found >= 0) & ~usable).any():
        journal.warn(
            msg(
                "Sample rows whose area lacks a value or a geometry were left out: {count}. Their "
                "areas: {areas}.",
                count=int(stranded.sum()),
                areas=examples(pd.unique(labels[stranded])),
            )
        )
    check_rows(int(usable.sum()), 2, [field])
    positions = places[found[usable]]
    return Survey(rows.take(usable), positions, np.bincount(positions, minlength=len(areas)))


def with_positive_weights(rows: Sample, field: str, journal: Journal) -> Sample:
    if not field or (positive := rows[field] > 0).all():
        return rows
    if not positive.any():
        raise InputError(
            msg("“{field}” has no value above zero. Choose the survey weight field.", field=field)
        )
    journal.warn(
        msg(
            "Sample rows whose survey weight “{field}” is zero or negative were left out: {count} "
            "(feature id {features}).",
            field=field,
            count=int((~positive).sum()),
            features=rows.table.name_rows(rows.rows[~positive]),
        )
    )
    return rows.take(positive)


def membership(rows: Sample, field: str, category: str) -> Floats:
    """1 for the rows that hold `category`, and 0 for the rest. It is compared as ids are."""
    codes, levels = pd.factorize(rows.table.labels(field)[rows.rows])
    chosen = np.array([loose_id(level) == loose_id(category) for level in levels])
    if not chosen.any():
        raise InputError(
            msg(
                "No sample row has “{category}” in “{field}”. Its values include {values}.",
                category=category,
                field=field,
                values=examples(levels, 10),
            )
        )
    return chosen[codes].astype(float)


def population_fields(
    rows: Sample, fields: Sequence[str], areas: Dataset, journal: Journal
) -> list[str]:
    """The fields of `areas` that hold the means of the sample's `fields`.

    For text those are the shares of its values, in fields named `field=value`.
    """
    wanted = []
    for field in fields:
        values = rows[field]
        if values.dtype.kind == "f":
            if not areas.has(field):
                raise InputError(
                    msg(
                        "The area layer has no field “{field}”. It needs each area's population "
                        "mean of every explanatory variable, under the same name as in the sample.",
                        field=field,
                    )
                )
            wanted.append(field)
            continue
        shares = [f"{field}={level}" for level in sorted(set(values))[1:]]
        if absent := [name for name in shares if not areas.has(name)]:
            raise InputError(
                msg(
                    "“{field}” holds text, so the area layer needs the population share of its "
                    "values, in fields named {names}. If it describes whole areas, choose it under "
                    "“{setting}” instead.",
                    field=field,
                    names=examples(f"“{name}”" for name in absent),
                    setting=journal.setting("area_explanatory"),
                )
            )
        wanted += shares
    return wanted


def population_means(areas: Sample, design: Design) -> Floats:
    """Areas × the terms of `design`, from the fields that `population_fields` named."""
    names = (t if t.startswith(f"{f}=") else f for t, f in zip(design.terms, design.fields))
    return np.column_stack([np.empty((len(areas), 0)), *(areas[name] for name in names)])
