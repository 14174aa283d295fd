"""The Toolbox's groups. Most are folders of algorithms."""

from __future__ import annotations

from ..core.messages import msg
from ..i18n import tr

START = ("importtable", "incidenthotspots", "localmoran", "selectmodel")
GROUPS = {
    "start": msg("Start here"),
    "autocorrelation": msg("Where are the clusters?"),
    "regression": msg("What explains an outcome?"),
    "spacetime": msg("How does it change over time?"),
    "smallarea": msg("What does a survey say of small areas?"),
    "weights": msg("Who is whose neighbour?"),
    "examples": msg("Example models"),
}
FOLDERS = (*tuple(GROUPS)[1:-1], "data")  # The one tool in `data` is among the first.


def group_title(group: str) -> str:
    """Numbered, because the Toolbox sorts its groups by name."""
    return f"{list(GROUPS).index(group) + 1}. {tr(GROUPS[group])}"
