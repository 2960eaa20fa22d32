"""A system with parameters, case by case."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from typing import Literal, Never, TypeAlias

import sympy

from nacal.course.equations import SEL
from nacal.course.snapshot import MemberLike, coordinates, right_hand_side
from nacal.course.unknowns import ReadSystem, check_not_parameters, checked_unknowns, unpacked
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.aliases import MatrixLike
from nacal.notation.matrix import Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import Vector
from nacal.notation.work import reported, worked
from nacal.parameters import rank_pages, report, rouche, row_pages
from nacal.parameters.analysis import Analysis, Verdict
from nacal.parameters.cases import ByCases, Case
from nacal.parameters.report import PLAIN, View
from nacal.parameters.rouche import Names
from nacal.parameters.statements import conditional, where_defined
from nacal.readers.equations import UnknownsLike
from nacal.render.page import Page
from nacal.render.phrases import equation
from nacal.settings import by_rows

Explain: TypeAlias = Callable[[], Page]


class Caso(Case):
    """One case of a discussion: some values of the parameters, and the system's answer for them.

    Attributes
    ----------
    condicion
        The values, as a SymPy Boolean made of ``Eq``, ``Ne``, ``And`` and ``Or``.
    rango
        The rank of A.
    tipo
        ``'determinado'``, ``'indeterminado'`` or ``'incompatible'``.
    solP
        A solution at every point of the case, or ``set()`` if there is none.
    base
        A basis of the null space of A at every point of the case. Values with no solution are
        not told apart for its sake, so there its entries may be ``Piecewise``.

    Examples
    --------
    >>> case = discute(Matrix([[a, 1], [a, a]]), Vector([1, 1])).caso({a: 1})
    >>> case.condicion, case.rango, case.tipo
    (Eq(a, 1), 1, 'indeterminado')
    >>> case.solP, case.base
    (Vector([1, 0]), Sistema([Vector([-1, 1]);]))
    """

    rango: int
    tipo: Literal["determinado", "indeterminado", "incompatible"]

    _names: Callable[[], Names] = tuple
    _view = PLAIN

    def __init__(
        self, verdict: Verdict, explain: Explain, A: Matrix, b: Vector, view: View
    ) -> None:
        self._verdict, self._A, self._view = verdict, A, view
        self._names = partial(_names_shown, A, b, view)
        worked(self, explain, assumed=())
        self.condicion, self.rango, point, basis = verdict
        self.tipo = "incompatible" if point is None else "indeterminado" if basis else "determinado"
        self.solP: Vector | set[Never] = set() if point is None else point.copy()
        self.base = Sistema(basis)

    def _piece(self) -> Page:
        page = conditional(self.condicion)
        if self._view.is_of_rank:
            return page.show(rank_pages.conclusion(self.rango, self._A))
        return page.show(report.conclusion(self._verdict, self._names()))


class Discusion(ByCases[Caso]):
    """What `discute` gives. It displays as a table, and `tex` holds the whole reasoning.

    Attributes
    ----------
    casos
        The cases, from the most general to the most special.
    parametros
        The parameters, in alphabetical order.

    Examples
    --------
    >>> D = discute(Matrix([[a, 1], [1, 1]]))
    >>> D.parametros, [case.condicion for case in D.casos]
    ([a], [Ne(a, 1), Eq(a, 1)])
    """

    _view = PLAIN

    def __init__(self, A: Matrix, b: Vector, view: View = PLAIN) -> None:
        augmented = A.amplia(b)
        self._A, self._b = augmented | list(range(1, A.n + 1)), augmented | 0
        super().__init__(inner.scalars(augmented))
        self._view = view
        analysis = Analysis(inner.columns(augmented)) if self.parametros else None
        found = _cases(analysis, view) if analysis else [_only_case(self._A, self._b, view)]
        self.casos = [Caso(verdict, explain, self._A, self._b, view) for verdict, explain in found]
        self._verdicts, works = zip(*found, strict=True)
        explain = partial(_whole_work, self._A, self._b, self._divisors, works, view)
        worked(self, explain, assumed=())

    def _undefined(self, divisor: str) -> str:
        return tr("The system is not defined there: an entry divides by {value}.", value=divisor)

    def _piece(self) -> Page:
        if self._view.is_of_rank:
            return rank_pages.table(self._verdicts, self._A)
        names = _names_shown(self._A, self._b, self._view)
        return report.table(self._verdicts, bool(self._b.es_nulo()), names)


def discute(
    A: MatrixLike | ReadSystem,
    b: MemberLike | None = None,
    rep: int = 0,
    *,
    filas: bool = False,
    incognitas: UnknownsLike | None = None,
) -> Discusion:
    """Discuss Ax = b: its rank and its solutions for every value of the parameters.

    The cases are disjoint, and cover every value at which the entries are defined. Values are told
    apart only if the rank or the type differs, or if no formula is found that serves both.
    Parameters are real unless they are declared otherwise, as in ``Symbol('a', complex=True)``.

    Parameters
    ----------
    A
        A matrix whose entries are polynomials in the parameters, or quotients of them; or all that
        `lee_sistema` gives, or the text that it reads.
    b
        The right-hand side. It is zero if it is left out.
    rep
        Display the reasoning.
    filas
        Reason by rows, as the classic style does: the determinant or an echelon form, the special
        values, and in each case the two ranks, the Rouché-Frobenius theorem and the solutions.
        With neither `b` nor `incognitas` it is the rank of A that is discussed, and, if A is
        square, whether it is invertible.
    incognitas
        The names of the unknowns.

    Returns
    -------
    Discusion
        Its ``casos`` each have ``condicion``, ``rango``, ``tipo``, ``solP``, ``base`` and ``tex``,
        and ``caso({a: 1})`` picks one.

    Raises
    ------
    ValueError
        If an entry is no rational function, or past the limits: 12 parameters, degree 40 in an
        entry, and 10 million operations, which take some seconds.

    Examples
    --------
    >>> D = discute(Matrix([[a, 1, 1], [1, a, 1], [1, 1, a]]), V1(3))
    >>> [(case.condicion, case.tipo) for case in D.casos[1:]]
    [(Eq(a, -2), 'incompatible'), (Eq(a, 1), 'indeterminado')]
    >>> D.caso({a: 0}).solP
    Vector([1/(a + 2), 1/(a + 2), 1/(a + 2)])
    """
    A, b, names = unpacked(A, b, incognitas)
    matrix = coordinates(A)
    if not matrix.m or not matrix.n:
        raise ValueError(tr("A system needs at least one equation and one unknown."))
    right = Vector([0] * matrix.m) if b is None else right_hand_side(matrix, b)
    if incognitas is not None:
        names = checked_unknowns(incognitas, matrix)
    check_not_parameters(names, right)
    view = View(bool(filas), names, matrix_alone=b is None and not names)
    return reported(Discusion(matrix, right, view), rep)


def _cases(analysis: Analysis, view: View) -> list[tuple[Verdict, Explain]]:
    return [
        (finding.verdict, partial(report.case_work, analysis, index, view))
        for index, finding in enumerate(analysis.findings)
    ]


def _only_case(A: Matrix, b: Vector, view: View) -> tuple[Verdict, Explain]:
    solved = SEL(A, b)
    verdict = Verdict(sympy.true, A.rg(), solved.solP if solved.eafin else None, list(solved.base))
    return verdict, partial(report.constant_work, A, b, verdict, view)


def _names_shown(A: Matrix, b: Vector, view: View) -> Names:
    """The unknowns one by one, or none if they are shown as the vector x."""
    is_named = view.unknowns or by_rows(view.rows)
    return view.names(inner.columns(A.amplia(b))) if is_named else ()


def _whole_work(
    A: Matrix, b: Vector, divisors: list[sympy.Expr], works: Iterable[Explain], view: View = PLAIN
) -> Page:
    augmented = A.amplia(b)
    if view.is_of_rank:
        page = Page().show(equation(rouche.A, A)).show(where_defined(divisors))
    elif by_rows(view.rows):
        page = row_pages.system_page(augmented, _names_shown(A, b, view), divisors)
    else:
        page = report.introduction(A, b, divisors)
    if by_rows(view.rows) and inner.parameters(augmented):
        name = rouche.A if view.is_of_rank else rouche.AUGMENTED
        page.show(row_pages.special_values(Analysis(inner.columns(augmented)), name))
    for work in works:
        page.show("").show(work())
    return page
