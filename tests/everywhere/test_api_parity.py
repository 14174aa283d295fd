"""`api` on frames and Processing on layers are one tool."""

import inspect
import warnings
from enum import IntEnum

import geopandas
import numpy as np
import pandas as pd
import pytest
import shapely

from spatial_econometrics import api
from spatial_econometrics.core.weights.files import read_weights
from support.cases import ALGORITHMS, for_each

pytestmark = pytest.mark.filterwarnings("ignore::spatial_econometrics.api.AnalysisWarning")


def call(case, **more):
    frames = {
        name.lower(): geopandas.GeoDataFrame(table, crs=2180) if "geometry" in table else table
        for name, table in case.tables.items()
    }
    values = {name.lower(): value for name, value in case.values.items()}
    if isinstance(values.get("changed_where"), str):
        values["changed_where"] = frames["input"].eval(values["changed_where"].replace('"', ""))
    return getattr(api, case.algorithm.function())(**{**frames, **values, **more})


def inputs(case):
    return [d for d in case.algorithm.parameterDefinitions() if not d.isDestination()]


def test_every_function_has_a_tool_and_every_tool_a_function():
    functions = {name for name in api.__all__ if name.islower()}
    assert functions == {algorithm.function() for algorithm in ALGORITHMS.values()}


@for_each()
def test_keywords_and_defaults_are_the_dialogs(case):
    function = getattr(api, case.algorithm.function())
    public = inspect.signature(function).parameters
    own = inspect.signature(function.__wrapped__).parameters
    assert set(public) == {definition.name().lower() for definition in inputs(case)}
    assert function.__doc__.strip()
    for definition in inputs(case):
        name = definition.name().lower()
        default = own.get(name, public[name]).default
        if definition.type() == "enum":
            assert isinstance(default, IntEnum) and default == definition.defaultValue()
            assert [int(member) for member in type(default)] == [*range(len(definition.options()))]
        elif definition.type() in ("number", "boolean") and default is not inspect.Parameter.empty:
            assert default == definition.defaultValue(), name


@for_each(lambda case: any(d.type() == "number" for d in inputs(case)))
def test_a_number_that_the_dialog_refuses_is_refused(case):
    for definition in (d for d in inputs(case) if d.type() == "number"):
        for value in (definition.minimum() - 1, definition.maximum() + 1):
            if abs(value) < 1e9:
                with pytest.raises(api.InputError, match=definition.name().lower()):
                    call(case, **{definition.name().lower(): value})


@for_each()
def test_both_give_the_same_fields_tables_numbers_and_warnings(case):
    outcome = case.run()
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        result = call(case)
        frames = {name.upper(): result[name] for name in result.output_names}
    sinks = {d.name() for d in case.algorithm.parameterDefinitions() if d.type() == "sink"}
    assert {name for name, frame in frames.items() if frame is not None} == sinks & {
        *outcome.results
    }
    for name in sinks & {*outcome.results}:
        assert_same_table(frames[name], outcome.frame(name), outcome.layer(name))
    declared = {output.name() for output in case.algorithm.outputDefinitions()}
    for name in declared - {d.name() for d in case.algorithm.parameterDefinitions()}:
        expected = outcome[name]
        if isinstance(expected, float):
            expected = pytest.approx(expected, rel=1e-9, nan_ok=True)
        assert result[name] == expected, name
    if result.weights is not None:
        assert (result.weights.matrix != read_weights(outcome["OUTPUT"]).matrix).nnz == 0
    heard = [str(w.message) for w in caught if w.category is api.AnalysisWarning]
    assert heard == result.warnings and len(heard) == len(outcome.feedback.warnings)
    assert result.page.finding and len(result.summary()) > 100


def assert_same_table(frame, written, layer):
    assert [name for name in frame if name != "geometry"] == list(written)
    for name, expected in written.items():
        found = frame[name]
        if pd.api.types.is_numeric_dtype(found):
            np.testing.assert_allclose(found.astype(float), expected.astype(float), 1e-9, 1e-12)
        elif pd.api.types.is_datetime64_any_dtype(found):
            days = [value and value.toString("yyyy-MM-dd") for value in expected]
            assert days == [None if pd.isna(day) else f"{day:%Y-%m-%d}" for day in found]
        else:
            assert [None if pd.isna(v) else v for v in found] == [
                None if pd.isna(v) else v for v in expected
            ], name
    assert ("geometry" in frame) == layer.isSpatial()
    if layer.isSpatial():
        shapes = shapely.from_wkb(
            [f.geometry().asWkb().data() or None for f in layer.getFeatures()]
        )
        np.testing.assert_allclose(shapely.bounds(shapes), frame.bounds)
