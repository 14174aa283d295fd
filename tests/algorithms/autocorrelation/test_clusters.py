import numpy as np
import pytest

from spatial_econometrics.api.maps.clusters import significance_style
from spatial_econometrics.core.autocorrelation._permutation import brackets, engine
from spatial_econometrics.core.autocorrelation.corrections import Correction, adjust
from spatial_econometrics.core.autocorrelation.rates import empirical_bayes_scores
from spatial_econometrics.core.autocorrelation.significance import InferenceOptions
from spatial_econometrics.layers.styles.properties import stored_property
from support.data import data_path, reference, squares
from support.qgis import Feedback, legend, make_layer, refusal, run

SETS = [("boston", "poltract", "LOGVALUE"), ("columbus", "POLYID", "CRIME")]


@pytest.mark.parametrize(("name", "key", "field"), SETS)
@pytest.mark.parametrize(
    ("algorithm", "settings", "columns"),
    [
        ("localmoran", {}, {"li_i": "moran_i", "li_z": "moran_z_conditional"}),
        ("localmoran", {"INFERENCE": 2}, {"li_z": "moran_z_total"}),
        ("hotspots", {"INFERENCE": 1}, {"gi_z": "gistar_z"}),
        ("hotspots", {"INFERENCE": 1, "STANDARDISE": 2, "STATISTIC": 1}, {"gi_z": "gi_z"}),
        ("localgeary", {}, {"lc_c": "geary_c"}),
    ],
)
def test_statistics_equal_spdep(name, key, field, algorithm, settings, columns):
    path = data_path(f"{name}.gpkg")
    result = run(algorithm, INPUT=path, FIELD=field, REPORT=None, **settings).frame()
    expected = reference(f"{name}_local.csv").set_index("id").loc[result[key].astype(int)]
    for ours, theirs in columns.items():
        np.testing.assert_allclose(result[ours], expected[theirs], rtol=0, atol=1e-7)


ALGORITHMS = pytest.mark.parametrize(
    ("algorithm", "prefix"), [("localmoran", "li"), ("hotspots", "gi"), ("localgeary", "lc")]
)


def africa(algorithm, **settings):
    files = {"INPUT": data_path("africa.gpkg"), "WEIGHTS": data_path("africa.gal")}
    outcome = run(algorithm, FIELD="conflict", ID_FIELD="code", REPORT=None, **files, **settings)
    return outcome, outcome.frame().set_index("code")


def hill(size=12):
    """A rise from one corner to the other, with a little noise."""
    y, x = np.divmod(np.arange(size * size), size)
    return x + y + np.random.default_rng(0).normal(size=size * size)


def test_africa_gives_anselins_published_values():
    outcome, spots = africa("hotspots", INFERENCE=1)
    assert spots.loc["EG", "gi_z"] == pytest.approx(4.421, abs=5e-4)
    assert dict(spots["gi_class"][spots["gi_class"] != "NS"]) == dict.fromkeys(
        ["UG", "KE", "SU", "EG"], "HOT"
    )
    assert (outcome["THRESHOLD"], outcome["N_SIGNIFICANT"]) == (0.05 / 42, 4)
    egypt = africa("localmoran", INFERENCE=2)[1].loc["EG"]
    assert [egypt["li_i"], egypt["li_z"]] == pytest.approx([6.947, 10.679], abs=5e-4)


@ALGORITHMS
def test_a_layer_and_a_field_give_a_styled_map_and_a_report(algorithm, prefix, tmp_path):
    layer = make_layer({"y": hill()}, squares(12))
    outcome = run(algorithm, INPUT=layer, FIELD="y", OUTPUT=tmp_path / "out.gpkg")
    result, saved = outcome.frame(), outcome.layer()
    found = result[f"{prefix}_class"] != "NS"
    assert outcome["THRESHOLD"] == 0.05 / 144
    assert 0 < found.sum() == outcome["N_SIGNIFICANT"]
    assert (found == (result[f"{prefix}_p"] <= outcome["THRESHOLD"])).all()
    assert (result[f"{prefix}_class"] == result[f"{prefix}_type"])[found].all()
    high = result[f"{prefix}_class"].isin(["HH", "HOT"])
    assert result["y"][high].min() > 11
    assert not outcome.warnings
    assert (
        legend(saved)[-1] == f"Not significant at α = 0.05: {(result[f'{prefix}_tier'] < 2).sum()}"
    )
    assert "Significance" in saved.listStylesInDatabase()[2]
    is_drawn = algorithm == "localgeary"
    assert stored_property(saved, "smallest_p") == is_drawn * result[f"{prefix}_p"].min()
    assert ("Monte Carlo error" in outcome.report) == is_drawn
    assert ("counting every arrangement: 144." in outcome.report) != is_drawn
    assert ("up to 1% too large" in outcome.report) != is_drawn
    for words in (
        f"{found.sum()} features are significant, out of 144",
        "false discovery rate",
        "two-sided",
        "Moran scatterplot",
    ):
        assert words in outcome.report


def test_the_significance_style_draws_every_feature_once():
    layer = make_layer({"y": [*hill()[:-1], None]}, squares(12))
    result = run("localmoran", INPUT=layer, FIELD="y", REPORT=None).layer()
    rules = significance_style("li", InferenceOptions()).rules
    matches = []
    for rule in rules:
        result.selectByExpression(rule.condition.expression(str, repr))
        matches.append(result.selectedFeatureIds())
    assert all(matches)
    assert sorted(np.concatenate(matches)) == sorted(result.allFeatureIds())


