"""Running algorithms in real QGIS, and making and reading layers."""

import html
import re
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from qgis.core import (
    NULL,
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from headless import start_qgis
from spatial_econometrics.i18n import catalogue

start_qgis()

import processing  # noqa: E402 (needs a running QGIS)


class Feedback(QgsProcessingFeedback):
    """Records the log and the progress, and cancels once `cancel_at` per cent is reached."""

    def __init__(self, cancel_at=None):
        super().__init__()
        self.notes, self.warnings, self.steps = [], [], []
        self.cancel_at = cancel_at
        self.progressChanged.connect(self._moved)

    def _moved(self, percent):
        self.steps.append(percent)
        if self.cancel_at is not None and percent >= self.cancel_at:
            self.cancel()

    def pushInfo(self, text):
        self.notes.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.warnings.append(text)


@dataclass
class Outcome:
    results: dict
    feedback: Feedback

    def __getitem__(self, name):
        return self.results[name]

    @property
    def warnings(self):
        return "\n".join(self.feedback.warnings)

    @property
    def log(self):
        return "\n".join(self.feedback.notes + self.feedback.warnings)

    def layer(self, name="OUTPUT"):
        value = self.results[name]
        return value if isinstance(value, QgsVectorLayer) else QgsVectorLayer(value, name)

    def frame(self, name="OUTPUT"):
        return frame_of(self.layer(name))

    @property
    def html(self):
        return Path(self.results["REPORT"]).read_text(encoding="utf-8")

    @property
    def report(self):
        """The report's visible text."""
        body = re.sub(r"<style>.*?</style>|<[^>]+>", " ", self.html, flags=re.DOTALL)
        return html.unescape(re.sub(r"[ \n]+", " ", body))


def run(algorithm, feedback=None, **parameters):
    """`processing.run`, with every output that is not given sent to a temporary one."""
    algorithm = algorithm if ":" in algorithm else f"spatialecon:{algorithm}"
    found = QgsApplication.processingRegistry().algorithmById(algorithm)
    for definition in found.destinationParameterDefinitions():
        parameters.setdefault(definition.name(), "TEMPORARY_OUTPUT")
    unknown = parameters.keys() - {d.name() for d in found.parameterDefinitions()}
    assert not unknown, f"{algorithm} has no parameter {unknown}"
    feedback = feedback or Feedback()
    plain = {name: _plain(value) for name, value in parameters.items() if value is not None}
    return Outcome(processing.run(algorithm, plain, feedback=feedback), feedback)


def refusal(algorithm, **parameters):
    """The message of a run that must fail cleanly."""
    with pytest.raises(QgsProcessingException) as caught:
        run(algorithm, **parameters)
    assert "Traceback" not in str(caught.value), caught.value
    return str(caught.value)


def _plain(value):
    if isinstance(value, list):
        return [_plain(item) for item in value]
    if isinstance(value, np.generic):
        return value.item()
    return str(value) if isinstance(value, Path) else value


def frame_of(layer):
    rows = [[None if v == NULL else v for v in f.attributes()] for f in layer.getFeatures()]
    return pd.DataFrame(rows, columns=layer.fields().names())


def make_layer(columns, geometries=None, crs="EPSG:2180", kind=None, name="layer"):
    """A memory layer from a mapping or DataFrame, and shapely or WKT geometries."""
    from spatial_econometrics.api.columns import Column
    from spatial_econometrics.layers.values import column_field, qt_cells

    shapes = [QgsGeometry.fromWkt(getattr(g, "wkt", g) or "") for g in _listed(geometries)]
    if kind is None:
        dimension = next((int(shape.type()) for shape in shapes if not shape.isNull()), None)
        kind = {0: "MultiPoint", 1: "MultiLineString", 2: "MultiPolygon", None: "None"}[dimension]
        for shape in shapes:
            shape.convertToMultiType()
    layer = QgsVectorLayer(f"{kind}?crs={crs or ''}", name, "memory")
    if not crs:
        layer.setCrs(type(layer.crs())())
    typed = [Column(key, values) for key, values in columns.items()]
    prepared = [(column_field(column), qt_cells(column.array.tolist())) for column in typed]
    layer.dataProvider().addAttributes([field for field, _ in prepared])
    layer.updateFields()
    features = []
    for row, values in enumerate(zip(*(values for _, values in prepared))):
        features.append(QgsFeature(layer.fields()))
        features[-1].setAttributes(list(values))
        if shapes:
            features[-1].setGeometry(shapes[row])
    assert layer.dataProvider().addFeatures(features)[0]
    layer.updateExtents()
    return layer


def _listed(geometries):
    return [] if geometries is None else list(geometries)


def legend(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems() if item.symbol()]


@contextmanager
def language(code):
    catalogue.install(code)
    try:
        yield
    finally:
        catalogue.install("en")
