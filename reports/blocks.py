"""The parts that a report is made of. Text is a `Message`, or a `str` for the user's own."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any, Union

from ..core.messages import Message

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Text = Union[Message, str]


@dataclass(frozen=True)
class Heading:
    text: Text


@dataclass(frozen=True)
class Paragraph:
    text: Text


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Text]


@dataclass(frozen=True)
class PValue:
    """A table cell that holds a p-value."""

    value: float


@dataclass(frozen=True)
class Table:
    """Cells are text, numbers, `PValue` or None. `strong` lists the rows to emphasise.

    A table for a `paper` can be copied into a word processor with one click, and comes as LaTeX.
    """

    headers: Sequence[Text]
    rows: Sequence[Sequence[Any]]
    caption: Text = ""
    strong: Sequence[int] = ()
    paper: bool = False


@dataclass(frozen=True)
class Plot:
    """The caption says how to read the plot, and is its alternative text."""

    figure: Figure
    caption: Text


Block = Union[Heading, Paragraph, Bullets, Table, Plot]


class Deferred(Sequence[Block]):
    """Blocks that are built when first read: a run without a report needs only the finding."""

    def __init__(self, build: Callable[[], Sequence[Block]]) -> None:
        self._blocks = cache(build)

    def __getitem__(self, index: Any) -> Any:
        return self._blocks()[index]

    def __len__(self) -> int:
        return len(self._blocks())


@dataclass(frozen=True)
class Report:
    """`finding` opens the page: a sentence or two that a non-statistician can quote."""

    title: Text
    finding: Sequence[Text]
    blocks: Sequence[Block]


@dataclass(frozen=True)
class Record:
    """What the frame adds to every report: the run's warnings, notes and settings."""

    warnings: Sequence[Text] = ()
    notes: Sequence[Text] = ()
    settings: Sequence[tuple[Text, Any]] = ()
    command: str = ""
    versions: str = ""
