"""The numerics: arrays in, frozen results out. Nothing here knows QGIS or a language.

This file and `messages` import no library, because QGIS loads them at its start.
"""
