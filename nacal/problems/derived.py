"""A question by its name: one of the table's, or one that comes down to a few of those."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise
from typing import TYPE_CHECKING, Any, TypeAlias

import sympy

from nacal.course import FuncionLineal, SubEspacio
from nacal.errors import NoExiste
from nacal.geometry import plano, posicion_relativa, recta
from nacal.geometry.flats import Flat, flats
from nacal.geometry.programming import corners
from nacal.geometry.vectors import kept_independent
from nacal.language import quoted, tr
from nacal.notation.matrix import I, Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import Vector
from nacal.operations.fields import Input
from nacal.operations.maps import map_of
from nacal.operations.operation import Solution, found, solved
from nacal.operations.subspace_input import subspaces
from nacal.problems.applying import preimage
from nacal.problems.asking import asked, means
from nacal.problems.constructions import as_figure
from nacal.problems.hyperplanes import bisectors
from nacal.problems.inputs import (
    counted,
    fitted,
    is_form,
    is_partial,
    is_space,
    is_system,
    known_in_part,
    linear_map,
    needed,
    no_map,
    only,
)
from nacal.problems.phrases import STANDARD_BASIS, WHOLE_SPACE
from nacal.problems.scope import Thing
from nacal.problems.typed import Relations
from nacal.readers.arrays import sizes_differ
from nacal.readers.tree import Tree
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import Over, equation, flat_vector, listed
from nacal.render.pieces import PLUS, Row, piece, separated
from nacal.render.results import named
from nacal.scalars.operations import tidy

if TYPE_CHECKING:
    from nacal.problems.evaluation import Evaluation

Things: TypeAlias = Sequence[Thing]


def question(evaluation: "Evaluation", name: str, things: Things, by_cases: bool) -> Solution:
    """Its last operation. Any before that join the steps of the evaluation."""
    if name in _DERIVED:
        return _DERIVED[name](evaluation, things)
    if means(name, "imagen") and len(things) == 2:
        return _image(things)
    if things and is_form(things[0].value) and (of_form := _of_form(name, things)):
        return of_form
    is_of_all = not (things[1:] and means(name, "matriz_asociada"))  # a basis may be of that part
    if is_of_all and things and (f := linear_map(things[0].value)) and is_partial(f):
        raise known_in_part(f)
    is_by_equations = len(things) == 1 and is_system(things[0]) and is_space(things[0])
    if means(name, "dimension") and is_by_equations and not by_cases:  # a number, for a formula
        things = [things[0]._replace(value=subspaces(things[0].value.space())[0])]
    if means(name, "angulo") and things and all(map(_is_point, things)) and len(things) != 2:
        B, ends = (things[1], things[::2]) if len(things) == 3 else _at_vertex(evaluation, things)
        things = [x._replace(value=x.value - B.value) for x in counted(ends, 2)]
    if means(name, "completa_base") and things[1:] and things[-1].tree.text == WHOLE_SPACE:
        basis = asked(name, [things[:-1]], by_cases)
        if isinstance(basis.value, Matrix) and basis.value.m != things[-1].value.dim:
            raise ValueError(sizes_differ())
        return basis
    is_idle = means(name, "producto") or means(name, "coordenadas")  # as in "the product AB"
    if is_idle and len(things) == 1 and isinstance(value := things[0].value, (Matrix, Vector)):
        return Solution(None, "", value, value=value)
    solution = asked(name, [_with_corner(name, things)], by_cases)
    if len(things) != 1 or things[0].name or not solution.work:  # `renaming` sees to a name
        return solution
    return solution._replace(work=partial(evaluation.about, things[0], [solution.work]))


def _of_form(name: str, things: Things) -> Solution | None:
    """The questions that mean something else for a quadratic form than for its matrix."""
    if means(name, "diagonaliza"):
        return asked("congruencia", [things])
    if means(name, "imagen") or means(name, "inversa"):
        raise no_map(things[0])
    if not means(name, "matriz_asociada"):
        return None
    A = needed(things[0], "matrix", tr("A matrix"))
    sentence = tr("Its diagonal has the coefficients of the squares, and the rest half the others.")
    page = Page().say(sentence).show(named("A", A))
    if not things[1:] or things[1].value is STANDARD_BASIS:
        return found(A, page, named("A", A))
    [P] = fitted([Input("", "columns")], things[1:], True) or [None]
    if P is None or not P.m == P.n == A.n or not P.es_invertible():
        raise ValueError(tr("A basis of the whole space is needed here."))
    M = Matrix(~P * A * P)
    page.say(tr("The columns of P are the new basis:")).show(named("P", P))
    return found(M, page.show(equation(maths("P^T A P"), Row(~P, A, P), M)), named("P^T A P", M))


def vector_by_roles(evaluation: "Evaluation", tree: Tree) -> Solution:
    """One that is perpendicular to two others or parallel to one, and perhaps of some length."""
    pairs = list(zip(tree.signs, map(evaluation.thing, tree.parts), strict=True))
    sizes = [needed(x, "scalar", tr("A number")) for role, x in pairs if role == "length"]
    sizes += [sympy.S.One] if "unit" in tree.text else []
    things = [x for role, x in pairs if role != "length"]
    roles, are_both = [role for role in tree.signs if role != "length"], "both" in tree.text
    is_normal = roles == ["perpendicular"] * 2
    is_along = roles in (["parallel"], ["direction"]) and sizes
    if not (is_normal or is_along) or sizes[1:] or (are_both and not sizes):
        raise ValueError(
            tr("Ask for a vector perpendicular to two, or for one of some length along another.")
        )
    if is_along:
        return _of_length(evaluation, only(things, "vector", tr("A vector")), sizes[0], are_both)
    normal = asked("producto vectorial", [things])
    evaluation.assumed += kept_independent([normal.value] * normal.value.no_es_nulo())
    if normal.value.es_nulo():
        raise NoExiste(tr("The vectors are parallel, so ask for the orthogonal complement of one."))
    return _of_length(evaluation, evaluation.kept(normal), sizes[0], are_both) if sizes else normal


def _of_length(evaluation: "Evaluation", u: Vector, size: sympy.Expr, are_both: bool) -> Solution:
    if not size.is_positive:
        raise ValueError(tr("A length is a positive number."))
    w, page = size * evaluation.ask("unitario", u), Page()
    if size != 1:
        page.say(tr("Multiply it by the length that is asked for:")).show(flat_vector(w))
    page.say(tr("The only other one is its opposite:")).show(flat_vector(-w))
    answer = listed(map(flat_vector, [w, -w] if are_both else [w]))
    return Solution(lambda: page, tr("The answer:"), answer, value=[w, -w] if are_both else w)


def _at_vertex(evaluation: "Evaluation", things: Things) -> tuple[Thing, Things]:
    """The point that is named twice in "of ABC at A", and the others. "At A" takes them all."""
    if len(things) == 1:
        points = (x for x in evaluation.scope.definitions if evaluation.scope.sorts(x) == {"point"})
        things = [*things, *map(evaluation.named, points)]
    names = [x.name for x in things]
    twice = [x for x in things if x.name and names.count(x.name) == 2]
    if len(twice) != 2:
        raise ValueError(tr("Name the vertices and one of them, as in: angle of ABC at A."))
    return twice[0], [x for x in things if x.name != twice[0].name]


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
    return preimage(f, member)


def _map_and_member(things: Things) -> tuple[FuncionLineal, Any]:
    """Those of "the image of v under f", in either order."""
    member, thing = sorted(counted(things, 2), key=lambda x: linear_map(x.value) is not None)
    if is_form(thing.value):
        raise no_map(thing)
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


def _of_angle(function: Any, evaluation: "Evaluation", things: Things) -> Solution:
    """Its sine or its cosine."""
    angle = evaluation.kept(question(evaluation, "angulo", things, by_cases=False))
    line = equation(function(angle, evaluate=False), value := tidy(function(angle)))
    return found(value, Page().say(tr("So:")).show(line))


def _height(evaluation: "Evaluation", things: Things) -> Solution:
    """That of a triangle or a tetrahedron, as a length."""
    vertex, others = _at_vertex(evaluation, things)
    base = [needed(x, "vector", tr("A point")) for x in counted(others, 3 if others[2:] else 2)]
    evaluation.say(tr("The height is the distance from the vertex to what the others fix."))
    X = evaluation.kept(solved(plano(*base) if base[2:] else recta(*base)))
    return asked("distancia", [[vertex, vertex._replace(value=X, name="")]])


def _bisectors(_: "Evaluation", things: Things) -> Solution:
    return bisectors(*flats(*map(as_figure, counted(things, 2))))


def _left_kernel(evaluation: "Evaluation", things: Things) -> Solution:
    evaluation.say(tr("It is the null space of the transpose."))
    A = only(things, "matrix", tr("A matrix"))
    return asked("nulo", [[things[0]._replace(value=~A)]])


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
    "cosine": partial(_of_angle, sympy.cos),
    "sine": partial(_of_angle, sympy.sin),
    "height": _height,
    "bisectors": _bisectors,
    "left_kernel": _left_kernel,
    "perimeter": _perimeter,
    "centroid": _centroid,
    "circumcentre": _circumcentre,
}
