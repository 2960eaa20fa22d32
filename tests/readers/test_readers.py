"""What people type and save gives the right matrix, or a message that names the cause."""

import datetime
import io
import warnings
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from sympy import Rational, pi, sqrt

from nacal import *

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

a, b, c, d, k, t, x, y, z, x1, x2, x10 = sympy.symbols("a b c d k t x y z x1 x2 x10")
HALF = Rational(1, 2)
A = Matrix([[1, -2], [HALF, 4]])
SQUARE = [[1, 2], [3, 4]]


@pytest.mark.parametrize(
    "text",
    [
        "1 -2; 1/2 4",
        " 1  -2 ; .5 4.; \n",
        "1, -2; 5e-1, +4",
        "1,-2;0.5,4",
        "[1, -2; 0.5 4]",
        "m = [1 -2; 0.5 4]",
        r"1 & -2 \\ \frac12 & 4",
        "[1 -2\n 1 / 2 4]",
        "A = [1, -2;\n     0.5, 4];",
        "1 -2;\n0.5 4;",
        "[[1,-2],\n [1/2,4],\n]",
        "[[ 1.  -2. ]\n [ 0.5  4. ]]",
        "np.array([[1, -2], [0.5, 4]])",
        "Matrix([[1, -2], [1/2, 4]])",
        "{{1,-2},{1/2,4}}",
        "((1, -2), (1/2, 4))",
        "(1 -2; 1/2 4)",
        "(1 -2)\n(1/2 4)",
        "[   1  -2 ]\n[ 1/2   4 ]",
        "|  1  -2|\n|1/2   4|",
        "1 | -2\n1/2 | 4",
        "1\t−2\r\n0,5\t4\r\n",
        "\t1 -2\n\t0.5 4",
        "1;-2\n\n0,5;4\n;\n",
        ";1;-2;\n;0,5;4;",
        'sep=;\n"1";"-2"\n"0,5";"4"',
        '1,-2\n"0,5",4',
        "\ufeff１\xa0–2\r½\xa04",
        "```\n1 -2\n0.5 4\n```",
        r"\begin{pmatrix}1 & -2 \\ \frac{1}{2} & 4\end{pmatrix}",
        r"$$A = \begin{bmatrix}\phantom{-}1&-2\\[1ex] \tfrac12&4\\ \end{bmatrix}.$$",
        "\\[\\left(\\begin{array}{r|r}\n1 & -2 \\\\ \\hline\n0{,}5 & 4\n\\end{array}\\right)\\]",
    ],
)
def test_layouts(text):
    assert lee_matriz(text) == A


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("1 -2", [[1, -2]]),
        ("1;2;3", [[1], [2], [3]]),
        ("1\n2", [[1], [2]]),
        ("1,2\n3,4", SQUARE),
        ("1,2;3,4", SQUARE),
        ("1,05\n2\n2,50", [[1.05], [2], [2.5]]),
        ("-0,5\n1,25", [[-0.5], [1.25]]),
        ("1,2;3,4\n5;6", [[1.2, 3.4], [5, 6]]),
        ("1,234;2\n3;4", [[1.234, 2], [3, 4]]),
        ("1.234;2\n0.5;4", [[1.234, 2], [0.5, 4]]),
        ("1.234 2.345", [[1.234, 2.345]]),
        ("100,200,300\n1,2,3", [[100, 200, 300], [1, 2, 3]]),
        ("1 - 2 3; 4 5", [[-1, 3], [4, 5]]),
        ("a - 1 2; a -1", [[a - 1, 2], [a, -1]]),
        ("2 a; 2a 1", [[2, a], [2 * a, 1]]),
        ("sqrt (2) cos t", [[sqrt(2), sympy.cos(t)]]),
        ("2 a, 1", [[2 * a, 1]]),
        ("(a + 1) (a - 1)", [[a + 1, a - 1]]),
        ("[(a + 1), (a - 1)]", [[a + 1, a - 1]]),
        ("a b\nc d", [[a, b], [c, d]]),
        ("a,1\n1,a", [[a, 1], [1, a]]),
        ("x,y\ny,1", [[x, y], [y, 1]]),
        ("x1 1\nx2 1", [[x1, 1], [x2, 1]]),
        ("1*a,b\n1,2", [[a, b], [1, 2]]),
        ("a b; 1 2", [[a, b], [1, 2]]),
        ("pi,pi\n1,2", [[pi, pi], [1, 2]]),
        ("pi,sqrt(2)\n1,2", [[pi, sqrt(2)], [1, 2]]),
    ],
)
def test_separators(text, rows):
    assert lee_matriz(text) == Matrix(rows)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1e-3", Rational(1, 1000)),
        ("0.1234567890123456", Rational(1234567890123456, 10**16)),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2**-1", HALF),
        ("10^1000", sympy.Integer(10) ** 1000),
        ("a²b", a**2 * b),
        ("2ab", 2 * a * b),
        ("x2", x2),
        ("x_{10}+x₁₀", 2 * x10),
        ("√2/2", sqrt(2) / 2),
        ("2√3", 2 * sqrt(3)),
        ("sqrt2", sqrt(2)),
        (r"\sqrt[3]{-8}", -2),
        ("2π", 2 * pi),
        ("(1+I)^2", 2 * sympy.I),
        ("a(b+1)(b-1)", a * (b**2 - 1)),
        (r"λ+\lambda+lambda", 3 * sympy.Symbol("lambda")),
        ("E*S*N", sympy.prod(sympy.symbols("E S N"))),
        ("sen(pi/6)+cos(t)", HALF + sympy.cos(t)),
        (r"2\frac{a}{3}", 2 * a / 3),
    ],
)
def test_entries(text, value):
    assert lee_matriz(text) == Matrix([[value]])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ("[]", "empty"),
        ("[[], []]", "empty"),
        ("1 2; 3", "Row 2, column 2"),
        ("1 2\n\n3 4 5", r"Row 2, column 3 \(line 3\)"),
        ("1,,3\n4,5,6", "Row 1, column 2 is empty"),
        ("1 2; 3 foo", "Row 2, column 2, 'foo'"),
        ("foo 2\n3 4", "Row 1, column 1"),
        ("foo,2\n3,4", "Row 1, column 1"),
        ("a foo\n3 4 5\n1 x?", "Row 2, column 2"),
        ("NaN,NaN\n3,4", "not a number"),
        ("1,n/a\n3,4", "not a number"),
        ("a,b,c\n1,n/a,3", r"Row 1, column 2 \(line 2\).*not a number"),
        ("a,b,c\n1,,3", r"Row 1, column 2 \(line 2\) is empty"),
        ("print(1) 2; 3 4", "function 'print'"),
        ("print(1) 2\n3 4", "function 'print'"),
        ("f(x+1)", "function 'f'"),
        ("a(2)", "function 'a'"),
        ("__import__('os')", "not expected"),
        ("sinx", "not a number"),
        ("[[1,2],[3,4]", "brackets"),
        ("1 - 2; 3 - 4", "ambiguous"),
        ("1 -2, 3", "one entry or two"),
        ("1,5 2,5", "ambiguous"),
        ("1,5 a; 2,5 b", "ambiguous"),
        ("1,5, 2,5", "ambiguous"),
        ("1,05,3\n2,50,3", "ambiguous"),
        ("1,000\n2,500", "ambiguous"),
        ("1,5\n2\n3,25", "Row 2, column 2.*one column of decimals"),
        ("1O 2; 3 4", "Row 1, column 1.*not a number"),
        ("1.234;2\n3;4", "ambiguous"),
        ("1,234\t2\n3\t4", "ambiguous"),
        ("1.234,5;2\n3;4", "thousands"),
        ("1\xa0234 5", "thousands"),
        ("(2),1\n3,4", "negative"),
        ("50% 1", "percentage"),
        ("1/2/2024 1", "date"),
        ("1;01-feb\n2;3", "date"),
        ("1/2a", "divisor"),
        ("1½", "mixed number"),
        ("1 1/2, 3", "missing before"),
        ("f1,1,2\nf2,3,4", "labels or parameters"),
        ("uno,1,2\ndos,3,4\nTotal,4,6", "totals"),
        (r"B\begin{pmatrix}1&2\end{pmatrix}", "outside"),
        ("[1 2; 3 4] (2)", "factor"),
        ("[1 2; 3 4]^2", "matrix alone"),
        ("A = 4x2", "size of a matrix"),
        (r"\begin{pmatrix}1&2", "LaTeX"),
        ("x + y = 1", "equations"),
        ("datos.csv", "Path"),
        ("1/(1/0)", "zero"),
        ("0^-1", "zero"),
        ("1/((a+1)^2-a^2-2a-1)", "zero"),
        ("log(0)", "finite"),
        ("2^pi", "exponent"),
        ("0x10", "not a number"),
        (r"\frac.5", "missing at the end"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(ValueError, match=cause):
        lee_matriz(text)


@pytest.mark.parametrize(
    "text",
    [
        "9^9^9",
        "((9^99)^99)^99",
        "1e999999999",
        "9" * 5000,
        "(a^99)^99",
        "(a+b+c+d+k)^50",
        "*".join(f"(a{n}+1)" for n in range(30)),
        "+".join(f"1/{10**50 + n}" for n in range(500)),
        "(" * 5000 + "1" + ")" * 5000,
        "2*" + "(" * 5000 + "1" + ")" * 5000,
        "1^" * 5000 + "1",
        "2^(1/999)",
        "sqrt(7^999)",
        "*".join(f"sqrt({10**30 + n})" for n in range(1, 90)),
        "sqrt(1+" * 20 + "2" + ")" * 20,
        "exp(exp(exp(9)))",
        "exp(10^30)",
        "1 " * 5000,
        "1;" * 5000,
        "1\n" * 1500,
        "1+" * 50_000 + "1",
        " " * 2_000_000,
    ],
    ids=lambda text: text[:20],
)
def test_limits(text):
    with pytest.raises(ValueError, match="limit"):
        lee_matriz(text)


@pytest.mark.parametrize(
    "text",
    [
        "Matriz A\n1 2\n3 4",
        "Ejercicio 3\n\n1 2\n3 4",
        "Ejercicio 3\n1 2; 3 4",
        "Ejercicio 3 (junio)\n[[1, 2], [3, 4]]",
        "Matrix for n > 2\n1 2\n3 4",
        "A\n1 2\n3 4",
        "# a b\n1 2\n3 4",
        "Datos; curso 2024, grupo B\n1,2\n3,4",
        "Título;\n;\ncol 1;col 2\n1;2\n3;4",
        "Exported,2024-01-02\nalto,ancho\n1,2\n3,4",
        "x,y\n1,2\n3,4",
        "Ej 1\n1 2\n3 4",
        "Ej. 2\n1;2\n3;4",
        "Matriz A+B\n1 2\n3 4",
        "Matriz C = A + B\n1 2\n3 4",
        "12/01/2024;\n1;2\n3;4",
        ";a;b\na;1;2\nb;3;4",
        "x y\n1 2\n3 4",
        "A;B\n1;2\n3;4",
        "c1\tc2\n1\t2\n3\t4",
        ",0,1\n0,1,2\n1,3,4",
        ";a;b\nuno;1;2\ndos;3;4",
        "id,alto,ancho\n1,1,2\n2,3,4",
        '"V1","V2"\n"1",1,2\n"2",3,4',
        "fila,c1,c2\nf1,1,2\nf2,3,4",
        "Madrid,1,2\nLugo,3,4",
        "| c1 | c2 |\n|---|---|\n| 1 | 2 |\n| 3 | 4 |",
    ],
)
def test_headings_are_skipped_with_a_notice(text):
    with pytest.warns(UserWarning, match="skipped"):
        assert lee_matriz(text) == Matrix(SQUARE)


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("a,b,c\n1,2,3\n4,5,6", [[1, 2, 3], [4, 5, 6]]),
        ("a b\n1 2\n3 4", SQUARE),
        ("alpha;beta\n1;2", [[1, 2]]),
        ("d;e\n1e-3;sqrt(2)", [[0.001, sqrt(2)]]),
        ("a;b\n1;k\n3;4", [[1, k], [3, 4]]),
        ("A\n1\n2", [[1], [2]]),
    ],
)
def test_a_header_of_letters_is_skipped_with_the_way_to_keep_it(text, rows):
    with pytest.warns(UserWarning) as notices:
        assert lee_matriz(text) == Matrix(rows)
    assert "skipped" in str(notices[0].message) and "1*a" in str(notices[1].message)


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("a, b\n1, 2", [[a, b], [1, 2]]),
        ("a b c\n1 2 3", [[a, b, c], [1, 2, 3]]),
        ("a\n1\n2", [[a], [1], [2]]),
        ("a;b\n1;k", [[a, b], [1, k]]),
    ],
)
def test_letters_that_are_kept_get_a_notice(text, rows):
    with pytest.warns(UserWarning, match="read as parameters"):
        assert lee_matriz(text) == Matrix(rows)


