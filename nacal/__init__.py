"""Exact linear algebra that shows its work, in the notation of Marcos Bujosa's course.

``from nacal import *`` gives every public name, and also `sympy`, `display` and `Math`.
"""

from importlib import import_module
from typing import TYPE_CHECKING

import sympy

from nacal.course import *
from nacal.errors import MatrizSingular
from nacal.language import idioma
from nacal.notation import *
from nacal.render.output import Math, display, html, latex, pinta

__version__ = "1.0.0"

__all__ = [  # noqa: RUF022
    # General
    "Math", "MatrizSingular", "display", "html", "idioma", "latex", "pinta", "sympy",
    # The notation
    "M0", "M1", "V0", "V1", "BlockM", "BlockV", "I", "Matrix", "SisMat", "Sistema", "T", "Vector",
    "denom", "dispElim", "dispElimCF", "dispElimFyC", "expand", "factor", "filtradopasos", "fracc",
    "key", "numer", "particion", "rprElim", "rprElimCF", "rprElimFyC", "simplifica", "simplify",
    # The first course
    "SEL", "Determinante", "DiagonalizaC", "DiagonalizaCr", "DiagonalizaO", "DiagonalizaS", "EAfin",
    "Elim", "ElimF", "ElimG", "ElimGF", "ElimGJ", "ElimGJF", "Elimr", "ElimrG", "ElimrGJ",
    "FuncionLineal", "Homogenea", "InvMat", "InvMatF", "InvMatFC", "SubEspacio", "laplace",
    "signatura",
    # Canonical forms
    "autoespacio", "autovalores", "companera", "cramer", "diagonaliza", "forma_ciclica",
    "forma_equivalente", "forma_irreducible", "forma_jordan", "forma_racional", "gauss",
    "polinomio_caracteristico", "polinomio_minimo", "semejanza",
    # Inner products and quadrics
    "adjunta", "complemento_ortogonal", "completa_base", "cuadrica", "diagonaliza_hermitica",
    "espectral", "gram_schmidt", "isometria", "ldl", "minimos_cuadrados", "normal_real", "qr",
    "schur", "seudoinversa", "svd",
    # Integers, projections and series
    "dgo", "matriz_con_autovalores", "matriz_con_determinante", "matriz_con_jordan",
    "matriz_con_rango", "matriz_simetrica", "matriz_unimodular", "coseno", "diada",
    "por_proyeccion", "proyeccion", "proyector", "SerieConFinal", "SerieConPrincipio",
    "inversa_sumable",
    # Tools for students and teachers
    "discute", "comprueba", "pista", "lee_matriz", "lee_sistema", "ejercicio", "hoja",
]  # fmt: skip

# The packages past the first course are imported when one of their names is first used.
_LATER = ["forms", "metric", "integers", "projection", "series"]
_LATER += [f"teaching.{tool}" for tool in ("parameters", "checker", "readers", "exercises")]

if TYPE_CHECKING:
    from nacal.forms import *
    from nacal.integers import *
    from nacal.metric import *
    from nacal.projection import *
    from nacal.series import *
    from nacal.teaching.checker import *
    from nacal.teaching.exercises import *
    from nacal.teaching.parameters import *
    from nacal.teaching.readers import *
else:

    def __getattr__(name: str) -> object:
        for package in _LATER if name in __all__ else ():
            module = import_module(f"nacal.{package}")
            if name in module.__all__:
                globals()[name] = getattr(module, name)
                return globals()[name]
        raise AttributeError(f"module 'nacal' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
