"""Whole problems: what each kind of line gives, against values found another way."""

import pickle
import re
from pathlib import Path

import pytest
import sympy
from sympy import Eq, Ne, Rational, pi, sqrt

import nacal
from nacal import *
from nacal.problems.offers import offers

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

a, b, k, m = sympy.symbols("a b k m")
A, B = Matrix([[2, 1], [1, 3]]), Matrix([[1, 0], [4, 1]])
MATRICES = "A = 2 1; 1 3\nB = 1 0; 4 1\nv = (1, 2)\n"
SPACE = "P(1, -1, -3), Q(0, 1, 0) y R(1, 1, 1)\nπ: x - 2y + z = -6\nr: x = y = z\n"
VECTORS = "u = (1, 2, 2), v = (2, 0, -1)\nW = span{u, v}\nU: x - y = 0; z = 0\n"
MAP = "f(x, y, z) = (x + y, y - z, x + z)\nq(x, y) = x^2 + 4xy\n"


def answer(text):
    p = problema(text)
    assert p.tex and repr(p)
    return p.respuestas[-1]


@pytest.mark.parametrize(
    ("data", "line", "value"),
    [
        (MATRICES, "a) A^-1 B", A**-1 * B),
        (MATRICES, "(iii) |2A|", 20),
        (MATRICES, "2. Halla el rango de A.", 2),
        (MATRICES, "HALLA EL RANGO DE A", 2),
        (MATRICES, "det A + 1", 6),
        (MATRICES, "det AB  # a remark", 5),
        (MATRICES, "inversa de la traspuesta de B", ~(B**-1)),
        (MATRICES, "inversa de A por adjuntos", A**-1),
        (MATRICES, "A v", Vector([4, 7])),
        (MATRICES, "v^t A v", 18),
        (MATRICES, "A - [1 0; 0 1]", A - I(2)),
        (MATRICES, "C = AB\nC^t", ~(A * B)),
        (MATRICES, "P, D = diagonaliza A\nP D P^-1", A),
        (MATRICES, "x tal que Ax = v\nx", A**-1 * Vector([1, 2])),
        (MATRICES, "resuelve XA = B\nX", B * A**-1),
        (MATRICES, "X, Y tales que X + Y = A; X - Y = B\nY", (A - B) / 2),
        ("A =\n1 2\n3 4\n", "det A", -2),
        ("1 2\n3 4\n", "Halla el determinante", -2),
        ("A = \\begin{pmatrix} 1 & 2 \\\\\n 3 & 4 \\end{pmatrix}\n", "tr A", 5),
        ("A = 1 2; 3 k\nk = 5\n", "|A|", -1),
        ("", "rref 1 2 3; 4 5 6", Matrix([[1, 0, -1], [0, 1, 2]])),
        ("", "rank\n1 2\n2 4", 1),
        (SPACE, "simétrico de P respecto de π", Vector([-1, 3, -5])),
        (SPACE, "distancia del punto P al plano π", sqrt(6)),
        (SPACE, "distance from (1, 2, 3) to the x-axis", sqrt(13)),
        (SPACE, "PQ", Vector([-1, 2, 3])),
        (SPACE, "PQ·PR", 16),
        (SPACE, "(P + R)/2", Vector([1, 0, -1])),
        (SPACE, "área del triángulo PQR", area((1, -1, -3), (0, 1, 0), (1, 1, 1))),
        (SPACE, "plano PQR", plano((1, -1, -3), (0, 1, 0), (1, 1, 1))),
        (SPACE, "recta por Q paralela a r", recta((0, 1, 0), direccion=(1, 1, 1))),
        (SPACE, "plane containing r perpendicular to π", plano("x - z = 0")),
        (SPACE, "la recta s que pasa por P y es perpendicular a π\ns ∩ π", Vector([0, 1, -4])),
        (SPACE, "recta por Q que corta a r y es paralela a x = 1", recta((0, 1, 0), (0, 0, 0))),
        (SPACE, "ángulo entre r y π", 0),
        (SPACE, "D tal que PQ = DR", [Vector([2, -1, -2])]),
        (VECTORS, "2u·3v", 0),
        (VECTORS, "u × v", Vector([-2, 5, -4])),
        (VECTORS, "||u|| + |v|", 3 + sqrt(5)),
        (VECTORS, "ángulo(u, v)", pi / 2),
        (VECTORS, "dim(U + W)", 3),
        (VECTORS, "W^⊥", SubEspacio(Sistema([Vector([-2, 5, -4])]))),
        (VECTORS, "base de U", SubEspacio(Sistema([Vector([1, 1, 0])]))),
        (MAP, "f(1, 2, 3)", Vector([3, -1, 4])),
        (MAP, "dimensión del núcleo de f", 1),
        (MAP, "q(1, 2)", 9),
        ("f(1, 1) = (2, 3)\nf(0, 1) = (1, 1)\n", "f(1, 0)", Vector([1, 2])),
    ],
)
def test_questions(data, line, value):
    assert answer(data + line) == value


