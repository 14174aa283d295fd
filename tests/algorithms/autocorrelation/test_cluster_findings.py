"""The default map and the headline; and quick versions of accuracy_studies/clusters.py."""

from functools import partial

import numpy as np
import pytest
from scipy import stats

from accuracy_studies import clusters as study
from accuracy_studies import extra_data
from spatial_econometrics import api
from spatial_econometrics.core.autocorrelation.rates import empirical_bayes_scores
from support.data import data_path, squares
from support.qgis import legend, make_layer, run

pytestmark = pytest.mark.filterwarnings("ignore::spatial_econometrics.api.AnalysisWarning")
QUICK = {"inference": "normal_conditional"}


def finding(result):
    return [str(sentence) for sentence in result.page.finding]


@pytest.mark.parametrize("correction", ["bonferroni", "fdr", "none"])
def test_tiers_do_not_follow_the_correction(correction):
    frame, weights = study.patches(np.random.default_rng(0))
    found = api.hot_spots(frame, "y", weights=weights, correction=correction, **QUICK).frame
    p, n = found["gi_p"].to_numpy(), len(found)
    steps = np.sort(p)[np.sort(p) <= 0.05 * np.arange(1, n + 1) / n]
    expected = np.select([p <= 0.05 / n, p <= steps.max(), p <= 0.05], [3, 2, 1])
    assert list(found["gi_tier"]) == list(expected) and set(expected) == {0, 1, 2, 3}
    assert list(found.filter(like="gi_"))[-2:] == ["gi_tier", "gi_reach"]


@pytest.mark.parametrize("algorithm", ["localmoran", "hotspots", "localgeary"])
def test_the_default_style_draws_each_feature_once_and_counts_it(algorithm, tmp_path):
    row, column = np.divmod(np.arange(144), 12)
    values = row + column + np.random.default_rng(0).normal(size=144)
    values[[1, 13, 143]] = np.nan  # The corner keeps one neighbour.
    layer = make_layer({"y": [*values, 1.0]}, [*squares(12), *squares(1, origin=(0, 0))])
    saved = run(
        algorithm, INPUT=layer, FIELD="y", ALPHA=0.01, OUTPUT=tmp_path / "a.shp", REPORT=None
    ).layer()
    drawn = {}
    for rule in saved.renderer().rootRule().children():
        saved.selectByExpression(rule.filterExpression())
        label, count = rule.label().rsplit(": ", 1)
        drawn[label] = saved.selectedFeatureIds()
        assert len(drawn[label]) == int(count)
    assert sorted(np.concatenate(list(drawn.values()))) == sorted(saved.allFeatureIds())
    assert 0 in drawn["Could never pass (few neighbours or many ties)"]
    assert "Bonferroni" in legend(saved)[0]
    assert any("only by false discovery rate" in label for label in drawn)
    assert (len(drawn["No data"]), len(drawn["No neighbours"])) == (3, 1)


@pytest.mark.skipif(not extra_data("powiats.gpkg"), reason="needs the Polish counties")
def test_polish_unemployment_shows_its_weaker_clusters_and_marks_poznan():
    import geopandas

    result = api.local_moran(geopandas.read_file(extra_data("powiats.gpkg")), "unemp")
    assert result.frame.set_index("teryt").loc["3064", "li_reach"] == 0
    first, second, third = finding(result)
    assert "take in 1, and clusters of low values 3" in first
    assert "weaker evidence for 28 features" in second
    assert "Moran's I = 0.46" in third and not result.warnings


def test_a_trend_is_named_with_its_direction_and_the_null_is_stated():
    frame, weights = study.trend(np.random.default_rng(0))
    result = api.hot_spots(frame.assign(y=-frame["y"]), "y", weights=weights, **QUICK)
    assert len(finding(result)) == 3 and "rises steadily towards the west" in finding(result)[2]
    overall = api.global_autocorrelation(frame, "y", weights=weights, permutations=99).moran_i
    text = " ".join(result.summary().split())
    assert "The null hypothesis is" in text and f"Moran's I is {overall:.3f}" in text
    table = api.hot_spots(frame[["id", "y"]], "y", weights=weights, **QUICK)
    assert "neighbours are alike" in finding(table)[-1]


def test_patches_and_noise_are_not_called_a_trend():
    for make in (study.patches, study.noise):
        assert not any(study.outcomes("localmoran", make, 3, study.names_a_trend, **QUICK))


def test_a_one_sided_run_says_so_and_finds_one_side():
    outcome = run(
        "hotspots", INPUT=data_path("columbus.gpkg"), FIELD="CRIME", ALTERNATIVE=2, CORRECTION=4
    )
    assert set(outcome.frame()["gi_class"]) == {"COLD", "NS"}
    assert "looks only for cold spots" in outcome.report and "two-sided" not in outcome.report
    assert "one-sided" in legend(outcome.layer())[-1]


def test_a_population_makes_the_scores_the_variable():
    frame, weights = study.counts(np.random.default_rng(0))
    frame = frame.assign(z=empirical_bayes_scores(frame["y"], frame["people"]))
    overall = partial(api.global_autocorrelation, frame, weights=weights, permutations=99)
    assert overall("y", **study.RATES).moran_i == overall("z").moran_i
    spots = partial(api.hot_spots, frame, weights=weights, **QUICK)
    rates = spots("y", **study.RATES)
    np.testing.assert_allclose(rates.frame["gi_z"], spots("z").frame["gi_z"])
    assert stats.spearmanr(rates.frame["gi_z"], spots("y").frame["gi_z"])[0] < 0.5


def test_a_rate_without_its_population_is_doubted_in_the_headline():
    rate = partial(study.counts, as_rate=True)
    assert all(study.outcomes("hotspots", rate, 10, study.doubts_the_rate, **QUICK))
    frame, weights = rate(np.random.default_rng(0))
    assert "Do not rely" in finding(api.hot_spots(frame, "y", weights=weights, **QUICK))[-1]
    for make in (study.noise, study.patches):
        skewed = partial(make, skewed=True)
        assert not any(study.outcomes("hotspots", skewed, 10, study.doubts_the_rate, **QUICK))


@pytest.mark.slow
@pytest.mark.parametrize("tool", ["hotspots", "localmoran", "globalautocorrelation"])
def test_constant_risk_seldom_gives_a_pattern_and_a_raised_one_does(tool):
    options = {**study.RATES, "permutations": 199 if tool.startswith("global") else 50_000}
    assert sum(study.outcomes(tool, partial(study.counts, few=0.2), 20, **options)) <= 3
    assert all(study.outcomes(tool, partial(study.counts, raised=1.5), 2, **options))


@pytest.mark.slow
@pytest.mark.skipif(not extra_data("memphis_population.gpkg"), reason="needs the Memphis blocks")
def test_constant_risk_on_the_memphis_blocks_gives_no_cluster():
    assert not any(study.outcomes("localmoran", study.memphis, 2, **study.RATES))


@pytest.mark.slow
def test_skewed_noise_fools_the_normal_approximation_but_not_the_default():
    skewed = partial(study.noise, skewed=True)
    assert sum(study.outcomes("localmoran", skewed, 15)) <= 2
    assert sum(study.outcomes("localmoran", skewed, 15, **QUICK)) >= 7
    assert np.mean(study.saddlepoint_agrees(2)) >= 0.9
