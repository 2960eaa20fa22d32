"""Exact linear algebra that shows its work, in the notation of Marcos Bujosa's course.

``from nacal import *`` gives every public name, and also `sympy`, `display` and `Math`.
"""

import sympy

from nacal import course, notation
from nacal.course import *
from nacal.errors import MatrizSingular
from nacal.language import idioma
from nacal.notation import *
from nacal.render.output import Math, display, html, latex, pinta

__version__ = "1.0.0"

__all__ = ["Math", "MatrizSingular", "display", "html", "idioma", "latex", "pinta", "sympy"]
__all__ += notation.__all__
__all__ += course.__all__
