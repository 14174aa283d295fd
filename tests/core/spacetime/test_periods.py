import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.spacetime.periods import Periods, read_periods

MONTHS = ["2010-09", "2010-10", "2011-01"]
QUARTERS = ["2010Q3", "2010Q4", "2011Q1"]
YEARS = ["2010", "2011", "2012"]
DAYS = ["2011-01-02", "2011-01-13", "2011-02-01"]


@pytest.mark.parametrize(
    ("texts", "labels"),
    [
        ("2010;2011;2012", YEARS),
        ("2010 r.;2011 г.;2012.0", YEARS),
        ("2010/11;2011/12;2012/2013", YEARS),
        ("2010-12-31;2011-12-31;2012-12-31", YEARS),
        ("01/01/2010;01/01/2011;01/01/2012", YEARS),
        ("2010-09;2010-10;2011-01", MONTHS),
        ("09.2010;10.2010;01.2011", MONTHS),
        ("9.201;10.201;1.2011", MONTHS),
        ("2010'09;2010’10;2011'01", MONTHS),
        ("2010.09;2010.1;2011.01", MONTHS),
        ("2010.9;2010.10;2011.1", MONTHS),
        ("2010M09;2010m10;2011M1", MONTHS),
        ("201009;201010;201101", MONTHS),
        ("Sep 2010;october 2010;Jan-2011", MONTHS),
        ("wrzesień 2010;paź 2010;2011 sty", MONTHS),
        ("Сентябрь 2010 г.;окт. 2010;январь 2011", MONTHS),
        ("IX 2010;X 2010;I 2011", MONTHS),
        ("2010-09-30;2010-10-31;2011-01-31", MONTHS),
        ("01.09.2010;01.10.2010;01.01.2011", MONTHS),
        ("2010-09-01T00:00:00+02:00;2010-10-01T00:00:00+02:00;2011-01-01T00:00:00+01:00", MONTHS),
        ("2010Q3;2010-q4;Q1 2011", QUARTERS),
        ("III kw. 2010;4 кв. 2010;I kwartał 2011", QUARTERS),
        ("2010-09-30;2010-12-31;2011-03-31", QUARTERS),
        ("2010H2;2011-S1", ["2010H2", "2011H1"]),
        ("2020-W53;2021W01", ["2020-W53", "2021-W01"]),
        ("02/01/2011;13/01/2011;01/02/2011", DAYS),
        ("1/2/2011;1/13/2011;2/1/2011", DAYS),
        ("20110102;20110113;20110201", DAYS),
        ("2 Jan 2011;January 13, 2011;1 lutego 2011", DAYS),
        ("2011/01/02 00:00:00;2011-01-13;2011.02.01", DAYS),
        ("2011-01-02;2011-01-02 1:00 PM", ["2011-01-02 00:00:00", "2011-01-02 13:00:00"]),
        ("2;9;10", ["2", "9", "10"]),
        ("999;1000;1001", ["999", "1000", "1001"]),
    ],
)
def test_spellings_are_ordered_by_time(texts, labels):
    periods, places = read_periods(texts.split(";")[::-1], "t")
    assert periods.labels.tolist() == labels
    assert places.tolist() == list(range(len(labels)))[::-1]


@pytest.mark.parametrize(
    ("texts", "words"),
    [
        ("01/02/2011;01/03/2011", "2011-02-01 or 2011-01-02"),
        ("I 2011;II 2011;IV 2011", "2011-02 or 2011Q2|2011-01 or 2011Q1"),
        ("13/01/2011;01/13/2011", "mixes"),
        ("2011;2011-01", "mixes"),
        ("2011Q1;2011-01", "mixes"),
        ("2011-01;2011-13", "“2011-13”, which cannot be read"),
        ("2011-02-30", "cannot be read"),
        ("Jan-11;Feb-11", "cannot be read"),
        ("2011;Total", "“Total”"),
    ],
)
def test_doubtful_columns_are_refused(texts, words):
    with pytest.raises(InputError, match=words):
        read_periods(texts.split(";"), "t")


def test_a_period_ends_where_the_next_begins():
    periods, _ = read_periods(["2011Q4", "2012Q1"], "t")
    assert periods.starts.astype(str).tolist() == ["2011-10-01", "2012-01-01"]
    assert periods.ends.astype(str).tolist() == ["2012-01-01", "2012-04-01"]
    assert periods.following(1).labels.tolist() == ["2012Q2"]
    assert periods.per_year == 4


def test_a_steady_step_is_no_gap_but_a_skipped_period_is():
    assert read_periods(["2000", "2005", "2010"], "t")[0].is_consecutive
    periods, _ = read_periods(["2011-11", "2011-12", "2012-03"], "t")
    assert list(periods.skipped()) == ["2012-01", "2012-02"]
    assert periods.positions.tolist() == [0, 1, 4]


@given(
    st.sampled_from([("year", 1990), ("quarter", 8000), ("month", 24100), ("week", 2000)]),
    st.sets(st.integers(0, 200), min_size=1),
)
def test_labels_read_back(kind, offsets):
    periods = Periods(kind[0], kind[1] + np.array(sorted(offsets)))
    again, _ = read_periods(periods.labels, "t")
    assert (again.unit, again.numbers.tolist()) == (periods.unit, periods.numbers.tolist())


@given(
    st.lists(
        st.from_regex(r"[12]\d{0,3}[-./'QWM ]?\d{0,4}([-./]\d{1,4})?", fullmatch=True) | st.text()
    )
)
def test_any_text_is_read_or_refused_cleanly(texts):
    try:
        periods, places = read_periods(texts, "t")
    except InputError:
        return
    assert (periods.ends > periods.starts).all()
    assert places.min() == 0
