"""A PostGIS table: written under another name, and exchanged in one transaction."""

from __future__ import annotations

import secrets
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from qgis.core import QgsDataSourceUri, QgsProviderRegistry

from ....core.messages import InputError, msg
from ....core.progress import Progress
from ...sqlite import quoted
from ..content import Content
from ..errors import cannot_write, output_is_input
from ..sources import Source, open_with_gdal
from .base import CONNECTION_ERRORS, Table

# The server locks all that a query touches, through any view, partition or subquery. So it is
# asked for its locks, and no name of a host, a service or a table has to be compared.
_TOUCHED = """
SELECT current_database() || ' ' || c.oid || ' ' || c.relname AS touched
FROM pg_locks l JOIN pg_class c ON c.oid = l.relation
WHERE l.pid = pg_backend_pid() AND c.relkind IN ('r', 'p', 'v', 'm', 'f') AND c.oid >= 16384
AND (SELECT count(*) FROM (SELECT 1 FROM {} WHERE ({}
) OR true LIMIT 0) AS nothing) = 0"""


class PostgresTable(Table):
    _draft = ""

    def check(self, inputs: Sequence[Source]) -> None:
        if not self.uri.schema():
            self.uri.setSchema(self._ask("SELECT current_schema()::text")[0][0] or "public")
        table = self._qualified(self.name)
        if self._ask(f"SELECT (to_regclass({_literal(table)}) IS NOT NULL)::int")[0][0]:
            own = {row[0] for row in self._ask(_TOUCHED.format(table, "true"))}
            if any(own & self._touched(source) for source in inputs):
                raise output_is_input(self.name)
        # A rehearsal, which finds a missing right or a view that depends on the table.
        self._at_once(
            f"DROP TABLE IF EXISTS {table}; CREATE TABLE {table} (); RAISE SQLSTATE 'UNDO1'; "
            "EXCEPTION WHEN SQLSTATE 'UNDO1' THEN NULL"
        )

    def write(self, content: Content, progress: Progress) -> None:
        # The key and the index keep this name, so it says which table they belong to.
        self._draft = f"{self.name[:20]}_{secrets.token_hex(4)}"
        self._export(content, self._draft, progress)

    def commit(self, content: Content, progress: Progress) -> str:
        self._at_once(
            f"DROP TABLE IF EXISTS {self._qualified(self.name)}; "
            f"ALTER TABLE {self._qualified(self._draft)} RENAME TO {quoted(self.name)}"
        )
        self._draft = ""
        return self._held(content, self._address(content, self.name))

    def discard(self) -> None:
        if self._draft:
            with suppress(InputError):
                self._at_once(f"DROP TABLE IF EXISTS {self._qualified(self._draft)}")

    def _qualified(self, table: str) -> str:
        return f"{quoted(self.uri.schema())}.{quoted(table)}"

    def _at_once(self, statements: str) -> None:
        block = f"BEGIN SET LOCAL lock_timeout = '10s'; {statements}; END"
        self._ask(f"DO {_literal(block)}")

    def _ask(self, query: str, uri: QgsDataSourceUri | None = None) -> list[list[Any]]:
        metadata = QgsProviderRegistry.instance().providerMetadata("postgres")
        server = (self.uri if uri is None else uri).connectionInfo(False)
        try:
            return list(metadata.createConnection(server, {}).executeSql(query))
        except CONNECTION_ERRORS as error:
            # QGIS puts the query, or the address with its password, before the server's words.
            words = str(error).partition("ERROR:")[2].splitlines()
            raise cannot_write(
                self.name, words[0].strip() if words else msg("the database does not answer")
            ) from None

    def _touched(self, source: Source) -> set[str]:
        if source.provider == "postgres":
            uri = QgsDataSourceUri(source.uri)
            table = uri.table()
            if table.startswith("("):
                table += " AS query"
            else:
                table = ".".join(quoted(name) for name in (uri.schema(), table) if name)
            return {row[0] for row in self._ask(_TOUCHED.format(table, uri.sql() or "true"), uri)}
        if source.provider == "ogr" and source.uri.upper().startswith(("PG:", "POSTGRESQL:")):
            return _touched_through_gdal(source)
        return set()


def _touched_through_gdal(source: Source) -> set[str]:
    parts = source.parts
    database = open_with_gdal(source.uri.split("|")[0])
    layer = database and database.GetLayer(parts.get("layerName") or parts.get("layerId") or 0)
    if layer is None:
        return set()
    name = layer.GetName().removesuffix(f"({layer.GetGeometryColumn()})")
    table = ".".join(map(quoted, name.split(".", 1)))
    rows = database.ExecuteSQL(_TOUCHED.format(table, "true"))
    touched = {row.GetField(0) for row in rows}
    database.ReleaseResultSet(rows)
    return touched


def _literal(text: str) -> str:
    return "E'" + text.replace("\\", "\\\\").replace("'", "''") + "'"
