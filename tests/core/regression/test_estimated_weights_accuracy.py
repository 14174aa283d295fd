"""Quick seeded versions of benchmarks/accuracy_studies/estimated_weights.py."""

import pytest

from accuracy_studies import estimated_weights as study

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("model", ["SAR", "SEM", "SDM"])
def test_intervals_cover_the_shares(model):
    assert all(row.interval[1] >= 0.95 for row in study.shares(model, 6))


def test_intervals_cover_the_exponent():
    assert all(row.interval[1] >= 0.95 for row in study.exponent(6))


def test_noise_gets_no_share_in_its_headline():
    assert all(row.interval[0] <= 0.05 for row in study.noise(4))
