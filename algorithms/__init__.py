"""The Processing provider: a folder per Toolbox group, and a file per algorithm.

QGIS imports every module here at its start, apart from `run`, so the others import no library.
"""
