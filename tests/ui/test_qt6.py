import os
import subprocess
import sys
from pathlib import Path

import pytest

from support.data import ROOT


@pytest.mark.slow
def test_the_widgets_and_qt_names_work_under_pyqt6(tmp_path):
    qt6 = os.environ.get("SPATIALECON_PYQT6") or tmp_path / "qt6"
    if not Path(qt6).exists():
        subprocess.run(
            [sys.executable, "-m", "pip", "install", "--target", qt6, "PyQt6"], check=True
        )
    environment = {**os.environ, "QT_QPA_PLATFORM": "offscreen", "QT_PLUGIN_PATH": ""}
    environment["PYTHONPATH"] = os.pathsep.join([str(qt6), os.environ.get("PYTHONPATH", "")])
    command = [sys.executable, Path(__file__).with_name("under_qt6.py"), ROOT, tmp_path]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr[-3000:]
