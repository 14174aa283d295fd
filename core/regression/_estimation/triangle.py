"""The triangle of a QR decomposition, which is all that least squares needs of a tall array."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats

_CACHED_CELLS = 60_000


def triangle_of(*parts: Floats) -> Floats:
    """R with R′R = A′A, where A is `parts` side by side. Blocks of rows stay in the cache."""
    width = sum(part.size // len(part) for part in parts)
    rows = max(_CACHED_CELLS // max(width, 1), 8 * width)
    triangle = np.empty((0, width))
    for start in range(0, len(parts[0]) if width else 0, rows):
        block = np.column_stack([part[start : start + rows] for part in parts])
        triangle = np.asarray(np.linalg.qr(np.vstack([triangle, block]), mode="r"))
    return triangle
