"""Every word of a line counts: it is heeded, or the line is refused."""

import pickle

import pytest
import sympy
from sympy import Eq

from nacal import *
from nacal.problems.draws import drawn
from nacal.problems.solution import read
from nacal.problems.solving import Solver

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

a, m = sympy.symbols("a m")
SINGULAR = "A = 1 2; 3 m\n"
LINES = "r: x = y = z\ns: x = 1; y = 0\n"


def answer(text):
    return problema(text).respuestas[-1]


def test_nor_denies_whatever_follows_it():
    system = "S: ax + y = 1; x + ay = 1\n"
    assert answer(system + "a tal que S no es determinado ni incompatible").condicion == Eq(a, 1)
    found = answer(SINGULAR + "m tal que A no es simétrica ni |A| = 0")
    assert [bool(found.condicion.subs(m, x)) for x in (5, 6)] == [True, False]


def test_an_option_with_no_value_leaves_the_others_standing():
    found = answer(SINGULAR + "m such that A is singular or |A^-1| = 1")
    assert found.valores == [{m: 6}, {m: 7}]


def test_each_value_of_a_line_gets_its_own_answer():
    spaces = problema("A = 1 0; 0 2\neigenspace of A for λ = 2 and λ = 1").respuestas
    assert spaces == [SubEspacio(Sistema([Vector(v)])) for v in ([0, 1], [1, 0])]


def test_a_value_for_one_line_reaches_the_numbers_that_follow_from_it():
    p = problema("k = 2\nj = k + 1\nh = 2j\nA = 1 h; 0 1\nA for k = 3\nA")
    assert p.respuestas == [Matrix([[1, 8], [0, 1]]), Matrix([[1, 6], [0, 1]])]


@pytest.mark.parametrize(
    ("text", "truth"),
    [
        ("A = 0 1; 1 0\nB = 1 0; 0 1\nA y B son ortogonales?", True),
        ("A = 0 1; 1 0\nB = 1 0; 0 2\nA y B son ortogonales?", False),
        ("P(1, 0, 0), Q(0, 1, 0), R(0, 0, 1)\nP, Q, R coplanar?", True),
        ("u = (1, 0, 0), v = (0, 1, 0), w = (0, 0, 1)\nu, v, w coplanar?", False),
        ("P(1, 0, 0), Q(0, 1, 0)\nP, Q collinear?", True),
    ],
)
def test_a_property_is_that_of_the_things_it_is_said_of(text, truth):
    assert bool(answer(text)) is truth


@pytest.mark.parametrize(
    "text",
    [
        LINES + "recta perpendicular a r y a s paralela a r",
        SINGULAR + "X tal que X no conmuta con A",
        SINGULAR + "A^n cuando n → ∞",
        SINGULAR + "existe A^(1 + 1)?",
        SINGULAR + "existe la pseudoinversa de A?",
        "f: R^2 -> R^3, f(x, y) = (x, y)",
        "f: R3 -> R2, f(x, y) = (x, y)",
    ],
)
def test_what_cannot_be_heeded_is_not_dropped(text):
    with pytest.raises(ValueError, match="Line"):
        problema(text)


@pytest.mark.parametrize(
    "line",
    ["r ∪ s", "(r ∪ s) ∩ r", "Calcula", "inversa de " * 300 + "A", "inv(" * 99 + "A" + ")" * 99],
    ids=lambda line: line[:12],
)
def test_a_line_that_cannot_be_worked_out_is_a_plain_error(line):
    with pytest.raises(ValueError, match="Line 3"):
        problema(LINES + line)


def test_a_row_of_stops_may_end_a_line():
    assert answer("1 + 1 " + "." * 1100) == 2


SHOWN = SINGULAR + "m such that A is singular\nA symmetric?\nrank A\nA^-1 for m = 6"


def test_a_problem_is_shown_in_the_language_and_style_in_force():
    earlier = problema(SHOWN)
    idioma("es")
    with estilo("clasico"):
        now = problema(SHOWN)
        assert earlier.latex() == now.latex()
        assert [x.tex for x in earlier.respuestas[:2]] == [x.tex for x in now.respuestas[:2]]


