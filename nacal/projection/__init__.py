"""Projections, and solving systems by orthogonalising."""

__all__: list[str] = []
