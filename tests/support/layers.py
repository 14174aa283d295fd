"""A table with a field of every type, and everything that a written layer holds."""

import json

from osgeo import ogr, osr

from spatial_econometrics.layers.values import from_qt

TYPES = {
    "y": (ogr.OFTReal, ogr.OFSTNone, [1.5, -2.25, 1e-300, None, 1e300, 7.0]),
    "single": (ogr.OFTReal, ogr.OFSTFloat32, [0.5, None, 0.1, 3.0, 4.0, 5.0]),
    "small": (ogr.OFTInteger, ogr.OFSTInt16, [0, -1, None, 32767, 4, 5]),
    "big": (ogr.OFTInteger64, ogr.OFSTNone, [2**53 + 1, None, -(2**62), 0, 1, 2]),
    "flag": (ogr.OFTInteger, ogr.OFSTBoolean, [1, 0, None, 1, 0, 1]),
    'a "text"': (ogr.OFTString, ogr.OFSTNone, ["Łódź", "", None, "007", "it's\n", "NULL"]),
    "day": (ogr.OFTDate, ogr.OFSTNone, ["2020-02-29", None, "0987-01-01", *["1969-12-31"] * 3]),
    "moment": (
        ogr.OFTDateTime,
        ogr.OFSTNone,
        ["2020-01-02T03:04:05", None, *["2020-06-02T03:04:05Z", "1950-01-01T00:00:00"] * 2],
    ),
    "blob": (ogr.OFTBinary, ogr.OFSTNone, ["00FF", None, "41", "42", "43", "44"]),
    "nested": (ogr.OFTString, ogr.OFSTJSON, [json.dumps({"a": [1, None]}), None, *["[1]"] * 4]),
    "nothing": (ogr.OFTReal, ogr.OFSTNone, [None] * 6),
}
SQUARE = "POLYGON (({0} 0, {1} 0, {1} 1, {0} 1, {0} 0))"
MEASURED = "POLYGON ZM (({0} 0 1 2, {1} 0 3 4, {1} 1 5 6, {0} 1 7 8, {0} 0 1 2))"
CURVED = (
    "CURVEPOLYGON (COMPOUNDCURVE (({0} 1, {0} 0, {1} 0, {1} 1), "
    "CIRCULARSTRING ({1} 1, {0}.5 1.2, {0} 1)))"
)
MULTI = "MULTIPOLYGON ((({0} 0, {1} 0, {1} 1, {0} 1, {0} 0)))"
SHAPES = {
    "polygons": (ogr.wkbPolygon, [SQUARE] * 5 + [None]),
    "single among multi": (ogr.wkbMultiPolygon, [MULTI, SQUARE] * 2 + [MULTI, "POLYGON EMPTY"]),
    "points": (ogr.wkbPoint, ["POINT ({0}.1 {1})"] * 6),
    "measured": (ogr.wkbPolygonZM, [MEASURED] * 6),
    "curved": (ogr.wkbCurvePolygon, [CURVED] * 6),
    "undeclared": (ogr.wkbUnknown, [SQUARE, MULTI] * 3),
}


def every_type(path, kind=ogr.wkbPolygon, forms=(SQUARE,) * 5 + (None,), table="cells"):
    """Six rows of a GeoPackage that GDAL writes, with gaps between their ids."""
    source = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(2180)
    layer = source.CreateLayer(table, crs, kind)
    for name, (field_type, subtype, _) in TYPES.items():
        field = ogr.FieldDefn(name, field_type)
        field.SetSubType(subtype)
        layer.CreateField(field)
    for row, form in enumerate(forms):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetFID(10 * row + 3)
        for name, (_, _, cells) in TYPES.items():
            if cells[row] is not None:
                store = feature.SetFieldBinaryFromHexString if name == "blob" else feature.SetField
                store(name, cells[row])
        if form:
            feature.SetGeometry(ogr.CreateGeometryFromWkt(form.format(row, row + 1)))
        layer.CreateFeature(feature)
    return str(path)


def contents(layer, fields=None):
    """Ids, cells with their types, and shapes. `repr` tells NULL from "" and 1 from 1.0."""
    fields = fields or layer.fields().names()

    def shape(geometry):  # QGIS 3.22 writes an empty shape where there is none.
        return b"" if geometry.isEmpty() else geometry.asWkb().data()

    return [
        (f.id(), [repr(from_qt(f[name])) for name in fields], shape(f.geometry()))
        for f in layer.getFeatures()
    ]
