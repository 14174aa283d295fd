"""Names for the array types in signatures."""

from __future__ import annotations

from typing import Any

import numpy as np

# Loose on purpose: the dtypes that numpy's stubs infer differ between the versions we support.
Floats = np.ndarray
Ints = np.ndarray
Bools = np.ndarray
Texts = np.ndarray
Sparse = Any
"""A `scipy.sparse.csr_matrix`."""
