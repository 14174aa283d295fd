import numpy as np
import pyproj
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.distance import cdist

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.weights.decay import Decay
from spatial_econometrics.core.weights.distance import Reach, distance_weights
from spatial_econometrics.core.weights.islands import attach_islands
from support.data import run_r
from support.weights import dense, pairs, points, said

XY = np.random.default_rng(3).uniform(0, 10_000, (60, 2)) + 4e5


def nearest_by_hand(distances, k):
    distances = distances + np.diag(np.full(len(distances), np.inf))
    return distances <= np.sort(distances, axis=1)[:, [k - 1]] * (1 + 1e-9)


def geodesics(degrees):
    first, second = np.divmod(np.arange(len(degrees) ** 2), len(degrees))
    metres = pyproj.Geod(ellps="WGS84").inv(*degrees[first].T, *degrees[second].T)[2]
    return metres.reshape(len(degrees), -1)


def test_nearest_neighbours_bands_and_powers_equal_libpysal():
    from libpysal import weights as pysal

    least = pysal.min_threshold_distance(XY) * (1 + 1e-12)
    for ours, theirs in (
        ({"k": 5}, pysal.KNN(XY, k=5)),
        ({"reach": Reach.BAND}, pysal.DistanceBand(XY, least, silence_warnings=True)),
        (
            {"reach": Reach.BAND, "distance": 3000, "decay": Decay.POWER, "exponent": 2},
            pysal.DistanceBand(XY, 3000, alpha=-2, binary=False),
        ),
    ):
        np.testing.assert_allclose(
            dense(distance_weights(points(XY), **ours)), theirs.sparse.toarray()
        )


@pytest.mark.parametrize(
    ("decay", "function", "constant"),
    [(Decay.GAUSSIAN, "gaussian", (2 * np.pi) ** -0.5), (Decay.BISQUARE, "quartic", 15 / 16)],
)
def test_kernels_equal_libpysal_but_for_its_constant(decay, function, constant):
    from libpysal.weights import Kernel

    for ours, theirs in (
        ({"k": 6}, {"k": 6, "fixed": False}),
        ({"reach": Reach.BAND, "distance": 3000}, {"bandwidth": 3000}),
    ):
        expected = Kernel(XY, function=function, **theirs).sparse.toarray() * (1 - np.eye(60))
        built = distance_weights(points(XY), decay=decay, **ours)
        # libpysal widens an adaptive bandwidth by 1e-7.
        np.testing.assert_allclose(dense(built), expected / constant, atol=2e-7)
        np.testing.assert_array_equal(dense(built) > 0, expected > 0)


def test_exponential_decay_equals_spdep(tmp_path):
    np.savetxt(tmp_path / "xy.txt", XY)
    run_r(
        """suppressMessages(library(spdep)); xy <- as.matrix(read.table("xy.txt"))
        nb <- dnearneigh(xy, 0, 3000)
        w <- nb2mat(nb, lapply(nbdists(nb, xy), function(d) exp(-0.001 * d)), style = "B")
        write.table(w, "w.txt", row.names = FALSE, col.names = FALSE)""",
        tmp_path,
    )
    built = distance_weights(
        points(XY), Reach.BAND, distance=3000, decay=Decay.EXPONENTIAL, exponent=0.001
    )
    np.testing.assert_allclose(dense(built), np.loadtxt(tmp_path / "w.txt"))


def test_gravity_weights_on_paper():
    line = points([(0, 0), (2, 0), (6, 0)])
    built = distance_weights(
        line, Reach.ALL_PAIRS, decay=Decay.POWER, exponent=2, mass=[8, 0, 72], mass_field="gdp"
    )
    np.testing.assert_allclose(dense(built), [[0, 0, 2], [2, 0, 4.5], [8 / 36, 0, 0]])
    assert built.weights.recipe.fields == ("gdp",)
    with pytest.raises(InputError, match="“gdp” cannot serve as a mass"):
        distance_weights(line, k=1, mass=[1, -1, 1], mass_field="gdp")


@given(
    xy=st.lists(st.tuples(st.integers(0, 4), st.integers(0, 4)), min_size=7, max_size=30),
    k=st.integers(1, 6),
)
def test_ties_and_coincident_points_are_all_kept_whatever_the_row_order(xy, k):
    shapes = points(0.1 * np.array(xy) + 500_000.3)
    expected = nearest_by_hand(cdist(xy, xy), k)
    np.testing.assert_array_equal(dense(distance_weights(shapes, k=k)), expected)
    for decay in Decay:
        forwards = dense(distance_weights(shapes, k=k, decay=decay))
        backwards = dense(distance_weights(shapes.take(np.arange(len(xy))[::-1]), k=k, decay=decay))
        np.testing.assert_array_equal(forwards > 0, expected)
        np.testing.assert_allclose(forwards, backwards[::-1, ::-1])