@pytest.mark.parametrize("correction", Correction)
def test_each_correction_sets_the_threshold_and_the_classes(correction):
    layer = make_layer({"y": hill()}, squares(12))
    outcome = run(
        "hotspots", INPUT=layer, FIELD="y", CORRECTION=int(correction), ALPHA=0.1, REPORT=None
    )
    result = outcome.frame()
    np.testing.assert_array_equal(result["gi_padj"], adjust(result["gi_p"], correction))
    assert outcome["N_SIGNIFICANT"] == (result["gi_p"] <= outcome["THRESHOLD"]).sum()
    assert ((result["gi_bin"] != 0) == (result["gi_class"] != "NS")).all()


@ALGORITHMS
def test_nulls_and_islands_leave_the_rest_as_a_run_without_them(algorithm, prefix):
    values, shapes = hill(6), squares(6)
    messy = make_layer({"y": [*values[:-1], None, 99.0]}, [*shapes, *squares(1, origin=(0, 0))])
    clean = make_layer({"y": values[:-1][::-1]}, shapes[:-1][::-1])
    first, second = (run(algorithm, INPUT=v, FIELD="y", REPORT=None) for v in (messy, clean))
    result = first.frame()
    assert list(result[f"{prefix}_class"][-2:]) == ["NODATA", "ISLAND"]
    assert result[f"{prefix}_p"][-2:].isna().all()
    np.testing.assert_array_equal(result[f"{prefix}_p"][:-2], second.frame()[f"{prefix}_p"][::-1])
    assert first["THRESHOLD"] == 0.05 / 35


@ALGORITHMS
def test_a_constant_field_or_too_few_rows_are_refused(algorithm, prefix):
    flat, short = (
        make_layer({"y": [2.0] * 9}, squares(3)),
        make_layer({"y": hill()[:3]}, squares(1, 3)),
    )
    assert "“y” has the same value" in refusal(algorithm, INPUT=flat, FIELD="y")
    assert "Too few usable rows for “y”" in refusal(algorithm, INPUT=short, FIELD="y")


@pytest.mark.parametrize(
    ("values", "settings", "words"),
    [
        (hill(), {"PERMUTATIONS": 999}, "too few permutations were drawn"),
        (np.arange(144) // 72, {"ALPHA": 0.01}, "too many ties"),
        (np.random.default_rng(1).normal(size=144), {}, "chance alone gives about 7"),
    ],
)
def test_an_empty_map_is_explained(values, settings, words):
    outcome = run("localmoran", INPUT=make_layer({"y": values}, squares(12)), FIELD="y", **settings)
    assert outcome["N_SIGNIFICANT"] == 0
    assert words in outcome.report
    assert ("cannot give a p-value under 0.002" in outcome.warnings) == ("PERMUTATIONS" in settings)


def test_a_capped_run_names_its_approximation(monkeypatch):
    monkeypatch.setattr(engine, "WORK_BUDGET", 0)
    monkeypatch.setattr(brackets, "_MOST_NOISE", 0)
    outcome = run("localmoran", INPUT=make_layer({"y": hill(30)}, squares(30)), FIELD="y")
    assert "saddlepoint approximation" in outcome.report
    assert "agreed within a factor of 1." in outcome.report


def test_a_second_field_is_taken_from_the_neighbours():
    layer = make_layer({"x": hill(), "$y$": -hill()}, squares(12))
    outcome = run("localmoran", INPUT=layer, FIELD="x", SECOND_FIELD="$y$")
    alone = run("localmoran", INPUT=layer, FIELD="x", REPORT=None).frame()
    np.testing.assert_allclose(outcome.frame()["li_i"], -alone["li_i"])
    assert set(outcome.frame()["li_class"]) == {"HL", "LH", "NS"}
    assert "the neighbours' “$y$”" in outcome.report
    both = {"INPUT": layer, "FIELD": "x", "SECOND_FIELD": "$y$"}
    assert "Total randomisation" in refusal("localmoran", INFERENCE=2, **both)
    assert "not both" in refusal("localmoran", POPULATION_FIELD="x", **both)


def test_rates_leave_out_empty_places_and_refuse_negative_counts():
    people = np.arange(144) * 10.0
    events = np.round(np.abs(hill()) * people / 100)
    layer = make_layer({"cases": events, "people": people, "bad": hill() - 5}, squares(12))
    outcome = run("localmoran", INPUT=layer, FIELD="cases", POPULATION_FIELD="people")
    result, scores = outcome.frame(), empirical_bayes_scores(events[1:], people[1:])
    assert result["li_class"][0] == "NODATA"
    np.testing.assert_allclose(result["li_std"][1:], (scores - scores.mean()) / scores.std())
    assert "1 row has no rate" in outcome.warnings
    assert "cases / people" in outcome.report
    assert "“bad” has negative" in refusal(
        "localmoran", INPUT=layer, FIELD="bad", POPULATION_FIELD="people"
    )
    assert "“bad” must hold" in refusal(
        "localmoran", INPUT=layer, FIELD="cases", POPULATION_FIELD="bad"
    )


def test_a_cancel_during_the_draws_leaves_no_output(tmp_path):
    layer, feedback = make_layer({"y": hill()}, squares(12)), Feedback(cancel_at=20)
    run(
        "localmoran",
        feedback,
        INPUT=layer,
        FIELD="y",
        PERMUTATIONS=900_000_000,
        OUTPUT=tmp_path / "out.gpkg",
    )
    assert max(feedback.steps) < 85
    assert not list(tmp_path.iterdir())
