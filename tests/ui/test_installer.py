import http.server
import shutil
import subprocess
import threading
from pathlib import Path

import pytest

from spatial_econometrics.ui.installer.moving import move_into
from support.data import data_path
from support.desktop import IS_CONDA, Profile

SCENARIOS = Path(__file__).with_name("scenarios")


@pytest.fixture
def profile(tmp_path):
    return Profile(tmp_path, libraries=False).with_zip()


@pytest.mark.slow
def test_libraries_are_installed_without_a_restart(profile, tmp_path):
    profile.window(SCENARIOS / "install.py")
    boston = data_path("boston.gpkg")
    results = profile.process("contiguityweights", INPUT=boston, OUTPUT=tmp_path / "w.npz")
    assert results["N_LINKS"] == 2910


@pytest.fixture
def shapely_1(tmp_path_factory):
    """Debian 12's package, unpacked but not installed."""
    if IS_CONDA or not shutil.which("apt-get"):
        pytest.skip("needs Debian's QGIS")
    folder = tmp_path_factory.mktemp("shapely")
    subprocess.run(["apt-get", "download", "python3-shapely"], cwd=folder, capture_output=True)
    for package in folder.glob("python3-shapely_1.*.deb"):
        subprocess.run(["dpkg", "-x", package, folder], check=True)
        return folder / "usr" / "lib" / "python3" / "dist-packages"
    pytest.skip("apt offers no shapely 1")


@pytest.mark.slow
def test_beside_a_hosts_shapely_1_the_tools_work_and_other_plugins_keep_it(shapely_1, tmp_path):
    profile = Profile(tmp_path, libraries=False, host_libraries=shapely_1).with_zip()
    profile.window(SCENARIOS / "old_shapely.py")
    boston = data_path("boston.gpkg")
    results = profile.process("contiguityweights", INPUT=boston, OUTPUT=tmp_path / "w.npz")
    assert results["N_LINKS"] == 2910


@pytest.mark.slow
def test_where_no_pysal_fits_the_other_libraries_are_still_offered(tmp_path):
    record = tmp_path / "host" / "scikit_learn-0.1.dist-info" / "METADATA"
    record.parent.mkdir(parents=True)
    record.write_text("Metadata-Version: 2.1\nName: scikit-learn\nVersion: 0.1\n")
    profile = Profile(tmp_path, libraries=False, host_libraries=tmp_path / "host").with_zip()
    profile.window(SCENARIOS / "no_pysal.py")


def files_in(folder):
    found = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_text() for path in found}


@pytest.fixture
def fetched(tmp_path, monkeypatch):
    """As on Windows while a virus scanner reads them, its entries cannot be renamed."""
    for name in ("new/a/x.py", "new/bin/tool", "new/bin/other", "new/z.py", "old/bin/tool"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(name[:3])

    def refuse(*_):
        raise PermissionError

    monkeypatch.setattr(Path, "rename", refuse)
    return tmp_path / "new"


def test_libraries_that_are_held_open_are_copied_and_no_file_is_replaced(fetched, tmp_path):
    move_into(fetched, tmp_path / "old")
    expected = {"a/x.py": "new", "bin/other": "new", "bin/tool": "old", "z.py": "new"}
    assert files_in(tmp_path / "old") == expected


def test_a_failed_move_leaves_no_half_of_a_library(fetched, tmp_path):
    (fetched / "zz").symlink_to("nothing")
    with pytest.raises(OSError):
        move_into(fetched, tmp_path / "old")
    assert files_in(tmp_path / "old") == {"bin/tool": "old"}


@pytest.mark.slow
def test_a_refusing_proxy_ends_in_the_manual_steps(profile):
    requests = []

    class Refusing(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(407)

    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Refusing) as proxy:
        threading.Thread(target=proxy.serve_forever, daemon=True).start()
        port = str(proxy.server_port)
        # pip's index is on this machine too, in case the proxy were bypassed.
        index = {"PIP_INDEX_URL": f"http://localhost:{port}/simple", "PIP_FIND_LINKS": ""}
        try:
            profile.window(
                SCENARIOS / "offline.py", PORT=port, PIP_CONFIG_FILE="/dev/null", **index
            )
        finally:
            proxy.shutdown()
    # Only a request to a proxy carries the whole address.
    assert requests and all(path.startswith("http://localhost") for path in requests)
