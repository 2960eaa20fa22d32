"""Rank and systems by rows, and the canonical forms under similarity."""

__all__: list[str] = []