SINGULAR = "A = 1 2; 3 m\n"
SYSTEM = "S: x + my + z = 2\nmx + 2z = 4\nx + y + z = 3\n"
THREE = "u = (1, 0, m)\nv = (0, 1, 1)\nw = (2, m, 3)\n"
POINTS = "A(0, 0, 0)\nB(1, 0, 2)\nC(0, 1, m)\nD(3, 1, 1)\n"
FIGURES = "r: x = y = z\nπ: x + y + mz = 3\ns: x = 1 + λ; y = 2 - λ; z = mλ\n"


@pytest.mark.parametrize(
    ("data", "line", "condition"),
    [
        (SINGULAR, "m such that A is singular", Eq(m, 6)),
        (SINGULAR, "¿Para qué valores de m tiene inversa A?", Ne(m, 6)),
        (SINGULAR, "valores de m para los que A no tiene inversa", Eq(m, 6)),
        (SINGULAR, "m tal que A tiene rango 1", Eq(m, 6)),
        (SINGULAR, "m tal que |A| > 0 y m < 8", (m > 6) & (m < 8)),
        (SINGULAR, "m tal que |A^-1| = 1/2", Eq(m, 8)),
        (SINGULAR, "m tal que A A^-1 = I", Ne(m, 6)),
        (SINGULAR, "m tal que 2 es autovalor de A", Eq(m, -4)),
        ("A = 1 1; 0 m\n", "m such that A is not diagonalisable", Eq(m, 1)),
        ("q(x, y) = x^2 + 2mxy + y^2\n", "m tal que q es definida positiva", (m > -1) & (m < 1)),
        (SYSTEM, "m tal que S es incompatible", Eq(m, 1) | Eq(m, 2)),
        (THREE, "m such that u, v, w are independent", Ne(m, 1)),
        (THREE, "m tal que u, v y w forman una base de R^3", Ne(m, 1)),
        (THREE, "m tal que w es combinación lineal de u y v", Eq(m, 1)),
        (THREE, "m tal que u ⊥ v", Eq(m, 0)),
        (THREE, "m tal que |w| = √17", Eq(m, 2) | Eq(m, -2)),
        (THREE, "m tal que ángulo(u, v) = 60°", Eq(m, 1)),  # squaring adds -1
        (POINTS, "m tal que volumen(A, B, C, D) = 2", Eq(m, -17) | Eq(m, 7)),
        (POINTS, "m tal que el área de ABC sea 3/2", Eq(m, 2) | Eq(m, -2)),
        (POINTS, "m tal que A, B, C y D son coplanarios", Eq(m, -5)),
        (FIGURES, "m such that r is parallel to π", Eq(m, -2)),
        (FIGURES, "m tal que r ⊥ π", Eq(m, 1)),
        (FIGURES, "m tal que r y s se cortan", Eq(m, 3)),
        (FIGURES, "m tal que d(r, π) = 3/√6", Eq(m, -2)),  # in general the distance is 0
        (FIGURES, "m tal que d(r, π) = 0", Ne(m, -2)),
    ],
)
def test_a_condition_holds_just_where_it_should(data, line, condition):
    found = answer(data + line)
    for value in (Rational(n, 2) for n in range(-36, 20)):
        at = {m: value}
        assert bool(found.condicion.xreplace(at)) == bool(condition.xreplace(at)), value
    values = [{m: x.rhs} for x in sympy.Or.make_args(condition) if isinstance(x, Eq)]
    assert found.valores == (sorted(values, key=lambda x: x[m]) or None)