def test_values_and_verdicts_pickle_with_their_work():
    for x in problema(SHOWN).respuestas[:2]:
        copy = pickle.loads(pickle.dumps(x))
        assert (copy.condicion, copy.tex) == (x.condicion, x.tex) and "matrix" in copy.tex


@pytest.mark.parametrize(
    ("text", "holds_at"),
    [
        ("m tal que m/m = 1", [-1, 1, 2]),
        ("m tal que m m^-1 = 1", [-1, 1, 2]),
        ("m tal que 1/(1/m) = 0", []),
        ("m tal que m^2/m < 1", [-1]),
        ("m tal que (m - 1)^2/(m - 1) = 0", []),
        ("m tal que (m^2 - 1)/(m - 1) = m + 1", [-1, 0, 2]),
        ("m tal que m/m = 1 o m = 0", [-1, 0, 1, 2]),
        ("A = m/m 1; 1 1\nm tal que A es singular", [-1, 1, 2]),
        ("A = m^2/m 0; 0 1\nm tal que A no es invertible", []),
        ("u = (m^2/m, 1)\nv = (1, 0)\nm tal que u ⊥ v", []),
        ("u = (m, 0)\nm tal que |u|/|u| = 1", [-1, 1, 2]),
        ("k = m^2/m\nm tal que k = 0", []),
        ("k = 1/m\nm tal que k m = 1", [-1, 1, 2]),
        ("k = 1/m\nA = k*m 1; 1 1\nm tal que A es singular", [-1, 1, 2]),
        ("k = 1/m\nm tal que k m = 0 para k = 3", [0]),
        ("S: x m/m + y = 1; x - y = 0\nm tal que S es compatible", [-1, 1, 2]),
    ],
)
def test_a_divisor_that_cancels_is_still_not_zero(text, holds_at):
    condition = answer(text).condicion
    assert [x for x in (-1, 0, 1, 2) if condition.subs(m, x)] == holds_at


def test_an_unmet_requirement_is_the_error_of_its_line_alone():
    statements = read("k = random from 1 to 3\nrequire k > 5\nA = 1 k; 0 1")
    solver = Solver(drawn(statements, 1), is_answering=False)
    solver.part(statements[0])
    with pytest.raises(ValueError, match="Line 2: No draw"):
        solver.part(statements[1])
    assert solver.part(statements[2]).scope.numbers["k"] in (1, 2, 3)


POINTS = "A(1, 0, 1), B(0, 1, 1), C(0, 0, 1), D(1, 1, 1)\nπ: z = 1\n"
VECTORS = "u = (1, 0, 0), v = (0, 1, 0), w = (0, 1, 1)\n"
BASES = "f(x, y) = (x, 2y)\nB = {(1, 1), (1, -1)}\nC = {(1, 0), (1, 1)}\n"


