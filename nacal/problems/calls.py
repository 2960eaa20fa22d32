"""What a call asks for, and of which things: a construction, an intersection or a question."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import sympy

from nacal.course.members import length_of
from nacal.errors import NoExiste
from nacal.geometry import posicion_relativa
from nacal.language import tr
from nacal.language.notices import warn_once
from nacal.notation.matrix import Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import V0, Vector
from nacal.operations.operation import Solution, solved
from nacal.problems import vocabulary as v
from nacal.problems.applying import preimage
from nacal.problems.asking import asked, means
from nacal.problems.constructions import as_figure, as_wanted, constructed, part_of
from nacal.problems.derived import question, vector_by_roles
from nacal.problems.formulas import Formulas
from nacal.problems.hyperplanes import cuts_with_axes
from nacal.problems.inputs import is_space, linear_map, usable
from nacal.problems.phrases import STANDARD_BASIS
from nacal.problems.scope import Thing
from nacal.readers.tree import Tree

if TYPE_CHECKING:
    from nacal.problems.evaluation import Evaluation

#: The rows whose answer depends on where a figure is, and not only on its direction.
_OF_PLACES = ("distancia", "proyeccion", "simetrico", "posicion_relativa")
#: Those in which the order of two figures does not matter, so that "between both" will do.
_OF_A_PAIR = ("distancia", "angulo", "perpendicular_comun")


def called(evaluation: "Evaluation", tree: Tree, by_cases: bool) -> Solution:
    """The solution of a call. A whole question is answered `by_cases`."""
    name, parts = tree.text, tree.parts
    if name in v.VECTORS_BUILT.values():
        return vector_by_roles(evaluation, tree)
    if any(x.kind == "call" and x.text in v.AXES.values() for x in (tree, *parts)):
        return _with_axes(evaluation, tree)
    if name in v.FIGURES.values() and (tree.signs or not parts):
        pairs = zip(tree.signs, parts, strict=True)
        return constructed(name, [x for pair in pairs for x in _role(evaluation, *pair)])
    if name in (v.PARTS | v.A_POINT).values() and len(parts) == 1:
        return part_of(name, evaluation.thing(parts[0]))
    if _is_meeting(name):
        return _intersection(evaluation.things(parts))
    if not parts:
        return _of_latest_data(evaluation, name, by_cases)
    if name == STANDARD_BASIS and parts[0].text == "0" and by_cases:  # alone, it needs a size
        if not (n := evaluation.scope.dimension):
            raise ValueError(tr("Say of which space, as in: standard basis of R^3."))
        parts = (parts[0]._replace(text=str(n)),)
    are_terms = (isinstance(evaluation.thing(x).value, (Matrix, Vector, sympy.Expr)) for x in parts)
    if name in ("suma", "sum") and all(are_terms):
        return Formulas(evaluation).solution(Tree("sum", tree.span, "", parts, ("+",) * len(parts)))
    if parts[1:] and any(means(name, row) for row in _OF_PLACES):
        evaluation.check_places(parts, or_vectors=means(name, "proyeccion"))
    if not parts[1:] and evaluation.run_in(parts[0]):
        try:
            return question(evaluation, name, evaluation.things(parts), by_cases)
        except ValueError:  # then PQ is one vector
            if len(parts[0].parts) != 2:
                raise
    return question(evaluation, name, _arguments(evaluation, parts), by_cases)


def _is_meeting(name: str) -> bool:
    return name in v.MEETING.values() or means(name, "interseccion")


def _of_latest_data(evaluation: "Evaluation", name: str, by_cases: bool) -> Solution:
    """As in "discuss the system", which names nothing."""
    things = list(map(evaluation.named, evaluation.scope.latest_data()))
    found = (solution.value for solution in evaluation.scope.memory.solutions.values())
    matrices = [x for x in things if isinstance(x.value, Matrix)]
    is_doubtful = matrices[1:] or any(isinstance(x, Matrix) for x in found)
    if matrices and matrices[0] is things[0] and is_doubtful:
        notice = tr("A line that names nothing is asked of {name}.", name=things[0].name)
        warn_once(notice, notice)
    if name in v.DERIVED.values():
        return question(evaluation, name, things[:1], by_cases)
    readings = [[x] for x in things]
    if means(name, "posicion_relativa"):
        readings = [[x for x in things[::-1] if not isinstance(x.value, Vector)]]
    elif len(things) == 2 and any(means(name, row) for row in _OF_A_PAIR):
        readings.append(things[::-1])
    return asked(name, readings, by_cases)


def _arguments(evaluation: "Evaluation", trees: Sequence[Tree]) -> list[Thing]:
    """The points of ABC are three, and so are those that another operation finds."""
    things = []
    for tree in trees:
        are_points = tree.span.typed.isupper() and evaluation.run_in(tree)[2:]
        for thing in evaluation.things([tree]) if are_points else [evaluation.thing(tree)]:
            values = thing.value if isinstance(thing.value, list) else [thing.value]
            is_spread = values and all(isinstance(x, Vector) for x in values)
            things += [thing._replace(value=x) for x in values] if is_spread else [thing]
    return things


def _role(evaluation: "Evaluation", role: str, tree: Tree) -> list[tuple[str, Thing]]:
    """A line goes through the two points of PQ, but is parallel to the vector PQ."""
    if role in ("meets", "meets_squarely", "inside", "distance"):
        evaluation.check_places([tree])
    things = evaluation.things([tree]) if role == "through" else [evaluation.thing(tree)]
    return [(role, thing) for thing in things]


def of_spaces(evaluation: "Evaluation", tree: Tree) -> Solution | None:
    """An orthogonal complement, an intersection, a sum of subspaces, or a preimage."""
    if fibre := _preimage(evaluation, tree):
        return fibre
    if tree.kind == "power" and tree.parts[1].bare.is_name("⊥"):
        return asked("complemento ortogonal", [[evaluation.thing(tree.parts[0])]])
    if tree.kind == "sets" and set(tree.signs[1:]) == {"∩"}:
        evaluation.check_places(tree.parts)
        return _intersection(list(map(evaluation.thing, tree.parts)))
    if tree.kind == "sum" and tree.signs == ("+", "+") and evaluation.are_spaces(tree.parts):
        return asked("suma", [list(map(evaluation.thing, tree.parts))])
    return None


def _preimage(evaluation: "Evaluation", tree: Tree) -> Solution | None:
    """``f^-1(1, 0)``, for a map that has no inverse."""
    match tree:
        case Tree("product", parts=[Tree("power", parts=[name, exponent]), member]):
            is_applied = member.text == "()" and name.is_name(*evaluation.scope.definitions)
            f = linear_map(evaluation.thing(name).value) if is_applied else None
            is_inverse = f and evaluation.thing(exponent).value == -1
            if f and is_inverse and (f.nucleo.dim or f.imagen.dim < length_of(f.imagen.Rn)):
                return preimage(f, evaluation.thing(member).value)
    return None


def _with_axes(evaluation: "Evaluation", tree: Tree) -> Solution:
    """The cuts of a plane with the axes, or the triangle or the tetrahedron that they fix."""
    others = [x for x in tree.parts if x.text not in v.AXES.values()]
    is_cut = _is_meeting(tree.text)
    are_axes = all(x.text != "walls" for x in tree.parts)  # and not the coordinate planes
    is_volume = means(tree.text, "volumen")
    if len(others) != 1 or not (is_volume or (are_axes and (is_cut or means(tree.text, "area")))):
        raise ValueError(
            tr(
                "Of the axes, ask for their cuts with a plane, or for the area or the volume that "
                "those fix."
            )
        )
    thing = evaluation.thing(others[0])
    X = as_wanted(thing, 1) if thing.name[:1] in ("r", "s") else as_figure(thing)
    cuts = cuts_with_axes(X)
    if is_cut:
        return cuts
    evaluation.kept(cuts)
    if len(cuts.value) < X.v.n:
        raise NoExiste(tr("It does not meet every axis."))
    corner = [V0(X.v.n)] if is_volume or X.v.n == 2 else []
    return asked(tree.text, [[Thing(P, tree) for P in (*corner, *cuts.value)]])


def _intersection(things: list[Thing]) -> Solution:
    if len(things) == 2 and all(is_space(x) or type(x.value) is Sistema for x in things):
        return asked("interseccion", [things])
    if len(things) not in (2, 3):
        raise ValueError(tr("Intersect two figures at a time, or three planes."))
    position = posicion_relativa(*map(as_figure, things))
    return solved(position)._replace(value=position if position.parametros else usable(position))
