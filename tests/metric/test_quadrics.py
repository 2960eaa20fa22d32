"""Every type of conic and quadric, under rigid motions."""

import pickle
import random

import numpy as np
import pytest
import sympy
from matplotlib import pyplot
from oracle import agree, numeric, sym

from nacal import *

a, b, w, x, y, z = sympy.symbols("a b w x y z")

CONICS = {
    "elipse": x**2 + 4 * y**2 - 4,
    "punto": x**2 + 2 * y**2,
    "elipse imaginaria": x**2 + y**2 + 1,
    "hipérbola": x**2 - 2 * y**2 + 1,
    "par de rectas secantes": x**2 - 3 * y**2,
    "parábola": x**2 - 3 * y,
    "par de rectas paralelas": x**2 - 2,
    "recta doble": x**2,
    "par de rectas paralelas imaginarias": x**2 + 1,
}
QUADRICS = {
    "elipsoide": x**2 + 2 * y**2 + 2 * z**2 - 4,
    "punto": x**2 + y**2 + z**2,
    "elipsoide imaginario": x**2 + 2 * y**2 + 3 * z**2 + 1,
    "hiperboloide de una hoja": x**2 + 2 * y**2 - z**2 - 1,
    "cono": x**2 + 3 * y**2 - z**2,
    "hiperboloide de dos hojas": x**2 + 2 * y**2 - 3 * z**2 + 1,
    "paraboloide elíptico": x**2 + 2 * y**2 - z,
    "paraboloide hiperbólico": x**2 - 2 * y**2 - z,
    "cilindro elíptico": x**2 + 3 * y**2 - 1,
    "recta": x**2 + y**2,
    "cilindro elíptico imaginario": x**2 + y**2 + 1,
    "cilindro hiperbólico": x**2 - y**2 - 1,
    "par de planos secantes": x**2 - 2 * y**2,
    "cilindro parabólico": x**2 - y,
    "par de planos paralelos": x**2 - 1,
    "plano doble": x**2,
    "par de planos paralelos imaginarios": x**2 + 1,
}
TYPES = [(*item, [x, y]) for item in CONICS.items()]
TYPES += [(*item, [x, y, z]) for item in QUADRICS.items()]


def put(f, X, point):
    return f.subs(dict(zip(X, point, strict=True)), simultaneous=True)


def moved(f, X, seed):
    """f after a rigid motion, which Cayley's transform gives."""
    draw, n = random.Random(f"{f}{seed}"), len(X)
    B = sympy.Matrix(n, n, lambda *_: draw.randint(-2, 2))
    Q = (sympy.eye(n) - B + B.T) * (sympy.eye(n) + B - B.T).inv()
    shift = sympy.Matrix([draw.randint(-3, 3) for _ in X])
    return sympy.expand(put(f, X, shift + Q * sympy.Matrix(X)))


def residual(f, X, C):
    return put(f, X, sym(C.origen) + sym(C.P) * sympy.Matrix(X)) - C.ecuacion


def assert_reduced(C, X):
    d = [sympy.diff(C.ecuacion, v, v) / 2 for v in X]
    r = sum(c != 0 for c in d)
    assert all(c != 0 for c in d[:r]) and d[:r] == sorted(d[:r], reverse=True)
    rest = sympy.expand(C.ecuacion - sum(c * v**2 for c, v in zip(d, X, strict=True)))
    assert rest.is_number or (rest / X[r]).is_negative
    assert I(len(X)) == ~C.P * C.P and abs(numeric(C.P).det() - 1) < 1e-30


@pytest.mark.parametrize("scale", [1, -2])
@pytest.mark.parametrize(("kind", "f", "X"), TYPES)
def test_every_type_under_a_rigid_motion(kind, f, X, scale):
    f = scale * moved(f, X, scale)
    C = cuadrica(f, X)
    assert C.tipo == kind and sympy.expand(residual(f, X, C)) == 0 and C.tex
    assert_reduced(C, X)


@pytest.mark.parametrize("seed", range(8))
def test_a_random_conic_reduces_by_expanding_alone(seed):
    draw = random.Random(seed)
    f = x * y + sum(draw.randint(-4, 4) * m for m in (x**2, y**2, x, y, 1))
    C = cuadrica(f, [x, y])
    assert sympy.expand(residual(f, [x, y], C)) == 0
    assert_reduced(C, [x, y])


