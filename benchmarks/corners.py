"""Call every public function on random matrices, with its LaTeX, and print the slow calls.

usage: corners.py course|large [WORD ...]

course    orders 3 to 5, of every kind of entry: prints what takes over a second
large     order 30: prints what neither answers nor refuses within 10 s and 4 GB

A word that is the name of a call, a kind or an order keeps to those; `all` prints every call.
Each call runs in a child process, from an empty cache, and is timed in CPU time.
"""

import contextlib
import inspect
import io
import multiprocessing
import random
import resource
import sys
import time
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from itertools import product
from multiprocessing.connection import Connection
from typing import Any, NamedTuple

import sympy
import works
from sympy.core.cache import clear_cache

import nacal
from nacal import Matrix, Vector
from nacal.readers.source import text_of

MEMORY = 4 * 2**30
Call = Callable[[Matrix], object]


class Sweep(NamedTuple):
    """What to try, the seconds that a call may take, and those after which it is stopped."""

    orders: tuple[int, ...]
    kinds: tuple[str, ...]
    target: float
    patience: int


KINDS = {
    "integer": works.integers,
    "decimal": works.decimals,
    "complex": works.gaussian,
    "radicals": works.with_radicals,
    "parameter": works.with_a_symbol,
    "parameters": works.with_symbols,
    "blocks": works.with_jordan_blocks,
}
SWEEPS = {
    "course": Sweep((3, 4, 5), tuple(KINDS), 1, 10),
    "large": Sweep((30,), ("integer", "blocks"), 10, 12),
}

#: They are given the symmetric matrix that has the same upper triangle.
SYMMETRIC = "DiagonalizaC DiagonalizaCr DiagonalizaO signatura ldl cholesky espectral normal_real"
HERMITIAN = "diagonaliza_hermitica"
#: They are given a vector after the matrix.
WITH_A_VECTOR = "SEL gauss cramer minimos_cuadrados discute EAfin"
#: They are given two lines in space.
OF_TWO_LINES = "angulo distancia perpendicular_comun posicion_relativa"
#: The name of a first argument that takes a matrix.
MATRIX_ARGUMENTS = {"A", "U", "data"}


def special_calls() -> dict[str, Call]:
    """The functions that need more than a matrix, and the operators."""
    n = sympy.Symbol("n")
    return {
        "autoespacio": lambda A: nacal.autoespacio(A, 1),
        "semejanza": lambda A: nacal.semejanza(A, ~A),
        "forma_jordan, ciclica": lambda A: nacal.forma_jordan(A, metodo="ciclica"),
        "polinomio_minimo, semejanzas": lambda A: nacal.polinomio_minimo(A, metodo="semejanzas"),
        "FuncionLineal": lambda A: nacal.FuncionLineal(nacal.I(A.n).sis(), A.sis()),
        "cambio_de_base": lambda A: nacal.cambio_de_base(A, ~A),
        "coordenadas": lambda A: nacal.coordenadas(_vector(A), A),
        "proyeccion": lambda A: nacal.proyeccion(_vector(A), (A | [1, 2]).span()),
        "proyector": lambda A: nacal.proyector(A | [1, 2]),
        "complemento_ortogonal": lambda A: nacal.complemento_ortogonal(A | [1, 2]),
        "completa_base": lambda A: nacal.completa_base(A | [1]),
        "coseno": lambda A: nacal.coseno(A | 1, A | 2),
        "diada": lambda A: nacal.diada(A | 1, A | 2),
        "cuadrica": _quadric,
        "forma_cuadratica": lambda A: nacal.forma_cuadratica(_mirrored(A)),
        "discute, filas": lambda A: nacal.discute(A, _vector(A), filas=True),
        **{name: partial(_of_two_lines, getattr(nacal, name)) for name in OF_TWO_LINES.split()},
        "potencia": lambda A: nacal.potencia(A, n),
        "estacionario": lambda A: nacal.estacionario(_stochastic(A)),
        "inversa_modular": lambda A: nacal.inversa_modular(A, 26),
        "calcula": lambda A: nacal.calcula("A^2 - A^-1", A=A),
        "potencia, 1/2": lambda A: nacal.potencia(A * ~A, sympy.S.Half),
        "calcula, modes": lambda A: nacal.calcula("A^n v", A=A, v=_vector(A)),
        "calcula, flow": lambda A: nacal.calcula("e^(tA) v", A=A, v=_vector(A)),
        "calcula, lim": lambda A: nacal.calcula("lim A^n v", A=_stochastic(A), v=_vector(A)),
        "svd, completa": lambda A: nacal.svd(A | [1, 2], completa=True),
        "ajusta": lambda A: nacal.ajusta(A | [1, 2], "p + q x + r x^2"),
        "maximiza": partial(_programme, nacal.maximiza),
        "minimiza": partial(_programme, nacal.minimiza),
        "despeja": lambda A: nacal.despeja("A X = B", A=A, B=~A),
        "problema, determinants": partial(_from_facts, "|B| = 5\n|3 A^t B^-1|\n|AB - B|"),
        "problema, not deduced": partial(_from_facts, "|B| = 5\n|A + B|"),
        "problema, identity": partial(_from_facts, "B^2 = 3B - 2I\nB^-1\nB^n\nB^2025"),
        "problema, eigenpair": partial(_from_facts, "Bu = 3u\nB^n u\ntr(B)"),
        "problema, null space": partial(_from_facts, "rank B = 2\ndim N(B^t)\nB invertible?"),
        "decimales": nacal.decimales,
        "A**-1": lambda A: A**-1,
        "A.det": Matrix.det,
        "A.rg": Matrix.rg,
        "A.GS": Matrix.GS,
        "A.normalizada": Matrix.normalizada,
    }


