"""Lines and planes against SymPy's geometry, and against the identities that define each answer."""

import pickle
import random
import warnings
from itertools import product

import pytest
import sympy
from sympy import Line3D, Plane, Point3D

from nacal import *

a, b, x, y, z = sympy.symbols("a b x y z")


def point(draw, n=3):
    return tuple(draw.randint(-2, 2) for _ in range(n))


def figure(draw, dimension):
    """One of ours, and SymPy's. Small coordinates make the special positions frequent."""
    while True:
        points = [point(draw) for _ in range(dimension + 1)]
        if Point3D.affine_rank(*map(Point3D, points)) == dimension:
            ours, theirs = [(Vector, Point3D), (recta, Line3D), (plano, Plane)][dimension]
            return ours(*points), theirs(*points)


def close(left, right):
    return abs(sympy.N(left - right, 30)) < 1e-25


@pytest.mark.parametrize("dimensions", [(0, 0), (0, 1), (0, 2), (1, 2), (2, 2)])
def test_distances_are_sympys(dimensions):
    draw = random.Random(1)
    for _ in range(4):
        (X, first), (Y, second) = (figure(draw, d) for d in dimensions)
        if dimensions[0]:
            wanted = 0 if second.intersection(first) else second.distance(first.p1)
        else:
            wanted = second.distance(first)
        assert close(distancia(X, Y), wanted)
        assert distancia(Y, X) == distancia(X, Y)


@pytest.mark.parametrize("n", [3, 4])
def test_the_common_perpendicular_is_the_shortest_way(n):
    draw = random.Random(n)
    for _ in range(5):
        P, Q, u, v = (Vector(point(draw, n)) for _ in range(4))
        if Matrix([u, v, Q - P]).rg() < 3:
            continue
        r, s = recta(P, direccion=u), recta(Q, direccion=v)
        t = perpendicular_comun(r, s)
        assert t.direccion * u == t.direccion * v == 0
        feet = [posicion_relativa(t, line).interseccion.v for line in (r, s)]
        assert close(distancia(*feet), distancia(r, s))


@pytest.mark.parametrize(("n", "dimension"), [(2, 1), (3, 0), (3, 1), (3, 2), (4, 2)])
def test_a_projection_is_the_midpoint_of_a_perpendicular(n, dimension):
    draw = random.Random(n + dimension)
    directions = Sistema([Vector(point(draw, n)) for _ in range(dimension)])
    X, P = EAfin(directions, Vector(point(draw, n))), Vector(point(draw, n))
    M, mirrored = proyeccion(P, X), simetrico(P, X)
    assert M in X
    assert all((P - M) * u == 0 for u in directions)
    assert P + mirrored == 2 * M
    assert simetrico(mirrored, X) == P


def test_a_line_is_projected_and_mirrored_point_by_point():
    r, p = recta((1, 2, 3), direccion=(1, 0, 2)), plano("x + y - z = 4")
    for move in (proyeccion, simetrico):
        assert move(r, p) == recta(move((1, 2, 3), p), move((2, 2, 5), p))
    assert proyeccion(recta((0, 0, 0), direccion=(1, 1, -1)), p) == proyeccion((0, 0, 0), p)


def test_angles_areas_and_volumes():
    draw = random.Random(2)
    (r, line), (s, other), (p, plane), (q, second) = (figure(draw, d) for d in (1, 1, 2, 2))
    assert close(angulo(r, s), line.smallest_angle_between(other))
    assert close(angulo(p, r), abs(plane.angle_between(line)))
    assert close(sympy.cos(angulo(p, q)), abs(sympy.cos(plane.angle_between(second))))
    assert angulo((1, 0), (-1, 0)) == sympy.pi
    assert (
        angulo(recta((0, 0, 0, 0), (1, 0, 1, 0)), EAfin((I(4) | (1, 2)).sis(), V1(4)))
        == sympy.pi / 4
    )
    P, Q, R, S = (0, 1, 2), (3, 1, 0), (1, -1, 1), (2, 2, 5)
    assert close(area(P, Q, R), distancia(P, Q) * distancia(R, recta(P, Q)) / 2)
    assert close(volumen(P, Q, R, S), area(P, Q, R) * distancia(S, plano(P, Q, R)) / 3)
    assert list(producto_vectorial(P, Q)) == list(sympy.Matrix(P).cross(sympy.Matrix(Q)))


def kind_of(X, Y):
    """The position by its definition, with the operators of spaces."""
    if X & Y:
        return "coincidentes" if X == Y else "contenida" if X.contenido_en(Y) else "secantes"
    return "paralelas" if X.S.contenido_en(Y.S) else "se cruzan"


PAIRS = [
    (recta, "x = y = z", plano, "x + y + a z = b"),
    (recta, "a x + y = 1; x + a z = 2", plano, "x + y + z = a"),
    (recta, "(1, a, 0) + t(1, 1, b)", recta, "(x - 1)/a = y = z/2"),
    (recta, "a x + y = 1; x + a y = 1", recta, "x + z = 0; y = b"),
    (plano, "a x + y - z = 1", plano, "x + a y - z = b"),
    (recta, "(0, 0, 1) + t(a, a - 1, 0)", recta, "(0, 0, b) + t(a, 0, 0)"),
]


@pytest.mark.parametrize(("make", "first", "make_other", "second"), PAIRS)
def test_each_value_has_one_case_and_it_is_right(make, first, make_other, second):
    R = posicion_relativa(make(first), make_other(second))
    for values in product((-2, -1, 0, 1, 2), (0, 1)):
        at = dict(zip((a, b), values, strict=True))
        texts = [t.replace("a", f"({at[a]})").replace("b", f"({at[b]})") for t in (first, second)]
        held = [case for case in R.casos if case.condicion.subs(at)]
        try:
            X, Y = make(texts[0]), make_other(texts[1])
        except ValueError:
            assert held == [] and "figure" in repr(R)
            with pytest.raises(ValueError, match="not the line or plane"):
                R.caso(at)
            continue
        assert held == [R.caso(at)]
        assert held[0].tipo == posicion_relativa(X, Y).tipo == kind_of(X, Y)
        if common := held[0].interseccion:
            assert EAfin(common.direcciones.subs(at), common.v.subs(at)) == X & Y


