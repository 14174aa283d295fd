import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spatial_econometrics.core.spacetime.markov import spatial_markov
from support.data import rook_lattice, squares
from support.panels import long_layer
from support.qgis import refusal, run

W = rook_lattice(8).standardised()
Y = np.random.default_rng(4).normal(size=(16, 64))
for now in range(1, len(Y)):
    Y[now] += 0.3 * Y[now - 1] + 0.6 * W @ Y[now - 1]
Y += 30


def on_grid(values=Y, call=run, periods=None, **options):
    layer = long_layer({"y": values}, squares(8), periods)
    settings = {"FIELD": "y", "PERMUTATIONS": 99, "REPORT": None, **options}
    return call("spatialmarkov", INPUT=layer, ID_FIELD="id", TIME_FIELD="t", **settings)


@pytest.mark.slow
@pytest.mark.parametrize(("classes", "relative"), [(5, True), (3, False)])
def test_everything_equals_giddy(classes, relative):
    from giddy.markov import Spatial_Markov
    from libpysal.weights import W as Neighbours

    # The default weights of the squares are queen's.
    rows, columns = np.divmod(np.arange(64), 8)
    touch = np.maximum(abs(rows - rows[:, None]), abs(columns - columns[:, None])) == 1
    weights = Neighbours({unit: np.flatnonzero(row).tolist() for unit, row in enumerate(touch)})
    weights.transform = "r"
    values = Y / Y.mean(axis=1, keepdims=True) if relative else Y
    peer = Spatial_Markov(values.T, weights, k=classes, m=classes, fixed=True)
    outcome = on_grid(CLASSES=classes, RELATIVE=relative)
    moves = outcome.frame("TRANSITIONS").sort_values(["lag_class", "from_class", "to_class"])
    assert moves["count"].tolist() == [*peer.transitions.ravel(), *peer.T.ravel()]
    np.testing.assert_allclose(moves["share"].fillna(0), [*peer.p.ravel(), *peer.P.ravel()])
    tests = outcome.frame("TESTS").set_index("test")
    expected = [[peer.LR, peer.dof_hom, peer.LR_p_value], [peer.Q, peer.dof_hom, peer.Q_p_value]]
    found = tests.loc[["likelihood_ratio", "pearson"], ["statistic", "df", "p_value"]]
    np.testing.assert_allclose(found, expected, atol=1e-12)
    units = outcome.frame("OUTPUT").sort_values("id")
    assert units["mk_first"].tolist() == (peer.class_ids[:, 0] + 1).tolist()
    assert units["mk_change"].tolist() == (peer.class_ids[:, -1] - peer.class_ids[:, 0]).tolist()
    ours = spatial_markov(Y, weights.sparse, classes, relative, 0).long_run
    # giddy gives several steady states where we give none, and any for a matrix with empty rows.
    pairs = zip(ours, [peer.s, *peer.S], [peer.p, *peer.P])
    whole = [(a, np.ravel(b).astype(float)) for a, b, shares in pairs if shares.any(axis=1).all()]
    assert len(whole) > 1
    for found, expected in whole:
        expected = expected if len(expected) == classes else np.full(classes, np.nan)
        np.testing.assert_allclose(found, expected, atol=1e-9)


def test_the_headline_tells_a_pull_from_a_shuffled_map(tmp_path):
    report = tmp_path / "report.html"
    assert on_grid(REPORT=str(report))["P_VALUE"] == 0.01
    assert "move up beside high neighbours" in report.read_text(encoding="utf-8")
    assert (
        on_grid(Y[:, np.random.default_rng(0).permutation(64)], REPORT=str(report))["P_VALUE"]
        > 0.05
    )
    assert "do not clearly depend" in report.read_text(encoding="utf-8")
    (up_low, up_high), (down_low, down_high) = map(
        spatial_markov(Y, W, permutations=0).chances, (1, -1)
    )
    assert up_high > up_low and down_high < down_low


def test_values_around_zero_are_compared_with_their_mean_by_differences():
    result = spatial_markov(Y - 30, W, permutations=0)
    centred = spatial_markov(Y - Y.mean(axis=1, keepdims=True), W, 5, False, 0)
    assert (result.counts == centred.counts).all() and "differences" in str(result.scale)


def test_units_that_never_move_have_no_long_run(tmp_path):
    still = np.tile(Y[0], (3, 1))
    assert np.isnan(spatial_markov(still, W, permutations=0).long_run[0]).all()
    assert on_grid(still, REPORT=str(tmp_path / "report.html"))["P_VALUE"] == 1


def test_growth_that_all_units_share_moves_none_of_them():
    levels = np.random.default_rng(0).integers(1, 6, 64)
    result = spatial_markov(levels * 1.03 ** np.arange(12)[:, None], W, permutations=0)
    assert (result.classes == result.classes[0]).all()


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ({"values": np.ones(Y.shape) * Y[:, :1]}, "cannot be divided into classes"),
        ({"values": np.ones(Y.shape) * -Y[:, :1]}, "cannot be divided into classes"),
        (
            {"values": np.ones(Y.shape) * np.arange(1, 17)[:, None]},
            "cannot be divided into classes",
        ),
        ({"values": Y[:3], "periods": [1, 2, 4]}, "evenly spaced"),
    ],
)
def test_what_has_no_classes_or_steps_is_refused(options, said):
    assert said in on_grid(call=refusal, **options)


@settings(max_examples=20, deadline=None, derandomize=True)
@given(st.integers(0, 999), st.integers(2, 10), st.integers(3, 30))
def test_every_move_is_counted_once_whatever_the_ties(seed, classes, distinct):
    values = np.random.default_rng(seed).integers(distinct, size=(4, 64)).astype(float)
    result = spatial_markov(values, W, classes, False, 0)
    assert result.counts[0].sum() == result.counts[1:].sum() == 3 * 64
    assert np.bincount(result.classes.ravel()).all()
    assert any("are equal" in str(w) for w in result.warnings) == (len(result.breaks) + 1 < classes)
