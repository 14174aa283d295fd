"""Writing features to a file or to a Processing sink."""

from __future__ import annotations

import os
from pathlib import Path
from threading import Thread

from qgis.core import (
    QgsFeatureSink,
    QgsProcessingContext,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...core.messages import InputError, msg
from ...core.progress import Progress
from ...core.tables.names import free_name
from ..bulk import without_collection
from .content import Content
from .staging import cannot_write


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
    return str(driver)


def write_file(
    content: Content, path: Path, context: QgsProcessingContext, progress: Progress
) -> None:
    """Write a new file with its styles, and check that all of it arrived."""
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
        fill(writer, content, path.name, progress)
    finally:
        _close(writer, progress)
    # A full disk may only show when the file is closed, where QGIS reports nothing.
    layer = _open(str(path))
    try:
        if len(content) and not (layer.isValid() and _count(layer) >= len(content)):
            raise cannot_write(path.name, msg("the file is incomplete"))
        content.dressing.save(layer, None if options.driverName == "GPKG" else path)
    finally:
        del layer
    for written in path.parent.iterdir():
        _check_room(written)


def _close(writer: QgsVectorFileWriter, progress: Progress) -> None:
    """Closing builds the spatial index, which is slow and cannot stop. A cancel need not wait."""
    closing = Thread(target=sip.delete, args=(writer,))
    closing.start()
    closing.join(0.5)
    while closing.is_alive():
        progress(1)
        closing.join(0.1)


def _check_room(path: Path) -> None:
    """A file that a full disk has cut short cannot grow, which raises `OSError` here."""
    if path.is_file():
        with path.open("r+b") as file:
            size = file.seek(0, os.SEEK_END)
            file.write(bytes(4096))
            file.flush()
            file.truncate(size)


def _open(source: str) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    return QgsVectorLayer(source, Path(source).name, "ogr", options)


def _count(layer: QgsVectorLayer) -> int:
    count = layer.featureCount()
    return int(count) if count >= 0 else sum(1 for _ in layer.getFeatures())


def _layer_options(driver: str, content: Content) -> list[str]:
    if driver == "GPKG":
        geometry = free_name("geom", content.fields.names())
        return [f"FID={content.primary_key()}", f"GEOMETRY_NAME={geometry}"]
    if driver == "CSV":
        return ["WRITE_BOM=YES"]  # Without it, Excel garbles Polish and Russian letters.
    if driver in ("XLSX", "ODS"):
        return []
    return list(QgsVectorFileWriter.defaultLayerOptions(driver))
