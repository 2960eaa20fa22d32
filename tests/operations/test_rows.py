"""The rows' values agree with SymPy, and their names and whole answers mean what they say."""

import random

import pytest

from nacal import *
from nacal.operations import Problem, everyday_names, operations
from nacal.operations.map_formulas import formula_map

TABLE = operations()
a, t, x = sympy.symbols("a t x")


def solved(name, *texts, in_full=False, **options):
    row = TABLE[name]
    fields = {given.name: text for given, text in zip(row.inputs, texts, strict=False)}
    solution = Problem(row, fields | options).solve(in_full=in_full)
    assert solution.page().latex()
    return solution


def value(name, *texts, **options):
    return solved(name, *texts, **options).value


def tuples(M):
    return "; ".join(str(tuple(row)) for row in M.tolist())


@pytest.mark.parametrize("seed", range(6))
def test_spaces_agree_with_sympy(seed):
    draw = random.Random(seed)
    M, N = (sympy.Matrix(k, 4, lambda *_: draw.randint(-1, 1)) for k in (3, 2))
    U, W, rank = tuples(M), tuples(N), M.rank()
    total = M.col_join(N).rank()
    assert (value("dimension", U), value("independencia", U)) == (rank, rank == 3)
    assert value("suma", U, W).dim == total
    assert value("interseccion", U, W).dim == rank + N.rank() - total
    assert value("complemento_ortogonal", U) == SubEspacio(Matrix(M))
    assert value("proyector", U) == Matrix(M.pinv() * M)
    nearest = Matrix(M.pinv() * M) * Vector([1, 2, 3, 4])
    assert value("proyeccion_sobre_subespacio", "(1, 2, 3, 4)", U) == nearest
    if rank == 3:
        B = value("completa_base", U)
        assert B.rg() == 4 and Matrix(M.T) == B | [1, 2, 3]
    text = str(M.tolist())
    assert value("nucleo", text).dim + value("imagen", text).dim == 4
    assert value("espacio_fila", text) == value("subespacio", U)


@pytest.mark.parametrize("seed", range(4))
def test_products_agree_with_sympy(seed):
    draw = random.Random(seed)
    M = sympy.Matrix(3, 3, lambda *_: draw.randint(-3, 3))
    u, v, text = M.row(0), M.row(1), str(M.tolist())
    assert value("producto_escalar", tuples(u), tuples(v)) == u.dot(v)
    assert value("norma", tuples(u)) == u.norm()
    assert value("unitario", tuples(u)) == Vector(list(u.normalized()))
    assert value("producto_mixto", tuples(M)) == M.det()
    assert value("volumen_paralelepipedo", tuples(M)) == abs(M.det())
    assert value("area_paralelogramo", tuples(M[:2, :])) == u.cross(v).norm()
    assert value("area_paralelogramo", tuples(M)) == 2 * value("area", tuples(M))
    assert value("cofactores", text) == Matrix(M.cofactor_matrix())
    assert value("producto", text, text) == Matrix(M * M) and value("traza", text) == M.trace()
    assert value("polinomio_caracteristico", text).expand() == M.charpoly(x).as_expr()


def test_eigenvectors_of_a_defective_matrix():
    spaces = value("autovectores", "2 1 0; 0 2 0; 0 0 3")
    assert {k: list(U.base) for k, U in spaces.items()} == {2: [I(3) | 1], 3: [I(3) | 3]}
    whole = solved("autovalores", "2 1; 0 2", in_full=True)
    assert whole.value == [2, 2] and "eigenvectors" in whole.answer_page().plain()


def test_geometry():
    assert value("mediador", "(1, 2, 3)", "(3, 0, -1)") == plano("x - y - 2z = -1")
    assert value("mediador", "(0, 0)", "(2, 2)") == recta((2, 0), (0, 2))
    assert value("plano", "x = y = z", perpendicular="z = 0") == plano("x = y")
    assert value("area_paralelogramo", "(0, 0), (3, 3), (2, 1), (1, 2)") == 3
    with pytest.raises(NoExiste):
        value("area_paralelogramo", "(0, 0), (3, 4), (2, 1), (1, 2)")


