"""Writing features to a file or to a Processing sink."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from threading import Thread

from qgis.core import (
    QgsFeatureSink,
    QgsProcessingContext,
    QgsVectorFileWriter,
)
from qgis.PyQt import sip

from ...core.messages import InputError, msg
from ...core.progress import Progress, silent
from ..bulk import without_collection
from .checking import check_written, opened
from .columns import fill_columns
from .content import Content
from .errors import cannot_write


@without_collection()
def fill(sink: QgsFeatureSink, content: Content, name: str, progress: Progress) -> None:
    for done, batch in content.batches():
        if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
            raise cannot_write(name, sink.lastError())
        progress(done)
    if not sink.flushBuffer():
        raise cannot_write(name, sink.lastError())


def driver_for(path: Path) -> str:
    driver = QgsVectorFileWriter.driverForExtension(path.suffix.lower())
    if not driver:
        raise InputError(
            msg(
                "QGIS cannot write a layer to “{file}”. Use a name that ends in .gpkg, .shp or "
                ".csv.",
                file=path.name,
            )
        )
    # As a shapefile, `table.dbf` would be written to `table.dbf.shp`.
    return "DBF file" if path.suffix.lower() == ".dbf" else str(driver)


def write_file(
    content: Content, path: Path, context: QgsProcessingContext, progress: Progress
) -> None:
    """Write a new file with its styles, and check that all of it arrived."""
    form = path.suffix.lower()
    try:
        if form != ".gpkg" or not _write_columns(content, path, context, progress):
            with _writer(content, path, context, progress) as writer:
                fill(writer, content, path.name, progress)
        with opened(str(path), path.name) as layer:
            check_written(layer, content, form, progress)
            content.dressing.save(layer, None if form == ".gpkg" else path)
    except InputError:
        _check_room(path.parent)  # If the disk is the cause, it says so here.
        raise
    _check_room(path.parent)


def _write_columns(
    content: Content, path: Path, context: QgsProcessingContext, progress: Progress
) -> bool:
    with _writer(content, path, context, silent):
        pass
    if fill_columns(path, content, progress):
        return True
    path.unlink()
    return False


@contextmanager
def _writer(
    content: Content, path: Path, context: QgsProcessingContext, progress: Progress
) -> Iterator[QgsVectorFileWriter]:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = driver_for(path)
    options.fileEncoding = "UTF-8"
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(options.driverName)
    options.layerOptions = _layer_options(options.driverName, content)
    writer = QgsVectorFileWriter.create(
        str(path),
        content.fields,
        content.wkb_type,
        content.crs,
        context.transformContext(),
        options,
    )
    try:
        if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise cannot_write(path.name, writer.errorMessage())
        yield writer
    finally:
        _close(writer, progress)


def _close(writer: QgsVectorFileWriter, progress: Progress) -> None:
    """Closing builds the spatial index, which is slow and cannot stop. A cancel need not wait."""
    closing = Thread(target=sip.delete, args=(writer,))
    closing.start()
    closing.join(0.5)
    while closing.is_alive():
        progress(1)
        closing.join(0.1)


def _check_room(folder: Path) -> None:
    """A file that a full disk has cut short cannot grow, which raises `OSError` here."""
    for path in filter(Path.is_file, folder.iterdir()):
        with path.open("r+b") as file:
            size = file.seek(0, os.SEEK_END)
            file.write(bytes(4096))
            file.flush()
            file.truncate(size)


def _layer_options(driver: str, content: Content) -> list[str]:
    if driver == "GPKG":
        return [f"FID={content.key_name}", f"GEOMETRY_NAME={content.free_name('geom')}"]
    if driver == "SQLite":
        return ["FID=ogc_fid", f"GEOMETRY_NAME={content.free_name('geometry')}", "LAUNDER=NO"]
    if driver == "CSV":
        return ["WRITE_BOM=YES"]  # Without it, Excel garbles Polish and Russian letters.
    if driver in ("XLSX", "ODS"):
        return []
    return list(QgsVectorFileWriter.defaultLayerOptions(driver))
