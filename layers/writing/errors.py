"""Why an output cannot be written."""

from __future__ import annotations

import re
from pathlib import Path

from ...core.messages import InputError, msg

# GDAL and SQLite pass on the system's complaint only as English text.
_OF_THE_DISK = re.compile(
    r"disk is full|disk i/o|no space|free disk|file too large|read-?only (file|database)"
    r"|database is locked|unable to open database",
    re.IGNORECASE,
)


def is_of_the_disk(reason: object) -> bool:
    return isinstance(reason, OSError) or bool(_OF_THE_DISK.search(str(reason)))


def cannot_write(path: Path | str, reason: object) -> InputError:
    """The advice on the disk is given only when the system has refused."""
    if is_of_the_disk(reason):
        return InputError(
            msg(
                "Could not write “{file}” ({reason}). Check that the folder can be written to, "
                "that the disk has room, and that no program has the file open.",
                file=str(path),
                reason=getattr(reason, "strerror", None) or str(reason),
            )
        )
    return InputError(
        msg(
            "Could not write “{file}” ({reason}). Choose another output, such as a new GeoPackage.",
            file=str(path),
            reason=reason.strip() if isinstance(reason, str) else reason,
        )
    )


def output_is_input(name: str) -> InputError:
    return InputError(
        msg(
            "The output “{file}” is also an input, and would be destroyed. Choose another name "
            "for the output.",
            file=name,
        )
    )


def used_twice(name: str) -> InputError:
    return InputError(
        msg("Two outputs are both set to “{file}”. Give each its own name.", file=name)
    )
