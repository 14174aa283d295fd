"""Tools that esda and scikit-learn also have, without QGIS, so that any version can run them."""

import itertools

import numpy as np
import pandas as pd
import pytest
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from spatial_econometrics import api
from spatial_econometrics.core.libraries import optional
from spatial_econometrics.core.regions import find_regions
from spatial_econometrics.core.weights.matrix import Weights
from support.data import rook_lattice, run_r

pytestmark = pytest.mark.filterwarnings("ignore::spatial_econometrics.api.AnalysisWarning")
SIDE = 8
N = SIDE**2


@pytest.fixture(scope="module")
def data():
    random = np.random.default_rng(3)
    people = np.ceil(random.lognormal(6, 1, N))
    slope = np.arange(N) / 20
    return pd.DataFrame(
        {
            "x": slope + random.normal(size=N),
            "y": slope + random.lognormal(size=N),
            "yes": (random.random(N) < slope / 4).astype(int),
            "people": people,
            "cases": random.poisson(people * random.gamma(3, 0.01, N)),
        }
    )


@pytest.fixture(scope="module")
def weights():
    """Uneven values, and some links that run one way."""
    matrix = rook_lattice(SIDE).matrix + sparse.eye(N, k=9)
    matrix.data = np.random.default_rng(1).uniform(1, 3, matrix.nnz)
    return Weights(matrix)


@pytest.fixture(scope="module")
def spdep(data, weights, tmp_path_factory):
    folder = tmp_path_factory.mktemp("spdep")
    data.to_csv(folder / "d.csv")
    np.savetxt(folder / "w.txt", weights.matrix.toarray())
    printed = run_r(
        """suppressMessages(library(spdep)); d <- read.csv("d.csv"); set.seed(1)
        m <- unname(as.matrix(read.table("w.txt"))); n <- nrow(d)
        w <- mat2listw(m, style = "W"); raw <- mat2listw(m)
        b <- nb2listw(w$neighbours, style = "B")
        say <- function(name, v) cat(name, format(as.numeric(v), digits = 15), "\\n")
        say("eb", EBest(d$cases, d$people)$estmm)
        say("seb", EBlocal(d$cases, d$people, w$neighbours, geoda = TRUE)$est)
        say("excess", probmap(d$cases, d$people)$relRisk / 100)
        j <- joincount.test(factor(d$yes), b)
        say("ww", j[[1]]$estimate); say("bb", j[[2]]$estimate)
        say("bw", joincount.multi(factor(d$yes), b)[3, 1:3])
        say("lee", lee.test(d$x, d$y, w)$estimate); say("local", lee(d$x, d$y, w, n)$localL)
        say("raw", lee(d$x, d$y, raw, n)$L)
        say("lee_p", lee.mc(d$x, d$people, w, 3999)$p.value)
        h <- LOSH.cs(d$y, w); say("losh", h[, "Hi"]); say("losh_p", h[, "Pr()"])""",
        folder,
    )
    lines = (line.split() for line in printed.splitlines())
    return {name: np.array(values, dtype=float) for name, *values in lines}


def close(found, expected):
    np.testing.assert_allclose(np.asarray(found, dtype=float), expected, rtol=1e-8, atol=1e-12)


def test_smoothers_equal_spdep(data, weights, spdep):
    plain = api.smooth_rates(data, "cases", "people").frame
    close(plain["smoothed"], spdep["eb"])
    close(plain["excess"], spdep["excess"])
    local = api.smooth_rates(data, "cases", "people", method=1, weights=weights).frame
    close(local["smoothed"], spdep["seb"])


def test_spatial_smoothers_equal_esda_on_a_real_w(data, weights):
    from esda import smoothing
    from libpysal.weights import WSP

    graph = WSP(weights.standardised(2), list(range(N))).to_W()
    for method, theirs in ((1, smoothing.Spatial_Empirical_Bayes), (2, smoothing.Spatial_Rate)):
        ours = api.smooth_rates(data, "cases", "people", method=method, weights=weights)
        expected = theirs(data["cases"].to_numpy(float), data["people"].to_numpy(), graph)
        close(ours.frame["smoothed"], expected.r.ravel())


