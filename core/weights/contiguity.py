"""Weights between features that touch."""

from __future__ import annotations

import math
from dataclasses import replace
from enum import IntEnum

import numpy as np
import shapely
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints, Sparse
from ..geometry import Shapes
from ..messages import InputError, Message, msg
from ..progress import Progress, part, silent
from ._borders import border_lengths
from ._contacts import Contacts, find_contacts
from ._outlines import Outlines
from ._sparse import mutual, origins, spread_places, with_values
from .built import Built
from .decay import from_logs, without_zeros
from .islands import attach_islands
from .matrix import Weights
from .neighbours import link_distances
from .order import neighbours_of_order
from .recipe import Recipe

_SAME_CORNER = 1e-7  # Of the mean spacing: the Voronoi cells of a grid meet only within rounding.
_SURELY_A_FAULT = 0.05  # Of the widest hairline gap.
_MANY = 0.02  # Of the pairs.


class Rule(IntEnum):
    QUEEN = 0
    ROOK = 1


def contiguity_weights(
    shapes: Shapes,
    rule: Rule = Rule.QUEEN,
    *,
    order: int = 1,
    include_lower: bool = False,
    tolerance: float = 0,
    attach: bool = False,
    progress: Progress = silent,
) -> Built:
    """Binary weights between polygons or lines that touch, or points whose Voronoi cells do.

    `tolerance` is in metres. With `attach`, islands join their nearest feature before the
    order is raised.
    """
    settings: dict[str, object] = {"rule": Rule(rule).name.lower()}
    notes: tuple[Message, ...] = ()
    touching = part(progress, 0, 1 if order == 1 else 0.7)
    if shapes.dimension == 0:
        matrix = _voronoi_links(shapes, rule, touching)
        settings["of"] = "points"
        notes = (
            msg("The features are points, so those whose Voronoi cells touch are neighbours."),
        )
    else:
        rook = rule == Rule.ROOK and shapes.dimension == 2
        matrix, gaps = _links(Outlines(shapes, tolerance), rook, touching)
        matrix = matrix.astype(bool)
        settings.update(_snapping(shapes, tolerance, gaps))
        notes = shapes.distance_notes() if tolerance else ()
        if shapes.dimension == 1:
            settings["of"] = "lines"
            notes += (msg("The features are lines, so those that touch or cross are neighbours."),)
    weights = Weights(matrix, recipe=Recipe("contiguity", settings))
    if attach:
        attached = attach_islands(weights, shapes)
        weights, notes = attached.weights, notes + attached.notes
    if order > 1:
        recipe = Recipe(
            "order", {"order": order, "include_lower": include_lower}, parents=(weights.recipe,)
        )
        raised = neighbours_of_order(weights, order, include_lower, part(progress, 0.7, 1))
        weights = replace(raised, recipe=recipe)
    return Built(weights, notes=notes)


def border_weights(
    shapes: Shapes,
    border_exponent: float = 1,
    distance_exponent: float = 0,
    *,
    tolerance: float = 0,
    progress: Progress = silent,
) -> Built:
    """w_ij = b^α / d^β, for a shared border of b metres and centroids d metres apart."""
    if shapes.dimension < 2:
        raise InputError(
            msg("Only polygons have borders. For points or lines, use “Distance weights”.")
        )
    borders, gaps = _links(Outlines(shapes, tolerance), True, progress, whole=True)
    logs = border_exponent * np.log(borders.data)
    warnings: tuple[Message, ...] = ()
    if distance_exponent:
        distances, warnings = without_zeros(link_distances(shapes, borders))
        logs -= distance_exponent * np.log(distances)
    matrix, steep = from_logs(borders, logs)
    settings = {"border_exponent": border_exponent, "distance_exponent": distance_exponent}
    recipe = Recipe("border", {**settings, **_snapping(shapes, tolerance, gaps, "slivers")})
    return Built(Weights(matrix, recipe=recipe), warnings + steep, shapes.distance_notes())


