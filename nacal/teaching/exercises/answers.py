"""Read a student's answer, in whatever form is natural, as a number, a vector or a matrix."""

from collections.abc import Callable, Iterable
from itertools import islice
from typing import Any

import sympy

from nacal.course.snapshot import first_difference
from nacal.language import quoted, tr
from nacal.notation import inner
from nacal.notation.matrix import I, Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import Vector
from nacal.scalars.exact import is_scalar
from nacal.teaching.checker.search import outsider
from nacal.teaching.exercises import names, values
from nacal.teaching.exercises.values import Mistake

#: No answer has more parts than this, so an endless one is not read to its end.
MOST_PARTS = 100
#: Where the library's diagonal and canonical forms keep their change of basis.
_CHANGES_OF_BASIS = ("P", "S", "B", "Q")
#: Reading a malformed answer raises one of these.
UNREADABLE = (TypeError, ValueError, ArithmeticError, RecursionError)
#: A decimal whose denominator is at least this is probably rounded.
_ROUNDED = 100


def fault_in(given: object, check: Callable[[Any], None]) -> str:
    """What is wrong with an answer, by what `check` raises; empty if it is right."""
    if given is None or given is ...:
        return tr("There is no answer yet.")
    try:
        check(given)
    except Mistake as mistake:
        return str(mistake)
    except UNREADABLE as error:
        return tr("The answer cannot be read. {reason}", reason=error)
    return ""


def formulas(given: object) -> Matrix:
    """As `matrix`, but its entries may hold letters."""
    if (A := _table(given)).modulo is not None:
        raise Mistake(tr("The answer is modulo {p}, and the exercise is not.", p=A.modulo))
    return A


def matrix(given: object) -> Matrix:
    """A matrix of plain numbers. Vectors are its columns, and lists are its rows."""
    A = 1 * formulas(given)  # in normal form, so that equal numbers look equal
    if symbols := sorted(s.name for s in inner.parameters(A)):
        raise Mistake(
            tr("The answer must hold numbers only, and it holds {name}.", name=symbols[0])
        )
    return A


def square(given: object, n: int) -> Matrix:
    """A matrix of order `n`."""
    if isinstance(given, str) and names.is_identity(given, n):
        return I(n)
    return of_order(matrix(given), n)


def of_order(A: Matrix, n: int) -> Matrix:
    """`A`, which must be of order `n`."""
    if (A.m, A.n) != (n, n):
        raise Mistake(
            tr("The matrix must be {n}x{n}, and this one is {size}.", n=n, size=inner.size(A))
        )
    return A


def number(given: object) -> sympy.Expr:
    """A single number."""
    if isinstance(given, str):
        given = values.number_or_table(names.value(given))
    A = matrix(held(given, "valor", "det"))
    if (A.m, A.n) != (1, 1):
        raise Mistake(tr("The answer must be a single number."))
    return 1 | A | 1


def vectors(given: object, length: int) -> Matrix:
    """Some vectors of that length as columns, though they may have been given as rows."""
    A = matrix(held(given, "base", "nulo", "Q"))
    if length not in (A.m, A.n):
        raise Mistake(tr("Each vector must have {length} entries.", length=length))
    return A if A.m == length else ~A


def basis(given: object, length: int) -> Matrix:
    """Independent vectors of that length, as columns."""
    A = vectors(values.directions(names.table(given)) if isinstance(given, str) else given, length)
    for j, column in enumerate(A, 1):
        if column.es_nulo():
            raise Mistake(tr("Vector {j} is zero, and a basis holds no zero vector.", j=j))
    if A.rg() < A.n:
        raise Mistake(tr("The vectors are linearly dependent, so they are not a basis."))
    return A


def matrices(given: Any) -> list[Any]:
    """The two parts of an answer such as ``(P, D)`` or a form with its ``P``; or the only one."""
    if isinstance(given, Matrix):
        changes = (vars(given).get(name) for name in _CHANGES_OF_BASIS)
        return [*islice((P for P in changes if isinstance(P, Matrix)), 1), given]
    if isinstance(given, dict) and all(isinstance(k, (str, sympy.Symbol)) for k in given):
        given = list(given.values()) if len(given) != 1 else next(iter(given.values()))
    if _is_factorisation(given):
        given = given[:2]
    is_pair = isinstance(given, (list, tuple, Sistema)) and len(given) == 2
    if is_pair and any(min(A.m, A.n) > 1 for A in map(_table, given)):
        return list(given)
    return [given]


