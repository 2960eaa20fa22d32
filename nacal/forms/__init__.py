"""Rank and systems by rows, and the canonical forms under similarity."""

from nacal.forms.eigenvalues import autoespacio, autovalores, polinomio_caracteristico
from nacal.forms.jordan import diagonaliza, forma_jordan

__all__ = [
    "autoespacio",
    "autovalores",
    "diagonaliza",
    "forma_jordan",
    "polinomio_caracteristico",
]