def test_a_value_for_one_line_works_a_named_result_out_anew():
    p = problema(FIGURES + "h = d(r, π)\nh para m = -2\nh para m = 0")
    assert p.respuestas == [0, sqrt(6) / 2, 0]
    assert answer(SINGULAR + "m tal que |A| = 1\nA^-1 para ese valor") == Matrix([[7, -2], [-3, 1]])


def test_a_matrix_equation_that_is_a_part_is_solved():
    A, B = Matrix([[1, 2], [3, 5]]), Matrix([[1, 0], [2, 1]])
    p = problema("A = 1 2; 3 5\nB = 1 0; 2 1\na) AX = B\nb) XA = B\nc) det A")
    X, Y, determinant = p.respuestas
    assert (A * X.solP, Y.solP * A, determinant) == (B, B, -1)
    assert A * answer("A = 1 2; 3 m\nB = 1 0; 2 1\nAX = B para m = 5").solP == B
    assert answer("A = 1 2; 3 5\nB = 1 0; 2 1\na) AX = B\nb) det X") == -1


def test_in_terms_of_matrices_with_entries_asks_for_the_weights():
    p = problema("A = 1 2; 3 4\nA^2 in terms of A and I")
    trace, determinant = 5, -2
    assert [list(x.values()) for x in p.respuestas[0].valores] == [[trace, -determinant]]
    assert "A^2 = aA + bI" in repr(p)
    with pytest.raises(ValueError, match="Ask for the numbers"):
        problema("A = 1 2; 3 4\nB = 1 0; 1 1\nX such that AX = B in terms of A")


@pytest.mark.parametrize("line", ["real eigenvalues of A", "autovalores reales de A"])
def test_real_is_not_dropped_from_what_is_asked(line):
    with pytest.raises(ValueError, match="real ones alone"):
        problema("A = 0 -1; 1 0\n" + line)
    assert answer("A = 0 -1; 1 0\ndeterminant of the real matrix A") == 1


def test_a_vector_is_found_from_its_products():
    data, u, v = "u = (1, 2, 2)\nv = (0, 1, -1)\n", Vector([1, 2, 2]), Vector([0, 1, -1])
    found = answer(data + "w such that w·u = 0 and w·v = 0 and |w| = 1")
    assert [(w * u, w * v, w * w) for w in found] == [(0, 0, 1)] * 2
    assert answer(data + "a unit vector perpendicular to u and v") in found
    [w] = answer(data + "w such that u x w = v and u·w = 1")
    assert sympy.Matrix([1, 2, 2]).cross(sympy.Matrix(list(w))) == sympy.Matrix([0, 1, -1])
    assert answer("vector x tal que x·(1, 2) = 3 y x·(0, 1) = 1") == [Vector([1, 1])]
    assert answer(data + "w such that (w, 1, 0)·u = 0").valores == [{sympy.Symbol("w"): -2}]


def test_a_triangle_and_a_tetrahedron_may_be_given_by_their_edges():
    data = "u = (2, 0, 0)\nv = (1, 3, 0)\nw = (1, 1, 5)\n"
    assert answer(data + "área del triángulo que determinan u y v") == 3
    assert answer(data + "volumen del tetraedro que determinan u, v y w") == 5


def test_a_line_meets_a_plane_that_is_typed_in_the_question():
    found = answer("r: x - y = 0; z = 1\npunto de corte de r con el plano x + y = 4")
    assert found == Vector([2, 2, 1])


def test_an_acute_angle_is_acute():
    data = "u = (1, 0, 0)\nv = (-1, 1, 0)\n"
    assert answer(data + "angle between u and v") == 3 * sympy.pi / 4
    assert answer(data + "ángulo agudo entre u y v") == sympy.pi / 4


def test_a_bound_may_come_with_the_unknown():
    assert answer("A = 1 2; 2 m^2\nm < 0 such that A is singular").valores == [{m: -2}]


def test_the_points_of_a_line():
    found = answer(SPACE + "s = recta por P perpendicular a π\nT en s tal que d(T, π) = √6")
    assert found == [Vector([-1, 3, -5]), Vector([1, -1, -3])]
    assert answer(SPACE + "T on r such that d(T, π) = 1") == []


