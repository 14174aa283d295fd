"""The ways in which the plugin reaches users, each run outside the checkout."""

import configparser
import json
import os
import subprocess
import sys
import zipfile

import pytest
from qgis.core import QgsVectorLayer

from build_zip import build
from support.cases import ALGORITHMS, as_layer, case_of
from support.data import ROOT, data_path, reference
from support.desktop import Profile
from support.qgis import legend, run

BOSTON = data_path("boston.gpkg")
EXPLANATORY = ["CRIM", "RM", "LSTAT", "NOX"]
RHO = reference("boston_coefficients.csv").set_index(["model", "term"])["estimate"]["SAR", "rho"]


def sh(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout[-1500:] + done.stderr[-1500:]
    return done.stdout


def test_the_zip_meets_the_repositorys_rules(tmp_path):
    path = build(tmp_path)
    assert path.stat().st_size < 25_000_000
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
        metadata = configparser.ConfigParser()
        metadata.read_string(archive.read("spatial_econometrics/metadata.txt").decode())
    assert {name.split("/")[0] for name in names} == {"spatial_econometrics"}
    general = metadata["general"]
    for name in ("LICENSE", "__init__.py", general["icon"], "i18n/spatial_econometrics_pl.qm"):
        assert f"spatial_econometrics/{name}" in names
    assert not [n for n in names if "/." in n or "/tests/" in n or n.endswith((".pyc", ".so"))]
    required = "name description about version author email tracker repository qgisMinimumVersion"
    assert all(general[key] for key in required.split())
    assert all(
        general[f"{key}[{code}]"] for key in ("description", "about") for code in ("pl", "ru")
    )
    assert f'version = "{general["version"]}"' in (ROOT / "pyproject.toml").read_text()


@pytest.mark.slow
@pytest.mark.parametrize("source", ["zip", "clone"])
def test_the_main_job_runs_through_qgis_process(source, tmp_path):
    profile = Profile(tmp_path)
    if source == "zip":
        profile.with_zip()
    else:
        sh("git", "clone", "-q", ROOT, profile.plugins / "spatial_econometrics")
    weights = tmp_path / "w.npz"
    assert profile.process("contiguityweights", INPUT=BOSTON, OUTPUT=weights)["N_LINKS"] == 2910
    common = {"INPUT": BOSTON, "WEIGHTS": weights, "REPORT": tmp_path / "report.html"}
    for name in ("localmoran", "hotspots"):
        found = profile.process(name, FIELD="LOGVALUE", OUTPUT=tmp_path / f"{name}.gpkg", **common)
        assert found["N_SIGNIFICANT"] == run(name, INPUT=BOSTON, FIELD="LOGVALUE")["N_SIGNIFICANT"]
        assert "Not significant" in legend(QgsVectorLayer(found["OUTPUT"]))
    model = {"DEPENDENT": "LOGVALUE", "EXPLANATORY": EXPLANATORY, "MODEL": 2}
    fit = profile.process("regression", OUTPUT=tmp_path / "sar.gpkg", **model, **common)
    assert fit["RHO"] == pytest.approx(RHO, abs=1e-4)


def test_without_libraries_the_plugin_loads_and_says_what_is_missing(tmp_path):
    profile = Profile(tmp_path, language="pl", libraries=False).with_zip()
    listed = profile.command("list").stdout
    assert all(f"spatialecon:{name}\t" in listed for name in ALGORITHMS)
    output = f"OUTPUT={tmp_path / 'w.npz'}"
    done = profile.command("run", "spatialecon:contiguityweights", "--", f"INPUT={BOSTON}", output)
    assert done.returncode != 0 and "pandas" in done.stdout + done.stderr


def test_loading_imports_no_heavy_library():
    script = """
import sys, qgis.core, qgis.gui
application = qgis.core.QgsApplication([], False)
before = set(sys.modules)
import spatial_econometrics, spatial_econometrics.ui.menu
plugin = spatial_econometrics.classFactory(None)
plugin.initProcessing()
imported = {name.split(".")[0] for name in set(sys.modules) - before}
print(len(plugin.provider.algorithms()), *imported)
plugin.unload()
"""
    count, *imported = sh(sys.executable, "-c", script).split()
    assert int(count) > len(ALGORITHMS)
    assert not {"numpy", "scipy", "pandas", "shapely", "matplotlib"} & set(imported)


@pytest.mark.slow
@pytest.mark.parametrize("source", ["wheel", "git"])
def test_core_runs_the_main_job_without_qgis(source, tmp_path):
    sh("git", "clone", "-q", ROOT, tmp_path / "clone")
    package = f"git+{(tmp_path / 'clone').as_uri()}"
    if source == "wheel":
        sh(sys.executable, "-m", "pip", "wheel", "--no-deps", "-w", tmp_path, tmp_path / "clone")
        (package,) = tmp_path.glob("*.whl")
    sh(sys.executable, "-m", "pip", "install", "--no-deps", "--target", tmp_path / "site", package)
    manual = (ROOT / "docs" / "python.md").read_text("utf-8")
    example = manual.split("```python\n")[-1].split("```")[0]
    guard = "import sys; sys.modules.update(qgis=None, PyQt5=None, osgeo=None)\n"
    report = "\nimport spatial_econometrics as s; print(s.__file__, fit.rho)"
    environment = {**os.environ, "PYTHONPATH": str(tmp_path / "site")}
    printed = sh(sys.executable, "-c", guard + example + report, cwd=ROOT, env=environment)
    location, rho = printed.splitlines()[-1].split()
    assert location.startswith(str(tmp_path / "site"))
    assert float(rho) == pytest.approx(RHO, abs=1e-4)
    shipped = {
        p.relative_to(tmp_path / "site/spatial_econometrics")
        for p in (tmp_path / "site").rglob("core/**/*.py")
    }
    assert shipped == {
        p.relative_to(tmp_path / "clone") for p in (tmp_path / "clone/core").rglob("*.py")
    }


@pytest.mark.slow
def test_the_demo_takes_boston_or_the_users_own_layer(tmp_path):
    demo = (sys.executable, ROOT / "scripts" / "demo.py")
    assert f"RHO = {RHO:.6g}" in sh(*demo, cwd=tmp_path)
    written = {path.name for path in (tmp_path / "output" / "run-1").iterdir()}
    assert written >= {
        f"{n}.{s}" for n in ("lisa", "hotspots", "sar") for s in ("gpkg", "png", "html")
    }
    sh(*demo, data_path("georgia.gpkg"), "--field", "PctBach", cwd=tmp_path)
    assert (tmp_path / "output" / "run-2" / "hotspots.png").exists()


@pytest.mark.slow
def test_every_algorithm_runs_through_qgis_process_and_in_batch_mode(tmp_path):
    profile, jobs = Profile(tmp_path).with_zip(), {}
    for name, algorithm in ALGORITHMS.items():
        case = case_of(name)
        job = jobs[name] = {key: value for key, value in case.values.items() if value is not None}
        for key, table in case.tables.items():
            job[key] = str(tmp_path / f"{name} {key}.gpkg")
            run("native:savefeatures", INPUT=as_layer(table), OUTPUT=job[key])
        for output in algorithm.destinationParameterDefinitions():
            if output.name() == "REPORT" or not output.flags() & output.Flag.FlagOptional:
                suffix = "gpkg" if output.type() == "sink" else output.defaultFileExtension()
                job[output.name()] = str(tmp_path / f"{name}_{output.name()}.{suffix}")
        profile.process(name, **job)
        os.remove(job["REPORT"])
    (tmp_path / "jobs.json").write_text(json.dumps(jobs))
    profile.window(ROOT / "tests" / "ui" / "scenarios" / "batch.py")
    assert not [name for name, job in jobs.items() if not os.path.exists(job["REPORT"])]
