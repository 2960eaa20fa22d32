"""Powers, exponentials and Markov chains."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import sympy

from nacal.course.polynomials import coefficients
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.operations.fields import Input, options
from nacal.operations.kinds import symbol_named
from nacal.operations.operation import Operation, Solution, calling
from nacal.render.names import maths
from nacal.render.output import displayed
from nacal.render.page import Page
from nacal.render.phrases import IMPLIES, combination, equation

_MOST_TERMS = 50


def rows() -> Iterator[Operation]:
    """This subject's operations."""
    matrix = Input(tr("Matrix"))
    row = partial(
        Operation,
        group=tr("Powers and dynamics"),
        options=options(),
        lesson="lessons/25-powers-and-dynamics",
    )
    yield row(
        "potencia",
        "power",
        tr("Power"),
        tr("A power of a square matrix, or a formula for the n-th."),
        _power,
        inputs=[matrix, Input(tr("Exponent (n by default)"), "scalar", "n", optional=True)],
        options=options("modulo"),
        example={"input": "1 2; 0 3", "n": "n"},
        known_as="potencia n-ésima, potencia enésima, potencias, eleva, elevar, pow, nth power, "
        "n-th power, matrix power",
    )
    yield row(
        "raiz_cuadrada",
        "square_root",
        tr("Square root"),
        tr("The principal square root of a square matrix."),
        partial(_power, n=sympy.S.Half),
        inputs=[matrix],
        example={"input": "5 4; 4 5"},
        known_as="raíz cuadrada principal, principal square root, sqrtm",
    )
    yield row(
        "exponencial",
        "exponential",
        tr("Exponential"),
        tr("The matrix e^(At), which solves x' = Ax."),
        _exponential,
        inputs=[matrix, Input(tr("Time (t by default)"), "scalar", "t", optional=True)],
        example={"input": "0 -1; 1 0", "t": "t"},
        known_as="matriz exponencial, exponencial de una matriz, "
        "sistema de ecuaciones diferenciales, expm, matrix exponential, differential equations",
    )
    yield row(
        "estacionario",
        "stationary",
        tr("Markov chain"),
        tr("The stationary distributions of a Markov matrix, and the limit of its powers."),
        calling("forms.estacionario"),
        inputs=[matrix],
        example={"input": "0.9 0.2; 0.1 0.8"},
        known_as="estado estacionario, distribución estacionaria, vector estacionario, "
        "equilibrio, cadena de Markov, Markov, largo plazo, steady state, steady-state vector, "
        "stationary distribution, equilibrium, Markov chain, long run",
    )
    yield row(
        "inversa_de_serie",
        "series_inverse",
        tr("Inverse of a series"),
        tr("The first terms of the power series whose product by a polynomial in z is 1."),
        _series_inverse,
        inputs=[
            Input(tr("A polynomial"), "scalar"),
            Input(tr("Number of terms (6 by default)"), "integer", "n", optional=True),
        ],
        options=options("variable"),
        example={"input": "1 - z - z^2"},
        lesson="lessons/22-formal-series",
        known_as="inversa de la serie, serie inversa, serie de potencias, serie formal, "
        "inverse of the series, inverse series, power series, formal series",
    )


def _power(A: Matrix, n: sympy.Expr | None) -> Solution:
    return calling("forms.potencia", "A^n")(A, sympy.Symbol("n") if n is None else n)


def _exponential(A: Matrix, t: sympy.Expr | None) -> Solution:
    return calling("forms.exponencial")(A, sympy.Symbol("t") if t is None else t)


def _series_inverse(p: sympy.Expr, count: int | None = None, variable: str = "") -> Solution:
    """The variable is z or x, or else the only letter. The series is written in z."""
    from nacal.series import SerieConPrincipio

    letters = sorted(p.free_symbols, key=lambda s: (s.name != "z", s.name != "x", s.name))
    if not variable and letters[1:] and letters[0].name not in "zx":
        raise ValueError(tr("Write the polynomial in z, or name its variable."))
    z = symbol_named(variable) or (letters[0] if letters else sympy.Symbol("z"))
    if z.name != "z" and any(s.name == "z" for s in letters):
        raise ValueError(tr("The series is written in z, which cannot be a parameter too."))
    if not 0 < (count := 6 if count is None else count) <= _MOST_TERMS:
        raise ValueError(tr("The number of terms must be from 1 to {limit}.", limit=_MOST_TERMS))
    series = SerieConPrincipio(coefficients(p, z))
    inverse = series.inversa(count)
    return Solution(
        partial(_recurrence_page, series, inverse), "", displayed(inverse), value=inverse
    )


def _recurrence_page(series: Any, inverse: Any) -> Page:
    a, b = list(series.coeficientes), list(inverse.coeficientes)
    page = Page().say(
        tr(
            "Call {b} the coefficients of the inverse of {series}, from its first term on. The "
            "product must be 1, so compare its coefficients one by one:"
        ),
        b=maths("b_k"),
        series=series,
    )
    for k, value in enumerate(b):
        terms = ((a[j], maths(f"b_{k - j}")) for j in range(min(k + 1, len(a))))
        solution = equation(maths(f"b_{k}"), value)
        page.show(equation(combination(terms), int(k == 0)), IMPLIES, solution)
    return page.say(tr("The inverse:")).show(displayed(inverse))