@pytest.mark.parametrize(
    ("text", "equations"),
    [
        ("x + z = 0", [[1, 0, 1]]),
        ("x = y", [[1, -1, 0]]),
        ("x1 = x4", [[1, 0, 0, -1]]),
        ("1 1 | 0", [[1, 1]]),
        ("W = {(x, y, z, t) ∈ R^4 : x + y = 0, z = 0}", [[1, 1, 0, 0], [0, 0, 1, 0]]),
        ("{(a, b) | a = 2b}", [[1, -2]]),
        (r"U = \{(x_1, x_2) \in \mathbb{R}^2 \mid x_1 = x_2\}", [[1, -1]]),
        ("{(x, y) de ℝ² tal que x = y/2}", [[2, -1]]),
        ("U = {(a, b, a + b) : a, b ∈ R}", [[1, 1, -1]]),
        ("{(a, b, 0) : a, b ∈ R}.", [[0, 0, 1]]),
        ("{(a, b, a + b) : a ∈ R, b ∈ R}", [[1, 1, -1]]),
        ("{(x, y, x + y) con x, y reales}", [[1, 1, -1]]),
        ("{a(1, 0, 1) + b(0, 1, 1) | (a, b) ∈ R^2}", [[1, 1, -1]]),
        ("{(x + y)/2 = 0, z = 0}", [[1, 1, 0], [0, 0, 1]]),
        ("span{(1, a)}, a ∈ R", [[a, -1]]),
        ("{(s, 2s), s en R}", [[2, -1]]),
        ("{(2, 4)/2, (3, 6)}", [[2, -1]]),
    ],
)
def test_a_subspace_by_its_equations(text, equations):
    assert value("subespacio", text) == SubEspacio(Matrix(equations))


@pytest.mark.parametrize(
    ("row", "text", "cause"),
    [
        ("subespacio", "{(x, y) ∈ R^3 : x + y = 0}", "dimension 2"),
        ("subespacio", "{(x, y) ∈ Z^2 : x + y = 0}", "Write the space"),
        ("subespacio", "{(x, y), x > 0 : x + y = 0}", "not a number|not expected"),
        ("subespacio", "{(a, a b) : a, b ∈ R}", "not linear"),
        ("subespacio", "{(a, a + 1) : a ∈ R}", "not linear"),
        ("subespacio", "{(x, y) : x = 0 or y = 0}", "at once"),
        ("resuelve", "x + y = 1 o x - y = 3", "at once"),
        ("ecuaciones", "x = 0 o y = 0", "at once"),
    ],
)
def test_no_part_of_a_set_is_dropped(row, text, cause):
    with pytest.raises(ValueError, match=cause):
        value(row, text)


def test_a_general_polynomial_gives_its_generators():
    assert value("dimension", "{a + b x : a, b ∈ R}", variable="x") == 2


def test_equations_take_the_coordinates_of_what_is_beside_them():
    assert value("proyeccion_sobre_subespacio", "(1, 1)", "x = 0") == Vector([0, 1])
    assert value("interseccion", "x = 0", "(1, 0, 0, 0); (0, 1, 0, 0)").dim == 1
    assert value("interseccion", "a + c = 0", "a = b") == SubEspacio([Vector([1, 1, -1])])
    assert value("interseccion", "x = 0", "t = 0").dim == 2
    with pytest.raises(NoExiste):
        value("subespacio", "x + y = 1")


