"""A PostGIS server of the test's own, on a free loopback port."""

import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import pytest


@dataclass
class Server:
    programs: Path
    folder: Path
    port: int

    def address(self, host="127.0.0.1", user="tester"):
        return f"dbname='postgres' host={host} port={self.port} user='{user}' sslmode=disable"

    def sql(self, query):
        command = [self.programs / "psql", self.address(), "-XAtq", "-v", "ON_ERROR_STOP=1"]
        return subprocess.check_output([*command, "-c", query], text=True).strip()


@contextmanager
def postgis():
    found = sorted(Path("/usr/share/postgresql").glob("*/extension/postgis.control"))
    if not found:
        pytest.skip("PostGIS is not installed; scripts/setup.sh --dev adds it")
    programs = Path("/usr/lib/postgresql", found[-1].parts[-3], "bin")
    owner = "nobody" if os.geteuid() == 0 else None  # The server refuses to run as root.
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    with tempfile.TemporaryDirectory() as folder:
        if owner:
            shutil.chown(folder, owner)

        def call(program, *arguments):
            command = [programs / program, "-D", "data", *arguments]
            subprocess.run(command, user=owner, cwd=folder, check=True, stdout=subprocess.DEVNULL)

        call("initdb", "-U", "tester", "-A", "trust", "-E", "UTF8", "--locale=C", "--no-sync")
        options = f"-h 127.0.0.1 -p {port} -k {folder} -c fsync=off"
        call("pg_ctl", "-o", options, "-l", "log", "-w", "start")
        try:
            server = Server(programs, Path(folder), port)
            server.sql("CREATE EXTENSION postgis")
            yield server
        finally:
            call("pg_ctl", "-m", "immediate", "stop")
