"""Questions that are no row of the table, and come down to a few of its rows."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise
from typing import Any, cast

import sympy

from nacal.course import FuncionLineal, SubEspacio
from nacal.geometry import plano, posicion_relativa
from nacal.geometry.flats import Flat, as_flat
from nacal.geometry.programming import corners
from nacal.language import quoted, tr
from nacal.notation.matrix import I
from nacal.notation.system import Sistema
from nacal.notation.vector import Vector
from nacal.operations import operations
from nacal.operations.operation import Solution, found, solved
from nacal.problems.inputs import converted, counted, linear_map, needed
from nacal.problems.phrases import STANDARD_BASIS, WHOLE_SPACE
from nacal.problems.scope import Thing
from nacal.problems.typed import Relations, map_of
from nacal.render.page import Page
from nacal.render.phrases import Over, equation, flat_vector, listed
from nacal.render.pieces import PLUS, Row, piece, separated


def derived(name: str, things: Sequence[Thing]) -> Solution:
    """The answer to one of the vocabulary's `DERIVED`, or the space or basis of that name."""
    if name in (WHOLE_SPACE, STANDARD_BASIS):
        if not (n := int(things[0].value)):  # its size is that of what it is used with
            return Solution(None, "", "", value=STANDARD_BASIS)
        basis = I(n).sis()
        return Solution(None, "", basis, value=SubEspacio(basis) if name == WHOLE_SPACE else basis)
    if name == "nullity":
        kernel = operations()["nucleo"].solve(needed(counted(things, 1)[0], "map", tr("A map")))
        return kernel._replace(value=kernel.value.dim)
    if name == "preimage":
        f, w = map_and_member(things)
        return solved(f.preimagen_de(w))
    if name == "vertices":
        vertices, page = corners("; ".join(map(_inequalities, things or counted(things, 1))))
        answer = listed(map(flat_vector, vertices)) if vertices else tr("There is none.")
        return Solution(lambda: page, "", answer, value=Sistema(vertices))
    if name == "normal":
        return _unit_normal(*(needed(x, "vector", tr("Vector")) for x in counted(things, 2)))
    points = [needed(thing, "vector", tr("A point")) for thing in things]
    return {"perimeter": _perimeter, "centroid": _centroid, "circumcentre": _circumcentre}[name](
        counted(points, max(3, len(points)) if name != "circumcentre" else 3)
    )


def image(f: FuncionLineal, member: Any) -> Solution:
    """The value of a map at a vector, a polynomial or a matrix."""
    value = f(member)
    shown = flat_vector(value) if isinstance(value, Vector) else value
    return found(value, Page().show(shown), shown, f.dominio.supuestos)


def map_and_member(things: Sequence[Thing]) -> tuple[FuncionLineal, Any]:
    """Those of "the image of v under f", in either order."""
    member, thing = sorted(counted(things, 2), key=lambda x: linear_map(x.value) is not None)
    f = needed(thing, "map", tr("A map"))
    return f if isinstance(f, FuncionLineal) else map_of(f), member.value


def with_standard_bases(things: Sequence[Thing]) -> list[Thing]:
    """Each standard basis with the size that the first other thing tells. A map needs none."""
    others = [x for x in things if x.value is not STANDARD_BASIS]
    if len(others) == len(things) or not others:
        return list(things)
    if linear_map(others[0].value) is not None and not others[1:]:
        return others
    A = needed(others[0], "matrix", tr("A matrix"))
    sizes = (A.n if k == 1 and converted(others[0], "map", False) else A.m for k in range(9))
    pairs = zip(things, sizes, strict=False)
    return [x._replace(value=I(n).sis()) if x.value is STANDARD_BASIS else x for x, n in pairs]


def _inequalities(thing: Thing) -> str:
    if not isinstance(thing.value, Relations):
        raise ValueError(
            tr(
                "Text such as x + y <= 4 is needed, not {value}.",
                value=quoted(thing.tree.span.typed),
            )
        )
    return thing.value.text()


def _unit_normal(u: Vector, v: Vector) -> Solution:
    normal = operations()["producto_vectorial"].solve(u, v)
    unit = operations()["unitario"].solve(normal.value)
    sentence = tr("The only other one is its opposite:")
    work = partial(_after, [normal.page, unit.page], sentence, flat_vector(-unit.value))
    return unit._replace(work=work, heading=tr("The answer:"))


def _perimeter(points: Sequence[Vector]) -> Solution:
    sides = [
        operations()["distancia"].solve(as_flat(P), as_flat(Q))
        for P, Q in pairwise([*points, points[0]])
    ]
    total = sympy.Add(*(side.value for side in sides))
    line = equation(Row(*separated((piece(side.value) for side in sides), PLUS)), total)
    work = partial(_after, [side.page for side in sides], tr("Add the sides:"), line)
    return Solution(work, "", total, value=total)


def _centroid(points: Sequence[Vector]) -> Solution:
    G = sum(points[1:], points[0]) / len(points)
    mean = Over(Row(*separated(map(flat_vector, points), PLUS)), len(points))
    page = _after([], tr("It is the mean of the vertices:"), equation(mean, flat_vector(G)))
    return found(G, page, flat_vector(G))


def _circumcentre(points: Sequence[Vector]) -> Solution:
    A, B, C = points
    walls = [operations()["mediador"].solve(A, X) for X in (B, C)]
    walls += [solved(plano(A, B, C))] if A.n == 3 else []
    position = posicion_relativa(*(wall.value for wall in walls))
    if position.parametros or position.tipo != "secantes":
        raise ValueError(tr("A circumcentre needs a triangle with no parameters."))
    centre = cast(Flat, position.interseccion).v
    pages = [x.page for x in (*walls, solved(position))]
    work = partial(_after, pages, tr("It is the point that they share:"), flat_vector(centre))
    return Solution(work, "", flat_vector(centre), value=centre)


def _after(pages: Sequence[Any], sentence: str, line: object) -> Page:
    page = Page()
    for earlier in pages:
        page.show(earlier())
    return page.say(sentence).show(line)
