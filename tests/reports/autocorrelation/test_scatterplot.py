import numpy as np

from spatial_econometrics.reports.autocorrelation.scatterplot import moran_scatterplot


def test_points_beyond_two_standard_deviations_are_named():
    scores = np.array([-2.5, -0.5, 0, 0.5, 1.9, 0.6])
    plot = moran_scatterplot(scores, scores / 2, "y", names=["$far$", "b", "c", "d", "e", "f"])
    axes = plot.figure.axes[0]
    assert [text.get_text() for text in axes.texts] == [r"\$far\$"]
    assert "Slope 0.500" in [text.get_text() for text in axes.get_legend().get_texts()]


def test_a_large_layer_is_thinned_but_keeps_its_rare_classes_and_extremes():
    scores, lag = np.random.default_rng(0).normal(size=(2, 400_000))
    codes = np.where(np.arange(400_000) == 7, "HL", "NS")
    lines = moran_scatterplot(scores, lag, "y", codes=codes).figure.axes[0].get_lines()
    rare, rest = lines[:2]
    assert list(rare.get_xdata()) == [scores[7]]
    assert len(rest.get_xdata()) < 80_000
    assert rest.get_xdata().max() == scores.max()
