"""The members of a space, be they vectors, matrices or polynomials, and their coordinates."""

import math
from collections.abc import Iterable
from typing import Any

import sympy

from nacal.course.polynomials import Polynomials, polynomials_in, warn_of_symbols
from nacal.course.snapshot import MemberLike, as_vector, coordinates
from nacal.errors import WrongKind
from nacal.language import quoted, tr
from nacal.notation import inner
from nacal.notation.indices import checked_order
from nacal.notation.matrix import M0, I, Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import Vector
from nacal.scalars.exact import is_scalar

Shape = int | tuple[int, int]


def flat(member: MemberLike, Rn: Shape) -> Vector:
    """The coordinates of a member of the space `Rn`."""
    if isinstance(Rn, Polynomials):
        check_shapes(Rn, Rn.holding(member))
        return Rn.coordinates(member)
    vector = as_vector(member)
    check_shapes(Rn, shape_of(member if isinstance(member, Matrix) else vector))
    return vector


def shaped(v: Vector, Rn: Shape) -> Vector | Matrix:
    """The member of the space `Rn` whose coordinates are `v`."""
    if isinstance(Rn, Polynomials):
        return Rn.member(v)
    return v.reshape(Rn) if isinstance(Rn, tuple) else v


def columns_in(S: Sistema, Rn: Shape) -> Matrix:
    """The matrix whose columns are the coordinates of some members of the space `Rn`."""
    if not len(S):
        return M0(length_of(Rn), 0)
    if isinstance(Rn, Polynomials):
        return Matrix([flat(p, Rn) for p in S])
    flat(S[0], Rn)
    return coordinates(S.sis())


def members_of(columns: Iterable[Vector], Rn: Shape) -> Sistema:
    """The members of the space `Rn` that have these coordinates."""
    return Sistema(shaped(v, Rn) for v in columns)


def standard_basis(Rn: Shape) -> Sistema:
    """The columns of I; 1, x, x², ...; or the matrices with a single 1, column by column."""
    return members_of(I(length_of(Rn)), Rn)


def system_of(given: Any) -> Sistema:
    """A user's members: a list, a system, the columns of a matrix, or the basis of a subspace."""
    given = given.base if hasattr(given, "sgen") else given
    if isinstance(given, (str, set, frozenset, dict)) or not isinstance(given, Iterable):
        raise WrongKind(
            tr(
                "A list of vectors, matrices or polynomials is needed, not {value}.",
                value=quoted(given),
            )
        )
    return Sistema(Vector(x) if isinstance(x, (list, tuple)) else x for x in given)


def shape_of(member: object) -> Shape:
    """The `Rn` of the space in which a vector, a matrix or a scalar lies."""
    if isinstance(member, Matrix):
        return (member.m, member.n)
    if not isinstance(member, Vector) and not is_scalar(member):
        raise WrongKind(tr("A space holds vectors or matrices, not {value}.", value=quoted(member)))
    return member.n if isinstance(member, Vector) else 1


def shape_around(S: Sistema, variable: sympy.Symbol | None) -> Shape:
    """The `Rn` of some members. With a `variable`, scalars are polynomials in it."""
    if variable is None:
        warn_of_symbols(S)
        return shape_of(S[0])
    constants = polynomials_in(variable)
    if any(map(is_scalar, S)) or variable in inner.parameters(S):
        return constants.holding(*S)
    return shape_of(S[0])


def widened(Rn: Shape, *members: object) -> Shape:
    """The space `Rn`; if it is of polynomials, with a degree high enough for `members`."""
    return Rn.holding(*members) if isinstance(Rn, Polynomials) else Rn


def common_shape(mine: Shape, theirs: Shape) -> Shape | None:
    """The space around two others, if there is one: polynomials may differ in degree."""
    if variable_of(mine) != variable_of(theirs):
        return None
    if isinstance(mine, Polynomials) and isinstance(theirs, Polynomials):
        return max(mine, theirs)
    return mine if mine == theirs else None


def variable_of(Rn: Shape) -> sympy.Symbol | None:
    """The variable of a space of polynomials."""
    return Rn.variable if isinstance(Rn, Polynomials) else None


def checked_dimensions(given: Any, found: Shape | None) -> Shape:
    """A user's `Rn`, which must agree with what the data say; `found` if there is none."""
    if given is None and found is not None:
        return found
    if isinstance(given, (tuple, list)) and len(given) == 2:
        m, n = checked_order(*given)
        shape: Shape = (m, n)
    else:
        shape = given if isinstance(given, Polynomials) else checked_order(given)[0]
    if found is not None and found != length_of(shape):
        check_shapes(shape, found)
    return shape


def length_of(shape: Shape) -> int:
    """The number of coordinates in a space."""
    return math.prod(shape) if isinstance(shape, tuple) else int(shape)


def exponent(shape: Shape) -> str:
    """The size of a space as it is written: ``3`` or ``2x3``."""
    return "x".join(map(str, shape)) if isinstance(shape, tuple) else str(int(shape))


def check_shapes(mine: Shape, theirs: Shape) -> None:
    """Refuse two different spaces."""
    if mine != theirs or variable_of(mine) != variable_of(theirs):
        names = {"left": _name(mine), "right": _name(theirs)}
        raise ValueError(tr("These lie in different spaces, {left} and {right}.", **names))


def _name(shape: Shape) -> str:
    if isinstance(shape, Polynomials):
        return f"R_{shape - 1}[{shape.variable}]"
    return f"R^{exponent(shape)}"
