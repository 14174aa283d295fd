"""A recipe in words, and the warnings that follow from it."""

from __future__ import annotations

from collections.abc import Iterable

from ..messages import Message, msg
from .recipe import Recipe


def describe_recipe(recipe: Recipe) -> Message:
    """A noun phrase, such as “queen contiguity”."""
    return msg("{method}", method=recipe.method)


def recipe_warnings(recipe: Recipe, studied_fields: Iterable[str]) -> list[Message]:
    """Why results for `studied_fields` may mislead under these weights."""
    studied = {name.casefold() for name in studied_fields}
    sources = dict.fromkeys(name for step in recipe.walk() for name in step.fields)
    warnings = [
        msg(
            "The weights were built from “{field}”, which is also under study. They are "
            "endogenous, so the p-values do not hold. Build them from other variables.",
            field=name,
        )
        for name in sources
        if name.casefold() in studied
    ]
    if any(step.grows_with_distance for step in recipe.walk()):
        warnings.append(
            msg(
                "These weights use a distance as the weight, so they link unlike regions most. "
                "That by itself pushes Moran's I down."
            )
        )
    return warnings
