"""Show any list of steps, a user's own too, as a chain."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import zip_longest
from typing import Any

from nacal.engine.record import Arrow
from nacal.engine.steps import Step
from nacal.errors import WrongKind
from nacal.language import quoted, tr
from nacal.notation.aliases import MatrixLike, SubstitutionsLike
from nacal.notation.matrix import as_matrix
from nacal.notation.system import Sistema
from nacal.notation.transformation import StepsLike, T
from nacal.render import chains
from nacal.render.output import in_notebook, pinta
from nacal.render.pieces import Formula, Piece, Row, piece

#: ``[rows, columns]``, or the column steps alone.
Steps = Sequence[StepsLike] | T
Layout = Callable[[list[Step], list[Step]], list[Arrow]]


def rprElim(
    A: MatrixLike, pasos: Steps, TexPasosPrev: str = "", *, sust: SubstitutionsLike = ()
) -> str:
    r"""The LaTeX of the chain that `pasos` makes from `A`, with all the row steps first.

    Parameters
    ----------
    pasos
        ``[rows, columns]``, two lists with a `T` for each arrow. The row list is in written order,
        so its last step is applied first. A lone `T` gives an arrow for each abbreviation.
    TexPasosPrev
        The LaTeX of an earlier chain that ends in `A`, to go on from.
    sust
        Pairs (symbol, value) to substitute in each matrix shown. The labels keep their symbols.

    Examples
    --------
    >>> A = Matrix([[1, 2], [3, 4]])
    >>> rprElim(A, ElimG(A).pasos) == ElimG(A).tex
    True
    """
    return _tex(A, pasos, TexPasosPrev, rows_first, sust)


def rprElimFyC(
    A: MatrixLike, pasos: Steps, TexPasosPrev: str = "", *, sust: SubstitutionsLike = ()
) -> str:
    r"""As `rprElim`, with a row step and a column step on each arrow.

    Examples
    --------
    >>> rprElimFyC(I(2), [[T((2, 1))], [T((3, 2))]]).count(r'\xrightarrow')
    1
    """
    return _tex(A, pasos, TexPasosPrev, together, sust)


def rprElimCF(
    A: MatrixLike, pasos: Steps, TexPasosPrev: str = "", *, sust: SubstitutionsLike = ()
) -> str:
    r"""As `rprElim`, with column and row steps in turn.

    Examples
    --------
    >>> rprElimCF(I(2), [[T((2, 1))], [T((3, 2))]]).count(r'\xrightarrow')
    2
    """
    return _tex(A, pasos, TexPasosPrev, in_turn, sust)


def dispElim(
    A: MatrixLike, pasos: Steps, TexPasosPrev: str = "", *, sust: SubstitutionsLike = ()
) -> None:
    """Display the chain of `rprElim`, fitted to the page.

    Examples
    --------
    >>> dispElim(Matrix([[1, 2], [3, 4]]), [[], T((-2, 1, 2))])
              [(-2)1+2]
    [ 1  2 ] ----------> [ 1   0 ]
    [ 3  4 ]             [ 3  -2 ]
    """
    _display(A, pasos, TexPasosPrev, rows_first, sust)


def dispElimFyC(
    A: MatrixLike, pasos: Steps, TexPasosPrev: str = "", *, sust: SubstitutionsLike = ()
) -> None:
    """Display the chain of `rprElimFyC`, fitted to the page.

    Examples
    --------
    >>> dispElimFyC(I(1), [[T((2, 1))], [T((3, 1))]])
           [(3)1]
    [ 1 ] -------> [ 6 ]
           [(2)1]
    """
    _display(A, pasos, TexPasosPrev, together, sust)


def dispElimCF(
    A: MatrixLike, pasos: Steps, TexPasosPrev: str = "", *, sust: SubstitutionsLike = ()
) -> None:
    """Display the chain of `rprElimCF`, fitted to the page.

    Examples
    --------
    >>> dispElimCF(I(1), [[T((2, 1))], [T((3, 1))]])
           [(3)1]
    [ 1 ] -------> [ 3 ] -------> [ 6 ]
                          [(2)1]
    """
    _display(A, pasos, TexPasosPrev, in_turn, sust)


def rows_first(rows: list[Step], columns: list[Step]) -> list[Arrow]:
    """All the row steps and then the column steps. Both lists are in the order applied."""
    return [*(Arrow(rows=step) for step in rows), *(Arrow(columns=step) for step in columns)]


def together(rows: list[Step], columns: list[Step]) -> list[Arrow]:
    """A row step and a column step on each arrow."""
    return [Arrow(*pair) for pair in zip_longest(rows, columns)]


def in_turn(rows: list[Step], columns: list[Step]) -> list[Arrow]:
    """A column step, a row step, and so on."""
    pairs = ((Arrow(columns=a.columns), Arrow(rows=a.rows)) for a in together(rows, columns))
    return [arrow for pair in pairs for arrow in pair if arrow != Arrow()]


def _tex(A: MatrixLike, pasos: Steps, earlier: str, layout: Layout, sust: SubstitutionsLike) -> str:
    return chains.chain(*_replayed(A, pasos, earlier, layout, sust)).latex()


def _display(
    A: MatrixLike, pasos: Steps, earlier: str, layout: Layout, sust: SubstitutionsLike
) -> None:
    frames, arrows = _replayed(A, pasos, earlier if in_notebook() else "", layout, sust)
    if earlier and not in_notebook():  # LaTeX cannot be turned back into text
        frames[0] = Row(Formula("", "... --> "), frames[0])
    entries = len(A) * getattr(A, "m", 1) if isinstance(A, Sistema) else 1
    shown = {k: frames[k] for k in chains.frames_shown(len(arrows), entries)}
    pinta(chains.chain_page(shown, arrows))


def _replayed(
    A: MatrixLike, pasos: Steps, earlier: str, layout: Layout, sust: SubstitutionsLike
) -> tuple[list[Piece], list[Arrow]]:
    if isinstance(pasos, T):
        pasos = [[], pasos]
    if not isinstance(pasos, (list, tuple)) or len(pasos) != 2:
        raise WrongKind(
            tr("The steps must be a pair [rows, columns], not {value}.", value=quoted(pasos))
        )
    if earlier and not isinstance(earlier, str):
        raise WrongKind(tr("A string of LaTeX is needed, not {value}.", value=quoted(earlier)))
    rows, columns = map(_steps_of, pasos)
    arrows = [arrow for arrow in layout(rows[::-1], columns) if arrow.rows or arrow.columns]
    current = A if isinstance(A, Sistema) else as_matrix(A)
    frames = [Formula(earlier) if earlier else piece(current.subs(sust) if sust else current)]
    for arrow in arrows:
        current = T._of(arrow.rows or ()) & current.fullcopy() & T._of(arrow.columns or ())
        frames.append(piece(current.subs(sust) if sust else current))
    return frames, arrows


def _steps_of(side: Any) -> list[Step]:
    return [T(step)._step for step in (side if isinstance(side, list) else T(side or []))]
