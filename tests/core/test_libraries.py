import re
import subprocess
import sys

import pytest

from spatial_econometrics.core.libraries import OPTIONAL, optional
from spatial_econometrics.core.messages import InputError
from support.data import ROOT, data_path


def test_the_floors_are_those_that_are_declared():
    declared = re.findall(r"^([\w-]+)>=(.+)", (ROOT / "requirements.txt").read_text(), re.M)
    assert OPTIONAL.items() <= set(declared)


@pytest.mark.parametrize(
    ("source", "said"),
    [
        (None, "Install libraries.*pip install esda"),
        ("__version__ = '2.3.1'", f"esda {OPTIONAL['esda']} or later, and finds 2.3.1"),
        ("import something_absent", "does not load.*something_absent"),
    ],
)
def test_an_unusable_library_is_refused_with_advice(source, said, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "esda", None)
    if source:
        del sys.modules["esda"]
        (tmp_path / "esda.py").write_text(source)
        monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(InputError, match=said):
        optional("esda.lee")


@pytest.mark.slow
def test_importing_pysal_asks_nothing_of_the_web():
    script = """
import requests
asked = []
requests.get = lambda url, **_: asked.append(url)
from spatial_econometrics.core.libraries import optional
assert optional("esda.lee").Spatial_Pearson and not asked
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


@pytest.mark.slow
def test_every_tool_is_imported_and_the_main_job_runs_without_pysal():
    script = """
import sys
sys.modules.update(dict.fromkeys(["libpysal", "esda", "sklearn"]))
import geopandas
from spatial_econometrics import api
tools = [getattr(api, name) for name in api.__all__]
print(api.hot_spots(geopandas.read_file(sys.argv[1]), "LOGVALUE").n_significant)
"""
    command = [sys.executable, "-c", script, data_path("boston.gpkg")]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert int(done.stdout) > 0
