"""A question by its name: one of the table's, or one that comes down to a few of those."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, Any, TypeAlias

import sympy

from nacal.course import FuncionLineal, SubEspacio
from nacal.geometry import plano, posicion_relativa
from nacal.geometry.flats import Flat
from nacal.geometry.programming import corners
from nacal.language import quoted, tr
from nacal.notation.matrix import I, Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import Vector
from nacal.operations.maps import map_of
from nacal.operations.operation import Solution, found, solved
from nacal.problems.asking import asked, means
from nacal.problems.inputs import counted, linear_map, needed
from nacal.problems.phrases import STANDARD_BASIS, WHOLE_SPACE
from nacal.problems.scope import Thing
from nacal.problems.typed import Relations
from nacal.render.page import Page
from nacal.render.phrases import Over, equation, flat_vector, listed
from nacal.render.pieces import PLUS, Row, piece, separated

if TYPE_CHECKING:
    from nacal.problems.evaluation import Evaluation

Things: TypeAlias = Sequence[Thing]


def question(evaluation: "Evaluation", name: str, things: Things, by_cases: bool) -> Solution:
    """Its last operation. Any before that join the steps of the evaluation."""
    if name in _DERIVED:
        return _DERIVED[name](evaluation, things)
    if means(name, "imagen") and len(things) == 2:
        return _image(things)
    if means(name, "angulo") and len(things) == 3 and all(map(_is_point, things)):
        A, B, C = things  # the angle ABC
        things = [x._replace(value=x.value - B.value) for x in (A, C)]
    is_idle = means(name, "producto") or means(name, "coordenadas")  # as in "the product AB"
    if is_idle and len(things) == 1 and isinstance(value := things[0].value, (Matrix, Vector)):
        return Solution(None, "", value, value=value)
    return asked(name, [_with_corner(name, things)], by_cases)


def _is_point(thing: Thing) -> bool:
    return isinstance(thing.value, Vector) and not thing.name.islower()


def _with_corner(name: str, things: Things) -> Things:
    """The triangle on u and v, or the tetrahedron on u, v and w, has a vertex at the origin."""
    edges = 2 if "triang" in name else 3 if "tetra" in name else None
    are_edges = all(isinstance(x.value, Vector) and x.name.islower() for x in things)
    if len(things) != edges or not are_edges:
        return things
    return [things[0]._replace(value=0 * things[0].value, name=""), *things]


def _whole_space(_: "Evaluation", things: Things) -> Solution:
    basis = I(int(things[0].value)).sis()
    return Solution(None, "", basis, value=SubEspacio(basis))


def _standard_basis(_: "Evaluation", things: Things) -> Solution:
    """With no space named, it waits for the size of what it is used with."""
    basis = I(n).sis() if (n := int(things[0].value)) else STANDARD_BASIS
    return Solution(None, "", basis, value=basis)


def _image(things: Things) -> Solution:
    """The value of a map at a vector, a polynomial or a matrix."""
    f, member = _map_and_member(things)
    value = f(member)
    shown = flat_vector(value) if isinstance(value, Vector) else value
    return found(value, Page().show(shown), shown, f.dominio.supuestos)


def _preimage(_: "Evaluation", things: Things) -> Solution:
    f, member = _map_and_member(things)
    return solved(f.preimagen_de(member))


def _map_and_member(things: Things) -> tuple[FuncionLineal, Any]:
    """Those of "the image of v under f", in either order."""
    member, thing = sorted(counted(things, 2), key=lambda x: linear_map(x.value) is not None)
    f = needed(thing, "map", tr("A map"))
    return f if isinstance(f, FuncionLineal) else map_of(f), member.value


def _nullity(_: "Evaluation", things: Things) -> Solution:
    kernel = asked("nucleo", [things])
    return kernel._replace(value=kernel.value.dim)


def _vertices(_: "Evaluation", things: Things) -> Solution:
    for thing in things or counted(things, 1):
        if not isinstance(thing.value, Relations):
            typed = quoted(thing.tree.span.typed)
            raise ValueError(tr("Text such as x + y <= 4 is needed, not {value}.", value=typed))
    vertices, page = corners("; ".join(thing.value.text() for thing in things))
    answer = listed(map(flat_vector, vertices)) if vertices else tr("There is none.")
    return Solution(lambda: page, "", answer, value=Sistema(vertices))


def _acute_angle(_: "Evaluation", things: Things) -> Solution:
    """That of the lines along two vectors."""

    def along(u: Any) -> Any:
        return Flat(0 * u, [u]) if isinstance(u, Vector) and u.n > 1 else u

    return asked("angulo", [[x._replace(value=along(x.value)) for x in things]])


def _unit_normal(evaluation: "Evaluation", things: Things) -> Solution:
    normal = evaluation.kept(asked("producto vectorial", [things]))
    unit = evaluation.ask("unitario", normal)
    page = Page().say(tr("The only other one is its opposite:")).show(flat_vector(-unit))
    return Solution(lambda: page, tr("The answer:"), flat_vector(unit), value=unit)


def _points(things: Things) -> list[Vector]:
    """Three or more."""
    return [needed(x, "vector", tr("A point")) for x in counted(things, max(3, len(things)))]


def _perimeter(evaluation: "Evaluation", things: Things) -> Solution:
    points = _points(things)
    sides = [evaluation.ask("distancia", P, Q) for P, Q in pairwise([*points, points[0]])]
    total = sympy.Add(*sides)
    line = equation(Row(*separated(map(piece, sides), PLUS)), total)
    return found(total, Page().say(tr("Add the sides:")).show(line))


def _centroid(_: "Evaluation", things: Things) -> Solution:
    points = _points(things)
    G = sum(points[1:], points[0]) / len(points)
    mean = Over(Row(*separated(map(flat_vector, points), PLUS)), len(points))
    page = Page().say(tr("It is the mean of the vertices:")).show(equation(mean, flat_vector(G)))
    return found(G, page, flat_vector(G))


def _circumcentre(evaluation: "Evaluation", things: Things) -> Solution:
    A, B, C = counted(_points(things), 3)
    walls = [evaluation.ask("mediador", A, X) for X in (B, C)]
    walls += [evaluation.kept(solved(plano(A, B, C)))] if A.n == 3 else []
    position = posicion_relativa(*walls)
    if position.parametros or position.tipo != "secantes":
        raise ValueError(tr("A circumcentre needs a triangle with no parameters."))
    centre = evaluation.kept(solved(position))
    page = Page().say(tr("It is the point that they share:")).show(flat_vector(centre))
    return found(centre, page, flat_vector(centre))


#: The rule of each of the vocabulary's `DERIVED`, and of the space and the basis that have a name.
_DERIVED: dict[str, Callable[["Evaluation", Things], Solution]] = {
    WHOLE_SPACE: _whole_space,
    STANDARD_BASIS: _standard_basis,
    "preimage": _preimage,
    "nullity": _nullity,
    "vertices": _vertices,
    "acute": _acute_angle,
    "normal": _unit_normal,
    "perimeter": _perimeter,
    "centroid": _centroid,
    "circumcentre": _circumcentre,
}
