"""What pandas, MatrixMarket, Mathematica, Octave, SymPy and spreadsheets write is read right."""

import re
import zipfile

import openpyxl
import pytest
from sympy import Eq, Rational, exp, pi, sqrt

from nacal import *

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

a, b, e, i, t, x, y, phi, Omega = sympy.symbols("a b e i t x y phi Omega")
UNIT = sympy.I
MARKOV = Matrix([[0.9, 0.1], [0.2, 0.8]])


@pytest.mark.parametrize(
    "text",
    [
        ",State A,State B\nState A,0.9,0.1\nState B,0.2,0.8",
        ",Estado 1,Estado 2\nEstado 1,0.9,0.1\nEstado 2,0.2,0.8",
        ",S 1,S 2\nS 1,0.9,0.1\nS 2,0.2,0.8",
        "Title\nfrom,New York,Lugo\nLugo,0.9,0.1\nNew York,0.2,0.8",
        ";Estado 1;Estado 2\nEstado 1;0,9;0,1\nEstado 2;0,2;0,8",
        '"State A" "State B"\n"State A" 0.9 0.1\n"State B" 0.2 0.8',
        "         State A  State B\nState A  0.9  0.1\nState B  0.2  0.8",
        "Estado 1 0.9 0.1\nEstado 2 0.2 0.8",
        "New York 0.9 0.1\nLugo 0.2 0.8",
        "Delta,0.9,0.1\nAlpha,0.2,0.8",
        "state,0,1\n0,0.9,0.1\n1,0.2,0.8",
        "from state\t1\t2\n1\t0.9\t0.1\n2\t0.2\t0.8",
        "state,0,1\nA,0.9,0.1\nB,0.2,0.8",
        "state,0.0,1.0\n0,0.9,0.1\n1,0.2,0.8",
        "state,A,B\nA,0.9,0.1\nB,0.2,0.8",
        "year,2020,2024\n2020,0.9,0.1\n2024,0.2,0.8",
        ",0,1\nsunny,0.9,0.1\nrainy,0.2,0.8",
    ],
)
def test_labels(text):
    with pytest.warns(UserWarning, match="skipped"):
        assert lee_matriz(text) == MARKOV


def test_what_only_looks_like_labels():
    assert lee_matriz("a,0,1\n0,2,3\n1,3,4") == Matrix([[a, 0, 1], [0, 2, 3], [1, 3, 4]])
    assert lee_matriz("Omega 1\nOmega 2") == Matrix([[Omega, 1], [Omega, 2]])
    with pytest.raises(ValueError, match="ambiguous"):
        lee_matriz("Madrid 1,5\nLugo 2,5")
    with pytest.warns(UserWarning) as notices:
        assert lee_matriz("state,0,1\nsunny,1,2\nrainy,3,4").m == 3
    assert "not as a header" in str(notices[0].message)


@pytest.mark.parametrize("start", ["Soria,,1", "de,uno,dos\nSoria,,1", "de,uno,dos\nSoria,1,"])
def test_a_labelled_row_with_an_empty_cell_is_no_title(start):
    with pytest.raises(ValueError, match=r"is empty|differ in length"):
        lee_matriz(start + "\nLugo,2,3\nVigo,4,5")


def market(kind, lines):
    return f"%%MatrixMarket matrix {kind}\n" + lines.replace("|", "\n")


@pytest.mark.parametrize(
    ("kind", "lines", "rows"),
    [
        (
            "coordinate real general",
            "% a = 1|2 3 2||1 3 1.234|2 1 -2D+01",
            [[0, 0, 1.234], [-20, 0, 0]],
        ),
        ("coordinate integer general", "1 2 0", [[0, 0]]),
        ("Coordinate Integer Symmetric", "2 2 2|1 1 5|2 1 -3", [[5, -3], [-3, 0]]),
        ("coordinate real skew-symmetric", "2 2 1|2 1 -3", [[0, 3], [-3, 0]]),
        ("coordinate pattern symmetric", "2 2 1|2 1", [[0, 1], [1, 0]]),
        ("coordinate complex hermitian", "2 2 2|1 1 1 0|2 1 2 3", [[1, 2 - 3j], [2 + 3j, 0]]),
        ("array real general", "%===|2 3|1|2|3|4|5|6", [[1, 3, 5], [2, 4, 6]]),
        ("array real symmetric", "3 3|1|2|3|4|5|6", [[1, 2, 3], [2, 4, 5], [3, 5, 6]]),
        ("array real skew-symmetric", "3 3|1|2|3", [[0, -1, -2], [1, 0, -3], [2, 3, 0]]),
        ("array complex general", "1 1|.5 -1e1", [[0.5 - 10j]]),
    ],
)
def test_matrix_market(kind, lines, rows):
    assert lee_matriz(market(kind, lines)) == Matrix(rows)


