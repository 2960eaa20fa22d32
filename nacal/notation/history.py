"""The steps behind a result, worked out when they are first read."""

from collections.abc import Callable
from functools import cached_property
from typing import Any, Generic, TypeVar

import sympy

from nacal.engine.record import Record
from nacal.notation.transformation import T
from nacal.render import chains
from nacal.render.output import Drawn
from nacal.render.page import Page
from nacal.scalars.exact import Columns

Value = TypeVar("Value")


class attribute(Generic[Value]):
    """A property that an instance may overwrite, as users' subclasses do in their `__init__`."""

    def __init__(self, read: Callable[[Any], Value]) -> None:
        self.read, self.__doc__ = read, read.__doc__
        self.__module__, self.__name__ = read.__module__, read.__name__

    def __get__(self, instance: object, owner: type | None = None) -> Value:
        return self if instance is None else self.read(instance)  # type: ignore[return-value]


class History:
    """A record, or a function that makes it from a snapshot of the input.

    The function must pickle: give a `functools.partial` of a module's function.

    Parameters
    ----------
    draw
        Shows the columns of a frame, if they are not to be shown as a matrix.
    end
        The columns that the steps lead to, if another elimination may go on from them.
    """

    def __init__(
        self,
        record: Record | Callable[[], Record],
        draw: chains.Draw | None = None,
        end: Columns | None = None,
    ) -> None:
        self._source, self.draw, self.end = record, draw, end

    @cached_property
    def record(self) -> Record:
        """The record."""
        return self._source if isinstance(self._source, Record) else self._source()


class Worked(Drawn):
    """Something that may have been reached by steps.

    A result of the engine sets `_history`. One that is explained in words sets `_explain`, a
    function that pickles and gives the `Page` of the explanation.
    """

    _history: History | None = None
    _explain: Callable[[], Page] | None = None

    @attribute
    def pasos(self) -> list[list[T]]:
        """``[rows, columns]``: a `T` for each arrow. The last row step applied comes first.

        Examples
        --------
        >>> ElimGJ(Matrix([[2, 4]])).pasos
        [[], [T([(-2, 1, 2)]), T([(1/2, 1)])]]
        """
        arrows = self._history.record.arrows if self._history else ()
        return [
            [T._of(arrow.rows) for arrow in reversed(arrows) if arrow.rows is not None],
            [T._of(arrow.columns) for arrow in arrows if arrow.columns is not None],
        ]

    @attribute
    def TrF(self) -> T:
        """All the row steps as one `T`.

        Examples
        --------
        >>> A = Matrix([[1, 2], [3, 4]])
        >>> R = ElimGF(A)
        >>> R.TrF & Matrix(A) == R
        True
        """
        return T(self.pasos[0])

    @attribute
    def TrC(self) -> T:
        """All the column steps as one `T`.

        Examples
        --------
        >>> ElimGJ(Matrix([[2, 4]])).TrC
        T([(-2, 1, 2), (1/2, 1)])
        """
        return T(self.pasos[1])

    @attribute
    def supuestos(self) -> list[sympy.Expr]:
        """The irreducible factors, in the parameters, that the steps took as non-zero.

        Examples
        --------
        >>> Elim(Matrix([[a, 1], [1, a]])).supuestos
        [a, a - 1, a + 1]
        """
        return list(self._history.record.assumptions) if self._history else []

    @attribute
    def tex(self) -> str:
        r"""The LaTeX of the work: a whole chain of steps in one line, or an explanation.

        Examples
        --------
        >>> ElimGJ(Matrix([[2, 4]])).tex.count(r'\xrightarrow')
        2
        """
        if self._history and not self._explain:
            return chains.whole_chain(self._history.record, self._history.draw).latex()
        return self._work().latex()

    def _work(self) -> Page:
        """The work as it is displayed."""
        if self._explain:
            return self._explain()
        if self._history:
            return chains.steps_page(self._history.record, self._history.draw)
        return Page().show(self)
