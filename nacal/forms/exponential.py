"""The exponential of a matrix, which solves x' = Ax."""

from __future__ import annotations

from functools import cache, partial

import sympy

from nacal.forms.components import Term, components, summed, unreal_roots, waves
from nacal.forms.function_pages import through_jordan
from nacal.notation import inner
from nacal.notation.aliases import MatrixLike, ScalarLike
from nacal.notation.matrix import Matrix
from nacal.notation.properties import square_order
from nacal.notation.work import gathers, worked
from nacal.render.names import maths
from nacal.render.phrases import combination, raised
from nacal.render.pieces import Formula, Piece
from nacal.scalars.exact import exact, from_sympy, to_sympy
from nacal.scalars.numeric import approximation
from nacal.scalars.operations import tidy


@gathers
def exponencial(A: MatrixLike, t: ScalarLike = 1, *, rep: int = 0) -> Matrix:
    """The matrix e^(At) = I + At + (At)²/2! + ..., by the Jordan form.

    The solution of x' = Ax with x(0) = x0 is ``exponencial(A, t) * x0``. A real matrix with
    eigenvalues a ± bi gives cosines and sines. If they are ``CRootOf``, a and b are their ``re``
    and ``im``; those stay as complex exponentials if the matrix has parameters, or radicals that
    raise their degree past its order.

    Raises
    ------
    ValueError
        Past order 12, modulo a prime, or if `autovalores` does.

    Examples
    --------
    >>> print(exponencial(Matrix([[0, -1], [1, 0]]), x))
    | cos(x) -sin(x)|
    | sin(x)  cos(x)|
    >>> exponencial(Matrix([[2, 1], [0, 2]])) | 2
    Vector([exp(2), exp(2)])
    """
    A, time = Matrix(A).copy(), to_sympy(exact(t))
    square_order(A)
    terms: list[Term] = []
    is_real = all(x.is_number and not unreal_roots(x) and x.is_real for x in A.vec())
    for value, matrices, parts in components(A):
        if is_real and [root.poly.degree() <= A.n for root in unreal_roots(value)] == [True]:
            terms += _waves_by_parts(value, matrices, time)
        elif parts is None:
            terms.append((matrices, _exp(value * time)))
        else:
            terms += waves(matrices, sympy.exp(parts[0] * time), parts[1] * time)
    E = summed(A.n, terms, partial(_entry, time, sympy.S.Zero))
    work = partial(through_jordan, A, partial(_name, time), partial(_entry, time), E.copy())
    return worked(E, work, rep)


def _waves_by_parts(value: sympy.Expr, matrices: list[Matrix], t: sympy.Expr) -> list[Term]:
    """As `waves`, in the real and imaginary parts of a `CRootOf`; none for the lower of a pair."""
    [root] = unreal_roots(value)
    if sympy.im(approximation(root)) < 0:
        return []
    a, b = sympy.re(root, evaluate=False), sympy.im(root, evaluate=False)
    z, powers = sympy.Dummy(), [(sympy.S.One, sympy.S.Zero)]
    while len(powers) < root.poly.degree():
        p, q = powers[-1]
        real, imaginary = (sympy.expand_mul(x, deep=False) for x in (a * p - b * q, a * q + b * p))
        powers.append((real, imaginary))

    @cache
    def in_the_root(x: sympy.Expr) -> sympy.Poly:
        return sympy.Poly(x.xreplace({root: z}), z)

    def part(k: int, x: sympy.Expr) -> sympy.Expr:
        return sympy.Add(*(c * powers[j][k] for (j,), c in in_the_root(x).terms()))

    def parts(k: int, Z: Matrix) -> Matrix:
        return inner.matrix([[from_sympy(part(k, x)) for x in column] for column in Z])

    size, angle = _exp(part(0, tidy(value)) * t), part(1, tidy(value)) * t
    doubled = [2 * Z for Z in matrices]  # which also makes each entry a polynomial in the root
    return [
        ([parts(0, Z) for Z in doubled], size * sympy.cos(angle, evaluate=False)),
        ([parts(1, Z) for Z in doubled], -size * sympy.sin(angle, evaluate=False)),
    ]


def _entry(t: sympy.Expr, value: sympy.Expr, k: int) -> sympy.Expr:
    return _exp(value * t) * t**k / sympy.factorial(k)


def _exp(x: sympy.Expr) -> sympy.Expr:
    """SymPy would isolate every complex root, just to see whether this one is a multiple of πi."""
    return sympy.exp(x, evaluate=not x.has(sympy.CRootOf))


def _name(t: sympy.Expr, letter: str) -> Piece:
    return raised(Formula("e"), combination([(t, maths(letter))]))