@pytest.mark.parametrize(
    ("kind", "lines", "cause"),
    [
        ("coordinate real general", "900000 900000 1|1 1 7", "limit"),
        ("array real general", "1000 1000|1", "limit"),
        ("array real general", "2 2|1|2|3", "declares 4 entries, and has 3"),
        ("array real general", "", "empty"),
        ("array pattern general", "1 1", "first line"),
        ("array real symmetric", "1 2|1|2", "1x2"),
        ("coordinate real general", "2 2 1|0 1 7", "Line 3.*outside"),
        ("coordinate real symmetric", "2 2 2|2 1 7|1 2 8", "Line 4.*repeated"),
        ("coordinate real skew-symmetric", "2 2 1|1 1 7", "symmetry"),
        ("coordinate real general", "2 2 1|1 1 nan", "Line 3"),
    ],
)
def test_refused_matrix_market(kind, lines, cause):
    with pytest.raises(ValueError, match=cause):
        lee_matriz(market(kind, lines))


def test_i_and_e_are_parameters_unless_asked():
    with pytest.warns(UserWarning, match="complejos=True"):
        assert lee_matriz(r"e^{-i\phi} i") == Matrix([[exp(-i * phi), i]])
    with pytest.warns(UserWarning, match="complejos=True"):
        assert lee_matriz("e^t e^2") == Matrix([[e**t, e**2]])
    read = lee_matriz(r"e^{-i\phi} 2i e^t e", complejos=True)
    assert read == Matrix([[exp(-UNIT * phi), 2 * UNIT, exp(t), sympy.E]])
    assert lee_matriz("e i", complejos=True) == Matrix([[e, UNIT]])
    assert lee_sistema("i x = 1", complejos=True)[0] == Matrix([[UNIT]])
    assert lee_sistema("i + 2e = 1", "i e", complejos=True)[0] == Matrix([[1, 2]])


def test_e_has_one_meaning_in_a_matrix():
    assert lee_matriz("e^t e; te^{-t} 1") == Matrix([[exp(t), sympy.E], [t * exp(-t), 1]])
    with pytest.raises(ValueError, match="limit"):
        lee_matriz("e^(10^30 t)")


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        (
            "{{Sqrt[1 + Sqrt[2]], Sin[x]}, {2 Pi, E^(2 t)}}",
            [[sqrt(1 + sqrt(2)), sympy.sin(x)], [2 * pi, exp(2 * t)]],
        ),
        (r"Out[3]= {{\[Phi], \[CapitalOmega], 1.5*^-3}} // MatrixForm", [[phi, Omega, 0.0015]]),
        ("MatrixForm[{{Exp[t]}}]", [[exp(t)]]),
        ("Sqrt[2] 1; Pi 0", [[sqrt(2), 1], [pi, 0]]),
        (r"[Omega, \Omega; -Ω^2, 1]", [[Omega, Omega], [-(Omega**2), 1]]),
        ("A = sym([1 2; 3 4]);", [[1, 2], [3, 4]]),
        ("sym('[a 2; 3 4]')", [[a, 2], [3, 4]]),
        ("[sym(1)/3 2]", [[Rational(1, 3), 2]]),
        ("ans =\n\n   1   2\n   3   4\n", [[1, 2], [3, 4]]),
        ("ans = (sym 2×2 matrix)\n\n  ⎡1  2⎤\n  ⎢    ⎥\n  ⎣3  4⎦\n", [[1, 2], [3, 4]]),
        ("⎡1 2⎤\n⎣3 4⎦", [[1, 2], [3, 4]]),
        ("⎡1 2⎤\n⎢   ⎥\n⎣3 4⎦", [[1, 2], [3, 4]]),
        ("[1  a + 1]\n[        ]\n[3    4  ]", [[1, a + 1], [3, 4]]),
        ("ImmutableDenseMatrix([[Rational(-1, 2)^2]])", [[0.25]]),
        (r"\begin{pmatrix}\imaginaryI&t\exponentialE^{t}\end{pmatrix}", [[UNIT, t * exp(t)]]),
    ],
)
def test_spellings(text, rows):
    assert lee_matriz(text) == Matrix(rows)


DRAWN = [1, -a, Rational(-1, 2), a - 1, a**2 * b + 1, -a / b, sqrt(2) / 2, 1 - 1 / (a**2 + 1)]
DRAWN += [UNIT * pi, exp(-t), (a + 1) ** 2, Omega / (1 + 1 / a)]


@pytest.mark.parametrize("width", [1, 2, 3])
def test_what_sympy_draws_reads_back(width):
    for start in range(len(DRAWN)):
        for height in (1, 2):
            drawn = sympy.Matrix(height, width, (DRAWN * 2)[start : start + height * width])
            if "⎡" in (text := sympy.pretty(drawn, use_unicode=True, wrap_line=False)):
                assert lee_matriz(text) == Matrix(drawn), text