def test_one_column_of_a_spreadsheet(tmp_path):
    (path := tmp_path / "column.tsv").write_text("1,5\n2,5\n")
    assert lee_matriz(path) == Matrix([[1.5], [2.5]])
    (path := tmp_path / "column.csv").write_text("1,2\n3,4\n")
    assert lee_matriz(path) == Matrix(SQUARE)
    for text in ("0,5\n0,25\n", "1,5\n2,5\n3,5\n"):
        path.write_text(text)
        with pytest.warns(UserWarning, match="one column of decimals"):
            assert lee_matriz(path).n == 2
    path.write_text("x\n1\n2\n")
    with pytest.warns(UserWarning):
        assert lee_matriz(path) == Matrix([[1], [2]])


def test_doubtful_letters_get_a_notice():
    with pytest.warns(UserWarning, match="read as parameters"):
        assert lee_matriz("a b\n1 2") == Matrix([[a, b], [1, 2]])
    with pytest.warns(UserWarning, match="imaginary unit"):
        assert lee_matriz("1+i") == Matrix([[1 + sympy.Symbol("i")]])


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings(tmp_path, encoding):
    path = tmp_path / "datos.CSV"
    path.write_bytes("Año;Número\r\n1;–2\r\n0,5;4\r\n".encode(encoding))
    with pytest.warns(UserWarning, match="Año;Número"):
        assert lee_matriz(path) == A


