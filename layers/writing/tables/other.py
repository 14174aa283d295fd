"""A table in a database that cannot be relied on to exchange two tables in one step."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from qgis.core import QgsProviderRegistry

from ....core.messages import InputError, msg
from ....core.progress import Progress
from ..content import Content
from ..errors import cannot_write
from ..sources import Source
from .base import CONNECTION_ERRORS, Table


class OtherTable(Table):
    """Only ever a new table, which therefore is no input either."""

    _is_draft = False

    def check(self, inputs: Sequence[Source]) -> None:
        if self.provider not in QgsProviderRegistry.instance().providerList() or not self.name:
            raise cannot_write(f"{self.provider}:", msg("QGIS knows no such database table"))
        try:
            tables = self._connection().tables(self.uri.schema())
        except CONNECTION_ERRORS as error:
            raise cannot_write(self.name, str(error)) from error
        if any(table.tableName().casefold() == self.name.casefold() for table in tables):
            raise InputError(
                msg(
                    "The table “{table}” exists, and cannot be replaced safely in this kind of "
                    "database. Choose a new name, or delete the table first.",
                    table=self.name,
                )
            )

    def write(self, content: Content, progress: Progress) -> None:
        self.check(())  # It may have been made meanwhile, and would be taken for the draft.
        self._is_draft = True
        self._export(content, self.name, progress)

    def commit(self, content: Content, progress: Progress) -> str:
        self._is_draft = False
        return self._held(content, self._address(content, self.name))

    def discard(self) -> None:
        if self._is_draft:
            with suppress(*CONNECTION_ERRORS):
                self._connection().dropVectorTable(self.uri.schema(), self.name)
