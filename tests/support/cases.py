"""A small valid run of every algorithm, filled in from its parameters' names.

The tests in `tests/everywhere` take their algorithms from the provider, so a new one is covered
as soon as it exists. It needs an entry here only for a required parameter with a new name.
"""

from dataclasses import dataclass, field, replace
from functools import cache

import numpy as np
import pandas as pd
import pytest
import shapely
from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingUtils

from headless import start_qgis
from support.data import rook_lattice, squares
from support.qgis import make_layer, refusal, run

ALGORITHMS = {
    algorithm.name(): algorithm
    for algorithm in start_qgis().provider.algorithms()
    if not isinstance(algorithm, QgsProcessingModelAlgorithm)
}
SIDE, PERIODS = 8, 14
FIELDS = {
    "FIELD": "y",
    "FIELDS": ["y", "x"],
    "DEPENDENT": "y",
    "EXPLANATORY": ["x"],
    "ID_FIELD": "id",
    "AREA_FIELD": "id",
    "AREAS_ID_FIELD": "id",
    "TIME_FIELD": "t",
    "GROUP_FIELD": "group",
    "VARIANCE_FIELD": "variance",
}
SPECIAL = {
    "convergence": {"START_FIELD": "x", "END_FIELD": "y", "YEARS": 10, "EXPLANATORY": None},
    "regression": {"MODEL": 4},
    "joincounts": {"FIELD": "group", "CATEGORY": "g00"},
    "smoothrates": {"FIELD": "x", "POPULATION_FIELD": "variance", "METHOD": 1},
    "spatialcorrelation": {"SECOND_FIELD": "x"},
    "panelregression": {"MODEL": 2},
    "tableweights": {"FROM_FIELD": "origin", "TO_FIELD": "target", "VALUE_FIELD": "flow"},
    "widetolong": {"FIELDS": None},
    "spillover": {"VARIABLE": "x", "CHANGED_WHERE": '"key" < 4'},
}
# From the ranks of `y`, for the tools that refuse other outcomes.
DISCRETE = {
    "countregression": lambda ranks: 10 + ranks // 2,
    "probit": lambda ranks: 1.0 * (ranks > 30),
}