@pytest.mark.parametrize("entry", [sqrt(a + 1), sympy.cbrt(2), (a**2 + 1) ** 2, sympy.sin(a / 2)])
def test_a_drawing_that_is_not_understood_is_refused(entry):
    for rows in ([[entry, 1]], [[entry], [1]]):
        with pytest.raises(ValueError, match="several lines"):
            lee_matriz(sympy.pretty(sympy.Matrix(rows), use_unicode=True))


def test_an_empty_box_of_a_formula_editor():
    with pytest.raises(ValueError, match=r"Row 1, column 2.*still empty"):
        lee_matriz(r"\begin{pmatrix}1 & \frac{1}{\placeholder{}}\end{pmatrix}")
    with pytest.raises(ValueError, match="still empty"):
        lee_sistema(r"x = \placeholder{}")


@pytest.mark.parametrize(
    ("text", "fraction"),
    [("0.333333333", "1/3"), ("-0.6666666666666666", "2/3"), ("6.31578947e-1", "12/19")],
)
def test_a_rounded_fraction_is_the_decimal_with_a_notice(text, fraction):
    with pytest.warns(UserWarning, match=f"stands for {fraction},"):
        assert lee_matriz(text) == Matrix([[Rational(text)]])
    with pytest.warns(UserWarning, match=f"stands for {fraction},"):
        assert lee_sistema(f"{text} x = 1")[0] == Matrix([[Rational(text)]])
    assert lee_matriz("0.33333333 0.123456789 0.500000000 1234567891 3.14159265").n == 5


def calculated(folder, rows, *cells):
    """A workbook whose formulas have these types and saved values."""
    book, cells = openpyxl.Workbook(), iter(cells)
    for row in rows:
        book.active.append(row)
    book.save(folder / "written.xlsx")

    def with_value(found):
        kind, value = next(cells)
        return f'<c r="{found[1]}" t="{kind}">{found[2]}<v>{value}</v>'

    with (
        zipfile.ZipFile(folder / "written.xlsx") as written,
        zipfile.ZipFile(path := folder / "book.xlsx", "w") as saved,
    ):
        for name in written.namelist():
            formula = r'<c r="(\w+)">(<f>[^<]*</f>)(?:<v ?/>|<v></v>)'
            saved.writestr(name, re.sub(formula, with_value, written.read(name).decode()))
    return path


def test_a_formula_gives_its_saved_value(tmp_path):
    path = calculated(tmp_path, [[1, -2], ["=1/2", 4]], ("n", "0.5"))
    assert lee_matriz(path) == Matrix([[1, -2], [0.5, 4]])


def test_a_formula_that_gives_no_text_is_an_empty_cell(tmp_path):
    rows = [[1, 2, '=""'], [3, 4], ['=""']]
    assert lee_matriz(calculated(tmp_path, rows, *[("str", "")] * 2)) == Matrix([[1, 2], [3, 4]])
    with pytest.raises(ValueError, match="Row 1, column 1 is empty"):
        lee_matriz(calculated(tmp_path, [['=""', 2], [3, 4]], ("str", "")))


def test_sympy_equations():
    system = (Matrix([[3, -4], [-1, a]]), Vector([1, 0]), [x, y])
    A, X = sympy.Matrix([[3, -4], [-1, a]]), sympy.Matrix([x, y])
    right = sympy.Matrix([1, 0])
    for given in ([Eq(3 * x, 4 * y + 1), a * y - x], A * X - right, Eq(A * X, right)):
        assert lee_sistema(given) == lee_sistema(given, X) == lee_sistema(given, "x y") == system
    assert lee_sistema([Eq(x, x), Eq(x, x + 1), 0.1 * x])[:2] == (
        Matrix([[0], [0], [0.1]]),
        Vector([0, 1, 0]),
    )
    real = sympy.Symbol("x_1", real=True)
    assert lee_sistema(2 * real - 1) == (Matrix([[2]]), Vector([1]), [real])


@pytest.mark.parametrize(
    ("given", "unknowns", "cause"),
    [
        ([x, x * y], None, "Equation 2.*not linear"),
        ([x + y == 1], None, "Eq"),
        ([x < 1], None, "SymPy equations"),
        ({x, y}, None, "SymPy equations"),
        ([], None, "empty"),
        ([x], [y], "None of the unknowns"),
        ([x], [x, "x"], "repeated"),
        ([x + sympy.Symbol("x", real=True)], None, "Different symbols"),
    ],
)
def test_refused_sympy_equations(given, unknowns, cause):
    with pytest.raises(ValueError, match=cause):
        lee_sistema(given, unknowns)


def test_the_numbers_of_a_workbook_are_floats(tmp_path):
    path = calculated(tmp_path, [["=1/3", 1], [1, 3]], ("n", "0.333333333333333"))
    assert lee_matriz(path).rg() == 1
    with pytest.warns(UserWarning) as notices:
        lee_matriz(calculated(tmp_path, [[float(pi), float(sqrt(2))]]))
    assert len(notices) == 1
