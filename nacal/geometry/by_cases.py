"""A position that is told case by case, and the values at which a figure is not what it seems."""

from collections.abc import Sequence
from typing import NamedTuple

import sympy
from sympy.logic.boolalg import Boolean

from nacal.geometry.flats import Flat, parameters_of, scalars_of
from nacal.language import tr
from nacal.notation.aliases import SubstitutionsLike
from nacal.notation.matrix import Matrix
from nacal.parameters import discute
from nacal.parameters.cases import ByCases, Kind
from nacal.parameters.conditions import holds
from nacal.parameters.statements import conditional
from nacal.render.page import Page


class Collapse(NamedTuple):
    """Values at which the figure with that `number` loses its dimension, and the `rank` left."""

    condition: Boolean
    figure: Flat
    number: int
    rank: int

    def reason(self) -> str:
        """Why it is no such figure there."""
        if self.figure.sistema is not None:
            sentence = tr("The equations of figure {k} do not give a figure of its dimension.")
        elif len(self.figure.direcciones) == 1:
            sentence = tr("The direction of figure {k} is zero, so it is no line.")
        elif self.rank == 1:
            sentence = tr("The points of figure {k} are aligned, so it is only a line.")
        else:
            sentence = tr("The directions of figure {k} are dependent, so it loses dimension.")
        return sentence.format(k=self.number)


def proper(X: Flat, number: int = 1) -> tuple[Boolean, list[Collapse]]:
    """Where it has its generic dimension, and where a direction or an equation is lost."""
    if not parameters_of(X) or (X.sistema is None and not len(X.direcciones)):
        return sympy.true, []
    if X.sistema is None:
        cases, rank = discute(Matrix(list(X.direcciones))).casos, len(X.direcciones)
    else:
        cases = discute(X.sistema | slice(None, 0), X.sistema | 0).casos
        rank = X.v.n - len(X.direcciones)
    lost = [c for c in cases if c.rango != rank or c.tipo == "incompatible"]
    kept = sympy.Or(*(c.condicion for c in cases if c not in lost)) if lost else sympy.true
    return kept, [
        Collapse(part, X, number, c.rango) for c in lost for part in sympy.Or.make_args(c.condicion)
    ]


class Positions(ByCases[Kind]):
    """A position by cases. It has the members of the generic case, but displays them all."""

    #: The values at which a figure is lost, and which no case covers.
    _collapses: Sequence[Collapse] = ()

    def _study(self, figures: Sequence[Flat]) -> list[Boolean]:
        """Take in the figures, in the user's order. Gives where each is what it seems."""
        super().__init__(scalars_of(*figures))
        found = [proper(X, k) for k, X in enumerate(figures, 1)]
        self._collapses = [collapse for _, collapses in found for collapse in collapses]
        return [condition for condition, _ in found]

    def caso(self, valores: SubstitutionsLike = ()) -> Kind:
        """The case in which some values of the parameters lie, given as in `discute`.

        Raises
        ------
        ValueError
            Also if a figure is lost there, as a line is when its direction is zero.

        Examples
        --------
        >>> posicion_relativa('x = y = z', 'x + y + a z = 0').caso({a: -2}).tipo
        'contenida'
        """
        point = self._point(valores)
        lost = [x for x in self._collapses if holds(x.condition, point)]
        if lost and not any(holds(case.condicion, point) for case in self.casos):
            message = tr("At those values a figure is not the line or plane it seems.")
            raise ValueError(f"{message} {lost[0].reason()}")
        return super().caso(valores)

    def _piece(self) -> Page:
        return listing(self.casos, self._collapses)

    def _displayed(self) -> Page:  # the cases leave nothing assumed
        return self._piece()

    def _work(self) -> Page:
        return self._behind.page()


def listing(cases: Sequence[object], collapses: Sequence[Collapse] = ()) -> Page:
    """Each case, and then why the other values have none."""
    page = Page()
    for case in cases:
        page.show(case)
    for collapse in collapses:
        page.show(conditional(collapse.condition)).show(collapse.reason())
    return page
