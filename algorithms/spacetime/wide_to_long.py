"""Wide to long."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help


class WideToLong(Algorithm):
    ID = "widetolong"
    TITLE = msg("Wide to long (a row per period)")
    TAGS = ("reshape", "unpivot", "melt", "panel", "time series")
    NAMES_PLACES = False
    HELP = Help(
        when=msg(
            "Use it when your layer has a field per year, quarter or month, such as unemp_2011 "
            "and unemp_2012. The other tools of this group need a row per unit and period."
        ),
        adds=msg(
            "A long table with the field “period”, a field per variable and the layer's other "
            "fields. It is ready for the temporal controller."
        ),
        reading=msg(
            "The report lists the variables and periods that were found in the field names. If "
            "they are not the ones you meant, select the fields yourself."
        ),
    )

    def declare(self) -> list[Any]:
        return [
            p.source(label=msg("Layer with a field per period")),
            p.explained(
                p.field("ID_FIELD", msg("Unit id field"), optional=True),
                msg("Without one, the units are numbered in a new field, unit_id."),
            ),
            p.explained(
                p.field("FIELDS", msg("Fields with periods"), multiple=True, optional=True),
                msg("Leave it empty to have them found by their names."),
            ),
            p.explained(
                p.text("VALUE_NAME", msg("Name of the variable"), "value"),
                msg("For fields whose whole name is a period, such as 2011-01."),
            ),
            p.advanced(p.flag("KEEP_GEOMETRY", msg("Copy the geometry to every period"), True)),
            p.layer_output(msg("Long table")),
            p.report(),
            p.number_output("N_PERIODS", msg("Number of periods")),
        ]
