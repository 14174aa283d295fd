"""The Processing provider: a folder per Toolbox group, and a file per algorithm.

QGIS imports every module here at its start, apart from `running`. So they import numpy, the
numerics, `layers` and `reports` inside the functions that need them.
"""
