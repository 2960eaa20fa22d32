"""What the size and the rank of a matrix tell of its four subspaces and of its systems."""

import sympy

from nacal.course import SubEspacio
from nacal.facts.deduction import Deduction
from nacal.facts.letters import NotDeduced
from nacal.facts.ranks import is_invertible, rank_of
from nacal.formulas.isolating import transposed
from nacal.formulas.tree import Node
from nacal.language import tr
from nacal.notation.system import Sistema
from nacal.notation.vector import V0, Vector
from nacal.render.phrases import equation, flat_vector, listed
from nacal.render.pieces import MINUS, Row


def dimension(M: Node, is_null: bool, work: Deduction) -> sympy.Expr:
    """That of the null space of a matrix, or of its column space."""
    rank, columns = rank_of(M, work), work.known.shapes.size(M)[1]
    if rank is None or (is_null and columns is None):
        raise NotDeduced
    if not is_null:
        work.page.say(tr("The column space of {M} has its rank as dimension: {k}."), M=M, k=rank)
        return sympy.Integer(rank)
    sentence = tr("The null space of {M} has as dimension its columns less its rank: {line}.")
    work.page.say(sentence, M=M, line=equation(Row(columns, MINUS, rank), columns - rank))
    return sympy.sympify(columns - rank)


def four_dimensions(M: Node, work: Deduction) -> tuple[sympy.Expr, ...]:
    """Those of the column and null spaces of a matrix, and then of its transpose."""
    return tuple(
        dimension(x, is_null, work) for x in (M, transposed(M)) for is_null in (False, True)
    )


def subspace(M: Node, is_null: bool, work: Deduction) -> SubEspacio:
    """The null space of a matrix, or its column space, if the facts give enough vectors."""
    if is_null:
        return SubEspacio(_null_basis(M, work))
    nulls = _null_basis(transposed(M), work)
    work.page.say(tr("The rows of a matrix span what is orthogonal to its null space."))
    work.page.show(rows := ~SubEspacio(nulls))
    return rows


def complete_solution(A: Node, b: Node, work: Deduction) -> Vector:
    """One that the facts give, plus any null vector."""
    known, nulls = work.known, _null_basis(A, work)
    pairs = known.letters[A.name].images.items()
    images = {u: w for u, w in pairs if w.op != "O" and not known.names(u, w)}
    shares = known.coordinates(b, list(images.values())) if known.is_given(b) else None
    if shares is None and b.op != "O":
        raise NotDeduced
    x = 0 * (nulls | 1)
    for u, k in zip(images, shares or (), strict=False):
        x += k * Vector(list(known.entries(u)))
    sentence = tr("By the facts, {x} is a solution. Add any vector of the null space to it.")
    work.page.say(sentence, x=flat_vector(x))
    for t, v in zip(sympy.symbols(f"t_1:{len(nulls) + 1}"), nulls, strict=True):
        x += t * v
    work.page.show(x)
    return x


def _null_basis(A: Node, work: Deduction) -> Sistema:
    """For the null space {0}, its one vector."""
    known, n = work.known, work.known.shapes.size(A)[1]
    if A.op != "name" or not isinstance(n, int):
        raise NotDeduced
    nulls = (u for u, w in known.letters[A.name].images.items() if w.op == "O")
    columns = sympy.Matrix.hstack(*(known.entries(u) for u in nulls if known.is_given(u)))
    if columns.free_symbols or len(basis := columns.columnspace()) != dimension(A, True, work):
        raise NotDeduced
    vectors = [Vector(list(v)) for v in basis] or [V0(n)]
    work.page.say(tr("So it is spanned by {vectors}."), vectors=listed(map(flat_vector, vectors)))
    return Sistema(vectors)


def solvability(claim: str, A: Node, b: Node | None, work: Deduction) -> bool | None:
    """Whether Ax = b is ``compatible``, ``determined`` or ``undetermined``."""
    page, (m, n) = work.page, work.known.shapes.size(A)
    if work.known.shapes.order(A) and is_invertible(A, work.aside()):
        is_invertible(A, work)
        page.say(tr("With an invertible matrix there is always just one solution."))
        return claim != "undetermined"
    rank = rank_of(A, work)
    letter = work.known.letters[A.name] if A.op == "name" else None
    exists = None
    if b is not None and (b.op == "O" or (letter and b in letter.images.values())):
        exists = True
        page.say(tr("Zero is a solution.") if b.op == "O" else tr("The facts give a solution."))
    elif rank is not None and rank == m:
        exists = True
        page.say(tr("The rank is the number of rows, so there is always a solution."))
    is_wide = isinstance(m, int) and isinstance(n, int) and m < n
    is_singular = work.known.shapes.order(A) and is_invertible(A, work.aside()) is False
    is_unique = rank == n if rank is not None and isinstance(n, int) else None
    is_unique = False if is_wide or is_singular else is_unique
    if claim == "compatible" or is_unique is None:
        return exists if claim == "compatible" else None
    page.say(
        tr("The rank is the number of unknowns, so there is at most one solution.")
        if is_unique
        else tr("The rank is less than the number of unknowns, so no solution is the only one.")
    )
    return exists if is_unique == (claim == "determined") else False
