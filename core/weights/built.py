"""What a builder returns."""

from __future__ import annotations

from dataclasses import dataclass

from ..messages import Message
from .matrix import Weights


@dataclass(frozen=True, eq=False)
class Built:
    """Weights in the order of the builder's input, and what the user should know about them."""

    weights: Weights
    warnings: tuple[Message, ...] = ()
    notes: tuple[Message, ...] = ()
