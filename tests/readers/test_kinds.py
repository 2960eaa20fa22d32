"""Texts that are easy to misread, in several spellings: their values, notices and errors."""

import pytest
import sympy
from readers.doors import (
    figure,
    flat,
    form,
    line,
    linear_map,
    matrix,
    notices,
    plane,
    system,
    table,
)

from nacal import Matrix, cuadrica, distancia, idioma, lee_matriz, lee_sistema
from nacal.operations import Problem, operations
from nacal.readers.arrays import Array
from nacal.readers.sets import set_by_equations
from nacal.readers.source import Source
from nacal.readers.stated import with_values

LINE, PLANE = flat((1, 2, 3), (1, 0, -2)), flat((3, 0, 0), (1, -1, 0), (1, 0, -1))
COLUMN = r"\begin{{pmatrix}}{}\\{}\\{}\end{{pmatrix}}".format

#: A door, a value, and texts that give it with no notice.
PLAIN = [
    (
        figure,
        LINE,
        [
            "(x-1, y-2, z-3) = t(1,0,-2)",
            "t(1,0,-2) = (x-1, y-2, z-3)",
            "(x, z, y) = (1,3,2) + (1,-2,0)λ",
            *(f"(1,2,3) + {letter}(1,0,-2)" for letter in "kabhpr"),
            "(1,2,3) + <(1,0,-2)>",
            "(1,2,3) + span{(1,0,-2)}",
            "x - 1 = (z-3)/-2 = λ, y = 2",
            "x = 1+t y = 2 z = 3-2t",
            "x = 1 + t, y = 2, z = 3 - 2t, -∞ < t < ∞",
            "x = 1 + t; y = m; z = 3 - 2t (t ∈ ℝ); m = 2",
            "(1 + t, 2, 3 - 2t), t ∈ ℝ",
            "r(t) = <1 + t, 2, 3 - 2t>",
            "la recta r: r = i + 2j + 3k + μ(i - 2k), μ ∈ ℝ",
            r"g: \vec x = (1|2|3) + r·(1|0|-2)",
            rf"{COLUMN('x', 'y', 'z')} = {COLUMN(1, 2, 3)} + t{COLUMN(1, 0, -2)}"
            r", t \in \mathbb{R}",
            r"\left(1 ,\  2 ,\  3\right) + t \left({-1 ,\ } 0 ,\  2\right)",
            "L = {(1,2,3) + t(1,0,-2) : t ∈ ℝ}",
            "r = {(x,y,z) ∈ ℝ³ | 2x + z = 5, y = 2}",
            "la recta r: {[x,y,z] ∈ R3 / x + 0,5z = 2,5; y = 2}",
            "A(1,2,3) y B(2,2,1)",
            "A(1,2,3) B(2,2,1)",
            "P = (1,2,3); v = (1,0,-2)",
            "Line3D(Point3D(1, 2, 3), Point3D(2, 2, 1))",
        ],
    ),
    (
        figure,
        PLANE,
        [
            "(x,y,z)·(1,1,1) = 3",
            "r·(1,1,1) = 3",
            "(X - (1,1,1))·(1,1,1) = 0",
            "x1 + x2 + x3 = 3",
            "π = x + y + z - 3 = 0",
            "|x-3 y z; 1 -1 0; 1 0 -1| = 0",
            "x = 3 - λ - μ, y = λ, z = μ, (λ, μ) ∈ ℝ²",
            "P(1,1,1), n = (1,1,1)",
            "P(1,1,1), Q(3,0,0), u(1,-1,0)",
            "Plane(Point3D(1, 1, 1), (2, 2, 2))",
            "Eq(x + y + z, 3)",
        ],
    ),
    (figure, flat((1, 2), (1, -1)), ["x = 1 + t; y = 2 - t", "{(x,y) ∈ R^2 : x + y = 3}"]),
    (figure, flat((1, "a", 0), (1, 2, 3)), ["(1,a,0) + k(1,2,3)"]),
    (figure, flat((1, "t", 0)), ["P(1,t,0)"]),
    (figure, flat((1, 2, 3)), ["u(1,2,3)", r"\vec{a}(1,2,3)", "(2,4,6)/2", "i + 2j + 3k"]),
    (line, LINE, ["(1 + k, 2, 3 - 2k)"]),
    (plane, PLANE, ["(3 - a - b, a, b)"]),
    (
        system,
        "[[1, 2, 1], [1, -2, 0]]",
        [
            *(f"x + my = 1; x = 2 y{said}" for said in ("; m = 2", " para m = 2", " (m = 2)")),
            "For m = 2: x + my = 1; x = 2y",
            r"{x + y/m = 1; x = 2y; m = \frac{1}{2}}",
            "x + my = 1; x = ky; m = k = 2",
            "x + my = k; x = 2y; m = k + 1, k = 1",
            "1 m | 1; 1 -2 | 0; m = 2",
            "[Eq(x + 2*y, 1), Eq(x, 2*y)]",
            "x(1,1) + y(2,-2) = (1,0)",
            "[1 2; 1 -2][x; y] = [1; 0]",
            "⎧ x + 2y = 1\n⎩ x = 2y",
            "x + 2y = 1 }\nx = 2y }",
            r"\systeme{x+2y=1, x-2y=0}",
        ],
    ),
    (
        matrix,
        "[[1, 2], [3, 4]]",
        [
            r"\frac{1}{3}\begin{pmatrix}3&6\\9&12\end{pmatrix}",
            "[10 20; 30 40]/10",
            "[1 3; 2 4]^T",
            "|1 2; 3 4|",
            "A = x 2; 3 4; x = 1",
            "A =\n 1.0e+03 *\n\n 0.0010 0.0020\n 0.0030 0.0040",
            r"{\displaystyle \mathbf {A} ={\begin{bmatrix}1&2\\3&4\end{bmatrix}},}",
            r"A_{2\times 2} = \pmatrix{1 & 2 \cr 3 & 4}",
            r"\left({1\atop 3}{2\atop 4}\right)",
            "A(m) = [1 m; 3 4] con m = 2",
            "[■8(1&2@3&4)]",
            "  [,1] [,2]\na    1    2\nb    3    4",
            "[1 2; 3 4] ∈ ℝ^{2×2}",
        ],
    ),
    (
        linear_map,
        "[[1, 1], [0, 2]]",
        [
            "f: R^2 -> R^2, f(x,y) = (x+y, m y); m = 2",
            "f: ℝ² → ℝ² definida por f(a,b) = (a+b, 2b)",
            "(x,y) ↦ (x+y, 2y)",
            "T([x;y]) = [x+y; 2y]",
            "T(x) = (x1+x2, 2x2)",
        ],
    ),
    (
        form,
        "[[1, 0, 0], [0, 1, 0], [0, 0, 0]]",
        ["x^2 + y^2 + 0z^2", "q_a(x,y,z) = x² + a y²; a = 1", "q: ℝ³ → ℝ, Q(x) = x1^2 + x2^2"],
    ),
]


