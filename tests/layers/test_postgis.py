"""Outputs in a real PostGIS: no input is replaced, and a table arrives whole or not at all."""

import json

import pytest
from osgeo import ogr
from qgis.core import QgsVectorLayer

from support.data import squares
from support.layers import every_type
from support.postgis import postgis
from support.qgis import Feedback, legend, make_layer, refusal, run

pytestmark = pytest.mark.slow

TABLES = """
CREATE TABLE cells AS SELECT i AS id, i * i * 1.5::float8 AS y, jsonb_build_object('i', i) AS j,
    ARRAY[i, 2] AS list, ST_MakeEnvelope(i, 0, i + 1, 1, 2180)::geometry(Polygon, 2180) AS geom
    FROM generate_series(1, 9) AS i;
ALTER TABLE cells ADD PRIMARY KEY (id);
CREATE TABLE other AS TABLE cells;
CREATE VIEW seen AS TABLE other;
CREATE VIEW seen_again AS TABLE seen;
CREATE TABLE parts (LIKE cells) PARTITION BY RANGE (id);
CREATE TABLE part PARTITION OF parts DEFAULT;
INSERT INTO parts TABLE cells;
CREATE ROLE reader LOGIN;
CREATE SCHEMA closed;
"""
STATE = """SELECT (SELECT string_agg(oid || relname, ' ' ORDER BY oid) FROM pg_class
    WHERE relnamespace = 'public'::regnamespace), (SELECT sum(y) FROM cells)"""


@pytest.fixture(scope="module")
def server():
    with postgis() as started:
        started.sql(TABLES)
        yield started


def layer(server, table, more=""):
    found = QgsVectorLayer(
        f"{server.address()} key='id' table={table} (geom) {more}", "", "postgres"
    )
    assert found.isValid()
    return found


def to(server, table, **address):
    return f"postgres://{server.address(**address)} table={table} (geom)"


@pytest.mark.parametrize(
    ("source", "more", "target"),
    [
        ('"public"."cells"', "sql=id > 2", '"public"."cells"'),
        ('"public"."cells"', "", '"cells"'),
        ('"public"."cells"', "sql=id IN (SELECT id FROM part)", '"part"'),
        ('"(SELECT * FROM CELLS WHERE id > 2)"', "", '"cells"'),
        ('"public"."seen_again"', "", '"other"'),
        ('"public"."seen_again"', "", '"seen"'),
        ('"public"."parts"', "", '"part"'),
        ('"public"."part"', "", '"parts"'),
    ],
)
def test_the_table_behind_an_input_is_never_replaced(server, source, more, target):
    before, source = server.sql(STATE), layer(server, source, more)
    by_socket = to(server, target, host=server.folder).replace("postgres://", "postgis:")
    for output in (to(server, target), by_socket):
        assert "also an input" in refusal("spatiallag", INPUT=source, FIELDS=["y"], OUTPUT=output)
    assert server.sql(STATE) == before


def test_nor_is_it_when_gdal_reads_it(server):
    if ogr.GetDriverByName("PostgreSQL") is None:
        pytest.skip("this GDAL has no PostgreSQL driver")
    source = QgsVectorLayer(f"PG:{server.address()}|layername=cells")
    output = to(server, '"cells"')
    assert "also an input" in refusal("spatiallag", INPUT=source, FIELDS=["y"], OUTPUT=output)


def test_a_table_is_written_and_replaced_with_its_json_and_lists(server):
    for first in (0, 4):
        source = layer(server, '"cells"', f"sql=id > {first}")
        outcome = run("spatiallag", INPUT=source, FIELDS=["y"], OUTPUT=to(server, '"It\'s new"'))
    assert legend(outcome.layer())
    rows = server.sql('SELECT id, j, list, "W_y", ST_XMin(geom) FROM "It\'s new" ORDER BY id')
    assert rows.splitlines()[0] == f"5|{json.dumps({'i': 5})}|[5, 2]|54|5"
    assert len(rows.splitlines()) == 5
    assert server.sql("SELECT count(*) FROM pg_tables WHERE tablename LIKE 'It%'") == "1"


def test_every_type_arrives(server, tmp_path):
    run("spatiallag", INPUT=every_type(tmp_path / "a.gpkg"), FIELDS=["fid"], OUTPUT=to(server, "t"))
    row = server.sql('SELECT big, flag, "a ""text""", day, blob FROM t WHERE fid = 3')
    assert row == f"{2**53 + 1}|t|Łódź|2020-02-29|00ff"


def test_neither_a_system_columns_name_nor_a_nul_stops_a_table(server):
    source = make_layer({"xmin": [1.0, 2, 4, 8], "name": ["a\0b"] * 4}, squares(2))
    run("spatiallag", INPUT=source, FIELDS=["xmin"], OUTPUT=to(server, "grid"))
    # QGIS 3.44 already cuts the text at the NUL when it is put into the layer.
    held = next(source.getFeatures())["name"].replace("\0", "")
    assert server.sql("SELECT sum(xmin_2), min(name) FROM grid") == f"15|{held}"


def test_a_cancel_or_a_failure_leaves_the_earlier_table(server):
    options = {"INPUT": layer(server, '"cells"'), "FIELDS": ["y"], "OUTPUT": to(server, "kept")}
    run("spatiallag", **options)
    before = server.sql(STATE)
    assert run("spatiallag", feedback=Feedback(cancel_at=90), **options).results == {}
    assert server.sql(STATE) == before
    server.sql(
        """CREATE FUNCTION spoil() RETURNS event_trigger LANGUAGE plpgsql AS $$ BEGIN
        IF current_query() LIKE '%RENAME%' THEN RAISE 'no renaming'; END IF; END $$;
        CREATE EVENT TRIGGER spoil ON ddl_command_start WHEN TAG IN ('ALTER TABLE')
        EXECUTE FUNCTION spoil()"""
    )
    message = refusal("spatiallag", **options)
    server.sql("DROP EVENT TRIGGER spoil")
    assert "no renaming" in message
    assert "disk" not in message
    assert server.sql(STATE) == before


@pytest.mark.parametrize(
    ("target", "user", "cause"),
    [
        ('"absent"."new"', "tester", "does not exist"),
        ('"closed"."new"', "reader", "permission denied"),
        ('"other"', "tester", "depend on it"),
    ],
)
def test_a_table_that_cannot_be_written_is_refused_before_the_work(server, target, user, cause):
    before, feedback = server.sql(STATE), Feedback()
    options = {"FIELDS": ["y"], "OUTPUT": to(server, target, user=user), "feedback": feedback}
    assert cause in refusal("spatiallag", INPUT=layer(server, '"cells"'), **options)
    assert not feedback.steps
    assert server.sql(STATE) == before
