"""Running pip in the background: first to plan, then to install."""

from __future__ import annotations

import json
import re
import shutil
import time
import uuid
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from qgis.PyQt.QtCore import QObject, QProcess, QProcessEnvironment, pyqtSignal

from ...algorithms import libraries
from ...core.libraries import OPTIONAL, release
from ...core.messages import Message, msg
from . import host
from .moving import move_into

_PIP_WITH_REPORTS = "22.2"
_ABANDONED_SECONDS = 24 * 3600
_PIP_OPTIONS = (
    *("--only-binary", ":all:", "--retries", "1", "--timeout", "30", "--progress-bar", "off"),
    *("--no-input", "--disable-pip-version-check", "--no-warn-script-location"),
)


class Installation(QObject):
    """`plan()` ends in `planned` and `install()` in `installed`, or either in `failed`.

    `pip install --target` alone ignores what is installed, and would bring a second numpy.
    So a dry run resolves against the host, and only what that adds is then installed.
    Optional libraries that fit the host in no version are `left_out`, and the rest go ahead.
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
        self._own_shapely: list[str] = []
        self.left_out: list[str] = []
        self._log = ""

    def plan(self) -> None:
        pip = host.pip_version()
        if pip is None or host.python_program() is None:
            self._fail(msg("This QGIS has no pip, the program that installs Python libraries."))
            return
        self._guarded(lambda: self._prepare(pip))

    def install(self) -> None:
        self._guarded(
            lambda: self._fetch(self._packages, self._aside("new"), self._install_own_shapely)
        )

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
            # Windows cannot delete what a stopped pip or a virus scanner still held open.
            for old in home.glob("unfinished-*"):
                with suppress(OSError):
                    if time.time() - old.stat().st_mtime > _ABANDONED_SECONDS:
                        shutil.rmtree(old)
            # Not `mkdtemp`, whose owner-only access Windows would keep on all that is moved out.
            self._scratch = home / f"unfinished-{uuid.uuid4().hex[:8]}"
            self._scratch.mkdir(parents=True)
        return self._scratch / name

    def _prepare(self, pip: str) -> None:
        if release(pip) < release(_PIP_WITH_REPORTS):
            newer = ["--target", str(self._aside("pip")), f"pip>={_PIP_WITH_REPORTS}"]
            self._pip(newer, self._plan_own_shapely)
        else:
            self._plan_own_shapely()

    def _plan_own_shapely(self) -> None:
        def planned(packages: list[str]) -> None:
            self._own_shapely = packages
            self._plan_the_rest()

        self._resolve(["shapely"] if libraries.lacks_own_shapely() else [], planned, "shapely")

    def _plan_the_rest(self) -> None:
        def planned(packages: list[str]) -> None:
            self._packages = packages
            self.planned.emit(sorted(packages + self._own_shapely))

        self._resolve([n for n in host.absent_libraries() if n not in self.left_out], planned)

    def _resolve(self, names: list[str], then: Callable[[list[str]], None], free: str = "") -> None:
        """`then` gets what `names` would add. Only `free` may differ from the host's version."""
        plan, constraints = self._aside("plan.json"), self._aside("constraints.txt")

        def read_plan() -> None:
            present = host.installed_versions().keys() - {free}
            added = (each["metadata"] for each in json.loads(plan.read_bytes())["install"])
            new = (each for each in added if host.canonical(each["name"]) not in present)
            then([f"{each['name']}=={each['version']}" for each in new])

        if not names:
            then([])
            return
        constraints.write_text(host.constraints(free), encoding="utf-8")
        lowest = libraries.requirements()
        wanted = [f"{name}>={lowest[name]}" for name in names]
        self._pip(["--dry-run", "--report", str(plan), "-c", str(constraints), *wanted], read_plan)

    def _fetch(self, packages: list[str], target: Path, then: Callable[[], None]) -> None:
        if packages:
            self._pip(["--no-deps", "--no-compile", "--target", str(target), *packages], then)
        else:
            then()

    def _install_own_shapely(self) -> None:
        target = self._aside("new") / libraries.own_shapely_folder().name
        self._fetch(self._own_shapely, target, self._move_in)

    def _move_in(self) -> None:
        move_into(self._aside("new"), libraries.library_folder())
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
            self._do_without_optional()
        else:
            self._fail(
                msg(
                    "The libraries could not be downloaded or unpacked. Check the connection, the "
                    "proxy in Settings › Options › Network, and the free disk space."
                )
            )

    def _do_without_optional(self) -> None:
        optional = [name for name in host.absent_libraries() if name in OPTIONAL]
        if optional and not self.left_out and libraries.missing_libraries():
            self.left_out = optional
            self._guarded(self._plan_own_shapely)
        else:
            self._fail(msg("No version of the libraries fits those that this QGIS already has."))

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
