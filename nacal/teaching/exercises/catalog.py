"""The types of exercise by name, and the drawing of one."""

from random import Random
from typing import Any

from nacal.errors import WrongKind
from nacal.integers.search import Dice
from nacal.language import quoted, tr
from nacal.scalars.exact import is_integer
from nacal.teaching.exercises.elimination import Determinant, Inverse, NullSpace, Rank
from nacal.teaching.exercises.exercise import Exercise
from nacal.teaching.exercises.orthogonality import Congruence, GramSchmidt
from nacal.teaching.exercises.parameter import Parameter
from nacal.teaching.exercises.similarity import Diagonalisation, Jordan
from nacal.teaching.exercises.systems import System

TYPES: dict[str, type[Exercise]] = {
    kind.tipo: kind
    for kind in (
        Rank,
        Inverse,
        Determinant,
        System,
        NullSpace,
        Parameter,
        Diagonalisation,
        Congruence,
        GramSchmidt,
        Jordan,
    )
}
_LOWEST_ORDER = 2
_SEEDS = 10**9


def ejercicio(tipo: str, orden: int = 3, semilla: int | Random | None = None) -> Exercise:
    """An exercise with small numbers in every step, which marks any answer that it is given.

    It has ``datos``, ``enunciado``, ``respuesta``, ``solucion`` and ``corrige(answer)``. Variants
    of one type and order take a like amount of work.

    Parameters
    ----------
    tipo
        ``'rango'``, ``'inversa'``, ``'determinante'``, ``'sistema'``, ``'nulo'``, ``'parametro'``,
        ``'diagonaliza'``, ``'congruencia'``, ``'gram_schmidt'`` or ``'jordan'``.
    orden
        The number of rows, or of vectors for ``'gram_schmidt'``. It is from 2 to 6, and at most 5
        for ``'diagonaliza'``, ``'gram_schmidt'`` and ``'jordan'``.
    semilla
        An integer or a ``random.Random``. The same seed gives the same exercise on every platform.

    Raises
    ------
    ValueError
        If the type is unknown, or the order is out of its range.

    Examples
    --------
    >>> e = ejercicio('inversa', orden=2, semilla=1)
    >>> e.corrige(e.datos ** -1)
    Correct.
    >>> bool(e.corrige(I(2)))
    False
    """
    kind, n, seed = checked_type(tipo, orden), int(orden), seed_of(semilla)
    dice = Dice(Random(f"{tipo} {n} {seed:x}"))  # one seed gives unrelated data to each type
    while True:
        exercise = kind(kind._draw(dice, n), n, seed)
        if exercise._is_fair():
            return exercise


def checked_type(tipo: Any, orden: Any) -> type[Exercise]:
    """The class of a type of exercise, which must exist at that order."""
    if not isinstance(tipo, str) or tipo not in TYPES:
        raise ValueError(
            tr(
                "There is no type of exercise {value}. The types are {names}.",
                value=quoted(tipo),
                names=", ".join(TYPES),
            )
        )
    highest = TYPES[tipo]._highest_order
    if not is_integer(orden) or not _LOWEST_ORDER <= orden <= highest:
        raise (ValueError if is_integer(orden) else WrongKind)(
            tr(
                "The order of '{name}' must be an integer from {lowest} to {highest}, not {value}.",
                name=tipo,
                lowest=_LOWEST_ORDER,
                highest=highest,
                value=quoted(orden),
            )
        )
    return TYPES[tipo]


def seed_of(semilla: Any) -> int:
    """An integer seed, which can be written down to make the same thing again."""
    return int(semilla) if is_integer(semilla) else Dice(semilla).between(0, _SEEDS)
