"""Making QGIS's pooled threads safe for compiled libraries."""

from __future__ import annotations

import ctypes
import threading

_kept = threading.local()


def keep_thread_state() -> None:
    """Call first in any task.

    QGIS reuses Qt threads, and Python discards its state for one after every task. Modules built
    with pybind11 (in scipy and matplotlib) remember that state, and crash QGIS when the thread's
    next task calls them. One more hold on the state, never released, keeps it for good.
    """
    if not getattr(_kept, "done", False):
        ctypes.pythonapi.PyGILState_Ensure()
        _kept.done = True
