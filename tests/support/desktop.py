"""Real QGIS programs in a clean profile: the desktop under Xvfb, and `qgis_process`."""

import json
import os
import shutil
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

import pytest

from build_zip import build
from support.data import ROOT

# QGIS would otherwise ask its own servers for news and plugins.
SETTINGS = """[PythonPlugins]
spatial_econometrics=true
processing=true
MetaSearch=false
db_manager=false
grassprovider=false
sagaprovider=false
[locale]
overrideFlag=true
userLocale={language}
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
plugin_installer\\checkOnStart=false
[plugin-manager]
automatically-check-for-updates=false
[qgis]
checkVersion=false
"""


IS_CONDA = Path(sys.base_prefix, "conda-meta").is_dir()


class Profile:
    def __init__(self, folder, language="en", libraries=True, host_libraries=None):
        """`host_libraries` is a folder that QGIS searches first, as if its system had them."""
        self.folder = Path(folder)
        home = self.folder / "profiles" / "default"
        self.plugins = home / "python" / "plugins"
        self.plugins.mkdir(parents=True)
        (home / "QGIS").mkdir()
        (home / "QGIS" / "QGIS3.ini").write_text(SETTINGS.format(language=language))
        self.environment = {
            **os.environ,
            "PATH": "/usr/bin:/bin",
            "HOME": str(self.folder),
            "XDG_RUNTIME_DIR": str(self.folder),
            "QGIS_CUSTOM_CONFIG_PATH": str(self.folder),
            # Unlike the venv itself, this does not make the checkout importable.
            "PYTHONPATH": sysconfig.get_path("purelib") if libraries else "",
        }
        self.environment.pop("VIRTUAL_ENV", None)
        if IS_CONDA:  # QGIS lives in the environment, and finds its bindings through the variable.
            self.environment["PATH"] = f"{sys.base_prefix}/bin:/usr/bin:/bin"
            paths = os.environ["PYTHONPATH"].split(os.pathsep)
            paths = [path for path in paths if not Path(path, "spatial_econometrics").exists()]
            paths.append(self.environment["PYTHONPATH"])
            self.environment["PYTHONPATH"] = os.pathsep.join(filter(None, paths))
        if host_libraries:
            paths = [str(host_libraries), self.environment["PYTHONPATH"]]
            self.environment["PYTHONPATH"] = os.pathsep.join(filter(None, paths))
        if not libraries and self._run(["python3", "-c", "import pandas"]).returncode == 0:
            pytest.skip("this QGIS already has the libraries")

    def with_zip(self):
        with zipfile.ZipFile(build(self.folder)) as archive:
            archive.extractall(self.plugins)
        return self

    def command(self, *arguments):
        # Debian 12's wrapper is broken.
        program = (not IS_CONDA and shutil.which("qgis_process.bin")) or "qgis_process"
        return self._run([program, *map(str, arguments)], QT_QPA_PLATFORM="offscreen")

    def process(self, algorithm, **parameters):
        """Run an algorithm through `qgis_process`, and return its results."""
        pairs = [
            f"{name}={item}"
            for name, value in parameters.items()
            for item in (value if isinstance(value, list) else [value])
        ]
        done = self.command("run", f"spatialecon:{algorithm}", "--json", "--", *pairs)
        assert done.returncode == 0, done.stdout[-1500:] + done.stderr[-1500:]
        return json.loads(done.stdout[done.stdout.index("{") :])["results"]

    def window(self, scenario, arguments=(), **environment):
        """Run a file in a QGIS window, through `window.py`. It fails as a test does."""
        verdict = self.folder / "verdict.txt"
        verdict.unlink(missing_ok=True)
        command = ["xvfb-run", "-a", "-s", "-screen 0 1500x950x24", "qgis", "--nologo"]
        command += ["--noversioncheck", "--profiles-path", self.folder, *arguments]
        command += ["--code", ROOT / "tests" / "support" / "window.py"]
        paths = {"SCENARIO": str(scenario), "VERDICT": str(verdict)}
        done = self._run(command, QT_QPA_PLATFORM="xcb", **paths, **environment)
        assert verdict.exists(), done.stdout[-1500:] + done.stderr[-3000:]
        assert verdict.read_text() == "passed", verdict.read_text()
        return done.stdout

    def _run(self, command, **environment):
        return subprocess.run(
            command,
            cwd=self.folder,
            env={**self.environment, **environment},
            capture_output=True,
            text=True,
            timeout=900,
        )
