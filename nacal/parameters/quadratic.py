"""The sign of a quadratic form, case by case."""

from __future__ import annotations

from functools import partial
from typing import Literal, TypeAlias, cast

import sympy

from nacal.algebra.rings import parameters_of
from nacal.course.congruence import Signature, check_symmetric
from nacal.course.snapshot import check_real
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.aliases import MatrixLike, ScalarLike
from nacal.notation.matrix import Matrix, as_matrix
from nacal.notation.work import reported, worked
from nacal.parameters import quadratic_pages as pages
from nacal.parameters.cases import ByCases, Case
from nacal.parameters.conditions import piecewise
from nacal.parameters.lagrange import FormStudy
from nacal.parameters.polynomials import (
    Variables,
    check_order,
    matrix_of,
    named,
    read_form,
    usual_variables,
)
from nacal.parameters.statements import case_list, case_table
from nacal.readers.equations import UnknownsLike
from nacal.readers.reading import noticed
from nacal.render.page import Page
from nacal.scalars.exact import Scalar, exact, is_scalar, to_sympy

Kind: TypeAlias = Literal[
    "definida positiva",
    "semidefinida positiva",
    "definida negativa",
    "semidefinida negativa",
    "indefinida",
    "nula",
]


class CasoDeForma(Case):
    """The values of the parameters for which a quadratic form has one signature.

    Attributes
    ----------
    condicion
        The values, as a SymPy Boolean that may hold inequalities.
    tipo
        ``'definida positiva'``, ``'semidefinida positiva'``, ``'definida negativa'``,
        ``'semidefinida negativa'``, ``'indefinida'`` or ``'nula'``. A semidefinite form is one
        that is not definite.
    signatura
        The numbers of positive, negative and zero squares.
    cuadrados
        The form as a sum of squares of independent linear forms, at every point of the case. It is
        a ``Piecewise`` if no one formula is found for them all.

    Examples
    --------
    >>> x, y = sympy.symbols('x y')
    >>> case = forma_cuadratica(x**2 + 2*x*y + a*y**2).caso({a: 3})
    >>> case.condicion, case.tipo, case.cuadrados
    (a > 1, 'definida positiva', y**2*(a - 1) + (x + y)**2)
    """

    def __init__(self, study: FormStudy, index: int, variables: Variables) -> None:
        zone, self.signatura, parts = study.cases[index]
        self.condicion, self.tipo = zone.condition, _kind(self.signatura)
        sums = [pages.sum_of(part, stages, variables) for part, stages in parts]
        self.cuadrados = piecewise(sums, [part.condition for part, _ in parts])
        self._squares = partial(pages.squares_page, study, index, variables)
        worked(self, partial(pages.case_page, study, index, variables), assumed=())

    def _answer(self) -> Page:
        return pages.verdict(self.signatura).show(self._squares())


class FormaCuadratica(ByCases[CasoDeForma]):
    """What `forma_cuadratica` gives. It displays its cases, and `tex` holds the whole reasoning.

    Attributes
    ----------
    A
        The symmetric matrix of the form.
    variables, parametros
        The variables in the order of A, and the parameters in alphabetical order.
    menores
        Sylvester's minors: the leading principal minors of A.
    casos
        One for each signature, from the positive definite to the negative definite.

    Examples
    --------
    >>> F = forma_cuadratica(Matrix([[2, 1], [1, a]]))
    >>> F.variables, F.menores
    ([x, y], [2, 2*a - 1])
    """

    def __init__(self, A: Matrix, variables: Variables, written: list[Scalar]) -> None:
        study = FormStudy(inner.columns(A), written)
        super().__init__(study.entries)
        self.A, self.variables = A, list(variables)
        self.casos = [CasoDeForma(study, k, variables) for k in range(len(study.cases))]
        self.menores = [to_sympy(study.space.scalar(x)) for x in study.minors]
        worked(self, partial(pages.whole_page, study, variables), assumed=())

    @property
    def tipo(self) -> Kind:
        """The type, if there is just one case.

        Examples
        --------
        >>> forma_cuadratica(Matrix([[1, 1], [1, 1]])).tipo
        'semidefinida positiva'
        """
        return self._only("tipo").tipo

    @property
    def signatura(self) -> Signature:
        """The numbers of positive, negative and zero squares, if there is just one case.

        Examples
        --------
        >>> forma_cuadratica(Matrix([[1, 1], [1, 1]])).signatura
        Signature(positivos=1, negativos=0, nulos=1)
        """
        return self._only("signatura").signatura

    @property
    def cuadrados(self) -> sympy.Expr:
        """The form as a sum of squares, if there is just one case.

        Examples
        --------
        >>> forma_cuadratica(Matrix([[1, 1], [1, 1]])).cuadrados
        (x + y)**2
        """
        return self._only("cuadrados").cuadrados

    def _piece(self) -> Page:
        if self.casos[0].condicion is sympy.true:
            return Page().show(self.casos[0])
        cells = [[pages.kind(case.signatura), tuple(case.signatura)] for case in self.casos]
        conditions = [case.condicion for case in self.casos]
        return case_table([tr("Type"), tr("Signature")], conditions, cells) or case_list(
            conditions, (pages.verdict(case.signatura) for case in self.casos)
        )


