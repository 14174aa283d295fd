"""How a weights matrix was made, stored with it so that later steps can say so."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Recipe:
    """A builder's name and its settings, which must be JSON values.

    `fields` names the attributes that the weights were computed from, `parents` the weights
    that went into them, and `grows_with_distance` marks a distance used as a weight.
    """

    method: str = "unknown"
    settings: Mapping[str, Any] = field(default_factory=dict, hash=False)
    fields: tuple[str, ...] = ()
    grows_with_distance: bool = False
    parents: tuple[Recipe, ...] = ()

    def walk(self) -> Iterator[Recipe]:
        """This recipe and all that it descends from."""
        yield self
        for parent in self.parents:
            yield from parent.walk()
