"""The properties of some vectors: independent, a basis, and in a subspace or a figure."""

import sympy
from sympy.logic.boolalg import Boolean

from nacal.course import SubEspacio
from nacal.geometry import writing
from nacal.geometry.constraints import programme_in
from nacal.geometry.flats import Flat, assumed_by, flats, implicit
from nacal.language import tr
from nacal.notation.matrix import I, Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import Vector
from nacal.operations.kinds import Equations
from nacal.parameters.statements import SIGNS
from nacal.problems.constructions import as_figure
from nacal.problems.figure_properties import placed
from nacal.problems.inputs import counted, is_space, is_system, needed, no_figure, only
from nacal.problems.reasoning import Reasoning, Rule, columns_of
from nacal.problems.relations import Sides, simplified
from nacal.problems.scope import Thing
from nacal.problems.typed import Relations
from nacal.readers.letters import numbered_names
from nacal.render.phrases import braced, equations_of, flat_vector, listed
from nacal.render.pieces import Row


def _independent(why: Reasoning, things: list[Thing]) -> Boolean:
    A = columns_of(things)
    why.say(tr("They are independent if the matrix that they form has rank {n}."), n=A.n)
    return why.of_rank(~A, lambda rank: rank == A.n)


def _basis(why: Reasoning, things: list[Thing]) -> Boolean:
    vectors = _less_spaces(things)
    n, held = _within(why, A := columns_of(vectors), things)
    if A.n != n:
        why.say(tr("A basis of this space has {n} vectors, not {k}."), n=n, k=A.n)
        return sympy.false
    why.say(tr("They are as many as the dimension, so they are a basis if independent."))
    return held & _independent(why, vectors)


def _holding(why: Reasoning, things: list[Thing]) -> Boolean:
    return _inside(why, [*things[1:], *things[:1]])


def _inside(why: Reasoning, things: list[Thing]) -> Boolean:
    """A vector may be in the span of others, but a point is in no list of points."""
    if all(isinstance(x.value, Vector) for x in things) and any(x.name.isupper() for x in things):
        raise no_figure()
    return _combination(why, things)


def _combination(why: Reasoning, things: list[Thing]) -> Boolean:
    counted(things[:2], 2)
    if all(isinstance(thing.value, Vector) for thing in things):
        things = [things[0], Thing(Sistema([x.value for x in things[1:]]), things[1].tree)]
    *members, whole = things
    return sympy.And(*(_member(why, member, whole) for member in members))


def _member(why: Reasoning, member: Thing, whole: Thing) -> Boolean:
    x, W = member.value, whole.value
    if isinstance(W, Relations) and isinstance(x, Vector):
        if W.is_region():
            return _in_region(why, x, W)
        equations = W.of_matrices() or (W.space(x.n) or W.system() if is_system(whole) else None)
        if equations and equations.b is not None and equations.A.n == x.n:
            return _satisfies(why, x, equations.A.amplia(equations.b))
    is_flat = isinstance(W, (Relations, Flat)) and not is_space(whole)
    if is_flat and isinstance(x, Vector):
        P, X = flats(x, as_figure(whole))
        why.evaluation.assumed += assumed_by(X) if X.sistema is None else []
        return _satisfies(why, P.v, implicit(X) if X.sistema is None else X.sistema)
    if is_flat:
        return placed(why, [member, whole], "contenida", "coincidentes")
    generators = Matrix(needed(whole, "vectors", tr("A subspace")))
    why.evaluation.assumed += getattr(W, "supuestos", [])
    if not isinstance(x, Vector):
        vectors = needed(member, "vectors", tr("A subspace"))
        why.evaluation.assumed += getattr(x, "supuestos", [])
        return sympy.And(*(_member(why, Thing(v, member.tree), whole) for v in vectors))
    why.say(tr("It is a combination of the generators if this system has a solution."))
    unknowns = list(map(sympy.Symbol, numbered_names(generators.n)))
    return why.solved(Equations(generators, x, unknowns), {"determinado", "indeterminado"})