def forma_cuadratica(
    q: ScalarLike | MatrixLike | str, *, variables: UnknownsLike | None = None, rep: int = 0
) -> FormaCuadratica:
    """Classify a real quadratic form, for every real value of its parameters.

    Parameters
    ----------
    q
        A polynomial whose terms all have degree 2 in the variables, its text, or a symmetric
        matrix. The coefficients may be polynomials in the parameters, or quotients of them. A text
        may name the variables, as in ``"q(x, y, z) = x^2 + 2axy"``.
    variables
        By default, those of x, y, z, t, u, v, w and x1, x2, ... that appear; t, u, v and w are
        parameters if that is what makes q quadratic. With other letters, they are the only symbols
        in which it is. A variable that does not appear must be named: it changes the type.
    rep
        Display Sylvester's minors and Lagrange's method.

    Returns
    -------
    FormaCuadratica
        Its ``casos`` each have ``condicion``, ``tipo``, ``signatura`` and ``cuadrados``, and
        ``caso({a: 1})`` picks one. With just one case, it has the last three itself.

    Raises
    ------
    ValueError
        If `q` is no real quadratic form, or is past the limits of `discute`.

    Examples
    --------
    >>> forma_cuadratica("x^2 + 4xy + y^2")
    The form is indefinite, with signature (1, 1, 0).
    q = (x + 2 y)^2 - 3 y^2
    >>> F = forma_cuadratica("x^2 + 2axy + y^2")
    >>> [(case.condicion, case.tipo) for case in F.casos[::2]]
    [((a > -1) & (a < 1), 'definida positiva'), ((a > 1) | (a < -1), 'indefinida')]
    """
    if isinstance(q, str):
        with noticed(q) as source:
            typed = read_form(source, variables)
        q, variables = typed.value, typed.variables if variables is None else variables
    if isinstance(q, sympy.Poly):
        q = q.as_expr()
    written = [exact(q)] if is_scalar(q) else []
    if written:
        A, names = matrix_of(to_sympy(written[0]), variables)
    else:
        A, names = _with_variables(Matrix(as_matrix(cast(MatrixLike, q))), variables)
    check_real(A)
    return reported(FormaCuadratica(A, names, written), rep)


def _with_variables(A: Matrix, given: UnknownsLike | None) -> tuple[Matrix, list[sympy.Symbol]]:
    check_order(A.n)
    check_symmetric(A)
    if not A.n:
        raise ValueError(tr("The matrix is empty."))
    parameters = parameters_of(inner.scalars(A))
    names = usual_variables(A.n, parameters) if given is None else named(given, parameters)
    if len(names) != A.n:
        message = tr("The matrix has order {n}, and {count} variables are named.")
        raise ValueError(message.format(n=A.n, count=len(names)))
    if both := [name for name in names if name in parameters]:
        raise ValueError(tr("{name} cannot be both a variable and a parameter.", name=both[0]))
    return A, names


def _kind(signature: Signature) -> Kind:
    positive, negative, zero = signature
    if positive and negative:
        return "indefinida"
    if positive:
        return "semidefinida positiva" if zero else "definida positiva"
    if negative:
        return "semidefinida negativa" if zero else "definida negativa"
    return "nula"