def calls() -> Iterator[tuple[str, Call]]:
    """Each public name that works on a matrix, with a way to call it."""
    special, errors = special_calls(), (nacal.MatrizSingular, nacal.NoExiste)
    for name in nacal.__all__:
        function = getattr(nacal, name)
        if name in special or not callable(function) or function in errors:
            continue
        parameters = list(inspect.signature(function).parameters.values())
        needed = [p for p in parameters if p.default is p.empty]
        if name in WITH_A_VECTOR.split():
            yield name, lambda A, f=function: f(A, _vector(A))
        elif name in (*SYMMETRIC.split(), HERMITIAN):
            yield name, lambda A, f=function, name=name: f(_mirrored(A, name == HERMITIAN))
        elif len(needed) == 1 and needed[0].name in MATRIX_ARGUMENTS:
            yield name, function
    yield from special.items()


def timed(call: Call, rows: works.Rows, patience: int) -> tuple[float, str]:
    """The CPU seconds of a call in a child process, and how it ended."""
    ours, theirs = multiprocessing.Pipe(duplex=False)
    context = multiprocessing.get_context("fork")
    child = context.Process(target=_child, args=(call, rows, patience, theirs))
    child.start()
    theirs.close()
    try:
        return ours.recv()
    except EOFError:
        return patience, "stopped, out of time or memory"
    finally:
        child.join()


def main(name: str, words: list[str]) -> bool:
    """Print the slow calls as a table, and say whether there were any."""

    def chosen(options: Any) -> list[Any]:
        return [x for x in options if str(x) in words] or list(options)

    sweep, table, count, slow = SWEEPS[name], dict(calls()), 0, 0
    warnings.simplefilter("ignore")
    _warm_up()
    print("| call | kind | order | seconds | outcome |\n|---|---|--:|--:|---|", flush=True)
    for call, kind, order in product(chosen(table), chosen(sweep.kinds), chosen(sweep.orders)):
        rows = KINDS[kind](order, random.Random(order))
        seconds, outcome = timed(table[call], rows, sweep.patience)
        is_slow = seconds > sweep.target or outcome not in ("answered", "refused")
        count, slow = count + 1, slow + is_slow
        if is_slow or "all" in words:
            print(f"| {call} | {kind} | {order} | {seconds:.2f} | {outcome} |", flush=True)
    print(f"\n{slow} of {count} calls failed or took over {sweep.target} s.")
    return bool(slow)


def _child(call: Call, rows: works.Rows, patience: int, answer: Connection) -> None:
    resource.setrlimit(resource.RLIMIT_CPU, (patience, patience))
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    clear_cache()
    start, outcome = time.process_time(), "answered"
    try:
        _with_latex(call, rows)
    except ValueError:
        outcome = "refused"
    except Exception as error:
        outcome = type(error).__name__
    answer.send((time.process_time() - start, outcome))


def _with_latex(call: Call, rows: works.Rows) -> None:
    """At order 30 a whole chain of steps is too long to be wanted, so only the result is set."""
    with contextlib.redirect_stdout(io.StringIO()):
        result = call(Matrix(rows))
    nacal.latex(result)
    if len(rows) <= max(SWEEPS["course"].orders):
        getattr(result, "tex", None)


def _warm_up() -> None:
    """Load, before any child is timed, what SymPy imports on first use."""
    x = sympy.Symbol("x")
    for rows in ([[x, 1], [1, sympy.sqrt(2)]], [[0, 1, 0], [1, 0, 1], [0, 1, 1]]):
        _with_latex(nacal.espectral, rows)


def _vector(A: Matrix) -> Vector:
    return Vector(list(range(1, A.m + 1)))


def _mirrored(A: Matrix, conjugated: bool = False) -> Matrix:
    B, places = nacal.adjunta(A) if conjugated else ~A, range(1, A.n + 1)
    M = Matrix([[i | (A if i <= j else B) | j for j in places] for i in places])
    return (M + nacal.adjunta(M)) / 2 if conjugated else M


def _quadric(A: Matrix) -> object:
    X = Vector(sympy.symbols(f"x1:{A.n + 1}"))
    return nacal.cuadrica(X * A * X + X * _vector(A) - 1, list(X))


def _of_two_lines(measure: Callable[..., object], A: Matrix) -> object:
    u, v, P = (A | k | [1, 2, 3] for k in (1, 2, A.n))
    return measure(nacal.recta(P, direccion=u), nacal.recta((1, 2, 3), direccion=v))


def _programme(solve: Callable[..., object], A: Matrix) -> object:
    constraints = [f"({v | 1}) x + ({v | 2}) y <= 9" for v in A if (v | [1, 2]).no_es_nulo()]
    return solve("3x - 4y", [*constraints, "0 <= x <= 9", "0 <= y <= 9"])


def _from_facts(lines: str, A: Matrix) -> object:
    u = tuple(range(1, A.n + 1))
    return nacal.problema(f"A = {text_of(A)}\nu = {u}\nB: {A.n}x{A.n}\n{lines}")


def _stochastic(A: Matrix) -> Matrix:
    squares = (Vector([x**2 for x in column]) for column in A)
    return Matrix([v / sum(v) for v in squares])


if __name__ == "__main__":
    if sys.argv[1:2] not in ([name] for name in SWEEPS):
        sys.exit(__doc__)
    sys.exit(main(sys.argv[1], sys.argv[2:]))
