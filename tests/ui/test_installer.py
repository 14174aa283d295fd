import http.server
import threading
from pathlib import Path

import pytest

from support.data import data_path
from support.desktop import Profile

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
