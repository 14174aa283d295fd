"""A table in a GeoPackage or a SpatiaLite file: written aside, and copied in one transaction."""

from __future__ import annotations

import os
import re
import sqlite3
from collections.abc import Hashable, Sequence
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsProcessingContext

from ....core.messages import InputError, msg
from ....core.progress import Cancelled, Progress
from ...sqlite import reading
from ..checking import opened
from ..content import Content
from ..errors import cannot_write, output_is_input
from ..sources import Source, open_with_gdal
from ..staging import Staging, check_writable, same_file
from ..writer import write_file
from .base import Table

_WORD = re.compile(r""""((?:[^"]|"")+)"|'([^']*)'|`([^`]+)`|\[([^\]]+)\]|(\w+)""")
_NEW_SPATIALITE = ["-f", "SQLite", "-dsco", "SPATIALITE=YES"]


class FileTable(Table):
    def __init__(self, provider: str, uri: QgsDataSourceUri, context: QgsProcessingContext) -> None:
        super().__init__(provider, uri, context)
        self._path = Path(uri.database()).absolute()
        self.form, self.name = ".gpkg", self.name or self._path.stem
        self._is_geopackage = self._path.suffix.lower() == ".gpkg"
        self._staging, self._draft = Staging(()), self._path.parent / "draft.gpkg"

    @property
    def identity(self) -> Hashable:
        return os.path.normcase(self._path.resolve()), self.name.casefold()

    def check(self, inputs: Sequence[Source]) -> None:
        try:
            if self.uri.database() and self._path.exists():
                check_writable(self._path)
                self._check_inputs(inputs)
            elif self._path.suffix.lower() not in (".gpkg", ".sqlite", ".db"):
                raise cannot_write(self.name, msg("it is no GeoPackage or SpatiaLite file"))
        except OSError as error:
            raise cannot_write(self._path, error) from error
        except sqlite3.Error as error:
            raise cannot_write(self._path, str(error)) from error
        self._draft = self._draft.with_stem(f"draft-{id(self):x}")
        self._staging.reserve(self._draft)

    def _check_inputs(self, inputs: Sequence[Source]) -> None:
        with reading(self._path) as database:
            listed = database.execute("SELECT name, type, sql FROM sqlite_master").fetchall()
        self._is_geopackage = any(name == "gpkg_contents" for name, *_ in listed) or (
            self._is_geopackage and not listed
        )
        views = {name.casefold(): _words(sql) for name, kind, sql in listed if kind == "view"}
        for source in inputs:
            if (file := source.file) and same_file(file, self._path):
                names = _named_by(source) if source.provider else {self.name.casefold()}
                while unseen := names & views.keys():
                    names.update(*(views.pop(view) for view in unseen))
                if self.name.casefold() in names:
                    raise output_is_input(self.name)

    def write(self, content: Content, progress: Progress) -> None:
        try:
            write_file(content, self._staging.path(self._draft), self.context, progress)
        except OSError as error:
            raise cannot_write(self._path, error) from error

    def commit(self, content: Content, progress: Progress) -> str:
        is_new = not self._path.exists()
        try:
            self._copy(content, is_new, progress)
        except BaseException:
            if is_new:
                self._path.unlink(missing_ok=True)
            raise
        if self.provider == "spatialite":
            return self._held(content, self._address(content, self.name))
        address = f"{self._path}|layername={self.name}"
        try:
            with opened(address, self.name) as layer:
                content.dressing.save(layer, None)
        except InputError:  # The table is in place by now, so the run must not be called failed.
            self.warnings.append(
                msg("The table “{table}” was written, but its style was not.", table=self.name)
            )
        return address

    def _copy(self, content: Content, is_new: bool, progress: Progress) -> None:
        problems: list[str] = []
        cancels: list[Cancelled] = []

        def listen(level: int, number: int, text: str) -> None:
            if level >= gdal.CE_Failure:
                problems.append(text)

        def go_on(*state: object) -> bool:
            try:
                progress(1)
            except Cancelled as cancel:
                cancels.append(cancel)
            return not (cancels or problems)

        shape = content.free_name(self.uri.geometryColumn() or "geom")
        options = ["-nln", self.name, "-gt", "unlimited", "-ds_transaction", "-preserve_fid"]
        options += ["-lco", f"FID={content.key_name}", "-lco", f"GEOMETRY_NAME={shape}"]
        if not self._is_geopackage:
            options += ["-lco", "LAUNDER=NO"]
        if is_new:
            options += ["-f", "GPKG"] if self._is_geopackage else _NEW_SPATIALITE
        else:
            options += ["-overwrite"]
        copy = None
        gdal.PushErrorHandler(listen)
        try:
            draft = str(self._staging.path(self._draft))
            copy = gdal.VectorTranslate(
                str(self._path), draft, options=[*options, self._draft.stem], callback=go_on
            )
        except RuntimeError as error:
            problems.append(str(error))
        finally:
            is_done, copy = copy is not None, None  # Dropping it closes the file.
            gdal.PopErrorHandler()
        if not is_done:
            if cancels:
                raise cancels[0]
            raise cannot_write(self._path, problems[0] if problems else "GDAL")

    def discard(self) -> None:
        self._staging.discard()


def _words(sql: str) -> set[str]:
    """Every name in a query. A field's name may pass for a table's, which errs on the safe side."""
    return {"".join(groups).replace('""', '"').casefold() for groups in _WORD.findall(sql)}


def _named_by(source: Source) -> set[str]:
    """The tables and views that a layer of an SQLite file reads."""
    if source.provider == "spatialite":
        uri = QgsDataSourceUri(source.uri)
        table, query = uri.table(), uri.sql()
    else:
        parts = source.parts
        table, query = parts.get("layerName") or "", parts.get("subset") or ""
        if not table and (database := open_with_gdal(parts["path"])) is not None:
            layer = database.GetLayer(parts.get("layerId") or 0)
            table = "" if layer is None else layer.GetName()
    # GDAL calls a table with several geometry columns `table(column)`.
    names = {table.casefold(), table.rpartition("(")[0].casefold()}
    for words in map(_words, (table, query)):
        if "select" in words:
            names |= words
    return names