@pytest.mark.parametrize(
    ("text", "value"),
    [
        (VECTORS + "coordenadas de (2, 3, 0) respecto de u y v", Vector([2, 3])),
        (VECTORS + "coordenadas de (2, 3, 0) en la base u, v", Vector([2, 3])),
        (VECTORS + "coordenadas respecto de u y de v de (2, 3, 0)", Vector([2, 3])),
        (BASES + "matriz de f en las bases B y C", Matrix([[-1, 3], [2, -2]])),
        (BASES + "matrix of f to C from B", Matrix([[-1, 3], [2, -2]])),
        (BASES + "cambio de base a C desde B", Matrix([[0, 2], [1, -1]])),
        (VECTORS + "u es perpendicular a v y w?", True),
        (VECTORS + "v y w son perpendiculares a u?", True),
        (VECTORS + "v no es perpendicular a u y w?", True),
        (VECTORS + "u, v y w son perpendiculares?", False),
        (VECTORS + "ángulo entre w y el plano generado por u y v", sympy.pi / 4),
        (VECTORS + "suma de u y v", Vector([1, 1, 0])),
        (SINGULAR + "suma de las matrices A y A^t", Matrix([[2, 5], [5, 2 * m]])),
        (POINTS + "A, B, C están en una recta?", False),
        (POINTS + "A, B, C y el origen están en un plano?", False),
        (POINTS + "A, B, C, D lie in a plane?", True),
        (POINTS + "ACBD es un rectángulo?", True),
        (POINTS + "ABCD es un rectángulo?", False),
        (POINTS + "proyección de AB sobre CA", Vector([-1, 0, 0])),
        (POINTS + "D es combinación lineal de A, B y C?", True),
        ("u = (1, 0), v = (1, 1)\nu y v forman una base del plano?", True),
        ("a = 1\nb = -2\na y b son negativos?", False),
        ("a = 1\nb = 2\na y b son positivos?", True),
        (VECTORS + "extend u, v to a basis of R^3", I(3)),
        (VECTORS + "amplía {u, v} a una base", I(3)),
        (POINTS + "simétrico de O con respecto al plano x = 1", Vector([2, 0, 0])),
        ("base canónica de R^2", I(2).sis()),
        (VECTORS + "standard basis", I(3).sis()),
        ("B = base canónica\nv = (1, 2)\ncoordenadas de v en B", Vector([1, 2])),
    ],
)
def test_the_small_words_keep_their_meaning(text, value):
    assert answer(text) == value


@pytest.mark.parametrize(
    "text",
    [
        SINGULAR + "determinante de dos A",
        SINGULAR + "número de autovalores de A",
        SINGULAR + "dimensión de la matriz A",
        "A = k 1; 1 m\nm such that A is invertible for all k",
        LINES + "distancia de (1, 2, 3) a un punto de r",
        LINES + "r y s se cortan en dos puntos?",
        LINES + "r y s se cortan en el origen?",
        VECTORS + "u y v generan un plano?",
        VECTORS + "ángulo entre w y el plano de u y v",
        POINTS + "distancia de C al segmento AB",
        POINTS + "C pertenece al segmento AB?",
        POINTS + "D está en el plano de A, B y C?",
        POINTS + "simétrico de C respecto de AB",
        POINTS + "proyección de AB sobre π",
        POINTS + "AB y CD se cortan?",
        POINTS + "AB ∩ CD",
        POINTS + "AB ⊂ π?",
        "base canónica",
        "π: z = 0\nP(1, 2, 3)\nsimétrico del punto respecto del plano",
        VECTORS + "extend u, v to a basis of R^4",
        SINGULAR + "A o A^t es simétrica?",
        SINGULAR + "ni A es simétrica ni A es diagonal?",
        "A = 0 -1; 1 0\nautovalores de A en los reales",
        "f: Z2^2 -> Z2^2, f(x, y) = (x + y, x - y)",
        "W = span{(1, 1)}\nf: W -> R^2, f(x, y) = (x, 0)",
        "f: R^2 -> R^3\nf(1, 0) = (1, 2)",
        "la recta r: (1, 1, 0), (0, 1, 1)",
        LINES + "R en r y s tal que d(R, O) = 2",
        POINTS + "R en el segmento AB tal que d(R, A) = 1",
        POINTS + "recta por C que corta perpendicularmente a AB",
        "S: x + y = 3\nresuelve S con x + z = 1",
        "S: x + y = m\nresuelve S para x = 1, m = 0",
        POINTS + "plano por A paralelo a π a distancia 3",
        POINTS + "cortes de π con los planos coordenados",
        VECTORS + "vectores perpendiculares a u y v",
        VECTORS + "vector de módulo -2 paralelo a u",
    ],
)
def test_a_word_that_would_change_the_question_is_not_skipped(text):
    with pytest.raises(ValueError, match="Line"):
        problema(text)


def test_a_line_that_cuts_at_right_angles_must_cut():
    data = "r: x = y = z\nP(1, 2, 3)\nrecta por P que corta perpendicularmente a r paralela a "
    assert isinstance(answer(data + "z = 0"), NoExiste)
    assert answer(data + "y = 0") == recta((1, 2, 3), (2, 2, 2))


