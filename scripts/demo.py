"""The main job without a window: weights, LISA, Gi* and a spatial lag model.

It runs on the bundled Boston tracts, or on your own layer.
"""

from __future__ import annotations

import argparse
import sys
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
    QgsWkbTypes,
)

from headless import save_map, start_qgis

BOSTON = {
    "layer": str(Path(__file__).resolve().parent.parent / "resources" / "data" / "boston.gpkg"),
    "field": "LOGVALUE",
    "explanatory": ["CRIM", "RM", "LSTAT", "NOX"],
    "id_field": "poltract",
}
SAR = 2


class Console(QgsProcessingFeedback):
    def pushWarning(self, warning: str) -> None:
        print(f"  ! {warning}")


def read_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="scripts/demo.sh", description=__doc__)
    parser.add_argument("layer", nargs="?", help="any vector file that QGIS opens")
    parser.add_argument("--field", help="the variable to map and explain")
    parser.add_argument("--explanatory", nargs="+", metavar="FIELD", help="adds the regression")
    parser.add_argument("--id-field", help="a field that is different for every feature")
    parser.add_argument("--output", type=Path, help="a new folder (default: output/run-1, -2, …)")
    parser.add_argument("--language", choices=["en", "pl", "ru"])
    arguments = parser.parse_args()
    if arguments.layer is None:
        for name, value in BOSTON.items():
            setattr(arguments, name, getattr(arguments, name) or value)
    elif arguments.field is None:
        parser.error("name the variable with --field")
    if arguments.output is None:
        folders = (Path("output", f"run-{number}") for number in count(1))
        arguments.output = next(folder for folder in folders if not folder.exists())
    elif arguments.output.is_file() or any(arguments.output.glob("*")):
        parser.error(f"{arguments.output} is not an empty folder")
    return arguments


def run_step(algorithm: str, output: Path, parameters: dict[str, Any]) -> None:
    import processing

    print(algorithm)
    written = [output, output.with_suffix(".html")]
    parameters = {**parameters, "OUTPUT": str(written[0]), "REPORT": str(written[1])}
    results = processing.run(f"spatialecon:{algorithm}", parameters, feedback=Console())
    if output.suffix == ".gpkg":
        written.append(output.with_suffix(".png"))
        found = QgsApplication.processingRegistry().algorithmById(f"spatialecon:{algorithm}")
        title = found.parameterDefinition("OUTPUT").description()
        save_map(QgsVectorLayer(str(output), title), written[-1])
    numbers = (f"{k} = {v:.6g}" for k, v in results.items() if isinstance(v, (int, float)))
    print(f"  {', '.join(numbers)}", *(f"  {path}" for path in written), sep="\n")


def main() -> None:
    arguments = read_arguments()
    plugin = start_qgis()
    from spatial_econometrics.i18n import catalogue

    catalogue.install(arguments.language)
    plugin.provider.refreshAlgorithms()
    layer = QgsVectorLayer(arguments.layer, Path(arguments.layer).stem)
    if not layer.isValid():
        sys.exit(f"QGIS cannot open {arguments.layer} as a vector layer.")
    folder = arguments.output.absolute()
    polygons = layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
    common = {"INPUT": layer, "ID_FIELD": arguments.id_field}
    weighted = {**common, "WEIGHTS": str(folder / "weights.npz")}
    try:
        builder = "contiguityweights" if polygons else "distanceweights"
        run_step(builder, folder / "weights.npz", common)
        run_step("localmoran", folder / "lisa.gpkg", {**weighted, "FIELD": arguments.field})
        run_step("hotspots", folder / "hotspots.gpkg", {**weighted, "FIELD": arguments.field})
        if arguments.explanatory:
            model = {"DEPENDENT": arguments.field, "EXPLANATORY": arguments.explanatory}
            run_step("regression", folder / "sar.gpkg", {**weighted, **model, "MODEL": SAR})
    except QgsProcessingException as error:
        sys.exit(str(error))
    print(f"Everything is in {folder}")


if __name__ == "__main__":
    main()
