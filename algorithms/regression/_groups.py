"""The groups of a hierarchical model: their shapes, and the weights between them."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...core.messages import InputError, examples, msg, plural
from ...core.progress import part

if TYPE_CHECKING:
    from ...core.arrays import Bools, Sparse
    from ...core.regression.hierarchical import Groups
    from ...core.weights.matrix import Weights
    from ...core.tables.dataset import Table
    from ..run import Run
    from ...core.tables.sample import Sample


def dissolved(run: Run, sample: Sample, groups: Groups) -> Table:
    """A feature for each group, in their order, with its label; named after the group field."""
    from ...core.dissolve import dissolve
    from ...api.columns import Column
    from ...layers.writing.content import new_features

    geometries, count = sample.table.geometries[sample.rows], len(groups.labels)
    if sample.table.has_geometry[sample.rows].any():
        merged = dissolve(geometries, groups.codes, count, part(run.progress, 0, 0.2))
        table = new_features(count, merged, sample.table.crs)
    else:
        table = new_features(count)
    field, labels = Column(groups.field, groups.labels).prepared(groups.field, False)
    table.fields.append(field)
    for feature, label in zip(table.features, labels):
        feature.setAttributes([label])
    return replace(table, name=groups.field)


def group_matrix(run: Run, table: Table, groups: Groups, dependent: str) -> Sparse:
    """From `GROUP_WEIGHTS`, or else between groups that touch. Rows sum to one."""
    from ...core.weights.wording import describe_recipe, recipe_warnings

    path = run.text("GROUP_WEIGHTS")
    weights = _from_file(run, table, path) if path else _from_shapes(run, table)
    if not weights.n_links:
        raise InputError(
            msg(
                "No group of “{field}” has a neighbour. Give a weights file for the groups, or "
                "choose a model without λ.",
                field=groups.field,
            )
        )
    note = msg(
        "Weights between groups: {recipe}; rows sum to one. Groups: {count}. Links: {links}.",
        recipe=describe_recipe(weights.recipe),
        count=weights.n,
        links=weights.n_links,
    )
    run.journal.tell(recipe_warnings(weights.recipe, [dependent]), [note])
    if weights.islands.any():
        run.journal.warn(
            plural(
                "{n} group has no neighbours: {groups}. Its effect is independent of the others.",
                "{n} groups have no neighbours: {groups}. Their effects are independent of the "
                "others.",
                int(weights.islands.sum()),
                groups=examples(groups.labels[weights.islands]),
            )
        )
    return weights.standardised()


def _from_file(run: Run, table: Table, path: str) -> Weights:
    from ...core.weights.files import read_weights
    from ...core.tables.pairing import pair

    try:
        stored = read_weights(path)
        positions = pair(table, stored, table.name, run.journal).positions
    except InputError as error:
        problem = msg(
            "{setting}: {problem}", setting=run.label("GROUP_WEIGHTS"), problem=error.message
        )
        raise InputError(problem) from None
    _check_placed(table, positions >= 0)
    return stored.take(positions)


def _from_shapes(run: Run, table: Table) -> Weights:
    from ...core.weights.contiguity import contiguity_weights

    _check_placed(table, table.has_geometry)
    shapes = table.shapes(table.placed_rows())
    built = contiguity_weights(shapes, progress=part(run.progress, 0.2, 0.25))
    run.journal.tell(built.warnings)
    return built.weights


def _check_placed(table: Table, placed: Bools) -> None:
    if not placed.all():
        raise InputError(
            msg(
                "The neighbours of these groups are unknown, because they have no geometry: "
                "{groups}. Give a weights file that holds all groups, or choose a model without λ.",
                groups=examples(table.labels(table.name)[~placed]),
            )
        )