def test_an_equation_does_not_join_the_question_above_it():
    first, second = problema("x tal que |2x - 1| = |x + 1|\n|a - 1| = 3").respuestas
    assert (len(first.valores), second.valores) == (2, [{a: -2}, {a: 4}])


@pytest.mark.parametrize("line", ["Resuelve AX + B = I", "b) AX + B = I", "solve X^t A^t = I - B"])
def test_a_matrix_that_was_solved_for_is_unknown_again(line):
    A, B = Matrix([[1, 2], [3, 4]]), Matrix([[1, 0], [0, 2]])
    X = answer("A = 1 2; 3 4\nB = 1 0; 0 2\nDespeja X en XA = B + X\n" + line).solP
    assert I(2) == A * X + B


def test_an_equation_with_no_unknown_is_refused():
    with pytest.raises(ValueError, match="no unknown"):
        problema("A = 1 2; 3 4\nResuelve A^2 = I")


def test_cases_that_join_are_told_as_one():
    found = answer("S: x + my = 1; mx + y = 1\nm tal que S es compatible")
    assert found.condicion == sympy.Ne(m, -1)


def test_a_coefficient_that_a_fact_is_divided_by_is_told():
    assert "k is not 0" in repr(problema("A: 2x2\nk A^2 = A\nA^3"))


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ("A = 1 2; 3 4\nCalcula A^2\nCalcula su inversa", "is asked of A"),
        ("A = 1 2; 3 4\nB = 0 1; 1 0\ndeterminante", "is asked of B"),
        ("S: x + y + z = 1; x - y = 0\nresuelve S en función de x", "cannot be chosen"),
        ("f: C^2 -> C^2, f(x, y) = (-y, x)\nf es diagonalizable?", "over C"),
    ],
)
def test_a_guess_at_a_question_is_said_aloud(text, notice):
    [said] = problema(text).notices
    assert notice in said


def test_the_only_matrix_is_no_guess():
    assert problema("A = 1 2; 3 4\ndeterminante").notices == []


def test_the_name_of_some_equations_answers_what_they_stand_for():
    p = problema("r: x = y = z\nS: x + y = 1; x - y = 0\nq(x, y) = xy\nr\nS\nq")
    assert p.respuestas == [p["r"], p["S"], p["q"]]
    assert p["r"] == recta((0, 0, 0), direccion=(1, 1, 1))


@pytest.mark.parametrize("equation", ["angle(u, v) = m", "sin(sqrt(m)) = 1"])
def test_a_root_inside_a_function_is_refused_in_words(equation):
    with pytest.raises(ValueError, match="too hard"):
        problema(f"u = (1, m)\nv = (1, 0)\nm such that {equation}")


def test_two_matrices_are_found_in_letters():
    A, B = Matrix([[3, 1], [1, 4]]), Matrix([[1, 0], [2, 1]])
    formulas = str(answer("X, Y such that 2X + Y = A; X - Y = B")).split(";")
    X, Y = (calcula(formula.partition("=")[2], A=A, B=B) for formula in formulas)
    assert (2 * X + Y, X - Y) == (A, B)


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("r: x = 1 + k; y = mk; z = 3\ns: x = y = z\nm tal que r y s se cortan", 2 * m - 3),
        ("π: x = 1 + t + k; y = t - k; z = 2k + m\nm tal que (0, 0, 0) ∈ π", m - 1),
        ("π: mx + my = 0\nm tal que (1, 1, 1) ∈ π", 1),  # at 0 there is no plane
        ("r: x = y = z\nπ: mx + my + (m^2 - 3m)z = m\nm tal que r es perpendicular a π", m - 4),
    ],
)
def test_a_line_is_a_line_and_a_plane_a_plane(text, wanted):
    assert answer(text).valores == [{m: x} for x in sympy.solve(wanted, m)]


@pytest.mark.parametrize("letters", ["ab", "mn", "tk", "ts"])
def test_any_two_letters_run_along_a_plane(letters):
    plane = "π: x = 1 + {0} + {1}; y = {0} - {1}; z = 2{1}".format(*letters)
    assert answer(plane + "\nd((0, 0, 0), π)") == 1 / sympy.sqrt(3)