def test_rates_that_vary_less_than_chance_become_the_overall_rate():
    table = pd.DataFrame({"e": [1, 11, 99, 5], "p": [100, 1000, 10_000, 500]})
    result = api.smooth_rates(table, "e", "p")
    close(result.frame["smoothed"], 116 / 11_600)
    assert "no more than chance" in result.finding


def test_smoothing_copes_with_gaps_islands_and_empty_windows():
    table = pd.DataFrame({"e": [0, 0, 0, 9, 1, 4, None], "p": [10, 10, 10, 10, 0, 20, 10]})
    result = api.smooth_rates(table, "e", "p", method=1, weights=rook_lattice(1, 7))
    assert result.frame["smoothed"].isna().tolist() == [False] * 4 + [True] * 3
    assert result.frame["smoothed"][0] == 0 and result.frame["rate"][5] == 0.2
    assert len(result.warnings) == 3
    for events, cause in (([-1, 2, 3], "negative"), ([0, 0, 0], "zero everywhere")):
        with pytest.raises(api.InputError, match=cause):
            api.smooth_rates(pd.DataFrame({"e": events, "p": 9}), "e", "p")


def test_the_finding_prints_a_high_rate_in_plain_digits():
    table = pd.DataFrame({"e": [1, 11, 1, 50], "p": [81, 100_000, 10_000, 90_000]})
    assert "from 10 to 1230," in api.smooth_rates(table, "e", "p").finding


def test_spatial_smoothing_refuses_weights_without_links(data):
    with pytest.raises(api.InputError, match="neighbour"):
        api.smooth_rates(data, "cases", "people", method=1, weights=sparse.csr_matrix((N, N)))


def test_join_counts_equal_spdep(data, weights, spdep):
    table = api.join_counts(data, "yes", weights=weights).statistics.set_index("statistic")
    for name in ("bb", "bw", "ww"):
        close(table.loc[name, ["value", "expected", "variance"]], spdep[name])
        value, expected, variance = spdep[name]
        close(table.loc[name, "z"], (value - expected) / np.sqrt(variance))


def test_join_count_p_values_equal_enumeration():
    yes, grid = np.array([1, 1, 0, 1, 1, 0, 0, 0, 0, 0, 0, 1]), rook_lattice(4, 3)
    result = api.join_counts(pd.DataFrame({"yes": yes}), "yes", weights=grid)
    for row in np.flatnonzero(yes):
        around = grid.matrix[row].indices
        sums = np.sum(list(itertools.combinations(np.delete(yes, row), len(around))), axis=1)
        count = yes[around].sum()
        p = min(2 * min((sums >= count).mean(), (sums <= count).mean()), 1)
        close(result.frame.loc[row, ["jc_count", "jc_p", "jc_padj"]], [count, p, min(5 * p, 1)])
    assert (result.frame["jc_class"][yes == 0] == "OTHER").all()
    maps = np.array([np.isin(range(12), c) for c in itertools.combinations(range(12), 5)], float)
    joins = np.sum(maps * (maps @ grid.matrix), axis=1) / 2
    assert result.statistics["p_perm"][0] == pytest.approx(2 * (joins >= 4).mean(), abs=0.04)


@pytest.mark.parametrize(
    ("values", "category"),
    [((False, True), ""), (("no", "Yes"), " yes"), ((7, 2.5), "2,5"), (("01", "02"), "02")],
)
def test_a_category_is_found_as_users_type_it(data, weights, values, category):
    table = pd.DataFrame({"kind": [values[flag] for flag in data["yes"]]})
    options = {"weights": weights, "permutations": 99}
    found = api.join_counts(table, "kind", category=category, **options)
    close(found.frame["jc_count"], api.join_counts(data, "yes", **options).frame["jc_count"])


