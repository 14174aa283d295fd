"""Speed (CPU time) and memory of the small-area tools.

python benchmarks/small_areas.py survey --rows 1000000    a large sample, through Processing
python benchmarks/small_areas.py peers --rows 100000      against statsmodels and R's nlme
python benchmarks/small_areas.py areas --areas 1000       many areas, through Processing
"""

from __future__ import annotations

import argparse
import shutil
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import shapely

from common import peak_gib, run_algorithm, save_layer, voronoi
from spatial_econometrics.core.smallarea.unit_level import unit_eblup
from spatial_econometrics.core.tables.design import design_matrix

TERMS = ["x1", "x2", "x3"]
FORMS = ("independent", "sar", "decay")
NLME = """
d <- read.csv("sample.csv")
time <- system.time(f <- nlme::lme(y ~ x1 + x2 + x3, d, ~ 1 | area))
cat(sum(time[1:2]), nlme::VarCorr(f)[1, 1])
"""


def make_survey(rows: int, areas: int) -> tuple[pd.DataFrame, pd.DataFrame, np.ndarray]:
    """A sample, the areas' population means with direct estimates, and their polygons."""
    random, polygons = np.random.default_rng(0), voronoi(areas)
    east, north = shapely.get_coordinates(shapely.centroid(polygons)).T / 2000
    effects = np.sin(east) * np.cos(north) + random.normal(0, 0.7, areas)
    means = pd.DataFrame(random.normal(size=(areas, 3)), columns=TERMS)
    area = random.integers(areas, size=rows)
    sample = pd.DataFrame(means.to_numpy()[area] + random.normal(size=(rows, 3)), columns=TERMS)
    sample["y"] = 20 + sample[TERMS].sum(axis=1) + effects[area] + random.normal(0, 5, rows)
    sample["area"], sample["weight"] = area, random.uniform(50, 150, rows)
    variance = random.uniform(0.3, 2, areas)
    direct = 20 + means.sum(axis=1) + effects + random.normal(0, np.sqrt(variance))
    return sample, means.assign(area=range(areas), y=direct, variance=variance), polygons


def timed(folder: Path, name: str, form: int | None, **parameters: Any) -> None:
    if form is not None:
        parameters["CORRELATION"] = form
    outputs = {"OUTPUT": str(folder / f"{name}{form}.gpkg"), "REPORT": str(folder / "report.html")}
    start = time.process_time()
    run_algorithm(name, **parameters, **outputs)
    title = name if form is None else f"{name}, {FORMS[form]}"
    print(f"{title}: {time.process_time() - start:.1f} s of CPU, peak so far {peak_gib():.2f} GiB")


def survey(options: argparse.Namespace, folder: Path) -> None:
    sample, means, polygons = make_survey(options.rows, options.areas)
    sample.round(4).to_csv(folder / "sample.csv", index=False)
    del sample
    source = folder / "sample.csv"
    if not options.csv:
        source = folder / "sample.gpkg"
        convert = ["ogr2ogr", "-oo", "AUTODETECT_TYPE=YES", str(source), str(folder / "sample.csv")]
        subprocess.run(convert, check=True)
    layer = save_layer(folder / "areas.gpkg", polygons, means)
    link = {"INPUT": str(source), "AREA_FIELD": "area", "AREAS": layer, "AREAS_ID_FIELD": "area"}
    for form in options.forms:
        timed(folder, "uniteblup", form, DEPENDENT="y", EXPLANATORY=TERMS, **link)
    timed(folder, "directestimates", None, FIELD="y", WEIGHT_FIELD="weight", **link)


def areas(options: argparse.Namespace, folder: Path) -> None:
    _, means, polygons = make_survey(1, options.areas)
    layer = save_layer(folder / "areas.gpkg", polygons, means)
    fields = {"FIELD": "y", "VARIANCE_FIELD": "variance", "EXPLANATORY": TERMS}
    for form in options.forms:
        timed(folder, "areaeblup", form, INPUT=layer, **fields)


def peers(options: argparse.Namespace, folder: Path) -> None:
    from statsmodels.formula.api import mixedlm

    sample, means, _ = make_survey(options.rows, options.areas)

    def fit() -> float:
        design = design_matrix({name: sample[name].to_numpy() for name in TERMS}, len(sample))
        return unit_eblup(sample["y"], design, sample["area"], means[TERMS]).model.area_variance

    start = time.process_time()
    variance, ours = fit(), time.process_time() - start
    print(f"ours: {ours:.3f} s, area variance {variance:.6f}, peak {peak_gib():.2f} GiB")
    start = time.process_time()
    variance = mixedlm("y ~ x1 + x2 + x3", sample, groups="area").fit().cov_re.iloc[0, 0]
    results = {"statsmodels": (time.process_time() - start, variance)}
    if shutil.which("Rscript"):
        sample.to_csv(folder / "sample.csv", index=False)
        printed = subprocess.check_output(["Rscript", "-e", NLME], cwd=folder).split()
        results["nlme"] = float(printed[0]), float(printed[1])
    for name, (seconds, variance) in results.items():
        print(f"{name}: {seconds:.2f} s ({seconds / ours:.0f}×), area variance {variance:.6f}")


if __name__ == "__main__":
    cases = {case.__name__: case for case in (survey, areas, peers)}
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("case", choices=cases)
    parser.add_argument("--rows", type=int, default=100_000)
    parser.add_argument("--areas", type=int, default=400)
    parser.add_argument("--forms", type=int, nargs="*", default=[0, 1, 2], help="CORRELATION")
    parser.add_argument("--csv", action="store_true", help="read the sample from CSV text")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        cases[arguments.case](arguments, Path(scratch))