def check_equal(found: Matrix, right: Matrix, fault: str) -> None:
    """Raise `fault`, with the first entry that differs in its fields ``{i}`` and ``{j}``."""
    if wrong := first_difference(found, right):
        raise Mistake(fault.format(i=wrong[0], j=wrong[1]))


def check_within(space: Matrix, found: Matrix, fault: str) -> None:
    """Raise `fault`, with ``{j}`` filled in, for a column that those of `space` do not span."""
    if j := outsider(inner.columns(space), inner.columns(found), None):
        raise Mistake(fault.format(j=j))


def check_enough(independent: Matrix, dimension: int) -> None:
    """A basis has as many vectors as the dimension of its space."""
    if independent.n < dimension:
        raise Mistake(tr("These vectors do not span the whole space: the basis needs more."))


def check_invertible(P: Matrix, name: str) -> None:
    """A change of basis is not singular."""
    if P.es_singular():
        raise Mistake(tr("The matrix {name} is singular.", name=name))


def by_eigenvalue(given: Any) -> list[tuple[sympy.Expr, Any]]:
    """The items of a dictionary whose keys are numbers; none for any other answer."""
    is_keyed = isinstance(given, dict) and all(map(is_number, given))
    return [(number(key), value) for key, value in given.items()] if is_keyed else []


def is_number(given: object) -> bool:
    """Whether it is a scalar with no symbols."""
    return is_scalar(given) and not getattr(given, "free_symbols", None)


def looks_rounded(given: object) -> bool:
    """Whether an answer holds a decimal with many places."""
    try:
        found = [x for _, x in names.pairs(given)] or matrices(given)
        entries = [x for part in found for column in matrix(part) for x in column]
    except UNREADABLE:
        return False
    return any(
        x.is_Rational and x.q >= _ROUNDED and pow(10, x.q.bit_length(), x.q) == 0 for x in entries
    )


def held(given: object, *attributes: str) -> Any:
    """The part of one of the library's results that has one of these names, or else `given`."""
    if isinstance(given, Sistema) or not _is_ours(given):
        return given
    return next((getattr(given, name) for name in attributes if hasattr(given, name)), given)


def parts(given: object) -> list[Any]:
    """The elements of a collection."""
    if isinstance(given, (bytes, bytearray, dict)) or not isinstance(given, Iterable):
        if _is_ours(given):  # whose text may be a whole page
            raise Mistake(tr("That result is not of the kind that this exercise asks for."))
        raise Mistake(tr("{value} is not a number, a vector or a matrix.", value=quoted(given)))
    found = list(islice(given, MOST_PARTS + 1))
    if not found:
        raise Mistake(tr("The answer is empty."))
    return values.check_few(found, MOST_PARTS)


def _is_factorisation(given: object) -> bool:
    """Whether it is three matrices, of which the last is the inverse of the first."""
    if not isinstance(given, (list, tuple)) or len(given) != 3:
        return False
    P, inverse = _table(given[0]), _table(given[2])
    return P.m == P.n == inverse.m == inverse.n > 1 and P * inverse == I(P.n)


def _is_ours(given: object) -> bool:
    return type(given).__module__.startswith("nacal.")


def _table(given: Any) -> Matrix:
    if isinstance(given, str):
        return names.table(given)
    if is_scalar(given):
        return Matrix([[given]])
    if isinstance(given, (Matrix, Vector)) or len(getattr(given, "shape", ())) == 2:
        return Matrix(given).copy()
    items = parts(given)
    if isinstance(given, (set, frozenset)) and any(map(is_scalar, items)) and len(items) > 1:
        raise Mistake(tr("A set has no order: write the numbers in a list."))
    lines = list(map(_table, items))
    if all(A.m == A.n == 1 for A in lines) and not any(isinstance(x, Sistema) for x in items):
        return Matrix([Vector([1 | A | 1 for A in lines])])
    if any(min(A.m, A.n) != 1 for A in lines):
        raise Mistake(tr("One matrix or one list of vectors is needed, not a list of matrices."))
    if len({A.m * A.n for A in lines}) > 1:
        raise Mistake(tr("The rows or vectors of the answer differ in length."))
    columns = Matrix([A.vec() for A in lines])
    are_columns = all(isinstance(x, (Vector, Matrix, sympy.MatrixBase)) for x in items)
    return columns if are_columns else ~columns