def test_an_unclear_category_is_refused_with_the_values(data, weights):
    table = data.assign(kind=["a", "b"] * (N // 2), one=np.arange(N) == 3)
    for field, category, cause in (
        ("kind", "", "enter the category"),
        ("kind", "c", "include a, b"),
        ("one", "", "at least two"),
    ):
        with pytest.raises(api.InputError, match=cause):
            api.join_counts(table, field, category=category, weights=weights)


def test_lee_equals_spdep(data, weights, spdep):
    result = api.spatial_correlation(data, "x", "y", weights=weights)
    close([result.lee_l, result.details.expected], spdep["lee"][:2])
    close(result.frame["lee_l"], spdep["local"])
    assert "does not show a link" in result.finding
    stored = api.spatial_correlation(data, "x", "y", weights=weights, standardise="as_stored")
    close(stored.lee_l, spdep["raw"][0])
    upper = spdep["lee_p"][0]
    unrelated = api.spatial_correlation(data, "x", "people", weights=weights)
    assert unrelated.lee_p == pytest.approx(2 * min(upper, 1 - upper), abs=0.05)


def test_local_lee_equals_esda(data, weights):
    from esda.lee import Spatial_Pearson_Local

    theirs = Spatial_Pearson_Local(weights.standardised(), permutations=0)
    theirs.fit(data[["x"]].to_numpy(), data[["y"]].to_numpy())
    ours = api.spatial_correlation(data, "x", "y", weights=weights, permutations=9)
    close(ours.frame["lee_l"], np.ravel(theirs.associations_))


def test_lee_marks_only_what_stands_out_in_both_fields():
    random, grid = np.random.default_rng(0), rook_lattice(14)
    row, column = np.divmod(np.arange(196), 14)
    shared, alone = ((abs(row - at) + abs(column - at) <= 2) for at in (3, 10))
    x, y = random.normal(size=(2, 196)) + 9 * np.array([shared | alone, -1 * shared])
    table = pd.DataFrame({"x": x, "y": y})
    options = {"weights": grid, "alpha": 0.2}
    result = api.spatial_correlation(table, "x", "y", **options).frame
    assert result["lee_class"][3 * 14 + 3] == "HL"
    assert (result["lee_class"][~shared] == "NS").all()
    singly = [api.local_moran(table, field, **options).frame["li_p"] for field in "xy"]
    close(result["lee_p"], np.maximum(*singly))


def test_an_old_libpysal_gets_a_w_and_is_told_what_a_graph_needs(weights, monkeypatch):
    monkeypatch.setattr(optional("libpysal"), "__version__", "4.7.0")
    close(weights.to_w().sparse.toarray(), weights.matrix.toarray())
    with pytest.raises(api.InputError, match=r"libpysal 4\.8 or later, and finds 4\.7"):
        weights.to_graph()


def test_losh_equals_spdep(data, weights, spdep):
    result = api.local_variance(
        data, "y", weights=weights, inference="chi_square", alternative="upper"
    )
    close(result.frame["losh"], spdep["losh"])
    close(result.frame["losh_p"], spdep["losh_p"])
    assert "pure noise" in result.warnings[0]


def test_pooled_losh_p_values_follow_each_features_own_shuffles():
    random, matrix = np.random.default_rng(2), rook_lattice(SIDE).standardised()
    values = random.normal(size=N)
    table = pd.DataFrame({"y": values})
    found = api.local_variance(table, "y", weights=matrix, alternative="upper").frame
    own = []
    for pool in (values, values - matrix @ values):
        maps = np.array([random.permutation(pool) for _ in range(5000)]).T
        squares = (maps - matrix @ maps) ** 2
        own.append(matrix @ squares / squares.mean(axis=0) >= found[["losh"]].to_numpy())
    np.testing.assert_allclose(found["losh_p"], np.mean(own, axis=2).max(axis=0), atol=0.06)


def test_losh_finds_a_rough_patch_and_survives_a_chessboard():
    row, column = np.divmod(np.arange(400), 20)
    patch = (abs(row - 9) < 2) & (abs(column - 9) < 2)
    values = np.random.default_rng(0).normal(size=400) + 8 * patch * (-1) ** (row + column)
    table, grid = pd.DataFrame({"y": values, "chess": (row + column) % 2}), rook_lattice(20)
    classes = api.local_variance(table, "y", weights=grid).frame["losh_class"]
    assert classes[9 * 20 + 9] == "HIGH" and (classes[abs(row - 9) > 3] == "NS").all()
    for inference in (0, 1):
        board = api.local_variance(table, "chess", weights=grid, inference=inference)
        close(board.frame["losh"], 1)
        assert not board.n_significant
    assert "so few" in api.local_variance(table, "y", weights=grid, permutations=9).warnings[0]


@pytest.mark.parametrize("count", [1, 2, 7, 30])
def test_regions_equal_scikit_learn(data, weights, count):
    from sklearn.cluster import AgglomerativeClustering
    from sklearn.metrics import adjusted_rand_score

    scores = (data[["x", "y"]] / data[["x", "y"]].std()).to_numpy()
    theirs = AgglomerativeClustering(count, connectivity=weights.matrix).fit_predict(scores)
    ours = api.regions(data, ["x", "y"], count=count, weights=weights)
    assert adjusted_rand_score(theirs, ours.frame["region"]) == 1
    details = ours.details
    close(details.explained[details.counts == count], np.mean(list(details.by_field.values())))


@pytest.mark.parametrize("seed", range(3))
def test_every_merge_equals_scikit_learns(seed):
    from sklearn.cluster import ward_tree

    grid, values = rook_lattice(25).matrix, np.random.default_rng(seed).lognormal(size=(625, 2))
    found = find_regions({"a": values[:, 0], "b": values[:, 1]}, grid, count=625)
    distances = ward_tree(values / values.std(axis=0), connectivity=grid, return_distance=True)[-1]
    close(-np.diff(found.explained[::-1]) * values.size, distances**2 / 2)


def test_regions_recover_planted_blocks_and_their_number():
    row, column = np.divmod(np.arange(144), 12)
    noise = np.random.default_rng(0).normal(0, 0.05, (2, 144))
    table = pd.DataFrame({"a": (row < 5) + noise[0], "b": (column < 4) + noise[1]})
    result = api.regions(table, ["a", "b"], weights=rook_lattice(12))
    assert result.n_regions == 4
    assert result.frame["region"].tolist() == (1 + (row < 5) + 2 * (column < 4)).tolist()


def test_regions_never_bridge_separate_parts(data):
    parts = [rook_lattice(5, 6).matrix, rook_lattice(3, 11).matrix, sparse.csr_matrix((1, 1))]
    matrix = sparse.block_diag(parts, format="csr")
    result = api.regions(data, "people", count=9, weights=matrix)
    labels = result.frame["region"]
    assert labels.isna().tolist() == [False] * 63 + [True] and labels.nunique() == 9
    for rows in result.frame.groupby("region").indices.values():
        assert connected_components(matrix[rows][:, rows])[0] == 1
    with pytest.raises(api.InputError, match=r"separate parts \(2\)"):
        api.regions(data, "people", count=1, weights=matrix)


@pytest.mark.parametrize(
    ("tool", "fields"),
    [
        ("smooth_rates", ["cases", "people"]),
        ("join_counts", ["yes"]),
        ("spatial_correlation", ["x", "y"]),
        ("local_variance", ["y"]),
        ("regions", ["x"]),
    ],
)
def test_a_run_leaves_numpys_random_state_alone_and_skips_a_missing_row(
    data, weights, tool, fields
):
    options = {"method": 1} if tool == "smooth_rates" else {}
    before = repr(np.random.get_state())  # noqa: NPY002
    gap = data.assign(**{fields[0]: data[fields[0]].mask(data.index == 0)})
    result = getattr(api, tool)(gap, *fields, weights=weights, **options)
    assert repr(np.random.get_state()) == before  # noqa: NPY002
    assert fields[0] in result.summary()
    rest = getattr(api, tool)(data[1:], *fields, weights=weights.matrix[1:, 1:], **options)
    pd.testing.assert_frame_equal(result.frame[1:], rest.frame, check_dtype=False)