def test_one_row_of_a_spreadsheet(tmp_path):
    (path := tmp_path / "row.csv").write_text("1,5;2;3\n")
    assert lee_matriz(path) == Matrix([[1.5, 2, 3]])


def test_files_that_cannot_be_read(tmp_path):
    with pytest.raises(FileNotFoundError, match="does not exist"):
        lee_matriz(tmp_path / "missing.csv")
    with pytest.raises(ValueError, match="folder"):
        lee_matriz(tmp_path)
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", bytes(30_000_000))
    contents = {b"\xd0\xcf\x11\xe0": "format", b"PK\x03\x04": "damaged", packed.getvalue(): "limit"}
    for data, cause in contents.items():
        (path := tmp_path / "book.xlsx").write_bytes(data)
        with pytest.raises(ValueError, match=cause):
            lee_matriz(path)
    with pytest.raises(TypeError, match="Path"):
        lee_matriz(SQUARE)


def saved(folder, *sheets):
    book = openpyxl.Workbook()
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet(f"S{number}") if number else book.active
        for row in rows:
            sheet.append(row)
    book.save(path := folder / "book.xlsx")
    return path


def test_workbooks(tmp_path):
    rows = [[], [None, 1 / 3, 0.1 + 0.2], [None, "2a", "0,5"]]
    assert lee_matriz(saved(tmp_path, rows, [])) == Matrix([[Rational(1, 3), 0.3], [2 * a, HALF]])
    with pytest.warns(UserWarning, match="'S1' is read"):
        assert lee_matriz(saved(tmp_path, [["Notes"], ["Version", 2]], SQUARE)) == Matrix(SQUARE)
    assert lee_sistema(saved(tmp_path, [["x + y = 1"], ["y = 2"]]))[1] == Vector([1, 2])
    causes = {datetime.date(2024, 2, 1): "date", "=1/2": "no saved value", True: "not a number"}
    for cell, cause in causes.items():
        with pytest.raises(ValueError, match=f"Row 2, column 2.*{cause}"):
            lee_matriz(saved(tmp_path, [[1, 2], [3, cell]]))