@pytest.mark.parametrize(
    ("text", "truth"),
    [
        (MATRICES + "¿es A invertible?", True),
        (MATRICES + "is B symmetric?", False),
        (MATRICES + "comprueba que A^2 - 5A + 5I = 0", True),
        (MATRICES + "A y B conmutan?", False),
        (MATRICES + "A = v?", False),
        (MATRICES + "A ~ [2 1; 0 5] ~ [2 0; 0 5]?", True),
        (MATRICES + "A ~ [2 1; 0 0]?", False),
        (SINGULAR + "A invertible?", False),
        (SINGULAR + "A^2 = 6A + I for m = 5?", True),
        (SINGULAR + "A A^-1 = I?", True),
        (SPACE + "R ∈ r?", True),
        (SPACE + "P no pertenece a π?", True),
        (SPACE + "r || π?", True),
        (SPACE + "are P, Q, R collinear?", False),
        (VECTORS + "U ⊂ W?", False),
        (VECTORS + "span{u + v, u - v} = W?", True),
        (MAP + "f inyectiva?", False),
    ],
)
def test_claims(text, truth):
    assert bool(answer(text)) is truth


def test_the_first_false_link_is_named_with_its_entry():
    verdict = answer("A = 1 2; 3 1\nA^2 - I = [7 4; 6 7] - I = [6 4; 5 6] = [0 0; 0 0]?")
    assert (verdict.paso, verdict.entradas) == (2, [(2, 1)])
    assert "(2, 1) is 6 on the left, and 5 on the right" in repr(verdict)


def test_a_no_is_an_answer_and_the_other_parts_go_on():
    no, rank, later = problema("A = 1 2; 2 4\na) B = A^-1\nb) rank A\nc) B^2").respuestas
    assert isinstance(no, MatrizSingular) and rank == 1
    assert isinstance(later, NoExiste) and "a)" in str(later)


def test_bare_data():
    assert answer("x + y = 3\nx - y = 1").solP == Vector([2, 1])
    assert len(answer("ax + y = 1\nx + ay = 1\ndiscute el sistema").casos) == 3
    p = problema("1 2\n3 4")
    assert p["A"] == Matrix([[1, 2], [3, 4]]) and "inverse of A" in repr(p)


def test_work_is_shown_once():
    page = repr(problema(MATRICES + "a) inversa de A\nb) A^-1 B\nc) inversa de A"))
    assert "by a)" in page and "The steps are those of a)" in page


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (MATRICES + "frobnicate A", "Line 4: 'frobnicate' is not understood"),
        (MATRICES + "rnago A", "Did you mean «rango»"),
        (MATRICES + "A +", "Line 4: Something is missing"),
        (MATRICES + "k tal que A es singular", "k is in none of the data"),
        (MATRICES + "distancia de A a B", "cannot be asked of that"),
        ("A = 1 2; 3\nrank A", "Line 1.*differ in length"),
        ("A = 1 2; 3 4\n__import__('os')", "Line 2"),
        ("f(x, y) = (y, x), {(1, 1), (1, 0)}", "is not expected here"),
        ("A = 1\n" * 101, "up to 100 lines"),
        ("A = 9 9; 9 8\nB = A^999\nC = B^9\nC^9", "limit"),
        ("k = random from 1 to 3\nrequire k > 5", "No draw"),
    ],
)
def test_an_error_names_its_line(text, said):
    with pytest.raises(ValueError, match=said):
        problema(text)


def test_a_draw_meets_its_requirement_and_a_seed_fixes_it():
    text = "k = al azar entre 2 y 9\nA = 1 2; 3 k\nexige |A| ≠ 0\nA^-1"
    drawn = [problema(text, semilla=seed) for seed in range(25)]
    assert {p["k"] for p in drawn} == {2, 3, 4, 5, 7, 8, 9}
    assert all(p.respuestas[0] * Matrix([[1, 2], [3, p["k"]]]) == I(2) for p in drawn)
    assert pickle.loads(pickle.dumps(drawn[3])).respuestas == drawn[3].respuestas


def test_a_remark_stays_text():
    p = problema(MATRICES + r"rank A # \input{x} $")
    assert r"\input" not in p.tex and r"\input{x} $" in repr(p)


