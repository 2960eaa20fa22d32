"""Whether two matrices are similar."""

from __future__ import annotations

from functools import partial
from itertools import chain
from operator import sub

import sympy

from nacal.algebra import content
from nacal.algebra.polynomial import Polynomial
from nacal.course.reasons import inverse_page
from nacal.course.ruffini import spelled
from nacal.engine import verdicts
from nacal.forms.cyclic import stages_page
from nacal.forms.cyclic_reduction import CyclicReduction
from nacal.forms.endomorphism import Endomorphism
from nacal.forms.writing import product_name, show_product, with_blocks
from nacal.language import tr
from nacal.language.notices import warn_once
from nacal.notation import inner
from nacal.notation.aliases import MatrixLike, Symbolic
from nacal.notation.keywords import named_variable
from nacal.notation.matrix import Matrix, as_matrix
from nacal.notation.work import gathers, worked
from nacal.render.chains import assuming, with_assumptions
from nacal.render.names import maths
from nacal.render.output import show_work
from nacal.render.page import Page
from nacal.render.phrases import equation, listed, opening, side_by_side
from nacal.render.unless import exceptions
from nacal.scalars.assumptions import assume, unconditionally
from nacal.scalars.exact import Columns
from nacal.scalars.fields import Element, field_of
from nacal.scalars.operations import are_equal


@gathers
def semejanza(
    A: MatrixLike,
    B: MatrixLike,
    rep: int = 0,
    *,
    x: Symbolic | None = None,
    variable: Symbolic | None = None,
) -> Matrix | None:
    """A regular matrix P with AP = PB, or ``None`` if A and B are not similar.

    They are similar exactly when they have the same rational form, so no eigenvalue is needed, and
    P lies in the field of their entries. With parameters, the answer is for all but some special
    values, and ``P.supuestos`` says which; for ``None``, the work or else a warning does. `rep`
    and `x` are as in `diagonaliza`.

    Examples
    --------
    >>> A = Matrix([[1, 2], [3, 4]])
    >>> P = semejanza(A, ~A)
    >>> A * P == P * ~A, P.rg()
    (True, 2)
    >>> semejanza(Matrix([[1, 1], [0, 1]]), I(2)) is None
    True
    """
    x = named_variable(x, variable)
    A, B = as_matrix(A), as_matrix(B)
    A, B = Matrix(A, B.modulo), Matrix(B, A.modulo)
    f, g = Endomorphism(A, x, inner.scalars(B)), Endomorphism(B, x, inner.scalars(A))
    with unconditionally():
        P = _change_of_basis(f, g)
    if P is not None:
        assumed = [x for M in (f, g) for x in CyclicReduction.of(M, rational=True).assumptions()]
        return worked(P, partial(_page, f, g, Matrix(P)), rep, assumed=assumed)
    assume(assumed := verdicts.conditions(_are_not_similar, f.given, g.given))
    if rep:
        show_work(with_assumptions(_page(f, g, None), assumed), rep)
    elif assumed:
        headline = exceptions(assumed, partial(_are_similar_at, A, B)).headline(
            tr("The matrices are not similar")
        )
        warn_once("similar", f"{headline.text().lines[0]} {assuming(assumed)}")
    return None


def _change_of_basis(A: Endomorphism, B: Endomorphism) -> Matrix | None:
    if A.n != B.n or not are_equal(A.characteristic.scalars(), B.characteristic.scalars()):
        return None
    (R, S), (other, T) = _form_and_basis(A), _form_and_basis(B)
    if other != R:
        return None
    columns = inner.columns(S * T**-1)
    field = field_of(*columns, modulus=R.modulo)
    if columns:
        columns = field.leave_all(content.primitive(field, field.enter_all(columns)))
    return inner.matrix(columns, R.modulo)


def _are_similar_at(A: Matrix, B: Matrix, parameter: sympy.Symbol, value: sympy.Expr) -> bool:
    return _are_not_similar(*(inner.columns(M.subs(parameter, value)) for M in (A, B))) is None


def _are_not_similar(left: Columns, right: Columns) -> verdicts.Factors | None:
    """The factors whose not vanishing keeps two matrices from being similar; `None` if they are."""
    if len(left) != len(right):
        return []
    entries = list(chain(*left, *right))
    A, B = (Endomorphism(inner.matrix(columns), others=entries) for columns in (left, right))
    field = A.field

    def differences(f: Polynomial, g: Polynomial) -> list[Element]:
        if f.degree != g.degree:
            return [field.one]
        return list(map(sub, f.coefficients, map(field.enter, g.scalars())))

    factors = verdicts.one_of(field, differences(A.characteristic, B.characteristic))
    if factors is not None:
        return factors
    first, second = CyclicReduction.of(A, rational=True), CyclicReduction.of(B, rational=True)
    witnesses = chain(*map(differences, first.polynomials, second.polynomials))
    if (factors := verdicts.one_of(field, witnesses)) is None:
        return None
    return list(dict.fromkeys(first.assumptions() + second.assumptions() + factors))


def _form_and_basis(A: Endomorphism) -> tuple[Matrix, Matrix]:
    reduction = CyclicReduction.of(A, rational=True)
    F = reduction.form()
    return with_blocks(F, (f.degree for f in reduction.polynomials)), F.P


def _page(A: Endomorphism, B: Endomorphism, P: Matrix | None) -> Page:
    page = opening(A.modulus)
    if A.n != B.n:
        return page.say(tr("The orders are {m} and {n}, so they are not similar."), m=A.n, n=B.n)
    page.say(tr("Two matrices are similar exactly when they have the same invariant factors."))
    for name, M in (("A", A), ("B", B)):
        reduction = CyclicReduction.of(M, rational=True)
        page.say(
            tr("Those of {name}: {polynomials}."),
            name=maths(name),
            polynomials=listed(spelled(f, A.x) for f in reduction.polynomials),
        )
        page.because(partial(stages_page, reduction, name))
    if P is None:
        return page.say(tr("They differ, so the matrices are not similar."))
    (R, S), (_, T) = _form_and_basis(A), _form_and_basis(B)
    page.say(
        tr("So both have the rational form {R}, with {first} and {second}:"),
        R=maths("R"),
        first=equation(product_name("AS"), product_name("SR")),
        second=equation(product_name("BT"), product_name("TR")),
    )
    page.show(side_by_side(*map(equation, map(maths, "RST"), (R, S, T))))
    page.say(
        tr("Then {identity} holds for {quotient} and its non-zero multiples, such as"),
        identity=equation(product_name("AP"), product_name("PB")),
        quotient=maths("S T^-1"),
    )
    return page.show(equation(maths("P"), P)).because(partial(_quotient_page, S, T))


def _quotient_page(S: Matrix, T: Matrix) -> Page:
    inverse = inner.inverse(T)
    page = Page().show(equation(maths("T^-1"), inverse)).because(partial(inverse_page, T))
    return show_product(page, maths("S T^-1"), S, inverse)
