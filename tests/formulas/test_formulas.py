"""Formulas are read as they are typed, and equations are solved as SymPy solves their entries."""

import pickle
import random

import pytest
import sympy
from oracle import a, b, sym

from nacal import *
from nacal.formulas import reading
from nacal.formulas.data import Data, definitions
from nacal.notation.work import page_of

A, B, C = Matrix([[3, 1], [1, 4]]), Matrix([[1, 0], [2, 1]]), Matrix([[1, 2, 0], [0, 1, -1]])
v = Vector([1, 2])
DATA = {"A": A, "B": B, "C": C, "k": 3}
sA, sB, sC, sI = sym(A), sym(B), sym(C), sympy.eye(2)


@pytest.mark.parametrize(
    ("texts", "value"),
    [
        (r"AB; A B; A*B; A·B; A×B; A.B; $A \cdot B$; \mathbf{A}\mathbf{B}; [A](B)", sA * sB),
        (r"B^t; B^T; B'; B’; Bᵗ; Bᵀ; B^{t}; B^(T); B^\top; B^{\mathsf{T}}; B'''", sB.T),
        (r"B^-1; B^{-1}; B⁻¹; B^(−1); inv(B); inv B; B**-1; inversa(B)", sB.inv()),
        ("B^-T; (B^t)^-1; B⁻¹ᵗ; B^-1'", sB.inv().T),
        ("B^tA; B^TA; B'A; (A'B)'", sB.T * sA),
        ("A²B; A^2B; AAB; A^(k-1) B", sA**2 * sB),
        ("(A+B)^2; A^2 + AB + BA + B^2", (sA + sB) ** 2),
        (r"1/2 A; 1/2A; A/2; 0.5A; 0,5 A; \frac{1}{2}A; \frac12 A; ½A; 2^-1 A", sA / 2),
        ("A - 2I; A-2I_2; A − 2I₂; A - 2 I2; -2Id + A; A + O - I*2; 0 + A + -2I", sA - 2 * sI),
        ("-A^2; -(A^2); A*-A; --A(-A)", -(sA**2)),
        ("1/|A| A; A/det(A); A/det A", sA / 11),
        ("C I C^t; I C C'", sC * sC.T),
        ("B^2025", sB**2025),
        ("A^-3", sA**-3),
        ("A^0; I; A^-1 A", sI),
        ("aA + kB; a·A + 3B", a * sA + 3 * sB),
        ("sqrt(2)A; √2 A", sympy.sqrt(2) * sA),
    ],
)
def test_a_matrix_is_read_however_it_is_typed(texts, value):
    for text in texts.split("; "):
        data = {"A": A} if text == "I" else DATA
        assert calcula(text, **data) == Matrix(value), text


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("det(2A)", 44),
        ("|A||B| + |A B|", 22),
        ("||A| B|", 121),
        ("|A^-1|", sympy.Rational(1, 11)),
        ("det(A)^2 - det A^2", 0),
        ("tr(A) + traza(B) - rg(C)", 7),
        ("|A - λI|", (sA - sympy.Symbol("lambda") * sI).det()),
    ],
)
def test_a_scalar(text, value):
    assert sympy.expand(calcula(text, **DATA) - value) == 0


def random_formula(generator, depth):
    if not depth:
        return generator.choice([("A", sA), ("B", sB), ("I", sI)])
    (p, P), (q, Q) = (random_formula(generator, generator.randrange(depth)) for _ in "pq")
    return generator.choice(
        [
            (f"({p}) - ({q})", P - Q),
            (f"-({p}) + {q}", Q - P),
            (f"({p})({q})", P * Q),
            (f"({p})'", P.T),
            (f"({p})^2", P**2),
            (f"({p})/3", P / 3),
            (f"({p}) tr({q})", P * Q.trace()),
            (f"(1 - det({q}))({p})", (1 - Q.det()) * P),
        ]
    )


@pytest.mark.parametrize("seed", range(20))
def test_a_formula_has_its_value_and_is_written_back_with_it(seed):
    text, value = random_formula(random.Random(seed), 4)
    result = calcula(text, A=A, B=B)
    assert sym(result) == value and page_of(result).unfolded().latex()
    written = str(reading.Reader(Data({"A": A, "B": B})).formula(reading.tree_of(text)))
    assert sym(calcula(written, A=A, B=B)) == value


