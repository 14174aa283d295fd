"""What a local statistic was asked about, and what its null hypothesis means for that map."""

from __future__ import annotations

from dataclasses import dataclass

from ...core.arrays import Floats, Texts
from ...core.autocorrelation.overview import Overview, Plane
from ...core.messages import Message, msg
from ..blocks import Block, Heading, Paragraph

_BEYOND_DOUBT = 0.001  # Moran's p is from the normal approximation, which skewed values strain.


@dataclass(frozen=True, eq=False)
class Subject:
    """`overview` is of `second`, the neighbours' field, if there is one."""

    field: str
    values: Floats
    names: Texts
    overview: Overview
    second: str = ""
    has_population: bool = False
    looks_like_a_rate: bool = False

    @property
    def shuffled(self) -> str:
        return self.second or self.field


def rate_doubt(field: str) -> Message:
    return msg(
        "Do not rely on this yet: “{field}” looks like a rate of small populations, where chance "
        "alone makes clusters, so analyse its count with a population field.",
        field=field,
    )


def caveat(subject: Subject, found: bool) -> list[Message]:
    """The one thing, if any, that a headline must add. `found`: the map marks something."""
    moran, trend = subject.overview.moran, subject.overview.trend
    if found and subject.looks_like_a_rate:
        return [rate_doubt(subject.shuffled)]
    if trend is not None:
        return [
            msg(
                "A trend explains most of this map: “{field}” rises steadily towards the {side}, "
                "so any clusters are mainly the two ends of that slope.",
                field=subject.shuffled,
                side=_side(trend),
            )
        ]
    if moran.value > 0 and moran.p_value < _BEYOND_DOUBT:
        return [
            msg(
                "Over the whole map, neighbours are alike in “{field}” (Moran's I = {value:.2f}, "
                "p < 0.001).",
                field=subject.shuffled,
                value=moran.value,
            )
        ]
    return []


def null_blocks(subject: Subject) -> list[Block]:
    moran, trend = subject.overview.moran, subject.overview.trend
    if subject.has_population:
        null = msg(
            "The null hypothesis is that risk has no spatial pattern: it is the same everywhere, "
            "or varies at random from place to place. A feature's neighbours must stand out both "
            "when the standardised rates are shuffled, and against the counts that their own "
            "populations would give. The p-value is the larger of the two."
        )
    else:
        null = msg(
            "The null hypothesis is that “{field}” has no spatial pattern at all: a feature's "
            "neighbours are a random draw from the rest of the map.",
            field=subject.shuffled,
        )
    paragraphs = [
        null,
        msg(
            "For the whole map, Moran's I is {value:.3f}, where no pattern would give about "
            "{expected:.3f} (z = {z:.1f}). A trend, or a general likeness of neighbours, is a "
            "pattern too. Where there is one, the marked features show where it is strongest, not "
            "that something special happens there.",
            value=moran.value,
            expected=moran.expected,
            z=moran.z,
        ),
    ]
    if trend is not None:
        paragraphs.append(
            msg(
                "A steady rise towards the {side} accounts for {variance:.0%} of the variance, and "
                "for {share:.0%} of the likeness between neighbours. To find what stands out from "
                "it, fit a trend surface in “Spatial regression” and test the residuals.",
                side=_side(trend),
                variance=trend.r_squared,
                share=min(trend.share, 1),
            )
        )
    return [Heading(msg("What was tested")), *map(Paragraph, paragraphs)]


def _side(trend: Plane) -> Message:
    return (
        msg("north"),
        msg("north-east"),
        msg("east"),
        msg("south-east"),
        msg("south"),
        msg("south-west"),
        msg("west"),
        msg("north-west"),
    )[round(trend.bearing / 45) % 8]
