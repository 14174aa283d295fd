"""The ways in which the plugin reaches users, each run outside the checkout."""

import configparser
import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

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
ISOLATED = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}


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
        assert legend(QgsVectorLayer(found["OUTPUT"]))[-1].startswith("Not significant at α")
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
    assert not {"numpy", "scipy", "pandas", "shapely", "matplotlib", "libpysal", "esda"} & set(
        imported
    )


@pytest.mark.slow
@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_manuals_example_runs_in_a_fresh_venv_without_qgis(source, fresh_python, tmp_path):
    clone, pip = tmp_path / "clone", (fresh_python, "-m", "pip")
    sh("git", "clone", "-q", ROOT, clone)
    package = f"git+{clone.as_uri()}"
    if source == "wheel":
        sh(sys.executable, "-m", "pip", "wheel", "--no-deps", "-w", tmp_path, clone)
        (package,) = tmp_path.glob("*.whl")
    sh(*pip, "uninstall", "-y", "spatial-econometrics", env=ISOLATED)
    sh(*pip, "install", "--no-compile", package, env=ISOLATED)
    manual = (ROOT / "docs" / "python.md").read_text("utf-8").split("## In QGIS")[0]
    example = "".join(block.split("```")[0] for block in manual.split("```python\n")[1:])
    shutil.copy(BOSTON, tmp_path)
    report = "\nimport importlib.util as u; print(api.__file__, fit.rho, u.find_spec('qgis'))"
    printed = sh(fresh_python, "-c", example + report, cwd=tmp_path, env=ISOLATED)
    location, rho, qgis = printed.splitlines()[-1].split()
    assert location.startswith(str(fresh_python.parent.parent)) and qgis == "None"
    assert float(rho) == pytest.approx(RHO, abs=1e-4)
    assert all("data:image/png" in (tmp_path / f"{n}.html").read_text() for n in ("lisa", "sar"))
    for folder in ("api", "core", "reports"):
        installed, own = Path(location).parent.with_name(folder), clone / folder
        assert {p.relative_to(installed) for p in installed.rglob("*.py")} == {
            p.relative_to(own) for p in own.rglob("*.py")
        }


@pytest.fixture(scope="module")
def fresh_python(tmp_path_factory):
    venv = tmp_path_factory.mktemp("venv")
    sh(sys.executable, "-m", "venv", venv, env=ISOLATED)
    sh(venv / "bin" / "python", "-m", "pip", "install", "--no-compile", "geopandas", env=ISOLATED)
    return venv / "bin" / "python"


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
def test_the_demo_runs_on_the_polish_counties(tmp_path):
    options = ("--field", "unemp", "--explanatory", "wage")
    printed = sh(
        sys.executable, ROOT / "scripts/demo.py", data_path("powiats.gpkg"), *options, cwd=tmp_path
    )
    assert "N_LINKS = 2006" in printed and (tmp_path / "output" / "run-1" / "sar.html").exists()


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
