import numpy as np
import pytest

from spatial_econometrics.core.autocorrelation.corrections import Correction
from spatial_econometrics.core.autocorrelation.significance import Inference, InferenceOptions
from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.spacetime.hot_spot_patterns import PATTERNS, pattern, slope_p_values
from spatial_econometrics.core.spacetime.hot_spot_trends import hot_spot_trends
from spatial_econometrics.core.spacetime.periods import Periods
from support.data import rook_lattice

HISTORIES = [
    ("HHHHHHHHHH", 1, "INTENSIFYING_HOT"),
    (".HHHHHHHHH", 0, "PERSISTENT_HOT"),
    ("CHHHHHHHHH", 0, "PERSISTENT_HOT"),
    ("HHHHHHHHHH", -1, "FADING_HOT"),
    ("..HHHHHHHH", 0, "CONSECUTIVE_HOT"),
    (".........H", 0, "NEW_HOT"),
    ("C........H", 0, "REVERSED_HOT"),
    ("H.......HH", 0, "SPORADIC_HOT"),
    ("HHHHHHHHH.", 0, "FORMER_HOT"),
    ("H.H.H.....", 0, "FORMER_HOT"),
    ("CCC.HHH...", 0, "FORMER_HOT"),
    ("H.H.......", 0, "NS"),
    ("H..", 0, "NS"),
    ("..........", 0, "NS"),
]
QUICK = InferenceOptions(inference=Inference.NORMAL_CONDITIONAL)


def trends_of(values, options=QUICK):
    periods = Periods("year", 2000 + np.arange(len(values)))
    return hot_spot_trends(values, rook_lattice(12), periods, options=options)


def planted(strengths, seed=0):
    """A 3 × 3 block around unit 39, of the given height in each period."""
    values = np.random.default_rng(seed).normal(size=(len(strengths), 12, 12))
    values[:, 2:5, 2:5] += np.reshape(strengths, (-1, 1, 1))
    return values.reshape(-1, 144)


@pytest.mark.parametrize(("history", "drift", "expected"), HISTORIES)
def test_each_rule_and_its_mirror(history, drift, expected):
    signs = np.array(["C.H".index(letter) - 1 for letter in history])
    assert pattern(signs, drift) == expected
    assert pattern(-signs, -drift) == expected.replace("HOT", "COLD")


def test_the_legend_covers_exactly_the_codes_that_occur():
    hot = {code for *_, code in HISTORIES} - {"NS"}
    assert {entry.code for entry in PATTERNS} == hot | {code.replace("HOT", "COLD") for code in hot}


@pytest.mark.parametrize(
    ("strengths", "expected"),
    [
        ([4] * 20, "PERSISTENT_HOT"),
        ([0] * 9 + [5], "NEW_HOT"),
        ([5] * 5 + [0] * 5, "FORMER_HOT"),
    ],
)
def test_planted_histories_are_recognised(strengths, expected):
    result = trends_of(planted(strengths))
    assert result.patterns[39] == expected
    assert not result.has_pattern[100:].any()


@pytest.mark.parametrize(
    ("strengths", "expected"),
    [(np.linspace(2.8, 6, 40), "INTENSIFYING_HOT"), (np.linspace(-6, -2.8, 40), "FADING_COLD")],
)
def test_a_planted_change_is_a_trend_only_when_it_is_steadier_than_a_walk(strengths, expected):
    noise = planted([0] * 40)
    steady = trends_of(planted(strengths) - 0.95 * noise + noise[0])
    assert steady.patterns[39] == expected and not steady.has_pattern[100:].any()
    noisy = trends_of(planted(strengths))
    assert noisy.patterns[39] == "PERSISTENT_" + expected.split("_")[1] and noisy.slopes[39] > 0


def test_a_steep_and_steady_rise_is_found_in_a_few_dozen_periods():
    z = np.random.default_rng(0).normal(size=(30, 300)) + np.linspace(0, 12, 30)[:, None]
    assert (slope_p_values(z, np.arange(30)) <= 0.05).mean() > 0.85


def test_a_rise_that_all_units_share_changes_nothing():
    values = planted([4] * 6)
    steps = np.arange(1, 7)[:, None]
    first, second = trends_of(values), trends_of(values * steps + 1e9 * steps)
    np.testing.assert_allclose(second.spots.z, first.spots.z, atol=1e-5)
    assert list(first.patterns) == list(second.patterns)


def test_the_correction_keeps_noise_free_of_patterns():
    values = planted([0] * 12)
    assert not trends_of(values).has_pattern.any()
    loose = InferenceOptions(correction=Correction.NONE, inference=QUICK.inference)
    assert trends_of(values, loose).has_pattern.sum() > 3


@pytest.mark.parametrize("periods", [12, 60])
def test_persistent_z_scores_are_not_taken_for_a_trend(periods):
    from scipy import signal, stats

    noise = np.random.default_rng(0).normal(size=(periods + 50, 600))
    z, times = signal.lfilter([1], [1, -0.8], noise, axis=0)[50:], np.arange(periods)
    assert (slope_p_values(z, times) <= 0.05).mean() <= 0.08
    assert np.mean([stats.kendalltau(times, series)[1] <= 0.05 for series in z.T[:100]]) > 0.25


def test_gaps_and_constant_periods_are_left_out_of_the_histories():
    values = planted([5] * 8)
    values[2], values[4, 39], values[-1, 100] = 1, np.nan, np.nan
    values[5, [1, 12]] = np.nan
    result = trends_of(values)
    assert set(result.spots.classes[2]) == {"NODATA"}
    assert any("2002: No unit was tested" in str(warning) for warning in result.warnings)
    assert result.spots.classes[5, 0] == "ISLAND"
    assert (result.patterns[39], result.periods_tested[39]) == ("PERSISTENT_HOT", 6)
    assert result.patterns[100] == "NODATA"
    known = np.isfinite(result.spots.z[:, 39])
    line = np.polyfit(np.flatnonzero(known), result.spots.z[known, 39], 1)
    assert result.slopes[39] == pytest.approx(line[0])


def test_too_few_usable_periods_are_refused():
    values = planted([5] * 3)
    values[0] = np.nan
    with pytest.raises(InputError, match="Too few periods can be analysed: 2"):
        trends_of(values)
