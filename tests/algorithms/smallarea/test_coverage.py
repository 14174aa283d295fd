"""Quick versions of the rows in benchmarks/accuracy_studies/small_areas.py."""

import numpy as np
import pytest

from accuracy_studies import small_areas as study

pytestmark = pytest.mark.filterwarnings("ignore::spatial_econometrics.api.AnalysisWarning")


@pytest.mark.parametrize("survey", study.SURVEYS, ids=lambda survey: survey.title)
def test_intervals_cover_through_the_whole_chain(survey):
    direct, model = np.mean([survey.coverage(seed) for seed in range(8)], axis=0)
    assert 0.92 < model < 0.97
    if survey in (study.STRATIFIED, study.CLUSTERED):
        assert 0.92 < direct < 0.97


def test_the_chain_errs_on_the_safe_side_when_areas_barely_differ():
    assert np.mean([study.FAINT.coverage(seed)[1] for seed in range(8)]) > 0.95


@pytest.mark.parametrize(("level", "form"), study.MODELS)
def test_the_models_intervals_cover(level, form):
    sampled, unsampled = np.mean([study.model_coverage(level, form, s) for s in range(8)], axis=0)
    assert 0.92 < sampled < 0.975 and unsampled > 0.87


@pytest.mark.parametrize("level", ["area", "unit"])
def test_intervals_cover_when_the_variance_is_often_estimated_at_zero(level):
    assert (
        np.mean([study.model_coverage(level, "independent", s, 0.3)[0] for s in range(30)]) > 0.93
    )
