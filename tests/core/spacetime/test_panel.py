import numpy as np
import pytest

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.spacetime.panel import Gaps, arrange, check_consecutive
from spatial_econometrics.core.spacetime.periods import Periods

IDS = np.array(["a", "b"], dtype=object)
YEARS = Periods("year", np.array([2010, 2011, 2012]))
UNIT, PERIOD = np.array([1, 0, 0, 1, 0, -1]), np.array([2, 2, 1, 0, 0, 1])


@pytest.mark.parametrize(
    ("gaps", "rows"),
    [
        (Gaps.DROP_UNITS, [[4], [2], [1]]),
        (Gaps.DROP_PERIODS, [[4, 3], [1, 0]]),
        (Gaps.KEEP, [[4, 3], [2, -1], [1, 0]]),
    ],
)
def test_rows_are_placed_by_period_and_unit(gaps, rows):
    layout = arrange(UNIT, IDS, PERIOD, YEARS, gaps=gaps)
    assert layout.rows.tolist() == rows
    assert len(layout.warnings) == 1


def test_a_dropped_period_breaks_an_even_spacing():
    with pytest.raises(InputError, match="gap at 2011"):
        check_consecutive(arrange(UNIT, IDS, PERIOD, YEARS, gaps=Gaps.DROP_PERIODS).periods)


@pytest.mark.parametrize("gaps", Gaps)
def test_a_unit_and_a_period_per_row_is_refused_without_building_the_grid(gaps):
    each = np.arange(200_000)
    with pytest.raises(InputError, match="39,999,800,000 in all"):
        arrange(each, each.astype(str), each, Periods("index", each), gaps=gaps)
