"""Elimination with integers only, and matrices made to order."""

__all__: list[str] = []