@pytest.mark.parametrize(
    ("door", "value", "text"), [(door, x, text) for door, x, texts in PLAIN for text in texts]
)
def test_a_text_with_one_natural_reading_has_no_notice(door, value, text):
    with notices() as said:
        assert door(text) == (table(value) if isinstance(value, str) else value)
    assert not said


DOUBTFUL = [
    (system, "X - y = 6; X + y = 2", "[[1,-1,6],[1,1,2]]", "X is read as x"),
    (system, "x + my = 1\nM = 2", "[[1,2,1]]", "M is read as m"),
    (system, "x + y = 1; k = 2", "[[1,1,1]]", "k is given a value, but is not used"),
    (system, "x + my = 1; 2 = m", "[[1,m,1],[0,0,m-2]]", "condition on the parameters"),
    (system, "a + b = 6; b = 1", "[[1,1,6],[0,1,1]]", "taken to be a, b"),
    (system, "T1 + k T2 = 5; T2 = 4", "[[1,k,5],[0,1,4]]", "taken to be T1, T2"),
    (figure, "x - 1/2 = y = z/-1", flat(("1/2", 0, 0), (1, 1, -1)), "write (x - 1)/2"),
    (figure, "1 - x/2 = y = z", flat((2, 0, 0), (-2, 1, 1)), "write (1 - x)/2"),
    (figure, "x + y = 1 z = 2", flat((2, 0, 2), (1, -1, 0)), "Separate two equations"),
    (figure, "x = 1; y = 2", flat((1, 2, 0), (0, 0, 1)), "read in space"),
    (figure, "x = 1 + k; y = 2 - k", flat((1, 2), (1, -1)), "k is read as the letter that runs"),
    (figure, "(1 + t, 2t)", flat(("1 + t", "2*t")), "a point that depends on t"),
    (figure, "z + w = 1", flat((0, 0, "1 - w"), (1, 0, 0), (0, 1, 0)), "w is read as a parameter"),
    (form, "x1^2 + x3^2", "[[1,0],[0,1]]", "x2 does not appear"),
    (form, "f(x, y) = 2x1y1 + 2x2y2", "[[0,0,1,0],[0,0,0,1],[1,0,0,0],[0,1,0,0]]", "bilinear"),
    (matrix, "1 2 uno\n3 4 dos", "[[1,2],[3,4]]", "last column is skipped"),
    (matrix, "x,y,class\n1,2,A\n3,4,B", "[[1,2],[3,4]]", "last column is skipped"),
    (matrix, "1,2,Río Tinto\n3,4,O'Hare", "[[1,2],[3,4]]", "last column is skipped"),
    (matrix, "0,1\n2,4\n3,5", "[[0,1],[2,4],[3,5]]", "first row is read as entries"),
    (matrix, "state,,1\n0,1,2\n1,3,4", "[[1,2],[3,4]]", "first column is skipped"),
]


@pytest.mark.parametrize(("door", "text", "value", "notice"), DOUBTFUL)
def test_a_guess_is_said_aloud(door, text, value, notice):
    with notices() as said:
        assert door(text) == (table(value) if isinstance(value, str) else value)
    assert any(notice in words for words in said), said