@pytest.mark.parametrize(
    "text",
    [
        "2x + y = 3; x - a y = 1",
        "y + 2x = 3\nx = ay + 1\n",
        "2*x+y=3,x-a*y=1",
        "2x + y = 3, 0,5x + 1/2x = 1 + a y",
        '"2(x + y) − y = 3";;\n"x − a(y + 1) = 1 − a";;',
        "{2x + y == 3, x - ya == 1}",
        r"\begin{cases} 2x + y &= 3 \\ x - a\,y &= 1 \end{cases}",
        r"\left\{\begin{array}{rcl} 2x + y &=& 3 \\ x - ay &=& 1 \end{array}\right.",
        "2 1 | 3; 1 -a | 1",
    ],
)
def test_systems(text):
    assert lee_sistema(text) == (Matrix([[2, 1], [1, -a]]), Vector([3, 1]), [x, y])


def test_the_header_of_an_augmented_matrix():
    warnings.simplefilter("ignore")
    assert lee_sistema("X;Y;B\n1;2;3") == (Matrix([[1, 2]]), Vector([3]), [x, y])
    assert lee_sistema("x,y,b\n1,2,3", "y x") == (Matrix([[2, 1]]), Vector([3]), [y, x])
    for text in ("x,y\n1,2", "x,y,b\n1,2,"):
        with pytest.raises(ValueError, match="its header is 'y'"):
            lee_sistema(text)


