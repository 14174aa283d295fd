import io

import numpy as np
import pandas as pd
import pytest

from spatial_econometrics import api
from support.data import run_r
from support.qgis import make_layer, run

pytestmark = pytest.mark.filterwarnings("ignore::spatial_econometrics.api.AnalysisWarning")

SURVEY = """
suppressMessages(library(survey)); options(survey.lonely.psu = "adjust", digits = 15)
d <- read.csv("sample.csv")
for (a in list(c(~cluster, ~stratum), list(~cluster, NULL), c(~1, ~stratum))) {
  design <- svydesign(a[[1]], strata = a[[2]], weights = ~w, data = d, nest = TRUE)
  by <- svyby(~y, ~area, subset(design, !is.na(y)), svymean)
  cat(coef(by), SE(by)^2, "\\n")
}
d <- d[d$stratum < 4, ]
design <- svydesign(~cluster, strata = ~stratum, weights = ~w, data = d, nest = TRUE)
by <- svyby(~y, ~area, subset(design, !is.na(y)), svytotal)
cat(coef(by) / 900, (SE(by) / 900)^2, "\\n")
"""
AREAS = pd.DataFrame({"id": range(5), "size": 900})
DESIGN = {"stratum_field": "stratum", "cluster_field": "cluster"}


def clustered():
    """Areas cut across clusters. Stratum 4 has one cluster, and one cluster gave no answers."""
    random = np.random.default_rng(0)
    stratum, cluster = np.divmod(random.integers(25, size=400), 6)
    area = (cluster + random.integers(2, size=400)) % 5
    y = 20 + area + 3 * np.sin(7 * stratum + cluster) + random.normal(size=400)
    y[(stratum == 1) & (cluster == 2)] = np.nan
    columns = {"area": area, "y": y, "stratum": stratum, "cluster": cluster}
    return pd.DataFrame({**columns, "w": random.uniform(5, 30, 400)})


def direct(sample, areas=AREAS, **options):
    return api.direct_estimates(sample, "y", "area", areas, "id", weight_field="w", **options)


@pytest.mark.slow
def test_strata_and_clusters_equal_r_survey(tmp_path):
    sample = clustered()
    sample.to_csv(tmp_path / "sample.csv", index=False)
    expected = np.loadtxt(io.StringIO(run_r(SURVEY, tmp_path)))
    outcome = run(
        "directestimates",
        INPUT=make_layer({name: values.to_numpy() for name, values in sample.items()}),
        AREAS=make_layer({"id": np.arange(5)}),
        FIELD="y",
        AREA_FIELD="area",
        AREAS_ID_FIELD="id",
        WEIGHT_FIELD="w",
        **{name.upper(): field for name, field in DESIGN.items()},
    )
    frames = [
        outcome.frame(),
        direct(sample, cluster_field="cluster").frame,
        direct(sample, stratum_field="stratum").frame,
        direct(sample[sample["stratum"] < 4], size_field="size", **DESIGN).frame,
    ]
    found = [[*frame["direct"], *frame["direct_var"]] for frame in frames]
    np.testing.assert_allclose(found, expected, rtol=1e-10)
    assert "single cluster or row: 1" in outcome.warnings
    assert "errors allow for the survey" in outcome.report and "one by one" not in outcome.report


def test_an_area_needs_two_clusters_for_a_variance_and_five_to_be_published():
    cluster = np.repeat(np.arange(10), 6)
    area = np.repeat([0, 1, 2], [6, 24, 30])
    sample = pd.DataFrame({"area": area, "cluster": cluster, "y": 50 + np.sin(range(60)), "w": 1})
    result = direct(sample, cluster_field="cluster")
    assert result.frame["n_cluster"].tolist() == [1, 4, 5, 0, 0]
    assert result.frame["direct_pub"].tolist() == ["NO", "NO", "YES", "NODATA", "NODATA"]
    assert np.isnan(result.frame["direct_var"][0]) and "one cluster: 1 (0)" in str(result.warnings)
    # With its factor, the variance is that of the cluster means taken as a sample of their own.
    means = sample.groupby(["area", "cluster"])["y"].mean().groupby(level=0)
    np.testing.assert_allclose(result.frame.eval("direct_var * var_factor")[:3], means.sem() ** 2)


def test_without_clusters_the_headlines_say_what_they_assume():
    sample = clustered()
    plain, designed = direct(sample), direct(sample, **DESIGN)
    models = [api.area_eblup(one.frame, "direct", "direct_var") for one in (plain, designed)]
    unit = api.unit_eblup(sample, "y", "area", AREAS, "id")
    said = ["one by one" in " ".join(map(str, r.page.finding)) for r in (plain, *models, unit)]
    assert said == [True, True, False, True] and "n_cluster" not in plain.frame
    assert all(2 <= len(r.page.finding) <= 3 for r in (plain, designed, *models, unit))
    assert "n_cluster" in str(models[1].notes) and "var_factor" in str(models[1].notes)


def test_weights_that_add_up_to_the_sizes_give_the_variance_of_a_stratified_sample():
    sample = clustered().dropna()
    groups = sample.groupby("area")["y"]
    sample["w"] = 900 / groups.transform("size")
    expected = (1 - groups.size() / 900) * groups.sem() ** 2
    np.testing.assert_allclose(direct(sample, size_field="size").frame["direct_var"], expected)
    rounded = direct(sample.round({"w": 2}), size_field="size").frame["direct_var"]
    np.testing.assert_allclose(rounded, expected, rtol=0.01)
    stray = direct(sample, AREAS.assign(size=[780, 1040, 800, 1000, 1100]), size_field="size")
    assert (stray.frame["direct_var"] > 20 * expected).all()
    assert "Leave the population size out" in str(stray.warnings)
    plain = direct(sample).frame[["direct", "direct_var"]]
    np.testing.assert_allclose(stray.frame[["hajek", "hajek_var"]], plain)


@pytest.mark.parametrize("level", ["area", "unit"])
def test_a_variance_of_zero_is_not_publishable_and_has_no_tiny_error(level):
    # Areas differ, but by less than their sampling error of 1 would make them.
    means = 50 + 0.5 * np.sin(np.arange(200))
    areas = pd.DataFrame({"id": range(200), "y": means, "v": 1.0})
    sample = pd.DataFrame(
        {"area": np.repeat(range(200), 2), "y": np.add.outer(means, [-1, 1]).flat}
    )
    if level == "area":
        result = api.area_eblup(areas, "y", "v")
    else:
        result = api.unit_eblup(sample, "y", "area", areas, "id")
    assert result.area_variance == 0 and (result.frame["publish"] == "NO").all()
    assert ((result.frame["eblup"] - means) ** 2 < 1.96**2 * result.frame["mse"]).all()
    assert "None of the model's estimates" in str(result.page.finding[0])
