"""The project's list of weights, saved in its file."""

from __future__ import annotations

import json
import math
import shutil
from contextlib import suppress
from dataclasses import asdict, dataclass, fields
from pathlib import Path

from qgis.core import QgsProcessingUtils, QgsProject, QgsVectorLayer

from ...core.messages import msg
from ...i18n import tr

_SCOPE, _KEY = "spatialecon", "weights"
_ATTACHED = "attachment:"


@dataclass(frozen=True)
class Entry:
    """`file` is a path, or an attachment of the project. `box` is the extent of the layer.

    Weights `of_selection` link only the features that were selected.
    """

    file: str
    recipe: str = ""
    links: int = 0
    id_field: str = ""
    layer_id: str = ""
    layer_name: str = ""
    features: int = 0
    box: tuple[float, ...] = ()
    of_selection: bool = False

    @property
    def path(self) -> str:
        project = QgsProject.instance()
        if self.file.startswith(_ATTACHED):
            return str(project.resolveAttachmentIdentifier(self.file))
        beside = Path(project.absolutePath(), Path(self.file).name)  # The folder may have moved.
        return str(beside) if not Path(self.file).exists() and beside.exists() else self.file

    @property
    def title(self) -> str:
        layer = self.layer_name
        layer = tr(msg("{layer}, selected features", layer=layer)) if self.of_selection else layer
        named = {"recipe": self.recipe, "layer": layer, "links": self.links}
        return tr(msg("{layer}: {recipe} (links: {links})", **named))

    def fits(self, layer: QgsVectorLayer) -> bool:
        """Its own layer, a copy of that such as a result, or a table that has its id field."""
        if layer.id() == self.layer_id:
            return True
        if not layer.isSpatial():
            return bool(self.id_field) and layer.fields().lookupField(self.id_field) >= 0
        if layer.featureCount() != self.features or not self.box:
            return False
        slack = 1e-4 * max(self.box[2] - self.box[0], self.box[3] - self.box[1])
        return all(math.isclose(a, b, abs_tol=slack) for a, b in zip(_box(layer), self.box))


def entries() -> list[Entry]:
    """The latest first. What a later version adds to an entry is ignored."""
    known = {field.name for field in fields(Entry)}
    with suppress(ValueError, TypeError, AttributeError):
        stored = json.loads(QgsProject.instance().readEntry(_SCOPE, _KEY, "[]")[0])
        return [Entry(**{k: v for k, v in each.items() if k in known}) for each in stored]
    return []


def fitting(layer: QgsVectorLayer | None) -> list[Entry]:
    return [e for e in entries() if layer is not None and e.fits(layer) and Path(e.path).is_file()]


def current_path(path: str) -> str:
    """An attachment lies in another folder each time that its project is opened."""
    name = Path(path).name
    moved = (entry.path for entry in entries() if Path(entry.path).name == name)
    return next(moved, path) if path and not Path(path).exists() else path


def keep(path: str, layer: QgsVectorLayer | None, of_selection: bool = False) -> Entry:
    """Add a weights file. A temporary one is copied into the project, or it would be lost."""
    from ...core.weights.files import read_weights
    from ...core.weights.wording import describe_recipe

    project, weights, file = QgsProject.instance(), read_weights(path), path
    if Path(QgsProcessingUtils.tempFolder()).resolve() in Path(path).resolve().parents:
        attached = project.createAttachedFile(f"weights{Path(path).suffix}")
        shutil.copyfile(path, attached)
        file = project.attachmentIdentifier(attached)
    described = file, tr(describe_recipe(weights.recipe)), weights.n_links, weights.id_field
    if layer is None:
        entry = Entry(*described, layer_name=Path(path).name)
    else:
        own = layer.id(), layer.name(), layer.featureCount(), _box(layer)
        entry = Entry(*described, *own, of_selection)
    _save([entry, *(other for other in entries() if other.file != file)])
    return entry


def forget(entry: Entry) -> None:
    """The user's own file stays on the disk."""
    if entry.file.startswith(_ATTACHED):
        QgsProject.instance().removeAttachedFile(entry.path)
    _save([other for other in entries() if other.file != entry.file])


def _save(kept: list[Entry]) -> None:
    QgsProject.instance().writeEntry(_SCOPE, _KEY, json.dumps([asdict(entry) for entry in kept]))


def _box(layer: QgsVectorLayer) -> tuple[float, ...]:
    box = layer.extent()
    corners = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    return corners if layer.isSpatial() and all(map(math.isfinite, corners)) else ()
