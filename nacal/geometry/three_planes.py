"""How three planes lie: the ranks of their system say what they share, and their pairs the rest."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import combinations

import sympy
from sympy.logic.boolalg import Boolean

from nacal.course import gauss
from nacal.errors import DivisionByZero
from nacal.geometry import writing
from nacal.geometry.by_cases import Collapse, Positions, listing
from nacal.geometry.flats import Flat, implicit, parameters_of, vector_form
from nacal.geometry.vectors import shortest
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.notation.work import work_of, worked
from nacal.parameters import discute
from nacal.parameters.cases import Case
from nacal.parameters.conditions import holds
from nacal.parameters.discussion import Caso
from nacal.render.page import Page

_PAIRS = [list(pair) for pair in combinations((1, 2, 3), 2)]


class Arrangement(Case):
    """How three planes lie, for some values of a parameter. Its members are those of `Posicion`."""

    def __init__(self, system: Matrix, condition: Boolean, solved: Caso | None = None) -> None:
        """With a parameter, `solved` has solutions that are defined throughout the case."""
        A, self.condicion = system | [1, 2, 3], condition
        S, self._rank = gauss(A, system | 0) if solved is None else solved, A.rg()
        self._parallel = [pair for pair in _PAIRS if (pair | A).rg() == 1]
        self._equal = [pair for pair in _PAIRS if (pair | system).rg() == 1]
        self.interseccion: Flat | set[Vector] = set()
        if isinstance(S.solP, Vector):
            self.interseccion = Flat(S.solP, list(map(shortest, S.base)))
            self.tipo = "coincidentes" if self._rank == 1 else "secantes"
        else:
            self.tipo = "paralelas" if self._rank == 1 else "sin punto común"

    def _answer(self) -> Page:
        page, common = Page(), self.interseccion
        if self.tipo == "coincidentes":
            return page.say(tr("The three equations are proportional: the planes coincide."))
        if self._rank == 3:
            return page.say(tr("They meet at the point {X}."), X=common)
        for i, j in self._equal:
            sentence = tr("Planes {i} and {j} coincide, as their equations are proportional.")
            page.say(sentence, i=i, j=j)
        if self._rank == 1:
            return page.say(tr("The normals are proportional: they are parallel planes."))
        if isinstance(common, Flat):
            if not self._equal:
                page.say(tr("No two normals are proportional, so the planes are distinct."))
            return page.say(tr("They meet in the line {X}."), X=vector_form(common))
        if self._parallel:
            i, j = self._parallel[0]
            sentence = tr(
                "Planes {i} and {j} are parallel, as only their normals are proportional. The "
                "other cuts both, and no point is on all three."
            )
            return page.say(sentence, i=i, j=j)
        return page.say(
            tr(
                "No two normals are proportional, and no point is on all three: they meet two by "
                "two, like the faces of a prism."
            )
        )


class ThreePlanes(Positions[Arrangement], Arrangement):
    """The generic `Arrangement`, and all the cases in which the three are planes."""

    def __init__(self, planes: list[Flat]) -> None:
        if any((len(X.direcciones), X.v.n) != (2, 3) for X in planes):
            raise ValueError(tr("Three figures are compared only if they are planes in space."))
        self._planes, proper = planes, sympy.And(*self._study(planes))
        if len(self.parametros) > 1:
            raise _too_general()
        system = ~Matrix([1 | _equation(X) for X in planes])
        unknowns = writing.coordinates(3, parameters_of(*planes))
        D = discute(system | [1, 2, 3], system | 0, filas=True, incognitas=unknowns)
        special = _special_values(system, [proper, *(case.condicion for case in D.casos)])
        generic = sympy.And(*(sympy.Ne(a, value) for a, value in special))
        solved = next(c for c in D.casos if _is_generic(c.condicion)) if self.parametros else None
        Arrangement.__init__(self, system, sympy.true, solved)
        self.casos = [Arrangement(system, generic, solved)]
        for a, value in special:
            try:
                if holds(proper, self._point({a: value})):
                    self.casos.append(Arrangement(system.subs(a, value), sympy.Eq(a, value)))
            except DivisionByZero:
                continue
        work = partial(_page, work_of(D).page, self.casos, self._collapses)
        worked(self, work, assumed=[a - value for a, value in special])


def _equation(X: Flat) -> Matrix:
    return X.sistema if X.sistema is not None and X.sistema.m == 1 else implicit(X)


def _is_generic(condition: Boolean) -> bool:
    """Whether it holds at all but a few values."""
    return bool(
        condition.xreplace(
            {e: isinstance(e, sympy.Ne) for e in condition.atoms(sympy.Eq, sympy.Ne)}
        )
    )


def _special_values(system: Matrix, known: list[Boolean]) -> list[tuple[sympy.Symbol, sympy.Expr]]:
    """Where one of some conditions changes, or the position of two of the planes."""
    for rows in (pair | system for pair in _PAIRS):
        known = known + [case.condicion for case in discute(rows | [1, 2, 3], rows | 0).casos]
    found = {(e.lhs, e.rhs) for c in known for e in c.atoms(sympy.Eq, sympy.Ne)}
    if not all(a.is_Symbol and value.is_number for a, value in found):
        raise _too_general()
    return sorted(found, key=lambda pair: complex(pair[1]).real)


def _too_general() -> ValueError:
    return ValueError(
        tr(
            "Three planes may have one parameter, with special values that can be written. "
            "Otherwise use discute on their equations, and compare them two by two."
        )
    )


def _page(
    discussion: Callable[[], Page], cases: list[Arrangement], collapses: Sequence[Collapse] = ()
) -> Page:
    page = Page().say(tr("The common points satisfy all the equations:")).show(discussion())
    return page.say(tr("So their positions are these.")).show(listing(cases, collapses))
