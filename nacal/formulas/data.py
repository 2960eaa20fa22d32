"""What the letters of a formula stand for."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, TypeAlias

import sympy

from nacal.formulas.tree import Node, number
from nacal.formulas.values import Values
from nacal.language import quoted, tr
from nacal.notation import inner
from nacal.notation.aliases import MatrixLike, ScalarLike, VectorLike
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.readers.letters import GREEK, standard_name
from nacal.readers.limits import check_order
from nacal.readers.reading import lee_matriz
from nacal.readers.source import Source
from nacal.readers.stated import assignments
from nacal.render.pieces import Piece, piece
from nacal.scalars.exact import exact, is_scalar, to_sympy
from nacal.scalars.fields import common_modulus

#: What a letter may be given: text is read as a matrix.
Given: TypeAlias = MatrixLike | VectorLike | ScalarLike | str

_GREEK_WORDS = "|".join(word for word in GREEK.values() if word.islower())


class Data:
    """Snapshots of the matrices, in which the scalars that are given have been substituted.

    Attributes
    ----------
    missing
        The matrices that were read and not given, in order.
    column
        A small letter that is read as a missing vector, and not as a parameter.
    """

    def __init__(self, given: Mapping[str, Given]) -> None:
        self.column, self.has_vectors = "", False
        self.missing: list[str] = []
        named = {_checked_name(name): value for name, value in given.items()}
        self.scalars = {name: to_sympy(exact(x)) for name, x in named.items() if is_scalar(x)}
        matrices = {name: self._matrix(name, x) for name, x in named.items() if not is_scalar(x)}
        self.modulus = common_modulus(*(A.modulo for A in matrices.values()))
        symbols = inner.parameters(*matrices.values(), Vector(list(self.scalars.values())))
        self.symbols = {_spelled(s.name): s for s in symbols}
        # All at once, so that a value may hold a letter that is itself given.
        masks = {s: sympy.Dummy() for name, s in self.symbols.items() if name in self.scalars}
        values = {mask: self.scalars[_spelled(s.name)] for s, mask in masks.items()}
        self.matrices = {
            name: Matrix(A.subs(masks).subs(values), self.modulus).copy()
            for name, A in matrices.items()
        }
        self.values = Values(self.matrices, self.modulus)

    def has(self, name: str) -> bool:
        """Whether that letter was given, or is a parameter of what was."""
        return name in self.matrices or name in self.scalars or name in self.symbols

    def node(self, name: str) -> Node:
        """What a letter of the text is."""
        if name in self.matrices:
            return Node("name", name=name)
        if name in self.scalars:
            return number(self.scalars[name])
        if name[0] in "IO":
            n = int(name[1:]) if name[1:] else None
            check_order(n or 0, n or 0)
            return Node(
                "I" if name[0] == "I" else "O", name=name[1:], size=None if n is None else (n, n)
            )
        if name[0].isupper() or (name == self.column and not self.has(name)):
            if name not in self.missing:
                self.missing.append(name)
            self.has_vectors |= name == self.column
            return Node("name", name=name)
        return number(sympy.pi if name == "pi" else self.symbols.get(name, sympy.Symbol(name)))

    def literal(self, value: Matrix | Vector, shown: Piece | None = None) -> Node:
        """A matrix that has no letter: it is typed in place, or is `shown` as it came about."""
        return replace(self.give(f"#{len(self.matrices)}", value), shown=shown or piece(value))

    def give(self, name: str, value: Matrix | Vector) -> Node:
        """Add a matrix or a vector, under a name that no formula has used yet."""
        self.matrices[name] = Matrix(self._matrix("A", value), self.modulus)
        self.symbols = {_spelled(s.name): s for s in inner.parameters(value)} | self.symbols
        return Node("name", name=name)

    def shaped(self, A: Matrix) -> Matrix | Vector:
        """A result as it is returned: one column is a vector, if the data hold one."""
        return A | 1 if self.has_vectors and A.n == 1 < A.m else A

    def _matrix(self, name: str, value: Any) -> Matrix:
        if not re.fullmatch("[A-Za-z][0-9]*", name):
            raise _bad_name(name)
        is_flat = isinstance(value, (list, tuple)) and value and all(map(is_scalar, value))
        try:
            if isinstance(value, Vector) or is_flat or len(getattr(value, "shape", "")) == 1:
                self.has_vectors = True
                return Matrix([Vector(value)])
            return lee_matriz(value) if isinstance(value, str) else Matrix(value)
        except (TypeError, ValueError) as error:
            raise type(error)(f"{name}: {error}") from None


def _checked_name(name: str) -> str:
    if not re.fullmatch(rf"(?:[A-Za-z]|{_GREEK_WORDS})[0-9]*", spelled := _spelled(name)):
        raise _bad_name(name)
    return spelled


def _spelled(name: str) -> str:
    try:
        return standard_name(name)
    except ValueError:
        return name


def _bad_name(name: str) -> ValueError:
    return ValueError(
        tr(
            "{name} cannot be a name in a formula: use one letter, as in A or A1.",
            name=quoted(name),
        )
    )


def definitions(
    text: str, is_complex: bool = False, modulus: int | None = None
) -> dict[str, Given]:
    """The values in a text such as ``A = 1 2; 3 4; k = 2``.

    A small letter is a scalar if it has one entry, and a vector if it has one row or column.
    """
    if not (parts := assignments(text)):
        raise ValueError(tr("Give each matrix with its name, as in A = 1 2; 3 4; B = 0 1; 1 0."))
    found: dict[str, Given] = {}
    for name, entries in parts:
        if (name := _checked_name(name)) in found:
            raise ValueError(tr("{name} is given twice.", name=name))
        try:
            A = Matrix(Source(entries).matrix(is_complex), modulus)
        except ValueError as error:
            raise type(error)(f"{name}: {error}") from None
        is_line = name.islower() and 1 in (A.m, A.n)
        found[name] = A if not is_line else A.vec() if A.m * A.n > 1 else 1 | A | 1
    return found
