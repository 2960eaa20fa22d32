"""The unknowns of a system: their names, and the equations written in them."""

from collections.abc import Callable, Iterable, Sequence
from functools import wraps
from typing import Any, TypeAlias

import sympy

from nacal.course.wording import belongs_to
from nacal.engine.steps import transposed
from nacal.errors import WrongKind
from nacal.language import quoted, tr
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import V0, Vector
from nacal.notation.work import Arguments, Value
from nacal.render.phrases import braced, combination, equations_of
from nacal.render.pieces import EQUALS, GAP, Formula, Line, Number, Piece, Row, separated
from nacal.scalars.exact import to_sympy
from nacal.scalars.operations import is_real
from nacal.settings import is_classic

Names: TypeAlias = Sequence[sympy.Symbol] | None
UnknownsLike: TypeAlias = str | sympy.Symbol | Iterable[str | sympy.Symbol]
#: The text of a system, or what `lee_sistema` makes of it.
ReadSystem: TypeAlias = str | tuple[Matrix, Vector, list[sympy.Symbol]]

_GREEK = (("lambda", "mu", "nu"), ("alpha", "beta", "gamma"))


def unpacked(A: Any, b: Any = None, unknowns: UnknownsLike | None = None) -> tuple[Any, Any, Names]:
    """The matrix, right-hand side and unknowns, where `A` may be all three: a `ReadSystem`."""
    if not _is_read_system(A):
        return A, b, None
    if b is not None:
        raise WrongKind(
            tr(
                "This system already has its right-hand side, so {value} is left over. To see the "
                "steps, write rep=1.",
                value=quoted(b),
            )
        )
    if isinstance(A, str):
        from nacal.readers import lee_sistema  # the readers load on first use

        A = lee_sistema(A, unknowns)
    return A[0], A[1], checked_unknowns(A[2], A[0])


def takes_read_system(solve: Callable[Arguments, Value]) -> Callable[Arguments, Value]:
    """Let a solver's ``b`` be left out after a `ReadSystem`. It then gets `None`."""

    @wraps(solve)
    def solving(*args: Arguments.args, **options: Arguments.kwargs) -> Value:
        if _is_read_system(options.get("A", args[-1] if args else None)):
            options.setdefault("b", None)
        return solve(*args, **options)

    return solving


def checked_unknowns(given: UnknownsLike, A: Matrix) -> list[sympy.Symbol]:
    """A user's names, one for each column of `A`."""
    from nacal.readers.equations import given_unknowns  # the readers load on first use

    names = list(given_unknowns(given).values())
    if len(names) != A.n:
        message = tr(
            "The system has {n} unknowns, and {count} names are given.", n=A.n, count=len(names)
        )
        raise ValueError(message)
    check_not_parameters(names, A)
    return names


def check_not_parameters(names: Names, S: Sistema) -> None:
    """Refuse unknowns that are among the entries of `S`."""
    if both := _taken(S) & set(map(str, names or ())):
        raise ValueError(tr("{name} cannot be both an unknown and a parameter.", name=min(both)))


def unknown_names(n: int, *systems: Sistema, given: Names = None) -> list[Piece]:
    """The names `given`, or else x1, x2... (x, y, z, t in the classic style), but no parameter."""
    if given is not None:
        return list(map(Number, given))
    if is_classic() and n <= 4 and not _taken(*systems) & set("xyzt"[:n]):
        return list(map(Formula, "xyzt"[:n]))
    letter = unused_letter(*systems)
    return [Formula(f"{letter}_{{{j}}}", f"{letter}{j}") for j in range(1, n + 1)]


def parameter_names(k: int, *systems: Sistema, given: Names = None) -> list[Piece]:
    """Greek letters for the k parameters of a solution, apart from its other symbols."""
    taken = {name.replace("lamda", "lambda") for name in _taken(*systems)}
    taken |= set(map(str, given or ()))
    letters = next((row for row in _GREEK if not taken & set(row)), ("rho", "sigma", "tau"))
    if k <= len(letters):
        return [Formula(f"\\{letter} ", letter) for letter in letters[:k]]
    return [Formula(f"\\{letters[0]}_{{{j}}}", f"{letters[0]}{j}") for j in range(1, k + 1)]


def coefficient_symbols(k: int, *systems: Sistema) -> list[sympy.Symbol]:
    """c1, c2, ... for the coefficients of a combination, apart from any parameter."""
    letter = unused_letter(*systems, among="ckrC")
    return [sympy.Symbol(f"{letter}{j}") for j in range(1, k + 1)]


def unused_letter(*systems: Sistema, among: str = "xyzuwX") -> str:
    """The first of those letters that no parameter starts with, or else the last."""
    initials = {name[:1] for name in _taken(*systems)}
    return next((letter for letter in among if letter not in initials), among[-1])


def written_system(A: Matrix, b: Vector | None, names: Sequence[Piece]) -> Piece:
    """The equations Ax = b behind a brace. `None` stands for zero."""
    return braced(equations_of(A.amplia(V0(A.m) if b is None else b), names))


def solution_piece(
    names: Sequence[Piece], point: Vector, basis: Sequence[Vector], given: Names = None
) -> Piece:
    """Parametric equations: each unknown in terms of Greek letters, and where those range."""
    parameters = parameter_names(len(basis), point, *basis, given=given)
    rows = transposed([inner.scalars(v) for v in (point, *basis)])
    values = (combination(zip(row, [None, *parameters], strict=True)) for row in rows)
    equations = braced([Row(name, EQUALS, x) for name, x in zip(names, values, strict=True)])
    if not basis:
        return equations
    ranges = Row(GAP, *separated(parameters), belongs_to(), field_name(point, *basis))
    return Line(equations, ranges)


def field_name(*systems: Sistema) -> Formula:
    """The field of their scalars: the reals, unless one of the numbers is complex."""
    if (p := inner.modulus(systems[0])) is not None:
        return Formula(rf"\mathbb{{F}}_{{{p}}}", f"GF({p})")
    numbers = (x for S in systems for x in inner.scalars(S) if not to_sympy(x).free_symbols)
    letter = "R" if all(map(is_real, numbers)) else "C"
    return Formula(rf"\mathbb{{{letter}}}", letter)


def _is_read_system(x: object) -> bool:
    if isinstance(x, str):  # a bare table could be A as well as [A | b]
        return "=" in x or "|" in x
    return (
        isinstance(x, tuple)
        and len(x) == 3
        and isinstance(x[0], Matrix)
        and isinstance(x[1], Vector)
    )


def _taken(*systems: Sistema) -> set[str]:
    return set(map(str, inner.parameters(*systems)))