def test_unknowns():
    assert lee_sistema("t + z + 0x = 1") == (Matrix([[0, 1, 1]]), Vector([1]), [x, z, t])
    assert lee_sistema("x10 + 2x_2 = abx1") == (Matrix([[-a * b, 2, 1]]), V0(1), [x1, x2, x10])
    assert lee_sistema("t x = y", [y, x, z]) == (Matrix([[-1, t, 0]]), V0(1), [y, x, z])
    assert lee_sistema("2peras + uvas = 3", "peras, uvas")[0] == Matrix([[2, 1]])
    assert lee_sistema("I = 2V", "I V")[0] == Matrix([[1, -2]])
    positive = sympy.Symbol("x_1", positive=True)
    assert lee_sistema("2x1 = 1", [positive]) == (Matrix([[2]]), Vector([1]), [positive])
    with pytest.warns(UserWarning, match="Sistema 1"):
        assert lee_sistema("Sistema 1\nx = 2")[1] == Vector([2])
    with pytest.warns(UserWarning, match="right-hand side"):
        assert lee_sistema("1 2; 3 4") == (Matrix([[1], [3]]), Vector([2, 4]), [x])
    with pytest.warns(UserWarning, match="t is read as a parameter"):
        assert lee_sistema("x1 + t x2 = 1") == (Matrix([[1, t]]), Vector([1]), [x1, x2])
    with pytest.raises(ValueError, match="power of ten"):
        lee_sistema("2e+3f = 1", "e f")
    assert lee_sistema("2e + 3f = 1", "e f")[0] == Matrix([[2, 3]])
    for bad in ([], "x x", [1], {x, y}, "2x", "xy", "p q"):
        with pytest.raises(ValueError, match="unknown"):
            lee_sistema("x = 1", bad)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("x = 1; x y = 1", "Equation 2.*not linear"),
        ("x² = 1", "not linear"),
        ("t x + y = 1", "If t is a parameter"),
        ("1/x = 1", "not linear"),
        ("x^2/x = 1", "not linear"),
        ("sin(x) = 1", "not linear"),
        ("2^x = 1", "not linear"),
        ("x(y + 1) = 1", "not linear"),
        ("x + y", "needs equations"),
        ("x + y\nx = 1", "Equation 1"),
        ("x = y = 1", "one ="),
        ("x + y =", "missing at the end"),
        ("x <= 1", "not expected"),
        ("2 = 1", "no unknowns"),
        ("x2 + x = 1", "ambiguous"),
        ("1,000x = 1", "ambiguous"),
        ("(2) x = 1", "factor"),
        ("x = 3 (2)", "factor"),
        ("", "empty"),
    ],
)
def test_refused_systems(text, cause):
    with pytest.raises(ValueError, match=cause):
        lee_sistema(text)


NUMBERS = st.fractions(-999, 999, max_denominator=20).map(sympy.sympify)
FORMULAS = st.builds(
    lambda p, q, f: p + q * f, NUMBERS, NUMBERS, st.sampled_from([0, a, sqrt(2), 1 / (a + 1), pi])
)


@given(st.integers(1, 3).flatmap(lambda n: st.lists(st.tuples(*[FORMULAS] * n), min_size=1)))
def test_what_is_written_reads_back(rows):
    matrix = Matrix(rows)
    assert lee_matriz(latex(matrix)) == matrix
    assert lee_matriz(sympy.latex(sympy.Matrix(rows))) == matrix
    assert lee_matriz(repr(sympy.Matrix(rows))) == matrix
    assert lee_matriz(str(matrix)) == matrix
