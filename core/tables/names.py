"""Names for added fields and terms."""

from __future__ import annotations

from collections.abc import Iterable


def free_name(
    name: str, taken: Iterable[str], max_bytes: int | None = None, ignore_case: bool = True
) -> str:
    """`name`, or `name_2`, `name_3`, … if it is taken; cut to `max_bytes` of UTF-8."""
    fold = str.lower if ignore_case else str
    used = {fold(other) for other in taken}
    suffix, number = "", 1
    while True:
        room = None if max_bytes is None else max_bytes - len(suffix)
        candidate = name.encode()[:room].decode(errors="ignore") + suffix
        if fold(candidate) not in used:
            return candidate
        number += 1
        suffix = f"_{number}"
