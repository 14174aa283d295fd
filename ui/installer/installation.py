"""Running pip in the background: first to plan, then to install."""

from __future__ import annotations

import json
import re
import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path

from qgis.PyQt.QtCore import QObject, QProcess, QProcessEnvironment, pyqtSignal

from ...algorithms import libraries
from ...core.messages import Message, msg
from . import host

_PIP_WITH_REPORTS = "22.2"
_PIP_OPTIONS = (
    *("--only-binary", ":all:", "--retries", "1", "--timeout", "30", "--progress-bar", "off"),
    *("--no-input", "--disable-pip-version-check", "--no-warn-script-location"),
)


class Installation(QObject):
    """`plan()` ends in `planned` and `install()` in `installed`, or either in `failed`.

    `pip install --target` alone ignores what is installed, and would bring a second numpy.
    So a dry run resolves against the host, and only what that adds is then installed.
    """

    planned = pyqtSignal(list)
    advanced = pyqtSignal(int, str)
    installed = pyqtSignal()
    failed = pyqtSignal(object, str)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._process: QProcess | None = None
        self._scratch: Path | None = None
        self._packages: list[str] = []
        self._log = ""

    def plan(self) -> None:
        pip = host.pip_version()
        if pip is None or host.python_program() is None:
            self._fail(msg("This QGIS has no pip, the program that installs Python libraries."))
            return
        self._guarded(lambda: self._prepare(pip))

    def install(self) -> None:
        target = str(self._aside("libraries"))
        self._pip(["--no-deps", "--no-compile", "--target", target, *self._packages], self._move_in)

    def cancel(self) -> None:
        """Stop pip, and remove whatever it has fetched."""
        process, self._process = self._process, None
        if process is not None:
            process.blockSignals(True)
            process.kill()
            process.waitForFinished(5000)
        if self._scratch is not None:
            shutil.rmtree(self._scratch, ignore_errors=True)
            self._scratch = None

    def _aside(self, name: str) -> Path:
        if self._scratch is None:
            home = libraries.library_folder().parent
            home.mkdir(parents=True, exist_ok=True)
            self._scratch = Path(tempfile.mkdtemp(prefix="unfinished-", dir=home))
        return self._scratch / name

    def _prepare(self, pip: str) -> None:
        self._aside("constraints.txt").write_text(host.constraints(), encoding="utf-8")
        if libraries.release(pip) < libraries.release(_PIP_WITH_REPORTS):
            newer = ["--target", str(self._aside("pip")), f"pip>={_PIP_WITH_REPORTS}"]
            self._pip(newer, self._resolve)
        else:
            self._resolve()

    def _resolve(self) -> None:
        lowest = libraries.requirements()
        wanted = [f"{name}>={lowest[name]}" for name in libraries.missing_libraries()]
        files = ["--report", self._aside("plan.json"), "-c", self._aside("constraints.txt")]
        self._pip(["--dry-run", *map(str, files), *wanted], self._read_plan)

    def _read_plan(self) -> None:
        report = json.loads(self._aside("plan.json").read_text(encoding="utf-8"))
        present = host.installed_versions()
        self._packages = sorted(
            f"{entry['metadata']['name']}=={entry['metadata']['version']}"
            for entry in report["install"]
            if host.canonical(entry["metadata"]["name"]) not in present
        )
        self.planned.emit(self._packages)

    def _move_in(self) -> None:
        fetched, folder = self._aside("libraries"), libraries.library_folder()
        if folder.exists():
            shutil.copytree(fetched, folder, dirs_exist_ok=True)
        else:
            fetched.rename(folder)
        self.cancel()
        libraries.use_library_folder()
        self.installed.emit()

    def _pip(self, arguments: list[str], then: Callable[[], None]) -> None:
        environment = QProcessEnvironment()
        for name, value in host.pip_environment(self._aside("pip")).items():
            environment.insert(name, value)
        self._log = ""
        self._process = process = QProcess(self)
        process.setProcessEnvironment(environment)
        process.setProcessChannelMode(QProcess.ProcessChannelMode.MergedChannels)
        process.readyRead.connect(lambda: self._read(process))
        process.finished.connect(lambda code, status: self._ended(process, then))
        process.errorOccurred.connect(lambda error: self._broke(process, error))
        command = ["-m", "pip", "install", *_PIP_OPTIONS, *arguments]
        process.start(str(host.python_program()), command)

    def _read(self, process: QProcess) -> None:
        self._log += process.readAll().data().decode("utf-8", "replace")
        started = re.findall(r"^Collecting ([\w.-]+)", self._log, re.MULTILINE)
        if started:
            self.advanced.emit(len(started), started[-1])

    def _ended(self, process: QProcess, then: Callable[[], None]) -> None:
        self._read(process)
        if process.exitStatus() == QProcess.ExitStatus.NormalExit and process.exitCode() == 0:
            self._guarded(then)
        elif "ResolutionImpossible" in self._log:
            self._fail(msg("No version of the libraries fits those that this QGIS already has."))
        else:
            self._fail(
                msg(
                    "The libraries could not be downloaded or unpacked. Check the connection, the "
                    "proxy in Settings › Options › Network, and the free disk space."
                )
            )

    def _broke(self, process: QProcess, error: QProcess.ProcessError) -> None:
        if error == QProcess.ProcessError.FailedToStart:
            self._fail(msg("Python could not be started ({reason}).", reason=process.errorString()))

    def _guarded(self, step: Callable[[], None]) -> None:
        try:
            step()
        except OSError as error:
            self._fail(msg("The libraries could not be saved ({reason}).", reason=str(error)))

    def _fail(self, cause: Message) -> None:
        self.cancel()
        self.failed.emit(cause, self._log)
