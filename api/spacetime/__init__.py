"""Panels and space-time models."""