@cache
def _world():
    random = np.random.default_rng(7)
    n = SIDE**2
    spread = np.linalg.inv(np.eye(n) - 0.6 * rook_lattice(SIDE).standardised().toarray())
    row, column = np.divmod(np.arange(n), SIDE)
    # Uneven cells, so that no two distances tie.
    cells = shapely.transform(squares(SIDE), lambda xy: xy + 150 * np.sin(xy[:, ::-1] + 3 * xy))
    x = 10 + spread @ random.normal(size=n)
    units = pd.DataFrame(
        {
            "id": [f"u{i:02d}" for i in range(n)],
            "x": x,
            "y": spread @ (x + random.normal(size=n)),
            "variance": random.uniform(0.3, 0.9, n),
            "group": [f"g{g:02d}" for g in row // 2 * SIDE + column // 2],
            "geometry": cells,
        }
    )

    def repeated(times):
        rows = units.loc[np.tile(np.arange(n), times)].reset_index(drop=True)
        shocks = random.normal(size=(2, times, n)) @ spread.T
        return rows.assign(
            x=rows["x"] + shocks[0].ravel(), y=rows["y"] + shocks.sum(axis=0).ravel()
        )

    panel = repeated(PERIODS).assign(t=np.repeat(2001 + np.arange(PERIODS), n))
    survey = repeated(4).drop(columns="geometry")
    wide = units.assign(y_2001=units["y"], y_2002=units["x"])
    links = rook_lattice(SIDE).matrix.tocoo()
    ends = {
        "origin": units["id"].to_numpy()[links.row],
        "target": units["id"].to_numpy()[links.col],
    }
    flows = pd.DataFrame({**ends, "flow": random.uniform(1, 9, links.nnz)})
    crowd = units.iloc[random.choice(n, 400, p=np.exp(x) / np.exp(x).sum())]
    spots = shapely.get_coordinates(shapely.centroid(crowd["geometry"])) + random.normal(
        0, 400, (400, 2)
    )
    incidents = pd.DataFrame({"id": crowd["id"].to_numpy(), "geometry": shapely.points(spots)})
    tables = {
        "units": units,
        "panel": panel,
        "survey": survey,
        "wide": wide,
        "incidents": incidents,
        "flows": flows,
    }
    return {name: table.assign(key=np.arange(len(table))) for name, table in tables.items()}


def as_layer(table, name="layer"):
    columns = table.drop(columns="geometry", errors="ignore")
    return make_layer(columns, table.get("geometry"), name=name)


@cache
def weights_files():
    units = as_layer(_world()["units"])
    builders = ("contiguityweights", "distanceweights")
    options = {"INPUT": units, "ID_FIELD": "id", "LINKS": None, "REPORT": None}
    return [run(builder, **options)["OUTPUT"] for builder in builders]


@cache
def _file():
    path = QgsProcessingUtils.generateTempFilename("download.csv")
    _world()["units"][["id", "x"]].rename(columns={"x": "rate"}).to_csv(path, index=False)
    return path


@dataclass(frozen=True)
class Case:
    """`tables` holds a DataFrame for each layer parameter, and `values` the other parameters."""

    name: str
    tables: dict
    values: dict = field(default_factory=dict)

    @property
    def algorithm(self):
        return ALGORITHMS[self.name]

    @property
    def table(self):
        return self.tables["INPUT" if "INPUT" in self.tables else "UNITS"]

    def declares(self, parameter):
        return self.algorithm.parameterDefinition(parameter) is not None

    @property
    def studies_y(self):
        return any(
            value == "y" or (isinstance(value, list) and "y" in value)
            for value in self.values.values()
        )

    def changed(self, change, only=None):
        """The case with `change` applied to a copy of each table, or of one."""
        tables = {k: change(t.copy()) if only in (None, k) else t for k, t in self.tables.items()}
        return replace(self, tables=tables)

    def with_y(self, values):
        return self.changed(lambda table: table.assign(y=values), only="INPUT")

    def renamed(self, names):
        def rename(value):
            if isinstance(value, list):
                return list(map(rename, value))
            return names.get(value, value) if isinstance(value, str) else value

        case = self.changed(lambda table: table.rename(columns=names))
        return replace(case, values={name: rename(value) for name, value in self.values.items()})

    def parameters(self, **more):
        layers = {name: as_layer(table) for name, table in self.tables.items()}
        return {**layers, **self.values, **more}

    def run(self, **more):
        return run(self.name, **self.parameters(**{"REPORT": None, **more}))

    def refusal(self, **more):
        return refusal(self.name, **self.parameters(**more))


@cache
def case_of(name):
    algorithm, world = ALGORITHMS[name], _world()
    if name == "incidenthotspots":
        return Case(name, {"INPUT": world["incidents"]})
    declared = {definition.name(): definition for definition in algorithm.parameterDefinitions()}
    kind = "panel" if "TIME_FIELD" in declared else "survey" if "AREAS" in declared else "units"
    sources = {
        "INPUT": "wide" if name == "widetolong" else kind,
        "AREAS": "units",
        "TABLE": "flows",
    }
    tables = {key: world[table] for key, table in sources.items() if key in declared}
    values = {key: value for key, value in FIELDS.items() if key in declared}
    if name in DISCRETE:
        tables["INPUT"] = tables["INPUT"].assign(y=lambda t: DISCRETE[name](t["y"].rank()))
    if kind == "survey":
        values.pop("ID_FIELD", None)
    if "WEIGHTS_FILES" in declared:
        values["WEIGHTS_FILES"] = weights_files()
    if "FILE" in declared:
        tables, values = {"UNITS": world["units"]}, {"FILE": _file(), "UNITS_ID_FIELD": "id"}
    return Case(name, tables, {**values, **SPECIAL.get(name, {})})


def for_each(condition=lambda case: True):
    """Run a test once for each algorithm that meets `condition`, as the argument `case`."""
    names = [name for name in sorted(ALGORITHMS) if condition(case_of(name))]
    assert names
    return pytest.mark.parametrize("case", [case_of(name) for name in names], ids=names)


def findings(outcome, case):
    """What a run found, in a form that depends neither on row order nor on ids or field names."""
    found = {k: np.array([v]) for k, v in outcome.results.items() if isinstance(v, (int, float))}
    given = {column for table in case.tables.values() for column in table}
    for definition in case.algorithm.destinationParameterDefinitions():
        name = definition.name()
        if definition.type() != "sink" or name not in outcome.results:
            continue
        frame = outcome.frame(name)
        keyed = "key" in frame and frame["key"].is_unique
        if keyed:
            frame = frame.iloc[np.argsort(frame["key"].astype(float))]
        copied = given | {"fid"} if "key" in frame else set()
        keys = {frame.columns[index] for index in outcome.layer(name).primaryKeyAttributes()}
        added = [column for column in frame if column not in copied | keys]
        for place, column in enumerate(added):
            values = frame[column]
            if pd.api.types.is_numeric_dtype(values):
                found[name, place, column] = values.to_numpy() if keyed else np.sort(values)
            elif column.endswith(("class", "quad")) and keyed:
                found[name, place, column] = values.to_numpy()
    assert found, "nothing to compare"
    return found


def assert_same(found, expected, rtol=1e-5):
    assert len(found) == len(expected), (list(found), list(expected))
    for key, wanted in expected.items():
        # A column named after a field may be called otherwise, but it keeps its place.
        got = found[key] if key in found else next(v for k, v in found.items() if k[:2] == key[:2])
        if wanted.dtype.kind == "O":
            np.testing.assert_array_equal(got, wanted, err_msg=str(key))
        else:
            scale = np.abs(wanted[np.isfinite(wanted)]).max(initial=0)
            np.testing.assert_allclose(got, wanted, rtol, rtol * scale + 1e-12, err_msg=str(key))


@cache
def clean_findings(name):
    return findings(case_of(name).run(), case_of(name))
