"""The solutions of a matrix equation."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from nacal.course.affine import EAfin, Empty
from nacal.course.equations import Solved
from nacal.course.subspace import SubEspacio
from nacal.formulas.tree import Node, Size
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import Vector
from nacal.render.page import Page, words
from nacal.render.phrases import combination, equation, listed, side_by_side
from nacal.render.pieces import EMPTY_SET, Piece
from nacal.render.tables import Array
from nacal.scalars.exact import Scalar

Unknowns = dict[str, Size]


def matrices_of(entries: Sequence[Scalar], unknowns: Unknowns, modulus: int | None) -> list[Matrix]:
    """The value of each unknown, from the entries of them all, read by rows."""
    rest = iter(entries)
    return [
        Matrix([[next(rest) for _ in range(n)] for _ in range(m)], modulus)
        for m, n in unknowns.values()
    ]


class MatrixSolutions(Solved):
    """The result of `despeja`. With ``in`` and ``==`` it stands for its solutions."""

    def __init__(
        self,
        unknowns: Unknowns,
        point: list[Matrix] | None,
        directions: Sequence[list[Matrix]],
        free: Sequence[object],
        *,
        as_vectors: bool,
        unsolved: Matrix | None,
    ) -> None:
        """Each solution is a list with a matrix for each unknown. `free` names the directions.

        If there is none, `unsolved` is the augmented matrix of the system of the entries.
        """
        self._unsolved = unsolved
        self._unknowns, self._free, self._as_vectors = list(unknowns), free, as_vectors
        self._matrices = [[X.copy() for X in solution] for solution in [point or [], *directions]]
        [(m, n), *others] = unknowns.values()
        Rn = sum(m * n for m, n in unknowns.values()) if others else m if as_vectors else (m, n)
        self.base = Sistema(map(self._member, directions))
        self.enulo = SubEspacio(Sistema(map(self._in_space, self.base)), Rn=Rn)
        self.solP: Any = set() if point is None else self._member(point)
        self.eafin: EAfin | Empty = (
            set() if point is None else EAfin(self.enulo, self._in_space(self.solP), 1)
        )

    def __contains__(self, solution: Any) -> bool:
        if self._as_vectors and isinstance(solution, Matrix) and solution.n == 1:
            solution = solution | 1
        return super().__contains__(self._in_space(solution))

    def __repr__(self) -> str:
        return Page().show(self).plain()

    def _piece(self) -> Piece:
        if not self:
            plain = words(tr("The equation has no solution: {empty}"), empty=EMPTY_SET)
            return self._unless(tr("The equation has no solution")) or plain
        values = zip(self._unknowns, zip(*self._matrices, strict=True), strict=True)
        shown = side_by_side(
            *(equation(Node("name", name=name), self._general(X)) for name, X in values)
        )
        if not self._free:
            return shown
        return words(tr("{solution}, for any {names}."), solution=shown, names=listed(self._free))

    def _solutions(self) -> EAfin | Empty:
        return self.eafin

    def _general(self, matrices: Sequence[Matrix]) -> object:
        """The point plus each direction times its free unknown, as one matrix."""
        if not self._free:
            return matrices[0]
        rows = zip(*(inner.columns(~X) for X in matrices), strict=True)
        return Array(
            [
                [
                    combination(zip(entry, [None, *self._free], strict=True))
                    for entry in zip(*row, strict=True)
                ]
                for row in rows
            ]
        )

    def _member(self, solution: list[Matrix]) -> Matrix | Vector | Sistema:
        shaped = [X | 1 if self._as_vectors else X for X in solution]
        return Sistema(shaped) if shaped[1:] else shaped[0]

    def _in_space(self, member: Any) -> Any:
        """Several unknowns make one long vector."""
        if len(self._unknowns) == 1:
            return member
        return Vector([x for X in member for x in X.vec()], modulo=inner.modulus(Sistema(member)))
