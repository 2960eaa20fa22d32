"""The inner interface: how the layers above pass between the notation and plain lists of scalars.

Scalars are as `nacal.scalars.exact` keeps them. Nothing here checks or copies what it is given.
"""

from typing import TypeVar

import sympy

from nacal.engine.record import Table
from nacal.engine.steps import Step
from nacal.notation.matrix import Matrix
from nacal.notation.system import Sistema
from nacal.notation.transformation import T
from nacal.notation.vector import Vector
from nacal.scalars import operations
from nacal.scalars.exact import Columns, Scalar, symbols_in

System = TypeVar("System", bound=Sistema)
Result = TypeVar("Result", bound=Matrix)


def scalars(S: Sistema) -> list[Scalar]:
    """All its scalars, element by element."""
    return S._scalars()


def columns(S: Sistema) -> Columns:
    """The scalars of each element."""
    return S._columns()


def table(A: Matrix) -> Table:
    """A snapshot, with its modulus and its lines."""
    return A._table()


def modulus(S: Sistema) -> int | None:
    """The prime that its scalars are residues of, however deep they lie."""
    return S._inner_modulus()


def in_one_field(S: System) -> System:
    """`S`, with every element read modulo p if one of them is."""
    return S._in_one_field()


def kind(S: Sistema) -> type[Sistema]:
    """The library's class that it belongs to, though it be of a subclass."""
    return S._kind()


def parameters(*systems: Sistema) -> set[sympy.Symbol]:
    """The symbols in some systems."""
    return symbols_in(x for S in systems for x in S._scalars())


def size(S: Sistema) -> str:
    """Its size for a message, such as ``2x3``."""
    return S._size()


def conjugate(S: System) -> System:
    """A copy with each scalar conjugated."""
    return S._mapped(operations.conjugate)


def bra(v: Vector) -> Vector:
    """The conjugate as the left factor of an inner product, of which GF(p) has none."""
    return v._conjugate()


def adjoint(A: Matrix) -> Matrix:
    """The conjugate transpose; in GF(p), the transpose."""
    return ~conjugate(A)


def inverse(A: Matrix) -> Matrix:
    """The inverse, without its steps."""
    return A._inverse()


def refilled(S: System, lists: Columns) -> System:
    """A system of the class, shape and lines of `S`, whose `columns` are these."""
    return S._refilled(x for column in lists for x in column)


def vector(entries: list[Scalar], modulus: int | None = None) -> Vector:
    """The vector that takes over a list."""
    return Vector._of(entries, modulus)


def matrix(lists: Columns, modulus: int | None = None, height: int = 0) -> Matrix:
    """The matrix that takes over some lists as its columns. `height` counts if there are none."""
    return Matrix._of(lists, modulus, height)


def matrix_as(cls: type[Result], lists: Columns, modulus: int | None = None) -> Result:
    """As `matrix`, for a subclass whose `__init__` is not run."""
    return cls._of(lists, modulus)


def step(t: T) -> Step:
    """Its abbreviations."""
    return t._step


def transformation(abbreviations: Step) -> T:
    """The `T` of some abbreviations."""
    return T._of(abbreviations)
