"""A model fitted to some points by least squares."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from functools import partial

import sympy

from nacal.course.snapshot import check_real
from nacal.errors import WrongKind
from nacal.language import quoted, tr
from nacal.language.notices import warn_once
from nacal.metric.pseudoinverse import minimos_cuadrados
from nacal.notation import inner
from nacal.notation.aliases import VectorLike
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.notation.work import Worked, gathers, work_of, worked
from nacal.readers.equations import row_of
from nacal.readers.expression import Scalars
from nacal.readers.functions import definition
from nacal.readers.letters import numbered_names
from nacal.readers.parser import parse
from nacal.readers.reading import noticed
from nacal.render.lettering import relettered
from nacal.render.page import Page
from nacal.render.phrases import braced, combination, equation, equations_of
from nacal.render.pieces import Piece, Row
from nacal.scalars.operations import substitute


class Model:
    """`name` is a combination of the `functions`, with the `letters` as weights, plus `rest`."""

    def __init__(self, text: str, count: int) -> None:
        """Read a model in `count` variables."""
        if not isinstance(text, str):
            raise WrongKind(tr("A model is text such as a + b x, not {value}.", value=quoted(text)))
        tree, scalars = parse(text), Scalars()
        name, declared, body = definition(tree) or ("", [], tree)
        if any(node.kind == "power" and node.parts[0].is_name("e") for node in body.walk()):
            scalars.constants["e"] = sympy.E
        formula = scalars.scalar(body)
        variables = declared or _usual_variables(scalars.names, count)
        letters = sorted(scalars.names - {*variables}, key=lambda x: (len(x), x))
        if len(variables) != count or not letters or name in scalars.names:
            raise ValueError(
                tr(
                    "The model needs letters to fit, and a variable for each coordinate but the "
                    "last, as y = a + b x or f(u, v) = a + b u + c v has."
                )
            )
        self.name = sympy.Symbol(name or next(x for x in "yzwf" if x not in {*variables, *letters}))
        self.variables, self.letters = (list(map(sympy.Symbol, x)) for x in (variables, letters))
        *self.functions, opposite = row_of(formula, self.letters)
        self.rest = -opposite
        for notice in scalars.notices():
            warn_once(notice, notice)

    def row(self, point: Vector) -> list[sympy.Expr]:
        """The equation that says that it passes through a point."""
        *inputs, output = point
        pairs = list(zip(self.variables, inputs, strict=True))
        *values, rest = (substitute(f, pairs) for f in (*self.functions, self.rest))
        return [*values, output - rest]

    def terms(self, coefficients: Iterable[sympy.Expr]) -> list[sympy.Expr]:
        """What it is the sum of, with those values for its letters."""
        return [*(c * f for c, f in zip(coefficients, self.functions, strict=True)), self.rest]

    def written(self, coefficients: Iterable[sympy.Expr]) -> Piece:
        """Its equation, with those values for its letters."""
        sizes: dict[sympy.Expr, sympy.Expr] = defaultdict(int)  # like terms are added up
        for term in (term for x in self.terms(coefficients) for term in x.as_ordered_terms()):
            size, rest = term.as_coeff_Mul()
            sizes[rest] += size
        return Row(equation(self.name, combination((c * x, None) for x, c in sizes.items())))


class Fit(Worked):
    """What `ajusta` gives.

    Attributes
    ----------
    valores
        The value of each letter, by its symbol.
    modelo
        The model with those values.
    residuo
        The last coordinate of each point, less what the model gives there.
    """

    def __init__(self, model: Model, points: Matrix, A: Matrix, b: Vector, x: Vector) -> None:
        self.valores = dict(zip(model.letters, x, strict=True))
        self.modelo = sympy.Add(*model.terms(x))
        self.residuo = b - A * x
        self._model, self._is_unique = model, A.rg() == A.n
        self._points = points  # for its figure

    def __repr__(self) -> str:
        return self._displayed().plain()

    def _piece(self) -> Page:
        return _answer(self._model, list(self.valores.values()), self._is_unique)


@gathers
def ajusta(puntos: Iterable[VectorLike] | str, modelo: str = "a + b x", *, rep: int = 0) -> Fit:
    """The model that is nearest to some points, by least squares.

    The result has ``valores``, ``modelo``, ``residuo``, ``tex`` and ``supuestos``. If several fits
    are equally good it says so, and is the one with the shortest vector of values.

    Parameters
    ----------
    puntos
        A list of points, their text, or a matrix with one in each row. The model is to give the
        last coordinate from the others.
    modelo
        A formula that is linear in the letters to be found, as ``'a + b x + c x^2'`` and
        ``'y = C cos(t) + D sin(t)'`` are. Its variable is x, or else t; with more coordinates, x,
        y, z or x1, x2, ... Others are named as in ``'f(u, v) = a u + b v'``.

    Examples
    --------
    >>> fit = ajusta([(0, 6), (1, 0), (2, 0)], 'a + b x')
    >>> fit
    The best fit is y = 5 - 3*x.
    >>> fit.valores, fit.residuo
    ({a: 5, b: -3}, Vector([1, -2, 1]))
    """
    points = _as_columns(puntos)
    model = Model(modelo, points.m - 1)
    in_model = set(map(str, model.letters + model.variables))
    if shared := in_model.intersection(map(str, inner.parameters(points))):
        raise ValueError(tr("{name} is both in the points and in the model.", name=min(shared)))
    table = Matrix([model.row(point) for point in points])
    check_real(table)
    A, b = table | [*range(1, table.n)], table | table.n
    x = minimos_cuadrados((A, b, model.letters))
    fit = Fit(model, points, A, b, x)
    return worked(fit, partial(_explanation, model, table, x, A.rg() == A.n), rep)


def _as_columns(given: Iterable[VectorLike] | str) -> Matrix:
    if isinstance(given, str):
        with noticed(given) as source:
            given = source.tuples() or source.matrix()
    points = ~given if isinstance(given, Matrix) else Matrix(list(map(Vector, given)))
    if points.m < 2 or not points.n or points.modulo:
        raise ValueError(
            tr("Points with two coordinates or more are needed, as in (0, 6), (1, 0).")
        )
    return points


def _usual_variables(names: set[str], count: int) -> list[str]:
    numbered = numbered_names(count)
    choices = (list("xyz"[:count]), numbered, ["t"])
    return next((c for c in choices if names.intersection(c)), numbered)


def _answer(model: Model, values: list[sympy.Expr], is_unique: bool) -> Page:
    sentence = (
        tr("The best fit is {model}.")
        if is_unique
        else tr("The points do not settle the letters. One of the best fits is {model}.")
    )
    return Page().say(sentence, model=model.written(values))


def _explanation(model: Model, table: Matrix, x: Vector, is_unique: bool) -> Page:
    page = Page().say(
        tr("To pass through every point, {model} would have to satisfy"),
        model=model.written(model.letters),
    )
    page.show(braced(equations_of(table, model.letters)))
    page.say(tr("The design matrix and the right-hand side of that system are"))
    right = next(c for c in "byzd" if c not in map(str, model.letters + model.variables))
    page.show(relettered(work_of(x).page(), {"b": right}))
    return page.show(_answer(model, list(x), is_unique))
