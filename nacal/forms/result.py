"""What a form is: a matrix with its change of basis."""

from collections.abc import Sequence

import sympy

from nacal.notation.history import attribute
from nacal.notation.matrix import Matrix
from nacal.render.chains import with_assumptions
from nacal.render.page import Page


class Conditional(Matrix):
    """A matrix that was found by taking some factors as non-zero."""

    _assumed: Sequence[sympy.Expr] = ()

    @attribute
    def supuestos(self) -> list[sympy.Expr]:
        """The factors, in the parameters, that must not vanish for the result to hold.

        Examples
        --------
        >>> diagonaliza(Matrix([[a, 1], [0, b]])).supuestos
        [a - b]
        """
        return list(self._assumed)

    def _displayed(self) -> Page:
        return with_assumptions(super()._displayed(), self._assumed)


class Form(Conditional):
    """A canonical form F of a matrix A, with the regular matrix ``P`` that leads to it."""

    P: Matrix