@given(seed=st.integers(0, 1000), spread=st.sampled_from([0.01, 3, 80]))
def test_neighbours_on_degrees_are_geodesic_across_the_180th_meridian(seed, spread):
    degrees = np.random.default_rng(seed).uniform(-1, 1, (25, 2)) * (2 * spread, spread)
    degrees[:, 0] = degrees[:, 0] % 360 - 180
    metres, shapes = geodesics(degrees), points(degrees, 4326)
    np.testing.assert_array_equal(dense(distance_weights(shapes, k=4)), nearest_by_hand(metres, 4))
    band = np.median(metres)
    within = dense(distance_weights(shapes, Reach.BAND, distance=band))
    np.testing.assert_array_equal(within, (metres > 0) & (metres <= band * (1 + 1e-9)))
    assert not distance_weights(shapes, Reach.BAND).weights.islands.any()


def test_the_geodesic_decides_where_the_chord_would_mislead():
    geod = pyproj.Geod(ellps="WGS84")
    north, east = geod.fwd(0, 0, 0, 3_000_050)[:2], geod.fwd(0, 0, 90, 3_000_000)[:2]
    shapes = points([(0, 0), north, east], 4326)
    assert cdist(shapes.points, shapes.points)[0, 1:].argmin() == 0
    assert dense(distance_weights(shapes, k=1))[0].tolist() == [0, 0, 1]


def test_a_band_is_metres_on_feet_and_layer_units_without_a_system():
    xy = [(1e6, 2e5), (1e6 + 1000, 2e5), (1e6 + 3000, 2e5)]
    assert pairs(distance_weights(points(xy, 2263), Reach.BAND, distance=305)) == {(0, 1)}
    built = distance_weights(points(xy, None), Reach.BAND, distance=2000)
    assert pairs(built) == {(0, 1), (1, 2)}
    assert "its own units" in said(built.notes)


def test_coincident_points_get_the_smallest_distance():
    built = distance_weights(points([(0, 0), (0, 0), (4, 0)]), Reach.ALL_PAIRS, decay=Decay.POWER)
    np.testing.assert_allclose(dense(built)[0], [0, 0.25, 0.25])
    assert "2 links have a distance of zero" in said(built.warnings)


@pytest.mark.parametrize(
    ("settings", "log_weight"),
    [
        ({"decay": Decay.EXPONENTIAL, "exponent": 1}, lambda d: -d),
        ({"decay": Decay.POWER, "exponent": 150}, lambda d: -150 * np.log(d)),
        ({"decay": Decay.GAUSSIAN, "distance": 20}, lambda d: -((d / 20) ** 2) / 2),
    ],
)
def test_steep_decay_keeps_every_link_and_the_standardised_rows(settings, log_weight):
    from scipy.special import softmax

    built = distance_weights(points(XY), Reach.ALL_PAIRS, **settings)
    assert built.weights.n_links == 60 * 59
    expected = softmax(log_weight(cdist(XY, XY) + np.diag(np.full(60, np.inf))), axis=1)
    np.testing.assert_allclose(built.weights.standardised().toarray(), expected, atol=1e-9)
    assert "rescaled" in said(built.warnings)


def test_a_bisquare_kernel_on_the_least_band_leaves_no_island():
    built = distance_weights(points(XY), Reach.ALL_PAIRS, decay=Decay.BISQUARE)
    assert not built.weights.islands.any()


def test_huge_requests_are_refused_with_their_count():
    xy = np.random.default_rng(0).uniform(0, 1e4, (15_000, 2)) + 4e5
    with pytest.raises(InputError, match=r"224,985,000.*nearest neighbours"):
        distance_weights(points(xy), Reach.ALL_PAIRS, decay=Decay.POWER)
    xy[0] += 1e5
    with pytest.raises(InputError, match=r"1 remote feature .* 224,955,004.*nearest neighbours"):
        distance_weights(points(xy), Reach.BAND)
    xy[:5000] = 4e5
    with pytest.raises(InputError, match="as many as 5000 have the same place"):
        distance_weights(points(xy))
    with pytest.raises(InputError, match="fewer neighbours"):
        distance_weights(points(xy[:8]))


def test_an_island_is_attached_with_its_neighbours_weakest_weight():
    shapes = points([(0, 0), (1, 0), (3, 0), (50, 0)])
    built = distance_weights(shapes, Reach.BAND, distance=3, decay=Decay.POWER)
    expected = dense(built)
    expected[2, 3] = expected[3, 2] = 1 / 3
    np.testing.assert_allclose(dense(attach_islands(built.weights, shapes)), expected)
