"""Orthogonal projections, and solving a system by projecting."""

from nacal.projection.projectors import coseno, diada, proyeccion, proyector
from nacal.projection.solving import por_proyeccion

__all__ = ["coseno", "diada", "por_proyeccion", "proyeccion", "proyector"]