@pytest.mark.parametrize(
    "text",
    [
        "(x - 1)/2 = (y - 2)/0 = z/3",
        r"\frac{x-1}{2} = \frac{y-2}{0} = \frac{z}{3}",
        "r: (x − 1)/2 = z/3, y = 2",
        "r ≡ x = 1 + 2λ, y = 2, z = 3λ",
        "{3x - 2z = 3; y = 2}",
        "(x, y, z) = (3, 2, 3) - t·(2, 0, 3)",
        "(1, 2, 0); (3, 2, 3)",
        "x = 1 + k\ny = 2\nz = 3k/2",
    ],
)
def test_the_ways_of_writing_a_line(text):
    assert recta(text) == recta((1, 2, 0), direccion=(2, 0, 3))


def test_a_parameter_is_not_taken_for_the_letter_that_runs():
    assert recta("x = 1; y = t; z = a").v == Vector([1, 0, a])
    assert recta("x = a; y = 2").direccion == Vector([0, 0, 1])
    with pytest.warns(UserWarning, match="lambda is read as the letter that runs"):
        assert recta("x = λ; y = 2").direccion == Vector([1, 0])
    assert recta("(x - 1)/a = y = z").supuestos == plano("a x + y + z = 1").supuestos == []


@pytest.mark.parametrize("X", ["x/2 = y - 1 = (z + 3)/4", "x/2 + y/3 = 1", "(1, 2) + t(0, 3)"])
def test_every_form_of_the_equations_gives_the_same_points(X):
    E = ecuaciones(X)
    at = {e.lhs: e.rhs for e in E.parametricas}
    assert len(E.implicitas) + len(
        set().union(*(e.rhs.free_symbols for e in E.parametricas))
    ) == len(at)
    for e in E.implicitas:
        assert sympy.expand((e.lhs - e.rhs).subs(at)) == 0
        assert sympy.Poly(e.lhs - e.rhs).content() == 1


def test_a_number_warns_of_what_it_assumes():
    with pytest.warns(UserWarning, match=r"a \+ 2 != 0"):
        assert distancia("x = y = z", "x + y + a z = 7") == 0
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert distancia((0, 0, 0), "a x + y = 1") == 1 / sympy.sqrt(a**2 + 1)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: recta((1, 2), (1, 2)), "equal"),
        (lambda: recta((1, 2), (1, 2, 3)), "2 coordinates and another has 3"),
        (lambda: recta((1, 2, 3)), "two points"),
        (lambda: recta("y = 2x + 1"), "dim=2"),
        (lambda: recta("x + z = 1", dim=2), "z has no place"),
        (lambda: recta("x = 1; x = 2"), "No point"),
        (lambda: recta("x y = 1; z = 0"), "not linear"),
        (lambda: recta("(1, 2) + t(1, 2, 3)"), "differ in size"),
        (lambda: recta((1, sympy.I), (0, 0)), "real"),
        (lambda: plano((0, 0, 0), (0, 0, 0), (1, 2, 3)), "equal"),
        (lambda: plano((0, 0, 0), normal=(0, 0, 0)), "zero"),
        (lambda: plano((0, 0, 0), direcciones=[(1, 2, 3), (2, 4, 6)]), "parallel"),
        (lambda: plano("x = y = z"), "a line, not a plane"),
        (lambda: distancia(I(2), (1, 2)), "A point or a vector"),
        (lambda: angulo((0, 0), (1, 2)), "zero vector"),
        (lambda: producto_vectorial((1, 2), (3, 4)), "three coordinates"),
        (lambda: perpendicular_comun("x = y = z", "x - 1 = y = z"), "parallel"),
        (lambda: dibuja((a, 1)), "values for a"),
    ],
)
def test_bad_input_names_its_cause(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()


@pytest.mark.parametrize(("language", "style"), [("en", "nacal"), ("es", "clasico")])
def test_every_pair_explains_itself(language, style, capsys):
    idioma(language)
    figures = ["(1, 2, 3)", "x = y = z", "x - 1 = y = z", "x + y = 1; z = 2", "x - y = 4", "z = a"]
    with estilo(style):
        for X, Y in zip(
            figures * 2, figures[1:] + figures[:1] + figures[3:] + figures[:3], strict=True
        ):
            for function in (distancia, angulo, posicion_relativa, simetrico):
                found = function(X, Y, rep=2)
                shown = capsys.readouterr().out
                assert shown.count("\n") > 1
                if function is distancia:
                    assert f"= {found}".replace("**", "^") in " ".join(shown.split())


def test_a_line_pickles_with_its_work():
    r = recta("a x + y = 1; x + a z = 2")
    twin = pickle.loads(pickle.dumps(r))
    assert (twin, twin.tex, twin.sistema) == (r, r.tex, r.sistema)


def test_a_mirror_image_is_worked_as_in_an_exam(capsys):
    simetrico((1, -1, -3), "x - 2y + z = -6", rep=1)
    assert capsys.readouterr().out.splitlines()[-4:] == [
        "6 t = -6  =>  t = -1",
        "The projection is M = (0, 1, -4).",
        "It is the midpoint between the point and its mirror image:",
        "P' = 2M - P = 2 (0, 1, -4) - (1, -1, -3) = (-1, 3, -5)",
    ]
