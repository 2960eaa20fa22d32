"""Exact linear algebra that shows its work, in the notation of Marcos Bujosa's course.

``from nacal import *`` gives every public name, and also `sympy`, `display` and `Math`.
"""

import sympy

from nacal import course, forms, integers, metric, notation, projection, series
from nacal.course import *
from nacal.errors import MatrizSingular
from nacal.forms import *
from nacal.integers import *
from nacal.language import idioma
from nacal.metric import *
from nacal.notation import *
from nacal.projection import *
from nacal.render.output import Math, display, html, latex, pinta
from nacal.series import *
from nacal.teaching import checker, exercises, parameters, readers
from nacal.teaching.checker import *
from nacal.teaching.exercises import *
from nacal.teaching.parameters import *
from nacal.teaching.readers import *

__version__ = "1.0.0"

__all__ = ["Math", "MatrizSingular", "display", "html", "idioma", "latex", "pinta", "sympy"]
__all__ += notation.__all__
__all__ += course.__all__
__all__ += forms.__all__
__all__ += metric.__all__
__all__ += integers.__all__
__all__ += projection.__all__
__all__ += series.__all__
__all__ += parameters.__all__
__all__ += checker.__all__
__all__ += readers.__all__
__all__ += exercises.__all__