@pytest.mark.parametrize(
    ("rows", "reason"),
    [
        ([[0, -1], [1, 1]], "A^3 = -I"),
        ([[0, 2], [2, 0]], "A^2 = 4 I"),
        ([[1, 1], [1, 1]], "A^2 = 2 A"),
        ([[0, 1], [0, 0]], "every later power"),
        ([[2, 1, 0], [0, 2, 1], [0, 0, 2]], "binomial"),
        ([[-1, a], [0, -1]], "binomial"),
        ([[1, 1], [1, 0]], "Square repeatedly"),
    ],
)
@pytest.mark.parametrize("k", [8, 11])
def test_a_high_power_is_explained_by_a_formula_that_is_true(rows, reason, k):
    M = Matrix(rows)
    text = page_of(calcula(f"A^{k}", A=M)).plain(400)
    assert reason in text
    formula = text.split(f"A^{k} = ")[-1].split(" = ")[0]
    N = M - M.traza() / M.n * I(M.n)
    assert calcula(formula, A=M, N=N) == Matrix(sym(M) ** k)


def test_vectors_scalars_and_moduli():
    assert calcula("A v", A=A, v=v) == A * v and calcula("v' A v", A=A, v=v) == Matrix([[23]])
    assert calcula("v v'/(v' v)", v=v) == Matrix([[1, 2], [2, 4]]) / 5
    assert calcula("a A^2", A="1 a; 0 1", a=2) == Matrix([[2, 8], [0, 2]])
    assert calcula("A^-1 + B^7", A=Matrix(A, modulo=5), B=B) == Matrix(A**-1 + B**7, modulo=5)
    assert calcula("det(A) + 4", A=Matrix(A, modulo=5)) == 0
    assert despeja("A x = b", A=A, b=v).solP == A**-1 * v
    assert Vector([3, -2]) in despeja("A x = b", A=M1(2), b=V1(2))
    assert len(despeja("AX = XA", A=Matrix(B, modulo=2)).base) == 4


def test_a_symbolic_power_says_from_where_it_holds():
    assert calcula("B^n - I", B=B) == Matrix([[0, 0], [2 * sympy.Symbol("n"), 0]])
    with pytest.warns(UserWarning, match="n >= 1"):
        M = calcula("B^n + I", B=M1(2))
    assert sym(M).subs("n", 3) == sympy.ones(2) ** 3 + sI and "n >= 1" in page_of(M).plain()


@pytest.mark.parametrize(
    ("text", "value", "notice"),
    [
        ("A(1,2)", sA * 6 / 5, r"\(1,2\) is read as one number"),
        ("A(a+1,2)", sA * (a + sympy.Rational(6, 5)), "one number"),
        ("A x B", sympy.Symbol("x") * sA * sB, "x is read as a parameter"),
        ("A^1/2", sA / 2, "exponent of A is taken to be 1"),
        ("A^-1/2", sA.inv() / 2, "exponent of A is taken to be -1"),
        ("A^2a", a * sA**2, "exponent of A is taken to be 2"),
    ],
)
def test_a_guess_is_said_aloud(text, value, notice):
    with pytest.warns(UserWarning, match=notice):
        assert calcula(text, A=A, B=B) == Matrix(value)


@pytest.mark.filterwarnings("error")
def test_what_has_one_reading_gets_no_notice():
    assert calcula("(A - 0,5I) + A^2/2", A=A) == Matrix(sA - sI / 2 + sA**2 / 2)
    assert calcula("A^2v", A=A, v=Vector([1, 0])) == (A * A | 1)
    assert calcula("(1,2,-3,4)") == Vector([1, 2, -3, 4])


def test_scalars_are_substituted_all_at_once():
    assert calcula("a A", A=[[a, b]], a=b, b=a) == Matrix([[b**2, a * b]])