def _links(
    outlines: Outlines, rook: bool, progress: Progress, whole: bool = False
) -> tuple[Sparse, Floats]:
    """The links (for `rook`, with their lengths), and the widths of the gaps that break others."""
    contacts = find_contacts(outlines, part(progress, 0, 0.4 if rook else 1))
    values, gaps = (contacts.gap == 0).astype(float), contacts.gap
    if rook:
        values, gaps = border_lengths(outlines, contacts, part(progress, 0.4, 1), whole=whole)
    real = _between_features(outlines, contacts)
    linked = real & (values > 0)
    first, second = outlines.rows[contacts.first[linked]], outlines.rows[contacts.second[linked]]
    gaps = gaps[real & (gaps > 0)]
    if len(gaps):
        # A few of the wider gaps are rivers or strips of land; many are a fault of the data.
        wide = gaps > _SURELY_A_FAULT * outlines.hairline * outlines.unit
        gaps = gaps if wide.sum() > _MANY * (linked.sum() + len(gaps)) else gaps[~wide]
    return mutual(len(outlines.shapes), first, second, values[linked]), gaps


def _between_features(outlines: Outlines, contacts: Contacts) -> Bools:
    """False between two copies made for the 180° meridian, and between a shape and its copy."""
    distinct = outlines.rows[contacts.first] != outlines.rows[contacts.second]
    return distinct & (contacts.first < len(outlines.shapes))


def _snapping(
    shapes: Shapes, tolerance: float, gaps: Floats, doubt: str = "gaps"
) -> dict[str, object]:
    """The recipe's record of the tolerance, and of a round one that would close the gaps."""
    settings: dict[str, object] = {"tolerance": tolerance} if tolerance else {}
    if len(gaps):
        widest = float(gaps.max())
        power = math.floor(math.log10(widest))
        closing = next(
            t for t in (float(f"{m}e{power}") for m in (2, 5, 10, 20)) if t > widest * 1.01
        )
        settings.update({doubt: len(gaps), "closing_tolerance": closing})
    if settings and shapes.system is None:
        settings["layer_units"] = True
    return settings


def _voronoi_links(shapes: Shapes, rule: Rule, progress: Progress) -> Sparse:
    """Cells are cut to the points' bounding box, so that far points on its rim are not linked."""
    places, place, noise = _places(shapes.planar)
    links = sparse.csr_matrix((1, 1), dtype=bool)
    if len(places) > 1:
        places = places - places.min(axis=0)
        extent = places.max(axis=0)
        margin = np.where(extent < 1e-3 * extent.max(), 1e-3 * extent.max(), 0)
        cells = shapely.get_parts(shapely.voronoi_polygons(shapely.multipoints(places)))
        progress(0.3)
        inside = shapely.get_coordinates(shapely.point_on_surface(cells))
        owner = cKDTree(places).query(inside)[1]
        cells = shapely.intersection(cells, shapely.box(*-margin, *(extent + margin)))
        kept = shapely.area(cells) > 0
        outlines = Outlines(Shapes(cells[kept]), noise)
        found = _links(outlines, rule == Rule.ROOK, part(progress, 0.4, 1))[0]
        found = with_values(found, found.data > (noise if rule == Rule.ROOK else 0))
        found.eliminate_zeros()
        links = mutual(len(places), owner[kept][origins(found)], owner[kept][found.indices])
    return spread_places(links, place)


def _places(xy: Floats) -> tuple[Floats, Ints, float]:
    """The places that differ by more than rounding, each point's place, and that rounding."""
    places, place = np.unique(xy, axis=0, return_inverse=True)
    noise = _SAME_CORNER * float(np.ptp(places, axis=0).max()) / math.sqrt(len(places))
    twins = cKDTree(places).query_pairs(10 * noise, output_type="ndarray")
    group = connected_components(mutual(len(places), *twins.T))[1]
    return places[np.unique(group, return_index=True)[1]], group[place.ravel()], noise
