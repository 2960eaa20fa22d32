"""Lines and planes by what they hold and how they lie: each role is an option of theirs."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import partial

from nacal.errors import NoExiste
from nacal.geometry import ecuaciones, perpendicular_comun, plano, posicion_relativa, recta
from nacal.geometry.flats import Flat, flats, is_hyperplane
from nacal.geometry.lines_and_planes import description, introduced
from nacal.geometry.writing import N, U, point_named, vector_named
from nacal.language import tr
from nacal.notation.vector import Vector
from nacal.notation.work import page_of
from nacal.operations.geometry import as_given
from nacal.operations.operation import Solution, solved
from nacal.problems.hyperplanes import parallels_at
from nacal.problems.inputs import needed
from nacal.problems.scope import Thing
from nacal.problems.typed import Relations
from nacal.render.page import Page
from nacal.render.phrases import flat_vector, listed


def constructed(figure: str, parts: Sequence[tuple[str, Thing]]) -> Solution:
    """The ``recta`` or the ``plano`` in which each thing has its role."""
    dimension = 1 if figure == "recta" else 2
    roles, things = [role for role, _ in parts], [thing for _, thing in parts]
    if "distance" in roles or "length" in roles:
        return _at_distance(dimension, parts)
    if roles == ["through"]:
        X = as_wanted(things[0], dimension)
        if len(X.direcciones) >= dimension:
            return as_given(X, dimension)
    if any(role == "through" and not _is_vector(x) for role, x in parts):
        # "through P and u" gives u as a direction
        roles = ["direction" if r == "through" and _is_vector(x) else r for r, x in parts]
    given: dict[str, list[Flat]] = defaultdict(list)
    for role, X in zip(roles, flats(*map(as_figure, things)) if things else (), strict=True):
        given[role].append(X)
    across = given["perpendicular"] = given["perpendicular"] + given["meets_squarely"]
    says_no_more = set(roles) <= {"perpendicular", "meets_squarely", "meets"}
    says_no_more &= all(X in across for X in given["meets"])
    if dimension == 1 and len(across) == 2 and says_no_more:
        return solved(perpendicular_comun(*across))
    if not given["through"] or len(given["through"]) > dimension + 1:
        raise ValueError(
            tr("Say what it goes through: one or two points for a line, up to three for a plane.")
        )
    return _line(given) if dimension == 1 else _plane(given)


def part_of(part: str, thing: Thing) -> Solution:
    """The ``direction`` of a line, the ``normal`` of a plane, or a ``point`` of either."""
    X = as_figure(thing)
    work: Callable[[], Page]
    if part.startswith("point") and len(X.direcciones):
        return _with_point(part.removeprefix("point").strip(), thing, X)
    if part == "normal" and is_hyperplane(X):
        vector, name, work = X.normal, N, partial(_normal_page, X)
    elif part == "direction" and len(X.direcciones) == 1:
        vector, name = X.direccion, U
        work = partial(introduced, X, "P", [U]) if X.sistema is None else partial(description, X)
    else:
        raise ValueError(tr("A line has one direction, and a plane has one normal."))
    answer = vector_named(name, vector)
    return Solution(lambda: Page().show(work()).show(answer), "", answer, X.supuestos, value=vector)


def _with_point(other: str, thing: Thing, X: Flat) -> Solution:
    """A point of a figure, and any `other` part of it."""
    if not other:
        work = partial(page_of, ecuaciones(X))
        return Solution(work, tr("A point of it:"), flat_vector(X.v), X.supuestos, value=X.v)
    vector = part_of(other, thing)
    answer = listed([point_named("P", X.v), vector.answer])
    return vector._replace(heading=tr("The answer:"), answer=answer, value=(X.v, vector.value))


def _at_distance(dimension: int, parts: Sequence[tuple[str, Thing]]) -> Solution:
    """With nothing to measure it from, the distance is from the given plane."""
    parallel = [as_wanted(x, dimension) for role, x in parts if role == "parallel"]
    measure = [x for role, x in parts if role == "distance"]
    is_said = len(parallel) == 1 and len(measure) in (1, 2) and len(parts) == len(measure) + 1
    if not is_said or len(parallel[0].direcciones) != dimension:
        raise ValueError(
            tr(
                "A distance fixes the parallels to one plane, as in: planes parallel to π at "
                "distance 3 from P."
            )
        )
    X, *others = flats(*parallel, *map(as_figure, measure[1:]))
    return parallels_at(X, needed(measure[0], "scalar", tr("A number")), others[0] if others else X)


def as_wanted(thing: Thing, dimension: int) -> Flat:
    """A figure. One equation is a line of the plane, if a line is wanted and nothing says more."""
    return thing.value.figure(dimension) if isinstance(thing.value, Relations) else as_figure(thing)


def _is_vector(thing: Thing) -> bool:
    return isinstance(thing.value, Vector) and thing.name[:1] in tuple("uvwdn")


def _normal_page(X: Flat) -> Page:
    return Page().say(tr("The coefficients of {X} give a normal."), X=X)


def as_figure(thing: Thing) -> Flat:
    """A thing that must be a point, a line or a plane."""
    return needed(thing, "figure", tr("A point, a line or a plane"))


def _line(given: dict[str, list[Flat]]) -> Solution:
    P, *others = given["through"]
    if any(len(X.direcciones) for X in given["through"]):
        raise ValueError(tr("A line goes through points."))
    # A line through P that meets r lies in the plane of P and r.
    walls = [plano(X, P) for X in given["meets"]]
    parallel = given["parallel"] + given["direction"] + given["inside"] + walls
    across = given["perpendicular"] + given["normal"]
    if len(parallel) == 1 and not (across or others or len(parallel[0].direcciones)):
        line = recta(P.v, direccion=parallel[0].v)
    elif parallel or across or not others:
        line = recta(P, *others, paralela=parallel, perpendicular=across)
    else:
        line = recta(P.v, others[0].v)
    # The perpendicular to one figure, with no other condition, meets it already.
    met = given["meets"] + (given["meets_squarely"] if parallel or others or across[1:] else [])
    checks = [(X, "secantes") for X in met] + [(X, "contenida") for X in given["inside"]]
    if any(posicion_relativa(line, X).tipo != position for X, position in checks):
        raise NoExiste(tr("No line meets all these conditions."))

    def work() -> Page:
        page = Page()
        for X, wall in zip(given["meets"], walls, strict=True):
            sentence = tr("To meet {X}, it must lie in the plane of that line and the point.")
            page.say(sentence, X=X).show(page_of(wall))
        return page.show(page_of(line))

    return solved(line)._replace(work=work)


def _plane(given: dict[str, list[Flat]]) -> Solution:
    if given["meets"] or given["inside"]:
        raise ValueError(tr("A plane is fixed by what it holds, its parallels and perpendiculars."))
    held, parallel = given["through"], given["parallel"] + given["direction"]
    across = given["perpendicular"] + given["normal"]
    if len(held) == 3 and not (parallel or across or any(len(X.direcciones) for X in held)):
        return solved(plano(*(X.v for X in held)))
    return solved(plano(*held, paralelo=parallel, perpendicular=across))
