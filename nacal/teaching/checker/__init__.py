"""Checking a student's own steps."""

__all__: list[str] = []
