"""The worked solution that powers and exponentials share: f(A) = P f(J) P⁻¹."""

from collections.abc import Callable

import sympy

from nacal.course import InvMatF
from nacal.forms.components import unreal_roots
from nacal.forms.jordan import diagonaliza, forma_jordan
from nacal.language import tr
from nacal.notation.matrix import M0, Matrix
from nacal.notation.work import work_of
from nacal.render.chains import with_assumptions
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import THIN, equation, raised
from nacal.render.pieces import Piece, Row
from nacal.render.results import named
from nacal.scalars.exact import parts_of

#: Gives the name of f at a matrix, from the letter of that matrix.
Name = Callable[[str], Piece]
#: Gives what lies k places above the diagonal in f of a Jordan block, from its eigenvalue and k.
Entry = Callable[[sympy.Expr, int], sympy.Expr]


def basis_page(A: Matrix) -> Page:
    """The work that finds a basis of eigenvectors, or of Jordan chains."""
    J = forma_jordan(A)
    return _with_own_conditions(_form_page(A, J), J)


def power_name_of(n: object, letter: str) -> Piece:
    """The `Name` of the n-th power, once it is given n."""
    return raised(maths(letter), n)


def through_jordan(A: Matrix, name: Name, entry: Entry, result: Matrix) -> Page:
    """Find P and J, apply the function to each block, and go back."""
    J = forma_jordan(A)
    letter = "D" if J.es_diagonal() else "J"
    page = _form_page(A, J)
    blocks = (
        Matrix([[entry(value, j - i) if j >= i else 0 for j in range(size)] for i in range(size)])
        for value, size in J.bloques
    )
    identity = equation(name("A"), Row(maths("P"), THIN, name(letter), THIN, maths("P^-1")))
    page.say(
        tr("Then {identity}, and a diagonal matrix goes entry by entry:")
        if letter == "D"
        else tr("Then {identity}, and a Jordan form goes block by block:"),
        identity=identity,
    )
    page.show(equation(name(letter), M0(0).extDiag(list(blocks)).copy()))
    if not any(value.has(sympy.CRootOf) for value, _ in J.bloques):  # or it would fill pages
        inverse = InvMatF(J.P)
        page.show(named("P^-1", inverse)).because(work_of(inverse).page)
    _with_own_conditions(page, J)
    is_complex = any(x.has(sympy.I) or unreal_roots(x) for x in J.diag())
    parts = set(parts_of(sympy.Tuple(*result.vec())))
    has_waves = any(isinstance(part, (sympy.cos, sympy.sin)) for part in parts)
    if is_complex and has_waves and sympy.I not in parts:
        page.say(
            tr("Multiply out. By Euler's formula, conjugate terms add up to cosines and sines:")
        )
    else:
        page.say(tr("Multiply out:"))
    return page.show(equation(name("A"), result))


def _form_page(A: Matrix, J: Matrix) -> Page:
    return work_of(diagonaliza(A) if J.es_diagonal() else J).page()


def _with_own_conditions(page: Page, J: Matrix) -> Page:
    if J.supuestos:
        page.say(tr("Only these steps need the following; the result has its own conditions."))
    return with_assumptions(page, J.supuestos)
