"""Reading a layer and its weights for the explorer, off the main thread."""

from __future__ import annotations

from dataclasses import dataclass, replace

from qgis.core import QgsTask, QgsVectorLayer, QgsVectorLayerFeatureSource

from ...algorithms.threads import keep_thread_state
from ...core.arrays import Floats, Ints
from ...core.checks import check_variable
from ...core.journal import Journal
from ...core.messages import InputError, msg
from ...core.progress import Cancelled, part
from ...core.tables import sampling
from ...core.tables.sample import Sample
from ...core.weights.files import read_weights
from ...core.weights.matrix import Standardise
from ...i18n import tr
from ...layers.reading.features import Schema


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
        self._schema = Schema.of(layer)
        self._source = QgsVectorLayerFeatureSource(layer)
        self._choice = choice
        self.scene: Scene | None = None
        self.problem = ""

    def _advance(self, done: float) -> None:
        if self.isCanceled():
            raise Cancelled
        self.setProgress(100 * done)

    def run(self) -> bool:
        keep_thread_state()
        try:
            self.scene = self._read(Journal(self._advance))
        except InputError as error:
            self.problem = tr(error.message)
        except Cancelled:
            return False
        return True

    def _read(self, journal: Journal) -> Scene:
        choice = self._choice
        table = self._schema.read(self._source.getFeatures(), part(journal.advance, 0, 0.1))
        fields = choice.axes or (choice.field,)
        path = choice.weights_path
        weights = replace(read_weights(path), source=path) if path else None
        sample = sampling.select(table, journal, fields, id_field=choice.id_field)
        sample = sampling.with_weights(sample, weights, journal, choice.standardise, islands="drop")
        x = sample[fields[0]]
        check_variable(x, choice.field)
        if choice.axes:
            y = sample[fields[1]]
        else:
            x = (x - x.mean()) / x.std()
            y = sample.matrix @ x
        ids = table.index[sample.rows].to_numpy()
        return Scene(sample, ids, x, y, tuple(map(tr, (journal.notes[-1], *journal.warnings))))
