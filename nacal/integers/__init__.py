"""Elimination with integers only, and matrices made to order."""

from nacal.integers.condensation import dgo
from nacal.integers.generators import matriz_con_determinante, matriz_con_rango, matriz_unimodular
from nacal.integers.spectra import matriz_con_autovalores, matriz_con_jordan, matriz_simetrica

__all__ = [
    "dgo",
    "matriz_con_autovalores",
    "matriz_con_determinante",
    "matriz_con_jordan",
    "matriz_con_rango",
    "matriz_simetrica",
    "matriz_unimodular",
]