def test_what_is_divided_by_is_assumed():
    M = Matrix([[a, 1], [1, 1]])
    assert calcula("A^-1 A", A=M).supuestos == [a - 1] and calcula("A^2", A=M).supuestos == []
    assert calcula("A/a", A=M).supuestos == despeja("a X = A", A=M).supuestos == [a]
    with pytest.warns(UserWarning, match="a - 1"):
        assert calcula("rg(A)", A=M) == 2


EQUATIONS = {
    "AX + B = 2X": lambda A, B, X: A * X + B - 2 * X,
    "XA - B = X": lambda A, B, X: X * A - B - X,
    "A X B = A + B": lambda A, B, X: A * X * B - A - B,
    "A(X - B) = B X": lambda A, B, X: A * (X - B) - B * X,
    "(X + I)A = 2XB - I": lambda A, B, X: (X + sI) * A - 2 * X * B + sI,
    "A X B + X B = I": lambda A, B, X: A * X * B + X * B - sI,
    "B = 3X - A/2": lambda A, B, X: 3 * X - A / 2 - B,
    "(AX + B)^t = A": lambda A, B, X: (A * X + B).T - A,
    "B - A X' = 0": lambda A, B, X: B - A * X.T,
    "AX = XA": lambda A, B, X: A * X - X * A,
    "AX + XB = I": lambda A, B, X: A * X + X * B - sI,
    "X + X' = A": lambda A, B, X: X + X.T - A,
    "X - X + A = B": lambda A, B, X: A - B,
    "X + tr(X) A = B": lambda A, B, X: X + X.trace() * A - B,
}


def check_solutions(S, residual, X, at=None):
    """Against SymPy's ranks; `at` is a value of the parameter."""

    def put(M):
        return sym(M).subs(a, at) if at is not None else sym(M)

    M, right = sympy.linear_eq_to_matrix(list(residual.expand()), list(X))
    assert bool(S) == (M.rank() == M.row_join(right).rank()) == (S.solP != set())
    assert len(S.base) == len(X) - M.rank()
    assert not S or M * put(S.solP).reshape(len(X), 1) == right
    assert all((M * put(Z).reshape(len(X), 1)).is_zero_matrix for Z in S.base)


@pytest.mark.parametrize("text", EQUATIONS)
@pytest.mark.parametrize("pool", [[0, 1, 1, 2], [-1, 0, 1, a]], ids=["numbers", "parameter"])
def test_an_equation_has_the_solutions_of_its_entries(text, pool):
    generator, X = random.Random(text), sympy.Matrix(2, 2, sympy.symbols("x:4"))
    for _ in range(1 if a in pool else 3):
        M, N = (sympy.Matrix(2, 2, generator.choices(pool, k=4)) for _ in "MN")
        S = despeja(text, A=M, B=N)
        for k in (-1, 0, 1, 2) if a in pool else [0]:
            if all(f.subs(a, k) != 0 for f in S.supuestos):
                check_solutions(S, EQUATIONS[text](M, N, X).subs(a, k), X, k)
    assert pickle.loads(pickle.dumps(S)).tex == S.tex


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("A X + A^2 = I", ["A X = I - A^2", "X = A^-1 (I - A^2)"]),
        ("AX+B=2X", ["A X - 2 X = -B", "(A - 2 I) X = -B", "X = (A - 2 I)^-1 (-B)"]),
        ("AX = I", ["X = A^-1"]),
        ("XA - B = X", ["X (A - I) = B", "X = B (A - I)^-1"]),
        ("AXB = I + B", ["X = A^-1 (I + B) B^-1"]),
        ("A^-1 X = C", ["For the sizes to fit, X must be 2x3.", "X = A C"]),
        ("A X' = B", ["X' = A^-1 B", "X = (A^-1 B)'"]),
        ("A X = 0", ["More than one size fits X; take it as 2x2. A small x is a column."]),
        ("2X + Y = A; X - Y = B", ["E1 + E2 gives 3 X = A + B, so X = 1/3 (A + B)."]),
    ],
)
def test_the_unknown_is_isolated_as_on_paper(text, lines):
    assert set(lines) <= set(page_of(despeja(text, **DATA)).plain().splitlines())


