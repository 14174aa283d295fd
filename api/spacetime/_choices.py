"""The choices of the panel tools, as their dialogs number them."""

from enum import IntEnum


class OnGaps(IntEnum):
    """For methods that need a balanced panel."""

    REFUSE = 0
    DROP_UNITS = 1
    DROP_PERIODS = 2


class RegressionGaps(IntEnum):
    REFUSE = 0
    DROP_UNITS = 1
    DROP_PERIODS = 2
    KEEP = 3


class KeptGaps(IntEnum):
    """For methods that can work around a gap."""

    KEEP = 0
    DROP_UNITS = 1
    DROP_PERIODS = 2