@pytest.mark.parametrize(
    ("text", "member", "image"),
    [
        ("f(a + bx + cx^2) = a + b + (b - c)x", 1 + 2 * x + 5 * x**2, 3 - 3 * x),
        ("T(a + bt) = m b + at^2; m = 3", 2 + t, 3 + 2 * t**2),
        ("f(p) = x p'(x) + p(x + 1) on P2", x**2, 3 * x**2 + 2 * x + 1),
        ("f: R_3[x] -> R_1[x], f(p) = p''", x**3, 6 * x),
        ("T(p(x)) = (p(0), p'(1)) en P2", 3 + x**2, Vector([3, 2])),
        ("f(a, b) = a + (a - b)x", Vector([1, 3]), 1 - 2 * x),
        ("f(a b; c d) = (a + d, b)", Matrix([[1, 2], [3, 4]]), Vector([5, 2])),
        ("f(X) = AX - XA; A = 1 1; 0 1", Matrix([[0, 0], [1, 0]]), Matrix([[1, 0], [0, -1]])),
        ("f(X) = X^t on M2x3", M1(2, 3), M1(3, 2)),
    ],
)
def test_maps_by_formula(text, member, image):
    assert value("funcion_lineal", text)(member) == image


def test_the_matrix_of_a_map_fits_its_stated_spaces():
    assert value("matriz_asociada", "f: P2 -> P1, f(p) = p'") == Matrix([[0, 1, 0], [0, 0, 2]])
    assert value("matriz_asociada", "f(a b; c d) = b") == Matrix([[0, 1, 0, 0]])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("f(p) = p p' on P2", "not linear"),
        ("f(p) = p(x)^2 on P2", "not linear"),
        ("f(a + bx) = a + 1", "not linear"),
        ("f(X) = X^50 on M4", "not linear"),
        ("f(p) = p'", "degree"),
        ("f(p) = p' on P999", "limit"),
        ("f(X) = X^t", "size"),
        ("f: P3 -> P1, f(a + bx) = b", "P3"),
    ],
)
def test_a_formula_that_gives_no_linear_map(text, cause):
    with pytest.raises(ValueError, match=cause):
        formula_map(text)


def test_the_inverse_of_a_series():
    assert list(value("inversa_de_serie", "1 - x - x^2", "5").coeficientes) == [1, 1, 2, 3, 5]


def test_a_whole_answer_is_by_cases():
    ranks = value("rango", "a 1; 1 a", in_full=True)
    assert [ranks.caso({a: k}).rango for k in (-1, 0, 1)] == [1, 2, 1]
    assert value("rango", "a 1; 1 0", in_full=True) == 2
    assert value("resuelve", "a x = 1", in_full=True).caso({a: 0}).tipo == "incompatible"
    assert value("independencia", "(1, a); (a, 1)").caso({a: 1}).rango == 1
    inverse = solved("inversa", "a 1; 1 a", in_full=True)
    assert inverse.value.subs({a: 0}) == Matrix([[0, 1], [1, 0]])
    assert set(inverse.relies_on) == {a - 1, a + 1} and not inverse.assumed
    assert "not diagonalisable" in solved("diagonaliza", "1 1; 0 a", in_full=True).answer.plain()


def test_what_cannot_be_discussed_says_what_it_assumes():
    assert solved("rango", "sin(a) 1; 1 1", in_full=True).assumed


@pytest.mark.parametrize("text", ["1 2; 2 4", "a a; 1 1"])
def test_a_no_is_a_whole_answer(text):
    no = solved("inversa", text, in_full=True)
    assert isinstance(no.value, MatrizSingular) and no.work().lines and not no.relies_on
    with pytest.raises(ValueError, match="square"):
        solved("inversa", "1 2", in_full=True)


def test_a_plain_number_says_what_it_relies_on():
    assert solved("distancia", "(0, 0, 1)", "a x = 1").relies_on == [a]


def test_a_value_that_nothing_uses_is_told():
    problem = Problem(TABLE["rango"], {"input": "a 1", "para": "m = 2"})
    problem.solve()
    assert "m is given a value, but is not used." in problem.notices


def test_names():
    names = everyday_names()
    assert names["rouche"] == ["discute"] and names["proyeccion"][0] == "proyeccion"
    assert TABLE["escalona"].presets["rref"] == ("filas", "reducida")
    assert len({row.english for row in TABLE.values()}) == len(TABLE)


def test_a_set_over_a_prime_field_takes_its_modulus():
    text = "{(x, y) ∈ Z5^2 : x + 2y = 0, 3x + y = 0}"
    assert value("dimension", text, modulo="5") == 1
