"""Reading a layer and its weights for the explorer, off the main thread."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsProcessingFeedback, QgsTask, QgsVectorLayer, QgsVectorLayerFeatureSource

from ...algorithms.running import sampling
from ...algorithms.running.journal import Journal
from ...algorithms.running.sample import Sample
from ...algorithms.threads import keep_thread_state
from ...core.arrays import Floats, Ints
from ...core.checks import check_variable
from ...core.messages import InputError, msg
from ...core.progress import Cancelled, part
from ...core.weights.matrix import Standardise
from ...i18n import tr
from ...layers.table import Table


@dataclass(frozen=True)
class Choice:
    """What to explore. `axes` names a result's stored scatterplot fields, if it has them."""

    field: str
    weights_path: str = ""
    id_field: str = ""
    standardise: Standardise = Standardise.ROWS
    axes: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Scene:
    """The features that have a value and a neighbour, with their place in the scatterplot."""

    sample: Sample
    feature_ids: Ints
    x: Floats
    y: Floats
    messages: tuple[str, ...]

    @property
    def slope(self) -> float:
        """Moran's I, when rows sum to one."""
        return float(self.x @ self.y / (self.x @ self.x))


class Loading(QgsTask):
    """Ends with `scene` set, or with `problem`; or with neither after a cancel."""

    def __init__(self, layer: QgsVectorLayer, choice: Choice) -> None:
        super().__init__(tr(msg("Reading “{layer}” for the explorer", layer=layer.name())))
        # The layer itself belongs to the main thread; these are snapshots of it.
        self._table, self._count = Table.like(layer), layer.featureCount()
        self._source = QgsVectorLayerFeatureSource(layer)
        self._choice = choice
        self._feedback = QgsProcessingFeedback()
        self._feedback.progressChanged.connect(self.setProgress)
        self.scene: Scene | None = None
        self.problem = ""

    def cancel(self) -> None:
        self._feedback.cancel()
        super().cancel()

    def run(self) -> bool:
        keep_thread_state()
        try:
            self.scene = self._read(Journal(self._feedback))
        except InputError as error:
            self.problem = tr(error.message)
        except Cancelled:
            return False
        return True

    def _read(self, journal: Journal) -> Scene:
        choice = self._choice
        reading = part(journal.advance, 0, 0.5)
        table = self._table.filled(self._source.getFeatures(), self._count, reading)
        fields = choice.axes or (choice.field,)
        sample = sampling.complete_rows(table, {f: table.numbers(f) for f in fields}, journal)
        sample = replace(sample, id_field=choice.id_field, standardise=choice.standardise)
        linking = part(journal.advance, 0.5, 1)
        sample = sampling.with_weights(sample, choice.weights_path, fields, journal, linking)
        sample = sampling.without_islands(sample, journal)
        x = sample[fields[0]]
        check_variable(x, choice.field)
        if choice.axes:
            y = sample[fields[1]]
        else:
            x = (x - x.mean()) / x.std()
            y = sample.matrix @ x
        ids = np.array([table.features[row].id() for row in sample.rows])
        return Scene(sample, ids, x, y, (journal.notes[-1], *journal.warnings))
