"""The groups of a hierarchical model: their shapes, and the weights between them."""

from __future__ import annotations

from dataclasses import replace

from ...core.arrays import Bools, Sparse
from ...core.dissolve import dissolve
from ...core.journal import Journal
from ...core.messages import InputError, examples, msg, plural
from ...core.progress import part
from ...core.regression.hierarchical import Groups
from ...core.tables.dataset import Dataset
from ...core.tables.field import Field
from ...core.tables.pairing import pair
from ...core.tables.sample import Sample
from ...core.weights.contiguity import contiguity_weights
from ...core.weights.matrix import Weights
from ...core.weights.wording import describe_recipe, recipe_warnings


def dissolved(sample: Sample, groups: Groups, journal: Journal) -> Dataset:
    """A feature for each group, in their order, with its label; named after the group field."""
    geometries, count = sample.table.geometries[sample.rows], len(groups.labels)
    table = Dataset.blank(count)
    if sample.table.has_geometry[sample.rows].any():
        merged = dissolve(geometries, groups.codes, count, part(journal.progress, 0, 0.2))
        table = sample.table.with_new_shapes(merged)
    labels = Field.of(groups.field, groups.labels.astype(object))
    return replace(table, name=groups.field, fields=(labels,))


def group_matrix(
    table: Dataset, groups: Groups, stored: Weights | None, dependent: str, journal: Journal
) -> Sparse:
    """From `stored`, or else between groups that touch. Rows sum to one."""
    weights = _from_shapes(table, journal) if stored is None else _paired(table, stored, journal)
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
    journal.tell(recipe_warnings(weights.recipe, [dependent]), [note])
    if weights.islands.any():
        journal.warn(
            plural(
                "{n} group has no neighbours: {groups}. Its effect is independent of the others.",
                "{n} groups have no neighbours: {groups}. Their effects are independent of the "
                "others.",
                int(weights.islands.sum()),
                groups=examples(groups.labels[weights.islands]),
            )
        )
    return weights.standardised()


def _paired(table: Dataset, stored: Weights, journal: Journal) -> Weights:
    try:
        positions = pair(table, stored, table.name, journal).positions
    except InputError as error:
        problem = msg(
            "{setting}: {problem}", setting=journal.setting("group_weights"), problem=error.message
        )
        raise InputError(problem) from None
    _check_placed(table, positions >= 0)
    return stored.take(positions)


def _from_shapes(table: Dataset, journal: Journal) -> Weights:
    _check_placed(table, table.has_geometry)
    shapes = table.shapes(table.placed_rows())
    built = contiguity_weights(shapes, progress=part(journal.progress, 0.2, 0.25))
    journal.tell(built.warnings)
    return built.weights


def _check_placed(table: Dataset, placed: Bools) -> None:
    if not placed.all():
        raise InputError(
            msg(
                "The neighbours of these groups are unknown, because they have no geometry: "
                "{groups}. Give a weights file that holds all groups, or choose a model without λ.",
                groups=examples(table.labels(table.name)[~placed]),
            )
        )
