"""Where a panel's units lie: their neighbours of each order, and their coordinates."""

from __future__ import annotations

from dataclasses import dataclass, field

from scipy import sparse

from ..arrays import Floats, Sparse
from ..weights.matrix import Weights
from ..weights.order import neighbours_of_order


@dataclass(frozen=True, eq=False)
class Space:
    """Without `coordinates` (n × 2, planar), a trend has terms in time only."""

    weights: Weights
    coordinates: Floats | None = None
    _lags: dict[int, Sparse] = field(default_factory=dict, init=False, repr=False)

    def lag(self, order: int) -> Sparse:
        """L(s): the mean over neighbours exactly `order` steps away, or zero if there are none."""
        if order == 0:
            return sparse.identity(self.weights.n, format="csr")
        if order not in self._lags:
            self._lags[order] = neighbours_of_order(self.weights, order).standardised()
        return self._lags[order]

    def reach(self, limit: int) -> int:
        """The highest order, up to `limit`, at which any unit has a neighbour."""
        return next((order - 1 for order in range(1, limit + 1) if not self.lag(order).nnz), limit)