@pytest.mark.parametrize("X", [[x, y, z], [x, y, z, w]])
def test_a_quadric_whose_eigenvalues_have_no_square_roots(X):
    draw = random.Random(2)
    f = sum(draw.randint(-4, 4) * u * v for u in [*X, 1] for v in [*X, 1])
    C = cuadrica(f, X)
    assert C.ecuacion.has(sympy.CRootOf) and C.tex
    assert agree([residual(f, X, C)], [0])
    assert_reduced(C, X)
    assert cuadrica(C.ecuacion, X).tipo == C.tipo


@pytest.mark.parametrize(
    ("f", "X", "kind"),
    [
        (x**2 / a**2 + y**2 / b**2 - 1, [x, y], "elipse"),
        ((x - a) ** 2 - (y - b) ** 2 + 4, [x, y], "hipérbola"),
        (y**2 - 2 * a * x, [x, y], "parábola"),
        (x**2 + a * y + b * z, [x, y, z], "cilindro parabólico"),
        (x**2 / 2 + sympy.sqrt(3) * x * y - y + 1, [x, y], "hipérbola"),
        ((x + 1) ** 3 - x**3 + y, [x, y], "parábola"),
        (x**2 - 2 * x, [x], "par de puntos"),
        (x**2 + y**2 - z**2 - w**2 - 1, [x, y, z, w], "hiperboloide"),
        (x**2 + y**2 + z**2 - w, [x, y, z, w], "paraboloide elíptico"),
        (x**2 - y, [x, y, z, w], "cilindro"),
    ],
)
def test_parameters_radicals_and_other_dimensions(f, X, kind):
    C = cuadrica(f, X)
    assert C.tipo == kind and C.tex
    for sign in (1, -1):
        assert agree([residual(f, X, C).subs(a, sign * a)], [0])


def test_the_ways_to_give_a_quadric():
    wanted = cuadrica(x * y / 2 - 1, [x, y]).ecuacion
    assert cuadrica(sympy.Eq(0.5 * x * y, 1)).ecuacion == wanted
    assert cuadrica(sympy.Poly(x * y / 2 - 1), (x, y)).ecuacion == wanted


@pytest.mark.parametrize(
    ("f", "X", "message"),
    [
        (x + y, [x, y], "degree 2"),
        (x**3 + y**2, [x, y], "degree 2"),
        (x**2 + 1 / y, [x, y], "degree 2"),
        ((x + y + z + 1) ** 1000, [x, y, z], "degree 2"),
        (x**2 + sympy.I * y, [x, y], "must be real"),
        ([x**2], [x], "SymPy polynomial"),
        (x**2, [x, x], "different symbols"),
        (x**2, ["x"], "different symbols"),
        (a * x**2 + y**2 - 1, [x, y], "sign of a"),
    ],
)
def test_bad_input_is_named(f, X, message):
    with pytest.raises(ValueError, match=message):
        cuadrica(f, X)


def test_the_type_is_spanish_and_what_is_shown_follows_the_language():
    C = pickle.loads(pickle.dumps(cuadrica(x * y - 1, [x, y])))
    assert C.tipo == "hipérbola" and "hyperbola" in C.tex and "hyperbola" in repr(C)
    idioma("es")
    assert C.tipo == "hipérbola" and "hipérbola" in C.tex and "hipérbola" in C._repr_latex_()


@pytest.fixture(scope="module")
def canvases():
    yield {2: pyplot.figure().add_subplot(), 3: pyplot.figure().add_subplot(projection="3d")}
    pyplot.close("all")


@pytest.mark.parametrize(("kind", "f", "X"), TYPES)
def test_what_is_drawn_lies_on_the_quadric(kind, f, X, canvases, monkeypatch):
    ax, shape, axes = canvases[len(X)], [], []

    def record(*given, linestyle=None, **_):
        (axes if linestyle else shape).append(given[: len(X)])

    monkeypatch.setattr(ax, "plot", record)
    f = moved(f, X, 0) * (-1) ** len(kind)
    assert cuadrica(f, X).plot(ax) is ax
    assert len(axes) == len(X) and bool(shape) == ("imaginari" not in kind)
    assert all(np.allclose(sympy.lambdify(X, f)(*points), 0) for points in shape)


def test_a_plot_makes_one_figure_or_says_why_it_cannot(canvases):
    before = len(pyplot.get_fignums())
    cuadrica(x * y - z).plot().figure.canvas.draw()
    for C, ax, message in [
        (cuadrica(x**2 - 1), None, "two or three variables"),
        (cuadrica((x - a) ** 2 - y, [x, y]), None, "values for a"),
        (cuadrica(x * y - z), canvases[2], "3 dimensions"),
        (cuadrica(x * y - 10**400), None, "too large"),
    ]:
        with pytest.raises(ValueError, match=message):
            C.plot(ax)
    assert len(pyplot.get_fignums()) == before + 1
