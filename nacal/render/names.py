"""The names of matrices and vectors in a worked solution."""

import re
from collections.abc import Sequence
from string import ascii_uppercase
from typing import Any

from nacal.render.pieces import EQUALS, Fence, Formula, Piece, Row, separated
from nacal.scalars.operations import is_real

_TOKEN = re.compile(r"#\w|\^perp|\^-1|\^.|_\|?\w+|[a-z]{2,}|\|\||.")
_LATEX = {
    "^H": r"^{\mathsf{H}}",
    "^T": r"^{\mathsf{T}}",
    "^-1": "^{-1}",
    "^perp": r"^{\perp}",
    "<": r"\langle ",
    ">": r"\rangle ",
    "||": r"\Vert ",
    **{word: rf"\{word} " for word in ("lambda", "sigma", "det", "sum")},
    **{letter: rf"\boldsymbol{{{letter}}}" for letter in "equvwxy"},
    **{letter: rf"\mathbf{{{letter}}}" for letter in ascii_uppercase},
    "W": r"\mathcal{W}",
}


def maths(text: str, *real: Any) -> Formula:
    r"""The formula for a text such as ``'P^H A P'``, whose capitals but W are matrices.

    The letters e, q, u, v, w, x and y are vectors, and so is any that follows a ``#``. If systems
    are given and they are all real, the adjoint is written as the transpose.

    Examples
    --------
    >>> from nacal.render.names import maths
    >>> maths('A^H #b_1', I(2)).latex()
    '\\mathbf{A}^{\\mathsf{T}} \\boldsymbol{b}_{1}'
    """
    if real and all(is_real(x) for system in real for x in system._scalars()):
        text = text.replace("^H", "^T")
    tex = _TOKEN.sub(lambda token: _latex_of(token[0]), text)
    plain = re.sub(r"\^T( (?!=))?", "'", text).replace("#", "").replace("_|", "|")
    return Formula(tex, plain)


def indexed(letter: str, index: object) -> Formula:
    """A letter with a subscript, which in plain text just follows it."""
    return Formula(f"{letter}_{{{index}}}", f"{letter}{index}")


def entry_name(letter: str, i: int, j: int) -> Formula:
    """The name of the entry in row `i` and column `j`."""
    return indexed(letter, f"{i}{j}" if max(i, j) < 10 else f"{i},{j}")


class NamedMatrix(Row):
    """``name = matrix``, which is written column by column where it does not fit."""

    def __init__(self, name: str, label: Formula, A: Any) -> None:
        super().__init__(label, EQUALS, A)
        self.name, self.label, self.columns = name, label, list(A.copy())

    def parts(self) -> Sequence[Piece]:
        letter = self.name.partition(" = ")[0]
        columns = enumerate(self.columns, 1)
        start = [Row(self.label, Formula(r":\quad ", ":  "))] if letter != self.name else []
        return start + separated(Row(self._column(letter, j), EQUALS, v) for j, v in columns)

    def _column(self, letter: str, j: int) -> Piece:
        if len(letter) == 1:
            return maths(f"{letter}_|{j}")
        return Row(Fence("(", [self.label], ")"), maths(f"_|{j}"))


def _latex_of(token: str) -> str:
    if token[0] == "#":
        return rf"\boldsymbol{{{token[1]}}}"
    return f"_{{{token[1:]}}}" if token[0] == "_" else _LATEX.get(token, token)
