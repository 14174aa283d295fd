"""Import a table."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessing, QgsProcessingParameterFeatureSink, QgsProcessingParameterFile

from ...core.messages import msg
from ...core.tables.file_types import TEXT_SUFFIXES, WORKBOOK_SUFFIXES
from ...i18n import tr
from .. import parameters as p
from ..base import Algorithm, Help


class ImportTable(Algorithm):
    ID = "importtable"
    TITLE = msg("Import a table")
    NAMES_PLACES = False
    TAGS = ("csv", "xlsx", "excel", "join", "encoding", "GUS", "BDL", "Rosstat", "Eurostat")
    HELP = Help(
        when=msg(
            "Use it on a CSV file or a workbook, just as you downloaded it. It finds the encoding "
            "and the header, skips titles, totals and notes, and can join the table to a map by "
            "code or by name."
        ),
        adds=msg(
            "A table whose numbers are numbers and whose missing values are NULL. With a map: a "
            "copy of the map with the table's fields, coloured by the last of them."
        ),
        reading=msg(
            "Check the report's lists of what found no match. Rows for the whole country or for "
            "larger regions belong there. A name that fits two places is never joined: use codes."
        ),
    )

    def declare(self) -> list[Any]:
        suffixes = TEXT_SUFFIXES + WORKBOOK_SUFFIXES
        types = " ".join(f"*{suffix} *{suffix.upper()}" for suffix in suffixes)
        label = tr(msg("Text table or workbook"))
        found = msg("Leave it empty to have it found.")
        return [
            QgsProcessingParameterFile("FILE", label, fileFilter=f"{label} ({types})"),
            p.source("UNITS", msg("Map to join it to"), needs_geometry=True, optional=True),
            p.field("UNITS_ID_FIELD", msg("Code or name on the map"), of="UNITS", optional=True),
            p.explained(p.text("ID_FIELD", msg("Code or name in the table")), found),
            p.advanced(p.explained(p.text("SHEET", msg("Sheet (name or number)")), found)),
            p.advanced(
                p.explained(p.text("ENCODING", msg("Encoding, such as Windows-1250")), found)
            ),
            p.advanced(
                p.added(
                    p.integer("HEADER_ROW", msg("Row of the header (0 finds it)"), 0, 0, 1_000_000)
                )
            ),
            p.no_data(),
            QgsProcessingParameterFeatureSink(
                "OUTPUT", tr(msg("Imported table")), QgsProcessing.SourceType.TypeVector
            ),
            p.report(),
            p.number_output("N_UNMATCHED", msg("Number of unmatched rows and features")),
        ]
