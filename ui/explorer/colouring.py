"""The colours that a layer's current style gives its features, found off the main thread."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsRenderContext,
    QgsTask,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ...algorithms.threads import keep_thread_state
from ...core.arrays import Ints
from ...core.messages import msg
from ...i18n import tr

_UNDRAWN = 0xFFFFFFFF


class Colouring(QgsTask):
    """Ends with `colours`, as ARGB, in the order of `feature_ids`."""

    def __init__(self, layer: QgsVectorLayer, feature_ids: Ints) -> None:
        title = tr(msg("Reading “{layer}” for the explorer", layer=layer.name()))
        super().__init__(title, QgsTask.Flag.CanCancel)
        self._source, self._fields = QgsVectorLayerFeatureSource(layer), layer.fields()
        self._renderer, self._context = layer.renderer().clone(), QgsRenderContext()
        self._context.setExpressionContext(layer.createExpressionContext())
        self._ids = feature_ids
        self.colours = np.empty(0, dtype=np.uint32)

    def run(self) -> bool:
        keep_thread_state()
        renderer, context, found = self._renderer, self._context, {}
        renderer.startRender(context, self._fields)
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
        request.setSubsetOfAttributes(renderer.usedAttributes(context), self._fields)
        for feature in self._source.getFeatures(request):
            if self.isCanceled():
                break
            context.expressionContext().setFeature(feature)
            for symbol in renderer.symbolsForFeature(feature, context)[:1]:
                found[feature.id()] = symbol.color().rgb()
        renderer.stopRender(context)
        self.colours = np.array([found.get(i, _UNDRAWN) for i in self._ids.tolist()], np.uint32)
        return not self.isCanceled()
