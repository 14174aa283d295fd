import numpy as np
import pytest
from scipy import optimize, stats

from spatial_econometrics.core.autocorrelation._counts import count_tails, fit_risks
from spatial_econometrics.core.autocorrelation.hot_spots import hot_spots
from spatial_econometrics.core.autocorrelation.local_moran import local_moran
from spatial_econometrics.core.autocorrelation.rates import Rates, uneven_spread
from spatial_econometrics.core.autocorrelation.significance import InferenceOptions
from support.clusters import nearest
from support.data import rook_lattice


def negative_binomial(mean, dispersion):
    return stats.nbinom(1 / dispersion, 1 / (1 + dispersion * mean))


@pytest.mark.parametrize("dispersion", [1e-8, 0.3])
@pytest.mark.parametrize("mean", [0.01, 1, 50, 1e4])
def test_tails_of_equal_places_are_the_negative_binomial_laws(mean, dispersion):
    matrix, random = nearest(300, 6)[0].matrix, np.random.default_rng(0)
    wider = negative_binomial(mean + 0.2, 2 * dispersion + 2 / (mean + 2))
    events = wider.rvs(300, random_state=random).astype(float)
    law, sums = negative_binomial(6 * mean, dispersion / 6), matrix @ events
    exact = np.array([law.cdf(sums), law.sf(sums - 1)])
    small = (exact < 0.1) & (exact > 1e-12)
    assert small.sum() > 20
    found = count_tails(events, np.full(300, mean), dispersion, matrix)
    np.testing.assert_allclose(found[small], exact[small], rtol=0.2)
    assert (found[exact > 0.5] >= 0.45).all()


def test_tails_of_unequal_places_and_weights_are_near_draws_and_not_below():
    matrix, random = nearest(60, 5, decay=1)[0].matrix, np.random.default_rng(0)
    expected = random.lognormal(1, 2, 60)
    events = random.poisson(expected * random.lognormal(0, 1, 60)).astype(float)
    draws = negative_binomial(expected, 0.2).rvs((40_000, 60), random_state=random)
    gaps = matrix @ ((draws - events) / (1 + 0.2 * expected)).T
    drawn = np.array([(gaps <= 0).mean(axis=1), (gaps >= 0).mean(axis=1)])
    measured = (drawn > 0.003) & (drawn < 0.2)
    ratios = count_tails(events, expected, 0.2, matrix)[measured] / drawn[measured]
    assert len(ratios) > 15 and ratios.min() > 0.8 and np.median(ratios) < 1.6


def test_the_risks_law_is_the_maximum_of_scipys_likelihood():
    random = np.random.default_rng(0)
    people = random.lognormal(6, 1.5, 500)
    events = random.poisson(people * random.gamma(4, 0.01 / 4, 500)).astype(float)

    def misfit(logs):
        return -negative_binomial(people * np.exp(logs[0]), np.exp(logs[1])).logpmf(events).sum()

    best = np.exp(optimize.minimize(misfit, np.log([0.01, 0.25]), method="Nelder-Mead").x)
    assert fit_risks(events, people) == pytest.approx(best, rel=0.01)
    assert fit_risks(events[::-1], people[::-1]) == fit_risks(events, people)


@pytest.mark.parametrize("statistic", [hot_spots, local_moran])
def test_a_few_chance_events_in_small_places_fool_shuffling_but_not_the_counts(statistic):
    weights, options = rook_lattice(20), InferenceOptions(permutations=100_000)
    people = np.where(np.arange(400) < 60, 0.2, 400.0)
    events = np.round(people + np.random.default_rng(0).normal(0, 20, 400)) * (people > 1)
    events[[10, 29, 30, 31, 50]] = [2, 1, 1, 1, 1]
    rates = Rates.of(events, people)
    shuffled = statistic(rates.scores, weights, options=options).significance
    both = statistic(rates.scores, weights, options=options, rates=rates).significance
    assert shuffled.significant[30] and not both.n_significant
    assert both.p[30] == pytest.approx(2 * stats.poisson.sf(4, 0.8), rel=0.2)
    assert (both.p >= shuffled.p).all()


def test_fractional_counts_are_warned_of():
    people = np.arange(1.0, 9)
    assert "holds fractions" in str(Rates.of(people**0.5, people).warnings[0])
    assert not Rates.of(people**2, people).warnings


def test_a_rate_of_rare_events_is_doubted_wherever_the_small_places_lie():
    random, matrix = np.random.default_rng(0), rook_lattice(50).matrix
    people = np.ceil(random.lognormal(3, 1.5, 2500))
    assert uneven_spread(random.poisson(0.3, 2500) / people, matrix, "y")


def test_ordinary_fields_are_not_taken_for_unsteady_rates():
    random, matrix = np.random.default_rng(0), rook_lattice(20).matrix
    row, column = np.divmod(np.arange(400), 20)
    amounts = random.lognormal(0, 2, 400)
    for values in (
        amounts,
        amounts * (random.random(400) < 0.4),
        np.exp(row / 4 + random.normal(size=400)),
        (row + column) % 2 + random.random(400),
        random.poisson(row).astype(float),
        (row > 15) + 0.5,
        np.full(400, 0.5),
    ):
        assert uneven_spread(values, matrix, "y") is None