def test_a_file(tmp_path):
    (path := tmp_path / "examen.txt").write_text(SPACE + "d(P, π)", encoding="utf-16")
    assert problema(path).respuestas == [sqrt(6)]


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize("data", [MATRICES, SINGULAR, SYSTEM, SPACE, VECTORS, MAP, POINTS])
def test_every_line_that_is_offered_is_answered(data, language):
    idioma(language)
    lines = [line for _, line in offers(problema(data).parts[-1].scope)]
    assert len(problema(data + "\n".join(lines)).respuestas) == len(lines) > 1


@pytest.mark.parametrize("page", ["guide/problems.md", "es/guide/problems.po"])
def test_every_line_of_the_guides_table_is_read(page):
    from nacal.problems.solution import read

    text = (Path(nacal.__file__).parents[1] / "docs" / page).read_text("utf-8")
    text = text.replace('"\n"', "").replace("\\\\", "\\")
    rows = [row for row in text.splitlines() if re.match(r'(msgstr ")?\| .*` · `', row)]
    lines = [x.replace("\\|", "|") for row in rows for x in re.findall("`(.+?)`", row)]
    data = "A = 1 2; 3 4\nP(1, 2, 3), Q(0, 1, 0), R(1, 1, 0)\nr: x = y = z\nπ: z = 0\n"
    data += "u = (1, 0), v = (0, 1)\nf(x, y) = (y, x)\nS: x = a\nU: x = 0\nW: y = 0\n\n"
    assert len(lines) > 35
    assert [line for line in lines if read(data + line)[-1].error] == []


def test_special_values_of_two_parameters():
    data = "u = (-2, a + 1, 0)\nv = (a - 1, -1, b + 1)\nw = (b, -1, 0)\nW = span{u, v, w}\n"
    found = answer(data + "a, b tal que dim W = 2")
    vectors = sympy.Matrix([[-2, a + 1, 0], [a - 1, -1, b + 1], [b, -1, 0]])
    for at in ({a: i, b: j} for i in range(-3, 3) for j in range(-2, 3)):
        assert bool(found.condicion.subs(at)) == (vectors.subs(at).rank() == 2), at


def test_conditions_are_solved_together():
    found = answer("P(a, b, 1)\nπ: x + y = 3\nσ: x - y = 1\na, b tal que P ∈ π y P ∈ σ")
    assert found.valores == [{a: 2, b: 1}]


def test_a_formula_in_place_has_the_values_of_its_names():
    assert answer("k = -1\nclasifica x^2 + ky^2").tipo == "indefinida"


def test_bars_round_a_number_are_its_absolute_value():
    assert despeja("|a - 1| = 3").valores == [{a: -2}, {a: 4}]
    assert calcula("|-3| A", A=A) == 3 * A


def test_each_point_keeps_its_name_through_several_distances():
    page = repr(problema("A(0, 0), B(3, 0), C(0, 4)\nperimeter of ABC"))
    assert set(re.findall(r"point is (\w) = (.*)\.", page)) == {
        ("A", "(0, 0)"),
        ("B", "(3, 0)"),
        ("C", "(0, 4)"),
    }


def test_a_discussion_at_one_value_has_no_table_of_cases():
    page = repr(problema("S: ax + y = 1; x + y = 2\ndiscuss S for a = 1"))
    assert "no solution" in page and "any value" not in page


def test_the_inverse_of_a_singular_map_gives_a_preimage():
    found = answer(MAP + "f^-1(2, 0, 2)")
    assert Vector([1, 1, 1]) in found and SubEspacio([Vector([-1, 1, 1])]) == found.S


@pytest.mark.parametrize(
    "text",
    [
        "π: x + 2y = 6\nárea del triángulo que forma π con los ejes",
        "π: x + 2y = 0\ncortes de π con los ejes",
        "u = (1, 0, 0), v = (2, 0, 0)\nun vector perpendicular a u y v",
    ],
)
def test_what_is_not_fixed_is_a_no(text):
    assert isinstance(answer(text), NoExiste)


def test_a_parameter_may_divide_what_another_multiplies():
    assert answer(SINGULAR + "m tal que m A/m = A").condicion == Ne(m, 0)
