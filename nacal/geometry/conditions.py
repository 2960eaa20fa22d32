"""A line or a plane that holds some figures, and is parallel or perpendicular to others.

Each condition gives a vector that runs along what is wanted, or one that is perpendicular to it.
"""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from nacal.errors import NoExiste
from nacal.geometry import writing
from nacal.geometry.flats import Flat, FlatLike, assumed_by, flats, is_hyperplane
from nacal.geometry.vectors import kept_independent
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.notation.work import gathers, refusal
from nacal.render.page import Page
from nacal.render.phrases import flat_vector
from nacal.scalars.assumptions import assume
from nacal.scalars.exact import is_scalar

Figures: TypeAlias = FlatLike | Sequence[FlatLike | None] | None


class Conditions(NamedTuple):
    """What a line or a plane must hold, be parallel to, and be perpendicular to."""

    held: list[Flat]
    parallel: list[Flat]
    perpendicular: list[Flat]

    @classmethod
    def of(cls, *given: Figures) -> "Conditions":
        """From a user's figure, or list of figures, for each of the three."""
        groups = list(map(_several, given))
        figures = iter(flats(*(X for group in groups for X in group)))
        found = cls(*([next(figures) for _ in group] for group in groups))
        if not all(_is_directed(X) or is_hyperplane(X) for X in found.figures):
            raise ValueError(tr("A condition needs a vector, a line or a plane in space."))
        if any(telling(X).es_nulo() for X in found.parallel + found.perpendicular):
            raise NoExiste(tr("The direction of a line cannot be zero."))
        return found

    @property
    def figures(self) -> list[Flat]:
        """All of them."""
        return [X for group in self for X in group]

    @property
    def point(self) -> Vector:
        """A point of what is wanted."""
        return self.held[0].v

    def along(self) -> list[Vector]:
        """Vectors among its directions."""
        return [
            *(u for X in self.held for u in X.direcciones),
            *(X.v - self.point for X in self.held[1:]),
            *(telling(X) for X in self.parallel if _is_directed(X)),
            *(telling(X) for X in self.perpendicular if not _is_directed(X)),
        ]

    def across(self) -> list[Vector]:
        """Vectors that are perpendicular to it."""
        return [
            *(telling(X) for X in self.parallel if not _is_directed(X)),
            *(telling(X) for X in self.perpendicular if _is_directed(X)),
        ]

    @gathers
    def check(self, dimension: int, rep: int) -> None:
        """Refuse conditions that no flat of that dimension meets, or that many do."""
        along, across, n = self.along(), self.across(), self.point.n
        inside, outside = (Matrix(v).rg() if v else 0 for v in (along, across))
        oblique = Vector([u * w for u in along for w in across])
        assume(stated := assumed_by(*self.figures))
        if inside > dimension or outside > n - dimension or oblique.no_es_nulo():
            assume(kept_independent([oblique]) if oblique.no_es_nulo() else [])
            message = (
                tr("No line meets all these conditions.")
                if dimension == 1
                else tr("No plane meets all these conditions.")
            )
            raise refusal(message, self.page, rep)
        if inside < dimension and outside < n - dimension:
            message = (
                tr("Many lines meet these conditions.")
                if dimension == 1
                else tr("Many planes meet these conditions.")
            )
            advice = tr("One more is needed.")
            raise refusal(f"{message} {advice}", self.page, rep, assumed=stated, always=True)

    def page(self) -> Page:
        """The vector that each condition gives."""
        page = Page()
        for X in self.held:
            if len(X.direcciones):
                sentence = tr("It holds {X}, so it goes through {P} and has the direction {u}.")
                for u in X.direcciones:
                    page.say(sentence, X=X, P=flat_vector(X.v), u=flat_vector(u))
            else:
                page.say(tr("It goes through {P}."), P=X)
        for X in (X for X in self.held[1:] if X.v != self.point):
            page.say(tr("A direction goes from one point to the other:"))
            page.show(writing.difference("PQ", self.point, X.v))
        for X in self.parallel:
            sentence = tr("It is parallel to {X}, so {u} is perpendicular to it.")
            if _is_directed(X):
                sentence = tr("It is parallel to {X}, so it has the direction {u}.")
            page.say(sentence, X=X, u=flat_vector(telling(X)))
        for X in self.perpendicular:
            sentence = tr("It is perpendicular to {X}, so the normal {u} is a direction of it.")
            if _is_directed(X):
                sentence = tr("It is perpendicular to {X}, and so to the vector {u}.")
            page.say(sentence, X=X, u=flat_vector(telling(X)))
        return page


def _several(given: Figures) -> list[FlatLike]:
    if isinstance(given, (list, tuple)) and not any(map(is_scalar, given)):
        return [X for X in given if X is not None]
    return [] if given is None else [given]  # type: ignore[list-item]


def _is_directed(X: Flat) -> bool:
    """Whether it is a vector or a line, which a direction tells, and not a normal."""
    return len(X.direcciones) < 2


def telling(X: Flat) -> Vector:
    """The one vector that says how it lies: itself, its direction or its normal."""
    return X.normal if not _is_directed(X) else X.direccion if len(X.direcciones) else X.v