#: What is marked is between « and ».
BAD = [
    (matrix, "1 2; 3 «(2»"),
    (matrix, "1   2;  3 «foo»"),
    (matrix, "2[1 2; 3 «4+»]"),
    (matrix, "1 2; 3«»"),
    (matrix, "1 2; 3 4 «5»"),
    (matrix, "«[1 2; 3 4]^-1»"),
    (system, "x + «(»y = 1"),
    (system, "«x² + y = 1»"),
    (system, "x + my = 1; m = 2; «m» = 3"),
    (system, "x + my = k; k = «m», m = k"),
    (system, "x + y «<» 1"),
    (figure, "x + ½ y =«»"),
    (figure, "«(1,2,3) + t(1,2)»"),
    (figure, "{(x,y) ∈ «ℝ³» | x + y = 1}"),
    (figure, "{(x,y) ∈ «Z5^2» | x + y = 1}"),
    (figure, "x + y = 1; «(x, y) = (0, 0) + t(1, -1)»"),
    (linear_map, "f: ℝ² → «ℝ³», f(x,y) = (x, y)"),
    (form, "x^2 + «y'»"),
]


@pytest.mark.parametrize(("door", "marked"), BAD)
def test_an_error_quotes_what_was_typed_and_marks_the_place(door, marked):
    start, end = marked.index("«"), marked.index("»") - 1
    text, causes = marked.replace("«", "").replace("»", ""), set()
    for language in ("es", "en"):
        idioma(language)
        with pytest.raises(ValueError, match=r"\^") as raised:
            door(text)
        cause, *quote = str(raised.value).split("\n    ")
        assert quote == [text, " " * start + "^" * max(1, end - start)]
        causes.add(cause)
    assert len(causes) == 2


@pytest.mark.parametrize("text", ["A = 4x2", "3×3", "[1 2; 3 4] ∈ R^(2x3)"])
def test_a_size_is_no_entry(text):
    with pytest.raises(ValueError, match="size"):
        lee_matriz(text)


def answer(name, *texts):
    operation = operations()[name]
    fields = {given.name: text for given, text in zip(operation.inputs, texts, strict=False)}
    return Problem(operation, fields).solve().answer_page().plain()


@pytest.mark.parametrize(
    ("name", "texts"),
    [
        ("determinante", ["1 m; 3 4"]),
        ("resuelve", ["x + m y = 1; x - y = 3"]),
        ("volumen", ["(0,0,0); (3,0,0); (0,m,0); (1,1,1)"]),
        ("distancia", ["(1,m,0)", "x + y + m z = 1"]),
        ("posicion_relativa", ["x = y = z/m", "x + y - z = 1"]),
        ("coordenadas", ["(1,m)", "(1,1), (m,0)"]),
        ("forma_cuadratica", ["x^2 + m xy + y^2"]),
        ("cuadrica", ["x^2 + m y^2 = 1"]),
        ("funcion_lineal", ["f(x, y) = (x + m y, x + 2y)"]),
    ],
)
def test_a_value_holds_in_every_input(name, texts):
    expected = answer(name, *(text.replace("m", "2") for text in texts))
    assert answer(name, *texts[:-1], texts[-1] + "; m = 2") == expected
    assert answer(name, texts[0] + " para m = 2", *texts[1:]) == expected


def test_a_value_holds_in_python_too():
    assert distancia("(0, 0, m)", "z = 3m; m = 2") == 4
    with notices() as said:
        assert distancia((0, 0, sympy.Symbol("m")), "z = 6; m = 2") == 4
    assert not said
    assert cuadrica("x^2 + m y^2 = 4; m = -1").tipo == "hipérbola"
    assert with_values("A^n for n = 2", {"A": 1})[1] == {"A": 1, "n": 2}


def test_the_modulus_of_a_set_is_never_dropped():
    text = "{(x, y) ∈ Z_5^2 : x + 2y = 0, 3x + y = 0}"
    assert set_by_equations(text, 5) == (["x", "y"], "x + 2y = 0, 3x + y = 0")
    for modulus in (None, 7):
        with pytest.raises(ValueError, match="modulo 5"):
            set_by_equations(text, modulus)
    with pytest.raises(ValueError, match="modulo 5"):
        answer("subespacio", text)


def test_two_inputs_cannot_give_a_letter_different_values():
    with pytest.raises(ValueError, match="given twice"):
        answer("distancia", "(1, m, 0); m = 1", "x + y + z = m; m = 2")


def test_names_that_have_values_are_vectors_and_numbers():
    def knowing(text):
        source = Source(text)
        source.given = {"P": Array([[1, 2]]), "u": Array([[0, 1]]), "m": Array([5])[0]}
        return source

    assert knowing("P + t u").figure(2) == knowing("P, u").figure(2) == ([1, 2], [[0, 1]], False)
    assert list(map(list, knowing("span{u, P + m u}").tuples())) == [[0, 1], [1, 7]]
    assert knowing("1 m").matrix() == Matrix([[1, 5]])


def test_y_may_be_a_letter_and_a_conjunction_in_one_text():
    assert lee_sistema("x = 7 + 8 y para m = 1 y k = 2; x = m + k")[0] == Matrix([[1, -8], [1, 0]])
