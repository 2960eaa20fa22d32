"""Systems: ordered lists of anything, with the course's operators."""

from __future__ import annotations

import copy
from collections.abc import Iterable, Sequence
from typing import Any, Self, overload

from nacal.engine.steps import Step, is_swap
from nacal.errors import WrongKind
from nacal.language import any_number_of_digits, quoted, tr
from nacal.notation import indices
from nacal.notation.aliases import Index, Selection
from nacal.notation.arithmetic import Arithmetic, combination
from nacal.notation.history import attribute
from nacal.notation.keywords import former_keywords
from nacal.notation.named_forms import NamedForms
from nacal.notation.rewriting import Change, mapped
from nacal.notation.structure import are_same
from nacal.notation.transformation import T
from nacal.render.pieces import SEMICOLON, Fence, Formula, Piece, Row
from nacal.scalars.exact import exact, is_integer, is_scalar, to_sympy
from nacal.settings import is_classic

_AIR = Formula("", " ")
_SEAM = Formula(r"\big|\ ", "| ")


class Sistema(Arithmetic, NamedForms):
    """An ordered list of anything.

    ``S|j`` selects from 1, as the course does, and gives a copy; ``S[k]`` is Python's, from 0, and
    gives the element itself. Sums and multiples go element by element, and ``S*v`` is the linear
    combination of the elements with the coefficients `v`.

    Parameters
    ----------
    data
        A list, a tuple or another system. Numbers are made exact, and systems are copied.

    Examples
    --------
    >>> S = Sistema([10, 'a', Vector([1, 2]), 0.5])
    >>> S|1, S|0, S|-1
    (10, 1/2, Vector([1, 2]))
    >>> S|(2, 1)
    Sistema(['a'; 10;])
    >>> S|slice(2, 3)
    Sistema(['a'; Vector([1, 2]);])
    >>> Sistema([I(2), M1(2)]) * Vector([2, -1])
    Matrix([Vector([1, -1]), Vector([-1, 1])])
    >>> Sistema([x, y]) & T((3, 1, 2))
    Sistema([x; 3*x + y;])
    """

    __hash__ = None  # type: ignore[assignment]
    __array_ufunc__ = None  # NumPy then leaves `number * S` to us

    def __init__(self, data: Iterable[object] = ()) -> None:
        self._items = [self._admit(x) for x in elements_of(data)]

    @property
    def lista(self) -> list[Any]:
        """The list of its elements: the list itself, not a copy.

        Examples
        --------
        >>> Vector([1, 0.5]).lista
        [1, 1/2]
        """
        return self._exposed()

    @lista.setter
    def lista(self, elements: Iterable[object]) -> None:
        self._items = [self._admit(x) for x in elements]

    @attribute
    def n(self) -> int:
        """The number of its elements; for a matrix, of its columns.

        Examples
        --------
        >>> Vector([5, 6, 7]).n
        3
        """
        return len(self._items)

    @property
    def corteSistema(self) -> frozenset[int]:
        """The elements, or columns, that are followed by a line. It can be assigned.

        Examples
        --------
        >>> A = I(2)
        >>> A.corteSistema = {1}
        >>> A.cC
        {1}
        """
        return indices.Places(self._lines)

    @corteSistema.setter
    def corteSistema(self, cortes: Iterable[int]) -> None:
        self.csis(cortes)

    def copy(self) -> Self:
        """A copy of its elements, without its lines and history.

        Examples
        --------
        >>> Elim(Matrix([[1, 2]])).copy().pasos
        [[], []]
        """
        return self._like(self._copies())

    def fullcopy(self) -> Self:
        """A copy with its lines, its history and a copy of each of its parts, such as ``.S``.

        Examples
        --------
        >>> Elim(Matrix([[1, 2]])).fullcopy().pasos
        [[], [T([(-2, 1, 2)])]]
        """
        return _twin(self, {})

    def reverse(self) -> Self:
        """Reverse it in place; ``reversed(S)`` gives a reversed copy.

        Examples
        --------
        >>> Vector([1, 2, 3]).reverse()
        Vector([3, 2, 1])
        """
        self._items.reverse()
        self._lines = frozenset(len(self) - k for k in self._lines)
        self._changed()
        return self

    def sis(self) -> Sistema:
        """Its elements as a plain `Sistema`.

        Examples
        --------
        >>> I(2).sis()
        Sistema([Vector([1, 0]); Vector([0, 1]);])
        """
        return Sistema(self)

    @former_keywords("concatena")
    def concatena(self, S: Sistema, c: int = 0, marcas: int = False) -> Self:
        """Its elements followed by those of `S`. A true `c` (or `marcas`) draws a line between.

        Examples
        --------
        >>> pinta(I(2).concatena(M1(2, 1), 1))
        [ 1  0 | 1 ]
        [ 0  1 | 1 ]
        """
        if not isinstance(S, Sistema):
            raise WrongKind(tr("A system is needed, not {value}.", value=quoted(S)))
        joined = self._checked_like([*self, *S], S)
        seam = {len(self)} if c or marcas else set()
        joined._lines = self._lines | seam | {len(self) + k for k in S._lines}
        return joined

    def junta(self, sistemas: Iterable[Sistema], c: int = 0, marcas: int = False) -> Self:
        """Its elements followed by those of each system in a list, as in `concatena`.

        Examples
        --------
        >>> Vector([1]).junta([Vector([2, 3]), Vector([4])])
        Vector([1, 2, 3, 4])
        """
        joined = self
        for S in elements_of([sistemas] if self._is_kin(sistemas) else sistemas):
            joined = joined.concatena(S, c, marcas)
        return self._redrawn(self.copy()) if joined is self else joined

    def amplia(self, x: object, marcas: int = False) -> Self:
        """A copy with `x`, or each element of a list, appended. `marcas` draws a line before them.

        Examples
        --------
        >>> I(2).amplia(Vector([5, 6]))
        Matrix([Vector([1, 0]), Vector([0, 1]), Vector([5, 6])])
        """
        return self.concatena(Sistema(x if isinstance(x, list) else [x]), marcas)

    @former_keywords("csis")
    def csis(self, cortes: Iterable[int] = ()) -> Self:
        """Draw lines after those elements, in place of any that it had, and return it.

        Examples
        --------
        >>> pinta(Matrix([[1, 2, 3]]).csis({2}))
        [ 1  2 | 3 ]
        """
        self._lines = indices.cuts(cortes, len(self))
        return self

    def __copy__(self) -> Self:
        return self.fullcopy()

    def __reversed__(self) -> Self:
        return self.copy().reverse()

    def __getitem__(self, k: Index | slice) -> Any:
        return self._items[indices.existing(k, len(self))]

    def __setitem__(self, k: Index | slice, value: Any) -> None:
        items = list(self._items)
        items[indices.existing(k, len(self))] = value
        self._items[k] = self._checked_like(items)[k]
        self._changed()

    def __contains__(self, x: object) -> bool:
        return any(are_same(x, element) for element in self)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Sistema) or len(self) != len(other):
            return False
        if self._is_kin(other):
            return self._equals(other)
        return Sistema in (self._kind(), other._kind()) and all(map(are_same, self, other))

    @overload
    def __or__(self, selector: Index) -> Any: ...
    @overload
    def __or__(self, selector: Selection) -> Self: ...
    def __or__(self, selector: Any) -> Any:
        if is_integer(selector):
            return _copied(self[indices.position(selector, len(self))])
        elements = self._elements()
        return self._like(_copied(elements[k]) for k in indices.positions(selector, len(self)))

    @overload
    def __ror__(self, selector: Index) -> Any: ...
    @overload
    def __ror__(self, selector: Selection) -> Self: ...
    def __ror__(self, selector: Any) -> Any:
        return self | selector

    def __and__(self, t: T) -> Self:
        self._transform(checked_transformation(t)._within(len(self)))
        self._changed()
        return self

    def __rand__(self, t: T) -> Self:
        return self & t

    def __repr__(self) -> str:
        with any_number_of_digits():
            written = list(map(repr, self))
        inside = ", ".join(written) if is_classic() else " ".join(f"{x};" for x in written)
        return f"{self._kind().__name__}([{inside}])"

    def _piece(self) -> Piece:
        seams = ([_SEAM] * (k in self._lines) for k in range(1, len(self) + 1))
        rows = [Row(x, SEMICOLON, *seam) for x, seam in zip(self, seams, strict=True)]
        if rows and is_classic():
            last = self._items[-1]
            rows[-1] = Row(last, _AIR) if isinstance(last, Sistema) else Row(last)
        return Fence("[", rows or [Formula(r"\ ", " ")], "]")

    # What follows is what each kind of system may do in its own way.

    def _kind(self) -> type[Sistema]:
        return Sistema

    def _admit(self, x: Any) -> Any:
        """What is stored for an element that a user gives."""
        return to_sympy(exact(x)) if is_scalar(x) else _copied(x)

    def _exposed(self) -> list[Any]:
        return self._items

    def _copies(self) -> list[Any]:
        return list(map(_copied, self._elements()))

    def _checked_like(self, given: Sequence[Any], source: Sistema | None = None) -> Self:
        """A system of its kind with elements that a user gave, some of them from `source`."""
        return self._like(map(self._admit, given))

    def _equals(self, other: Any) -> bool:
        return all(map(are_same, self, other))

    def _mapped(self, change: Change) -> Self:
        return self._redrawn(self._like(_copied(mapped(x, change)) for x in self))

    def _become(self, other: Self) -> None:
        self._items[:] = other._items

    def _transform(self, step: Step) -> None:
        items = list(self._items)
        for a in step:
            if is_swap(a):
                i, j = min(a) - 1, max(a) - 1
                items[i], items[j] = items[j], items[i]
            else:
                terms = [items[k - 1] for k in a[1:]]
                items[a[-1] - 1] = combination(terms, [a[0], 1][: len(terms)])
        self._items[:] = items

    def _changed(self) -> None:
        """Keep the steps that it has, but let no elimination go on from them."""
        if (history := self._behind.history) and history.end is not None:
            ended = copy.copy(history)
            ended.end = None
            self._behind = self._behind._replace(history=ended)


def elements_of(data: Any) -> list[Any]:
    """The elements of a list, a tuple, a system or another ordered collection."""
    if isinstance(data, (str, bytes, set, frozenset, dict)) or not isinstance(data, Iterable):
        raise WrongKind(
            tr("A list, a tuple or a system is needed, not {value}.", value=quoted(data))
        )
    return list(data)


def checked_transformation(t: object) -> T:
    """`t`, which is the other operand of ``&``."""
    if not isinstance(t, T):
        raise TypeError(tr("& applies a T to a system, not {value}.", value=quoted(t)))
    return t


def _twin(x: Any, made: dict[int, Any]) -> Any:
    """A copy of a system or of one of its parts. `made` has those met so far, as parts may loop."""
    if type(x) is list:
        return [_twin(item, made) for item in x]
    if not isinstance(x, Sistema):
        return _copied(x)
    if id(x) not in made:
        made[id(x)] = twin = object.__new__(type(x))
        for name, part in vars(x).items():
            vars(twin)[name] = x._copies() if name == "_items" else _twin(part, made)
    return made[id(x)]


def _copied(x: Any) -> Any:
    return x.fullcopy() if isinstance(x, Sistema) else T(x, rpr=x.rpr) if isinstance(x, T) else x