def _in_region(why: Reasoning, point: Vector, region: Relations) -> Boolean:
    x, y = counted(list(point), 2)
    why.say(tr("Put {point} in each constraint:"), point=flat_vector(point))
    met = []
    for a, b, sign, c in programme_in(None, region.text(), []).constraints:
        left = a * x + b * y
        met.append(why.same(left, c) if sign == "=" else why.ordered(left, sign, c))
        if met[-1] is sympy.false and sign != "=":
            why.say(tr("That one does not hold."))
    return simplified(sympy.And(*met))


def _satisfies(why: Reasoning, point: Vector, augmented: Matrix) -> Boolean:
    equations = braced(equations_of(augmented, writing.coordinates(point.n)))
    why.say(tr("Put {point} in {equations}:"), point=flat_vector(point), equations=equations)
    pairs = [(Vector(row) * point, right) for *row, right in ~augmented]
    if not any(left.free_symbols or right.free_symbols for left, right in pairs):
        why.evaluation.show(listed(map(_compared, pairs)))
        return sympy.sympify(all(left == right for left, right in pairs))
    return why.equal(pairs)


def _unit(why: Reasoning, things: list[Thing]) -> Boolean:
    v = only(things, "vector", tr("A vector"))
    return why.equal([(why.evaluation.ask("norma", v), sympy.S.One)])


def _compared(pair: Sides) -> Row:
    return Row(pair[0], SIGNS["==" if pair[0] == pair[1] else "!="], pair[1])


def _orthonormal(why: Reasoning, things: list[Thing]) -> Boolean:
    A = columns_of(_less_spaces(things))
    sentence = tr("They are orthonormal if their dot products make the identity.")
    return why.identity(sentence, "A^T A", ~A * A, I(A.n))


def _orthogonal_basis(why: Reasoning, things: list[Thing]) -> Boolean:
    vectors = columns_of(_less_spaces(things))
    return why.orthogonal(list(vectors)) & _basis(why, things)


def _spanning(why: Reasoning, things: list[Thing]) -> Boolean:
    """With no subspace named, the whole space."""
    A = columns_of(_less_spaces(things))
    n, held = _within(why, A, things)
    why.say(tr("They span a space of dimension {n} if they lie in it and have that rank."), n=n)
    return held & why.of_rank(~A, lambda rank: rank == n)


def _less_spaces(things: list[Thing]) -> list[Thing]:
    return [thing for thing in things if not is_space(thing)]


def _within(why: Reasoning, A: Matrix, things: list[Thing]) -> tuple[int, Boolean]:
    """The dimension of the subspace among some things, and where it holds the columns."""
    if not (spaces := list(filter(is_space, things))):
        return A.m, sympy.true
    W = SubEspacio(only(spaces, "vectors", tr("A subspace")))
    why.evaluation.assumed += [*W.supuestos, *getattr(spaces[0].value, "supuestos", ())]
    if W.Rn != A.m:
        why.say(tr("They differ in size."))
    if W.Rn != A.m or W.dim == A.m:
        return W.dim, sympy.sympify(W.Rn == A.m)
    return W.dim, sympy.And(*(_member(why, Thing(v, things[0].tree), spaces[0]) for v in A))


def _complementary(why: Reasoning, things: list[Thing]) -> Boolean:
    U, W = (SubEspacio(needed(x, "vectors", tr("A subspace"))) for x in counted(things, 2))
    why.evaluation.assumed += [*U.supuestos, *W.supuestos]
    why.say(tr("They are complementary if their bases together are a basis."))
    return _basis(why, [Thing(Sistema([*U.base, *W.base]), things[0].tree)])


RULES: dict[str, Rule] = {
    "independent": _independent,
    "basis": _basis,
    "orthogonal_basis": _orthogonal_basis,
    "orthonormal": _orthonormal,
    "spanning": _spanning,
    "complementary": _complementary,
    "holding": _holding,
    "inside": _inside,
    "combination": _combination,
    "unit": _unit,
    "orthonormal_basis": lambda why, things: _orthonormal(why, things) & _basis(why, things),
}
