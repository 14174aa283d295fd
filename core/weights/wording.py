"""A recipe in words, and the warnings that follow from it.

A recipe may come from a file that a newer version wrote, or that was edited. Nothing here
trusts its method or its settings.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from ..messages import Message, examples, msg, plural
from .recipe import Recipe

_ODD = (KeyError, IndexError, TypeError, ValueError, OverflowError)


def describe_recipe(recipe: Recipe) -> Message:
    """A noun phrase, such as “queen contiguity”."""
    try:
        return _WORDINGS[recipe.method](recipe)
    except _ODD:
        if recipe.method == "unknown":
            return msg("weights of unknown origin")
        return msg("weights made by the method “{method}”", method=examples([recipe.method])[0])


def recipe_warnings(recipe: Recipe, studied_fields: Iterable[str]) -> list[Message]:
    """Why results for `studied_fields` may mislead under these weights."""
    studied = {name.strip().casefold() for name in studied_fields}
    sources = dict.fromkeys(name for step in recipe.walk() for name in step.fields)
    warnings = [
        msg(
            "The weights were built from “{field}”, which is also under study. They are "
            "endogenous, so the p-values do not hold. Build them from other variables or, in "
            "“Spatial regression”, add “Weights for the instruments”, such as contiguity.",
            field=name,
        )
        for name in sources
        if name.strip().casefold() in studied
    ]
    fitted = (str(s.settings.get("dependent")) for s in recipe.walk() if s.method == "estimated")
    warnings += [
        msg(
            "The weights were fitted to “{field}”, which is also under study. They are taken as "
            "known here, so its spatial dependence looks stronger and surer than it is. Quote the "
            "standard errors of “Estimate weights from the data”.",
            field=name,
        )
        for name in dict.fromkeys(fitted)
        if name.strip().casefold() in studied
    ]
    if any(step.grows_with_distance for step in recipe.walk()):
        warnings.append(
            msg(
                "These weights use a distance as the weight, so they link unlike regions most. "
                "That by itself pushes Moran's I down."
            )
        )
    for step in recipe.walk():
        for flag in filter(step.settings.__contains__, _DOUBTS):
            try:
                warnings.append(_DOUBTS[flag](step))
            except _ODD:
                continue
    return warnings


def _number(recipe: Recipe, key: str) -> float:
    return float(recipe.settings[key])


def _count(recipe: Recipe, key: str) -> int:
    count = int(recipe.settings[key])
    if not 0 <= count < 2**62:
        raise ValueError("not a count")
    return count


def _text(recipe: Recipe, key: str) -> str:
    return str(recipe.settings[key])[:120]


def _length(recipe: Recipe, key: str) -> Message:
    if recipe.settings.get("layer_units"):
        return msg("{value:,.7g} (layer units)", value=_number(recipe, key))
    return msg("{value:,.7g} m", value=_number(recipe, key))


def _listed(*parts: Any) -> Message:
    return msg("{details}", details=[part for part in parts if part])


def _parent(recipe: Recipe) -> Message:
    return describe_recipe(recipe.parents[0])


def _snapping(recipe: Recipe) -> Message | None:
    if not recipe.settings.get("tolerance"):
        return None
    return msg("snapping tolerance {length}", length=_length(recipe, "tolerance"))


def _ties(recipe: Recipe) -> Message | None:
    if not recipe.settings.get("tied"):
        return None
    return plural(
        "more for {n} feature because of ties",
        "more for {n} features because of ties",
        _count(recipe, "tied"),
    )


def _contiguity(recipe: Recipe) -> Message:
    rule = {"queen": msg("queen contiguity"), "rook": msg("rook contiguity")}[_text(recipe, "rule")]
    if recipe.settings.get("of") == "points":
        rule = msg("{rule} of Voronoi cells", rule=rule)
    elif recipe.settings.get("of") == "lines":
        rule = msg("lines that touch")
    return _listed(rule, _snapping(recipe))


def _order(recipe: Recipe) -> Message:
    order, base = _count(recipe, "order"), _parent(recipe)
    if recipe.settings.get("include_lower"):
        return msg("{base}, orders 1 to {order}", base=base, order=order)
    return msg("{base}, exactly order {order}", base=base, order=order)


def _border(recipe: Recipe) -> Message:
    formula = msg(
        "shared border length to the power {power:g}", power=_number(recipe, "border_exponent")
    )
    power = _number(recipe, "distance_exponent")
    divided = power and msg("divided by distance to the power {power:g}", power=power)
    return _listed(formula, divided, _snapping(recipe))


def _decay(recipe: Recipe) -> Message | None:
    decay = recipe.settings.get("decay")
    if decay is None:
        return None
    if decay == "power":
        power = _number(recipe, "exponent")
        return msg("weight 1/d") if power == 1 else msg("weight 1/d^{power:g}", power=power)
    if decay == "exponential":
        return msg("weight exp(−{rate:g}·d)", rate=_number(recipe, "exponent"))
    kernel = {"gaussian": msg("Gaussian kernel"), "bisquare": msg("bisquare kernel")}[decay]
    if "distance" not in recipe.settings:
        return msg("{kernel} that reaches to the last neighbour", kernel=kernel)
    return msg("{kernel} of bandwidth {length}", kernel=kernel, length=_length(recipe, "distance"))


def _distance(recipe: Recipe) -> Message:
    if recipe.method == "nearest":
        reach = plural("{n} nearest neighbour", "{n} nearest neighbours", _count(recipe, "k"))
    elif recipe.method == "band":
        reach = msg("neighbours within {length}", length=_length(recipe, "distance"))
    else:
        reach = msg("all pairs")
    mass = "mass" in recipe.settings and msg(
        "multiplied by the neighbour's “{field}”", field=_text(recipe, "mass")
    )
    points = "points" in recipe.settings and msg(
        "measured between the points of “{layer}”", layer=_text(recipe, "points")
    )
    return _listed(reach, _ties(recipe), _decay(recipe), mass, points)


def _fields(recipe: Recipe) -> list[str]:
    return examples(recipe.fields, limit=30)


def _measure(recipe: Recipe) -> Message:
    scale = msg("standardised fields") if recipe.settings["standardised"] else msg("raw fields")
    if recipe.settings["measure"] == "taxonomic":
        return msg(
            "taxonomic distance in {fields} (p = {power:g}; {scale})",
            fields=_fields(recipe),
            power=_number(recipe, "power"),
            scale=scale,
        )
    if recipe.settings["measure"] != "economic":
        raise KeyError("measure")
    return msg(
        "economic distance in {fields} (δ = {exponents:g}; periods per variable: {periods}; "
        "{scale})",
        fields=_fields(recipe),
        exponents=[float(delta) for delta in recipe.settings["exponents"][:30]],
        periods=_count(recipe, "periods"),
        scale=scale,
    )


def _attribute(recipe: Recipe) -> Message:
    weighting = {
        "inverse": msg("its inverse as the weight"),
        "distance": msg("the distance itself as the weight"),
        "binary": msg("every link counts as 1"),
    }[_text(recipe, "weighting")]
    if recipe.parents:
        pairs = msg("only among neighbours ({base})", base=_parent(recipe))
    elif "k" in recipe.settings:
        pairs = plural("{n} most similar feature", "{n} most similar features", _count(recipe, "k"))
    else:
        pairs = msg("all pairs")
    return _listed(_measure(recipe), weighting, pairs, _ties(recipe))


def _table(recipe: Recipe) -> Message:
    source = msg("links from the table “{table}”", table=_text(recipe, "table"))
    column = recipe.settings.get("value") and msg(
        "values in “{field}”", field=_text(recipe, "value")
    )
    meaning = {
        "flow": msg("the flow as the weight"),
        "link": msg("every link counts as 1"),
        "cost": _decay(recipe),
    }[_text(recipe, "meaning")]
    direction = {
        "outgoing": msg("destinations as neighbours"),
        "incoming": msg("origins as neighbours"),
        "both": msg("both directions"),
    }[_text(recipe, "direction")]
    cutoff = recipe.settings.get("cutoff") and msg(
        "cut off at {value:,.7g}", value=_number(recipe, "cutoff")
    )
    return _listed(source, column, meaning, direction, cutoff)


def _combined(recipe: Recipe) -> Message:
    parts = [msg("[{base}]", base=describe_recipe(parent)) for parent in recipe.parents]
    operation = _text(recipe, "operation")
    if operation == "convex":
        return msg(
            "convex combination of the row-standardised {parts}, with shares {shares:.3g}",
            parts=parts,
            shares=[float(share) for share in recipe.settings["shares"][: len(parts)]],
        )
    return {
        "sum": msg("sum of {parts}", parts=parts),
        "product": msg("element-wise product of {parts}", parts=parts),
        "union": msg("union of {parts}", parts=parts),
        "intersection": msg("intersection of {parts}", parts=parts),
        "symmetrise": msg("{parts}, made symmetric", parts=parts),
    }[operation]


def _file(recipe: Recipe) -> Message:
    return _listed(
        msg("read from “{file}”", file=_text(recipe, "name")),
        recipe.settings.get("encoding")
        and msg("in the encoding {encoding}", encoding=_text(recipe, "encoding")),
        recipe.settings.get("titles") and msg("without the text above its header"),
        recipe.settings.get("diagonal") and msg("without the features' links to themselves"),
    )


_WORDINGS: dict[str, Callable[[Recipe], Message]] = {
    "contiguity": _contiguity,
    "order": _order,
    "border": _border,
    "nearest": _distance,
    "band": _distance,
    "all_pairs": _distance,
    "graph": lambda recipe: {
        "delaunay": msg("Delaunay triangulation"),
        "gabriel": msg("Gabriel graph"),
        "relative_neighbourhood": msg("relative neighbourhood graph"),
    }[_text(recipe, "graph")],
    "attribute": _attribute,
    "modified": lambda recipe: msg(
        "modified matrix: row-standardised [{base}] plus {measure}, made symmetric",
        base=_parent(recipe),
        measure=_measure(recipe),
    ),
    "groups": lambda recipe: msg("features with the same {fields}", fields=_fields(recipe)),
    "table": _table,
    "combined": _combined,
    "estimated": lambda recipe: msg(
        "{base}, fitted to “{field}” ({model})",
        base=_parent(recipe),
        field=_text(recipe, "dependent"),
        model=_text(recipe, "model"),
    ),
    "attached": lambda recipe: plural(
        "{base}, with {n} island linked to its nearest feature",
        "{base}, with {n} islands linked to their nearest features",
        _count(recipe, "islands"),
        base=_parent(recipe),
    ),
    "file": _file,
}

# Doubts that are kept in the recipe, so that every step that uses the weights repeats them.
_DOUBTS: dict[str, Callable[[Recipe], Message]] = {
    "gaps": lambda recipe: plural(
        "{n} pair of features is kept apart only by a hairline gap. If they should be neighbours, "
        "build the weights with a snapping tolerance of {length}.",
        "{n} pairs of features are kept apart only by hairline gaps. If they should be "
        "neighbours, build the weights with a snapping tolerance of {length}.",
        _count(recipe, "gaps"),
        length=_length(recipe, "closing_tolerance"),
    ),
    "slivers": lambda recipe: plural(
        "{n} common border is measured too short or missed, because thin gaps run along it. Build "
        "the weights with a snapping tolerance of {length}.",
        "{n} common borders are measured too short or missed, because thin gaps run along them. "
        "Build the weights with a snapping tolerance of {length}.",
        _count(recipe, "slivers"),
        length=_length(recipe, "closing_tolerance"),
    ),
    "maybe_distances": lambda recipe: msg(
        "The values in “{file}” are read as weights, but GeoDa stores distances in such files "
        "and ignores them. If GeoDa wrote this one, the farthest neighbours weigh most unless "
        "“Scaling of the weights” is binary.",
        file=_text(recipe, "name"),
    ),
    "zero_links": lambda recipe: plural(
        "{n} link in “{file}” has the value 0. It was kept, with the file's smallest other value.",
        "{n} links in “{file}” have the value 0. They were kept, with the file's smallest other "
        "value.",
        _count(recipe, "zero_links"),
        file=_text(recipe, "name"),
    ),
    "zeros": lambda recipe: plural(
        "{n} link in “{file}” has the value 0 and was left out.",
        "{n} links in “{file}” have the value 0 and were left out.",
        _count(recipe, "zeros"),
        file=_text(recipe, "name"),
    ),
    "without_lines": lambda recipe: plural(
        "{n} feature has no links of its own in “{file}”. Unless it is an island, the file is "
        "cut off.",
        "{n} features have no links of their own in “{file}”. Unless they are islands, the file "
        "is cut off.",
        _count(recipe, "without_lines"),
        file=_text(recipe, "name"),
    ),
}
