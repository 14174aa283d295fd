"""What a user waits for in the window: the plugin's start, and the explorer's scatterplot."""

from __future__ import annotations

import os
import time

import numpy as np

from common import best_time

POINTS = 100_000


def main() -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from qgis.core import QgsApplication
    from qgis.PyQt import sip

    application = QgsApplication([], True)
    application.initQgis()
    sip.transferto(application, None)
    start = time.perf_counter()
    from processing.core.Processing import Processing

    Processing.initialize()
    middle = time.perf_counter()
    from spatial_econometrics import classFactory

    plugin = classFactory(None)
    plugin.initProcessing()
    ours, theirs = time.perf_counter() - middle, middle - start
    print(f"start: {ours * 1000:.0f} ms, {ours / theirs:.2f} of QGIS's own Processing plugin")

    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    from spatial_econometrics.ui.explorer.scatterplot import Scatterplot

    x, y = np.random.default_rng(0).normal(size=(2, POINTS))
    plot = Scatterplot()
    plot.resize(500, 500)
    plot.show_points(x, y, 0.0)

    def brush() -> None:
        plot.select(x > 0)
        plot.grab()

    figure = Figure(figsize=(5, 5), dpi=100)
    figure.add_subplot().scatter(x, y, s=4, c=np.where(x > 0, "y", "b"))
    ours, theirs = best_time(brush, 10), best_time(FigureCanvasAgg(figure).draw)
    print(f"redraw with half selected: {ours * 1000:.0f} ms, {theirs / ours:.0f}× matplotlib")


if __name__ == "__main__":
    main()