def test_the_result_stands_for_its_solutions():
    S = despeja("BX = XB", B=B)
    assert S and B**3 in S and A not in S and not S.determinado
    assert S == despeja("X(B - I) - (B - I)X = O", B=B) != despeja("AX = XA", A=A)
    none = despeja("A X = B", A=M1(2), B=B)
    assert not none and none.solP == set() and A not in none
    assert len(despeja("BX = XB; X' = X", B=B).base) == 1
    assert len(despeja("X = X' + 0A; tr(X) = 0", A=A).base) == 2
    assert len(despeja("C X = I", C=C).base) == 2


def test_several_unknowns():
    X, Y = despeja("2X + 3Y = A + I; X/2 - Y = B'", A=A, B=B).solP
    assert A + I(2) == 2 * X + 3 * Y and X / 2 - Y == ~B
    S = despeja("AX + Y = B\nX - Y = A", A=A, B=B)
    X, Y = S.solP
    assert A * X + Y == B and X - Y == A and (X, Y) in S and (Y, X) not in S
    assert len(despeja("X + Y = A, 2X + 2Y = 2A", A=A).base) == 4


def test_the_work_is_a_snapshot():
    M = A.copy()
    expected, result, S = (
        calcula("A B", A=M, B=B).tex,
        calcula("A B", A=M, B=B),
        despeja("X = A", A=M),
    )
    T((5, 1)) & M, T((5, 1)) & result
    assert result.tex == expected and S.solP == A


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("C A", "C and A cannot be multiplied: C is 2x3 and A is 2x2"),
        ("A - B C", "A and B C cannot be added"),
        ("A + 2", "write 2I"),
        ("A + I_3", "I3 is 3x3"),
        ("C^2", "square matrix, and C is 2x3"),
        ("(B - I)^-1", "B - I has no inverse"),
        ("A/B", "no division by a matrix"),
        ("A/(k - 3)", "zero"),
        ("A^B", "must be a scalar"),
        ("A^pi", "exponent"),
        ("A Z", "given for Z"),
        ("A2", "A\\^2"),
        ("At", "transpose"),
        ("1/2a A", "divisor"),
        ("det AB", "argument"),
        ("A^2^3", "brackets"),
        ("Adj(A)", "adjugada"),
        ("sin(A)", "number is needed"),
        ("f(A)", "not known"),
        ("1e3 A", "power of ten"),
        ("__import__('os')", "not known|not expected"),
        ("A = B", "despeja"),
        ("(A", "never closed"),
        ("", "empty"),
        ("2I", "size of I"),
        ("I_99999", "limit"),
        ("((10^3999 A)^99)^99", "too long"),
        ("9^(9^9)", "limit"),
        ("(" * 40 + "A" + ")" * 40, "nesting"),
        ("A" * 300, "limit"),
        ("A" + "'" * 100, "nesting"),
    ],
)
def test_a_bad_formula_is_refused_with_its_cause(text, cause):
    with pytest.raises(ValueError, match=cause):
        calcula(text, **DATA)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("X X = A", "X X is not linear"),
        ("X^-1 = A", "invert the answer"),
        ("det(X) = 1", "not linear"),
        ("A X = Z", "given for X, Z"),
        ("A = B", "no unknown"),
        ("X + (B - I)^-1 = (B - I)^-1", "no inverse"),
        ("A X", "needs ="),
        ("X C = A", "X C and A cannot be equal"),
        ("X = X'", "size of X"),
        ("X I_20 = X'", "limit"),
    ],
)
def test_a_bad_equation_is_refused_with_its_cause(text, cause):
    with pytest.raises(ValueError, match=cause):
        despeja(text, **DATA)


def test_the_longest_formulas_are_worked_out_and_written():
    for text in ("B" * 30, "B" + "'" * 30):
        assert calcula(text, B=B).tex


def test_named_matrices_in_one_text():
    assert definitions("A = 3 1; 1 4; B=[[1,0],[2,1]]\nv = 1 2, k = 3") == {
        "A": A,
        "B": B,
        "v": v,
        "k": 3,
    }
    for text, cause in [("1 2", "its name"), ("A = 1; A = 2", "twice"), ("A = 1 2; 3", "A: Row 2")]:
        with pytest.raises(ValueError, match=cause):
            definitions(text)
