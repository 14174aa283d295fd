"""Styling a result when QGIS adds it to the project."""

from __future__ import annotations

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)

from .symbology import Dressing


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, dressing: Dressing) -> None:
        super().__init__()
        self._dressing = dressing

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if isinstance(layer, QgsVectorLayer):
            self._dressing.apply(layer)
            layer.triggerRepaint()
            node = context.project() and context.project().layerTreeRoot().findLayer(layer)
            if node is not None:
                # The legend is half the result. Only a change of state makes the panel open it.
                node.setExpanded(False)
                node.setExpanded(True)


# QGIS holds only the C++ half of a post-processor, so the Python half is kept alive here.
_dressers: list[_Dresser] = []


def dress_on_load(
    context: QgsProcessingContext, destination: str, dressing: Dressing, untitled: str, title: str
) -> None:
    """`title` replaces the layer's name, unless a user or a model has chosen one."""
    # Asking for the details of a model's inner layer would make QGIS load it.
    if context.willLoadLayerOnCompletion(destination):
        details = context.layerToLoadOnCompletionDetails(destination)
        _dressers.append(_Dresser(dressing))
        details.setPostProcessor(_dressers[-1])
        if title and details.name in ("", untitled):
            details.name = title
            details.forceName = True  # Newer versions would put the file's name in its place.
