"""What a system is made of: its shape, its zeros, and its scalars laid out in columns."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, Self

from nacal.errors import WrongKind
from nacal.language import quoted, tr
from nacal.notation.aliases import SubstitutionsLike
from nacal.notation.indices import checked_order
from nacal.notation.rewriting import Rewritable
from nacal.scalars import operations
from nacal.scalars.exact import Columns, Scalar, exact, is_scalar, to_sympy
from nacal.scalars.fields import common_modulus

if TYPE_CHECKING:
    from nacal.notation.matrix import Matrix
    from nacal.notation.system import Sistema
    from nacal.notation.vector import Vector


class Structure(Rewritable):
    """The elements of a `Sistema`, and the methods that look inside them."""

    _items: list[Any]
    _lines: frozenset[int] = frozenset()
    _modulus: int | None = None

    def es_nulo(self, sust: SubstitutionsLike = ()) -> bool:
        """Whether every scalar in it is zero, after the substitutions `sust`.

        Examples
        --------
        >>> Vector([0, (a + 1) * (a - 1) - a**2 + 1]).es_nulo()
        True
        >>> Vector([a - 1]).es_nulo([(a, 1)])
        True
        """
        return all(map(_is_null, self.subs(sust) if sust else self))

    def no_es_nulo(self, sust: SubstitutionsLike = ()) -> bool:
        """Whether some scalar in it is not zero, after the substitutions `sust`.

        Examples
        --------
        >>> V1(2).no_es_nulo()
        True
        """
        return not self.es_nulo(sust)

    def primer_no_nulo(self, sust: SubstitutionsLike = ()) -> list[int]:
        """``[index]`` of its first element that is not zero, or ``[]``.

        Examples
        --------
        >>> Vector([0, 5, 6, 0]).primer_no_nulo()
        [2]
        """
        return self._not_null(sust)[:1]

    def ultimo_no_nulo(self, sust: SubstitutionsLike = ()) -> list[int]:
        """``[index]`` of its last element that is not zero, or ``[]``.

        Examples
        --------
        >>> Vector([0, 5, 6, 0]).ultimo_no_nulo(), V0(2).ultimo_no_nulo()
        ([3], [])
        """
        return self._not_null(sust)[-1:]

    def es_de_composicion_uniforme(self) -> bool:
        """Whether its elements are all of one type. All scalars count as one.

        Examples
        --------
        >>> Sistema([1, x]).es_de_composicion_uniforme()
        True
        """
        return len(set(map(_type_of, self))) <= 1

    def de_composicion_uniforme(self) -> bool:
        """The same as `es_de_composicion_uniforme`.

        Examples
        --------
        >>> Sistema([1, V1(2)]).de_composicion_uniforme()
        False
        """
        return self.es_de_composicion_uniforme()

    def es_arreglo_rectangular(self) -> bool:
        """Whether its elements are systems of one type and length.

        Examples
        --------
        >>> M1(2, 3).es_arreglo_rectangular(), Sistema([V1(2), V1(3)]).es_arreglo_rectangular()
        (True, False)
        """
        return (
            all(isinstance(x, Structure) for x in self)
            and len({(_type_of(x), len(x)) for x in self}) <= 1
        )

    def vec(self) -> Vector:
        """All its scalars in one `Vector`, column by column.

        Examples
        --------
        >>> Matrix([[1, 2], [3, 4]]).vec()
        Vector([1, 3, 2, 4])
        """
        from nacal.notation.vector import Vector

        return Vector._of(self._in_one_field()._scalars(), self._inner_modulus())

    def reshape(self, orden: Sequence[int]) -> Matrix:
        """Its scalars as a matrix of order ``(m, n)``, filled column by column.

        Examples
        --------
        >>> print(Vector([1, 3, 2, 4]).reshape((2, 2)))
        |1 2|
        |3 4|
        """
        from nacal.notation.matrix import Matrix

        if not isinstance(orden, (tuple, list)) or len(orden) != 2:
            raise WrongKind(tr("An order is a pair (m, n), not {value}.", value=quoted(orden)))
        m, n = checked_order(*orden)
        scalars = self._in_one_field()._scalars()
        if m * n != len(scalars):
            raise ValueError(
                tr("{count} scalars do not fill a {m}x{n} matrix.", count=len(scalars), m=m, n=n)
            )
        columns = [scalars[m * j : m * (j + 1)] for j in range(n)]
        return Matrix._of(columns, self._inner_modulus(), m)

    def __len__(self) -> int:
        return len(self._items)

    def __iter__(self) -> Iterator[Any]:
        return iter(self._items)

    def _kind(self) -> type[Sistema]:
        """The library's class that it belongs to."""
        raise NotImplementedError

    def _is_kin(self, other: object) -> bool:
        return isinstance(other, Structure) and other._kind() is self._kind()

    def _elements(self) -> list[Any]:
        """The stored elements, to be read and not changed."""
        return self._items

    def _like(self, stored: Iterable[Any]) -> Self:
        """A system of its kind with these stored elements. A user's subclass is kept."""
        ours = type(self).__module__.startswith("nacal.")
        made: Any = object.__new__(self._kind() if ours else type(self))
        if not ours:
            own = (item for item in vars(self).items() if not hasattr(self._kind(), item[0]))
            vars(made).update(own)
        made._items = list(stored)
        return made

    def _redrawn(self, other: Self) -> Self:
        """`other`, with the lines of this one."""
        other._lines = self._lines
        return other

    def _not_null(self, sust: SubstitutionsLike) -> list[int]:
        return [k for k, x in enumerate(self.subs(sust) if sust else self, 1) if not _is_null(x)]

    def _scalars(self) -> list[Scalar]:
        """A new list of all its scalars."""
        return [scalar for x in self for scalar in _scalars_of(x)]

    def _columns(self) -> Columns:
        """The scalars of each element, in new lists. The elements must be alike."""
        shapes = list(map(_shape_of, self))
        for k, shape in enumerate(shapes):
            if shape != shapes[0]:
                raise ValueError(
                    tr(
                        "The elements must be of one type and size, and {first} and {other} "
                        "are not.",
                        first=quoted(self._items[0]),
                        other=quoted(self._items[k]),
                    )
                )
        return list(map(_scalars_of, self))

    def _refilled(self, scalars: Iterator[Scalar]) -> Self:
        """A system of its very shape, with the next of these scalars."""
        elements = (
            x._refilled(scalars) if isinstance(x, Structure) else to_sympy(next(scalars))
            for x in self
        )
        return self._redrawn(self._like(elements))

    def _inner_modulus(self) -> int | None:
        return common_modulus(*(x._inner_modulus() for x in self if isinstance(x, Structure)))

    def _in_one_field(self, modulus: int | None = None) -> Self:
        """It with all its scalars as residues, if there is a `modulus` or some element has one."""
        if (p := common_modulus(modulus, self._inner_modulus())) is None:
            return self
        return self._redrawn(self._like(_modulo(p, x) for x in self))


def are_same(left: Any, right: Any) -> bool:
    """Whether two elements are equal; scalars are compared mathematically."""
    if is_scalar(left) and is_scalar(right):
        return operations.are_equal([exact(left)], [exact(right)])
    return (left == right) is True


def _is_null(x: Any) -> bool:
    if isinstance(x, Structure):
        return x.es_nulo()
    return is_scalar(x) and operations.is_zero(exact(x))


def _modulo(p: int, x: Any) -> Any:
    if isinstance(x, Structure):
        return x._in_one_field(p)
    return to_sympy(operations.quotient(exact(x), 1, p))


def _type_of(x: Any) -> object:
    return "scalar" if is_scalar(x) else x._kind() if isinstance(x, Structure) else type(x)


def _shape_of(x: Any) -> object:
    return (_type_of(x), list(map(_shape_of, x._elements())) if isinstance(x, Structure) else None)


def _scalars_of(x: Any) -> list[Scalar]:
    return x._scalars() if isinstance(x, Structure) else [exact(x)]