@pytest.mark.parametrize(
    ("equation", "holds"),
    [
        ("|u + v| = |u| + |v|", lambda x: x >= 0),
        ("|m - 1| + |m + 1| = 2", lambda x: abs(x) <= 1),
        ("|m| + |m - 1| ≠ 1", lambda x: not 0 <= x <= 1),
        ("angle((m, m, 0), (1, 0, 1)) = 60°", lambda x: x > 0),
    ],
)
def test_what_squares_to_an_identity_may_hold_on_an_interval(equation, holds):
    found = answer(f"u = (1, 0, 0)\nv = (m, 0, 0)\nm such that {equation}").condicion
    values = [sympy.Rational(k, 2) for k in range(-4, 5)]
    assert [bool(found.subs(m, x)) for x in values] == [bool(holds(x)) for x in values]


def test_each_spelling_of_adj_says_which_it_is():
    p = problema("A = 1 2; 3 4\nAdj(A)^t/|A|\nadj(A)/|A|")
    assert p.respuestas == [p["A"] ** -1] * 2 and len(p.notices) == 2


@pytest.mark.parametrize(
    ("question", "letter"), [("rank of A - B", "G"), ("m such that rank(B) = 1", "B")]
)
def test_no_other_matrix_is_called_a(question, letter):
    text = str(problema(f"A = 1 0 0; 0 1 0\nB = m 1 1; 1 m 1\n{question}"))
    assert f"rank {letter} = " in text and "rank A" not in text


def test_a_deduction_keeps_its_letters():
    text = str(problema("A = a b; c d\n|A| = 2\nB = c d; a b\nrank of B"))
    assert "det(B) = " in text and "G" not in text


def test_a_t_that_multiplies_an_unknown_is_a_parameter():
    p = problema("S: x + ty = 1; tx + y = 1\nt tal que S es incompatible\nresuelve S para t = 0")
    assert p.respuestas[0].valores == [{sympy.Symbol("t"): -1}]
    assert p.respuestas[1].solP == Vector([1, 1]) and p.notices == ["t is read as a parameter."]


def test_a_value_of_the_unknown_t_is_not_dropped():
    assert answer("S: x + y + t = 3; x - y = 0\nresuelve S para t = 1").solP == Vector([1, 1])


def test_what_cannot_be_asked_of_a_region_is_the_fault_of_the_question():
    with pytest.raises(ValueError, match=r"Line 2.*cannot be asked"):
        problema("R: x + y <= 6; x >= 0; y >= 0\nárea de R")


@pytest.mark.parametrize(
    "W", ["W: x + y + z = 0; x + y + az = 0", "W = {(x, y, z) : x + y + z = 0, x + y + az = 0}"]
)
@pytest.mark.parametrize(
    "condition", ["U = W", "u spans W", "u is a basis of W", "W ⊂ V", "dim W = 1"]
)
def test_a_subspace_by_equations_keeps_its_special_value(W, condition):
    data = f"{W}\nu = (1, -1, 0)\nU = span{{u}}\nV: z = 0\n"
    assert answer(data + f"a such that {condition}").condicion == sympy.Ne(a, 1)
    assert answer(data + "basis of W for a = 1").dim == 2


@pytest.mark.parametrize(
    ("question", "cause"),
    [
        *((f"x such that {x}", "row vector") for x in ("xA = x", "x^t A = (1, 2)^t", "xA = 0")),
        *((f"n such that {x}", "singular") for x in ("A^n = 0", "A^n = A", "rank A^n = 1")),
    ],
)
def test_an_unknown_that_would_be_misread_is_refused(question, cause):
    with pytest.raises(ValueError, match=cause):
        problema("A = 0 1; 0 0\n" + question)


def test_a_unit_eigenvector():
    v = Vector([1, 1]) / sympy.sqrt(2)
    assert answer("A = 2 1; 1 2\nv such that Av = 3v and |v| = 1") == [-v, v]


def test_a_value_may_be_given_by_another():
    assert answer("A = a 1; 1 b\n|A| for a = b, b = 2") == 3
