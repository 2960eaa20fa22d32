"""The rules and the answers from facts, against random matrices that meet those facts."""

import random

import pytest
import sympy

from nacal import Matrix, NoExiste, SubEspacio, Vector, calcula, ejercicio, idioma, problema
from nacal.formulas.rules import rules

N = sympy.Symbol("n")


def answers(text):
    return problema(text.replace(" $ ", "\n")).respuestas


def regular(rng, n):
    while True:
        A = sympy.Matrix(n, n, lambda *_: rng.randint(-3, 3))
        if A.det():
            return A


def ours(A):
    return Matrix(A.tolist())


def typed(A):
    return "; ".join(" ".join(str(x).replace(" ", "") for x in row) for row in A.tolist())


def value(answer, **given):
    is_in_letters = hasattr(answer, "formulas")
    return calcula(str(answer).split("=")[-1], **given) if is_in_letters else answer


@pytest.mark.parametrize("rule", rules(), ids=lambda rule: rule.left)
def test_each_rule_holds(rule):
    rng = random.Random(rule.left)
    for n in (2, 3, 4):
        given = {"A": ours(regular(rng, n)), "B": ours(regular(rng, n)), "n": n}
        given |= {"k": rng.choice([-3, 2, 5]), "p": rng.choice([-2, 2, 3])}
        assert calcula(rule.left, **given) == calcula(rule.right, **given)


def random_formula(rng, depth, has_sums):
    if not depth:
        return rng.choice("AB")
    x, y = (random_formula(rng, rng.randrange(depth), has_sums) for _ in "xy")
    forms = [f"({x})({y})", f"({x})^t", f"({x})^-1", f"({x})^2", f"-({x})", f"3({x})", f"({x})/2"]
    return rng.choice(forms + [f"({x} - 5({y}))({y})^t"] * 2 * has_sums)


@pytest.mark.parametrize("seed", range(8))
def test_random_formulas(seed):
    rng, n = random.Random(seed), 2 + seed % 2
    A, B = ours(regular(rng, n)), ours(regular(rng, n))
    product, mixed = random_formula(rng, 4, False), f"A({random_formula(rng, 3, True)})^t B"
    facts = f"A: {n}x{n} $ B: {n}x{n} $ |A| = {A.det()} $ |B| = {B.det()}"
    assert answers(f"{facts} $ |{product}|") == [calcula(f"|{product}|", A=A, B=B)]
    assert value(answers(mixed)[0], A=A, B=B) == calcula(mixed, A=A, B=B)


@pytest.mark.parametrize("seed", range(3))
def test_combinations_of_lines(seed):
    rng = random.Random(seed)
    A = sympy.Matrix([sympy.symbols("a b c"), sympy.symbols("p q r"), [1, 2, 3]])
    T, S = regular(rng, 3), sympy.Matrix([[0, 2, 0], [1, 0, 0], [0, 0, 1]])
    B = [T * A, (A * T).T, T * A * S][seed % 3]
    p = problema(f"A = {typed(A)}\n|A| = 7\nB = {typed(B)}\n|B|".replace("*", ""))
    assert p.respuestas == [7 * sympy.cancel(B.det() / A.det())]
    assert "changes nothing" in str(p)


@pytest.mark.parametrize("seed", range(2))
def test_eigenpairs_and_identities(seed):
    rng = random.Random(seed)
    P, (x, y) = regular(rng, 2), rng.sample([-3, -2, 1, 2, 3], 2)
    A = ours(P * sympy.diag(x, y) * P.inv())
    u, v = (tuple(P[:, k]) for k in (0, 1))
    asked = ["tr(A^3)", "|A^2 - 4A^-1|", "A^-1", "A^7", "(A + 5I)^-1 A"]
    truth = [calcula(formula, A=A) for formula in asked]
    pairs = f"u = {u} $ v = {v} $ Au = {x}u $ Av = {y}v"
    identity = f"A: 2x2 $ A^2 - ({x + y})A + ({x * y})I = O $ tr(A) = {x + y}"
    for facts in (pairs, identity):
        *found, power = answers(" $ ".join([facts, *asked, "A^n"]))
        assert [value(answer, A=A) for answer in found] == truth
        power = value(power, A=A, n=5) if facts is identity else power.subs({N: 5})
        assert power == A**5


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("A = 1 0 0; 4 3 0; 1 2 1 $ B: 3x3 $ |B| = 5 $ |AB - B| $ tr(B A B^-1)", [0, 5]),
        ("A: 2x2 $ |A| = 2 $ |B| = 3 $ AXB = 2A^t $ |X|", [sympy.Rational(4, 3)]),
        ("A = 3 1; 1 4 $ |B| = 6 $ X tal que AX - X = B $ |X|", [None, sympy.Rational(6, 5)]),
        ("A: 3x3 $ |2A| = 40 $ B = 2A $ |B| $ |adj(A)| $ rank A", [None, 40, 25, 3]),
        ("A: 3x3 $ |A| = 16 $ A = 2B $ |B|", [2]),
        ("A: 3x3 $ |A^3| = -8 $ |A|", [-2]),
        ("A: 3x3 $ A antisimétrica $ |A| $ tr(A) $ A invertible?", [0, 0, False]),
        ("A ortogonal $ |A^2| $ A^-1 = A^t?", [1, True]),
        ("A: 3x3 $ A^3 = -I $ A^2025", [-Matrix(sympy.eye(3).tolist())]),
        ("A: 3x3 $ A idempotente $ rango A = 2 $ tr(A) $ A diagonalizable?", [2, True]),
        ("A: 3x3 $ A tiene autovalores 1, 2, 2 $ rank(A - 2I) = 2 $ A diagonalizable?", [False]),
        ("A: 2x2 $ 3 es autovalor de A $ tr(A) = 5 $ |A|", [6]),
        ("A: 3x3 $ A(1,0,1) = (2,0,2) $ w = (3,0,3) $ A^3 w", [Vector([24, 0, 24])]),
        ("A: 4x3 $ N(A) = span{(2,0,1)} $ rank A $ dim N(A^t) $ rank(A^t A)", [2, 2, 2]),
        ("A: 3x5 $ dim N(A) = 2 $ rank A $ A compatible? $ A determinado?", [3, True, False]),
        ("A: 5x3 $ rango A = 3 $ A^t A invertible? $ A A^t invertible?", [True, False]),
        ("A: 3x2 $ B: 2x3 $ |AB|", [0]),
        ("A: 3x3 $ |A| = -1 $ |A^2025|", [-1]),
        ("A: 2x2 $ A^2 = 2A $ A invertible $ A", [Matrix([[2, 0], [0, 2]])]),
        ("A = a b; c d $ |A| = 4 $ B = ka kb; c+a d+b $ |B|", [4 * sympy.Symbol("k")]),
        ("A = a b; c d $ |A| = 4 $ B = a b; 2a 2b $ |B|", [0]),
        ("A = 1 2; 3 m $ |B| = 2 $ |AB| = 8 $ tr(A)", [11]),
        ("A: 3x4 $ nulidad A = 1 $ rango A $ nullity A^t $ es compatible Ax = b?", [3, 0, True]),
        ("A de orden 2 $ u = (1,1) $ u autovector de A con autovalor 3 $ tr A = 4 $ |A|", [3]),
        ("|a b c; p q r; x y z| = 3 $ |2a 2b 2c; x y z; p q r|", [-6]),
        ("A: 3x2 $ b = (2,4,2) $ soluciones de Ax = b: (2,0) + t(1,1) $ rank A", [1]),
        ("A: 3x4 $ rank A = 3 $ Ax = b es compatible? $ Ax = b determinado?", [True, False]),
        ("A: 3x2 $ rank A = 2 $ Ax = 0 has a unique solution?", [True]),
        ("AB = BA $ (A + B)(A - B) = A^2 - B^2?", [True]),
        ("(A + B)(A - B) = A^2 - B^2? $ (AB)^t = B^t A^t?", [False, True]),
        ("A = 1 2; 3 m $ |A| = 4 $ tr(A)", [11]),
        ("A: 3x3 $ A singular $ |A - I| = 0 $ rank(A + 3I) = 2 $ tr A $ rank(-3I - A)", [-2, 2]),
        ("A: 3x3 $ dim N(A - 2I) = 2 $ tr A = 5 $ |A| $ A diagonalizable?", [4, True]),
        ("A: 2x3 $ rank A = 0 $ A", [Matrix([[0] * 3] * 2)]),
        ("A: 3x3 $ 1 + i is an eigenvalue of A $ |A| = 4 $ tr A", [4]),
        ("A: 3x3 $ A is nilpotent $ |A + I| $ is A^2 nilpotent?", [1, True]),
        ("A = 1 2; 0 3 $ B es semejante a A $ tr(B^2) $ B diagonalizable?", [10, True]),
        ("A: 2x2 $ B: 2x2 $ |A| = 1 $ |B| = 2 $ is A similar to B?", [False]),
        ("A simétrica $ A tiene autovalores 0, 3 $ A definida positiva? $ tr(A^t A)", [False, 9]),
        ("A: 3x3 $ los autovalores de A son -1 (doble) y 3 $ |A|", [3]),
        ("A: 3x3 $ the eigenvalues of A are 1, 2 and 4 $ |A|", [8]),
        ("A is a 3 by 4 matrix $ the rank of A is 2 $ dim N(A)", [2]),
        ("A: 2x2 $ A is similar to B $ rank A = 1 $ rank B", [1]),
        ("A y B son matrices 3x3 $ |A| = 2 $ |B| = -1 $ |A B^-1|", [-2]),
        ("A: 2x2 $ tr A = 1 $ |A| = -1 $ tr(A^-1)", [-1]),
        ("A: 2x2 $ u = (1,0) $ Au = 0 $ (A + 2I)^n u", [Vector([2**N, 0])]),
        ("A: 2x2 $ u = (1,0) $ Au = 0 $ A^(n-1) u", [Vector([0, 0])]),
        ("u = (1,1) $ Au = 2u $ (A - 2I)^n u $ |A^2 - 4I|", [Vector([0, 0]), 0]),
        ("A: 2x2 $ Au = 3u $ A - 3I invertible? $ |A - 3I|", [False, 0]),
        ("A: 2x2 $ |A| = -4 $ sqrt(|A|^2)", [4]),
        ("A: 2x2 $ B: 2x2 $ AB = kI $ |A| = 0 $ |AB|", [0]),
        ("A: 2x2 $ B: 2x2 $ k AB = I $ A invertible?", [True]),
        ("A: 2x2 $ |A| = k $ |3A|", [9 * sympy.Symbol("k")]),
    ],
)
def test_what_follows(text, expected):
    found = answers(text)
    assert [x for x, y in zip(found, expected, strict=True) if y is not None] == [
        y for y in expected if y is not None
    ]


@pytest.mark.parametrize(
    ("text", "has_examples"),
    [
        ("A: 2x2 $ B: 2x2 $ |A| = 2 $ |B| = 3 $ |A + B|", True),
        ("A: 3x3 $ A tiene autovalores 1, 2, 2 $ A diagonalizable?", True),
        ("A: 2x2 $ A ortogonal $ |A|", True),
        ("A: 2x2 $ u = (1,1) $ Au = 3u $ tr(A)", True),
        ("A: 3x3 $ rango A = 2 $ tr(A)", True),
        ("A: 3x2 $ rank A = 2 $ Ax = b tiene solución única?", False),
        ("A: 2x2 $ A^2 = (10^300 + 1)A + I $ A^n", False),
        ("A simétrica $ A tiene autovalores 1, 1, 4 $ A(1,-1,0) = (1,-1,0) $ A", False),
        ("A: 2x2 $ B: 2x2 $ AB = kI $ A invertible?", False),
        ("A: 7x7 $ |A| = 2 $ tr(A)", False),
        ("A: 2x2 $ B: 2x2 $ X tal que AX + XA = B", False),
    ],
)
def test_what_does_not_follow_is_not_guessed(text, has_examples):
    [no] = answers(text)
    assert isinstance(no, NoExiste)
    assert not no
    assert "cannot be deduced" in str(no)
    assert ("is not determined" in str(no)) == has_examples


@pytest.mark.parametrize(
    "text",
    [
        "A: 3x3 $ |A| = 5 $ rango A = 2",
        "A: 3x3 $ A: 2x2",
        "|A| = 5 $ |A| = 6",
        "A: 2x3 $ rango A = 3",
        "A: 3x3 $ A tiene autovalores 1, 2, 3 $ rank(A - I) = 1",
        "A: 3x3 $ A tiene autovalores 1, 2, i",
        "A simétrica $ A tiene autovalores i, -i",
        "A simétrica $ A tiene autovalores 1, 1, 3 $ rank(A - I) = 2",
        "A: 2x2 $ B semejante a A $ |A| = 1 $ |B| = 2",
        "A: 2x3 $ A simétrica",
        "A invertible $ |A| = 0",
        "A ortogonal $ |A| = 2",
        "A: 2x2 $ A^2 = O $ tr(A) = 1",
        "A: 3x3 $ A^2 = -I",
        "A^2 = I $ A^2 = 2I",
        "u = (1,1) $ Au = 3u $ Au = 2u",
        "u = (1,1) $ v = (1,0) $ A simétrica $ Au = 3u $ Av = v",
        "A: 2x2 $ A tiene autovalores 1, 2 $ |A| = 3",
        "A: 2x2 $ A tiene autovalores 1, 2 $ 3 es autovalor de A",
        "A: 2x2 $ |A| = 5 $ A = 1 2; 3 4",
        "A = 1 2; 3 4 $ |A| = 5",
        "A: 4x3 $ N(A) = span{(2,0,1)} $ rango A = 3",
    ],
)
def test_a_contradiction_names_its_line(text):
    with pytest.raises(ValueError, match=f"Line {text.count('$') + 1}: This contradicts"):
        answers(text + " $ A")


def test_an_equation_in_letters_says_what_must_be_invertible():
    A, B = Matrix([[3, 1], [1, 4]]), Matrix([[1, 0], [2, 1]])
    [X] = answers("X tal que XA + B = 2X")
    assert value(X, A=A, B=B) * A + B == 2 * value(X, A=A, B=B)
    assert list(map(str, X.invertibles)) == ["A - 2 I"]
    assert isinstance(answers("A: 2x2 $ |A| = 0 $ X tal que AX = A^t")[0], NoExiste)


@pytest.mark.parametrize("seed", range(2))
def test_a_symmetric_matrix_from_one_eigenvector(seed):
    rng = random.Random(seed)
    u, (x, y) = regular(rng, 3)[:, 0], rng.sample(range(-4, 5), 2)
    facts = f"A is symmetric $ A has eigenvalues {x}, {y}, {y} $ u = {tuple(u)} $ Au = {x}u"
    assert answers(f"{facts} $ A") == [ours(y * sympy.eye(3) + (x - y) * u * u.T / u.dot(u))]


def test_powers_from_the_characteristic_polynomial():
    A = Matrix([[1, -1], [2, 4]])
    found = answers("A: 2x2 $ tr A = 5 $ |A| = 6 $ A^3 $ A^-1")
    assert [value(x, A=A) for x in found] == [A**3, A**-1]
    assert str(*answers("A^2 = A + I $ a, b tales que A^5 = aA + bI")) == "a = 5 and b = 3"


def test_a_power_with_complex_roots_can_be_read_back():
    A = Matrix([[0, -1], [1, 0]])
    [power] = answers("A: 2x2 $ A^2 = -I $ A^n")
    assert [value(power, A=A, n=k) for k in (2, 3)] == [A**2, A**3]


def test_the_complete_solution_from_a_null_space():
    A = Matrix([[1, -1, 0], [2, -2, 5]])
    facts = "A: 2x3 $ N(A) = span{(1,1,0)} $ u = (1,0,0) $ b = (1,2) $ Au = b"
    x, rows = answers(f"{facts} $ solve Ax = 3b $ row space of A")
    assert A * x == Vector([3, 6])
    assert x.subs({sympy.Symbol("t_1"): 1}) == Vector([4, 1, 0])
    assert rows == SubEspacio((~A).sis())


def test_a_vector_before_a_matrix_is_a_row():
    assert answers("P = 1 2; 3 4 $ u = (0, 1) $ u P^2") == [Matrix([[15, 22]])]


def test_a_capital_that_transposes_is_no_letter():
    assert "pivots" in str(problema("A = 1 2; 3 4\nrank A^T"))
    assert answers("T: 2x2 $ |T| = 3 $ |T T^T|") == [9]


def test_a_long_exponent_is_refused():
    with pytest.raises(ValueError, match="20 digits"):
        answers(f"A^2 = I $ A^{10**30}")


def test_sizes_that_do_not_fit_are_an_answer():
    no, yes = answers("A: 2x3 $ B: 2x3 $ AB $ A B^t")
    assert "cannot be multiplied" in str(no)
    assert str(yes) == "A B'"


def test_a_fact_that_is_not_used_is_said_to_be_so():
    with pytest.raises(ValueError, match="Line 2: No rule"):
        answers("A: 2x2 $ A no simétrica $ |A|")
    with pytest.raises(ValueError, match="Line 2: No rule"):
        answers("A: 2x2 $ 2 rank(A) = 2 $ |A|")
    assert "is not used here" in str(problema("A = a b; c d\n|A| = 2\nA^-1"))


def test_a_rank_with_parameters_is_still_discussed():
    p = problema("A = a b; c d\n|A| = 4\nE = a b; 1 2\nrank A\nrank E")
    assert p.respuestas[0] == 2
    assert [p.respuestas[1].caso({"a": 1, "b": b}).rango for b in (2, 3)] == [1, 2]


def test_the_rules_shorten_the_work_on_given_matrices():
    p = problema("A = a 1 2; 1 b 3; a 0 1\n|A^-1 (A^t)^2 A|")
    a, b = sympy.symbols("a b")
    assert sympy.expand(p.respuestas[0] - (a * b - 3 * a + 1) ** 2) == 0
    assert len(str(p).splitlines()) < 30
    assert "Assuming" in str(p)


def test_spanish():
    idioma("es")
    try:
        assert "determinante de un múltiplo" in str(problema("A: 3x3\n|A| = 5\n|3A|"))
    finally:
        idioma("en")


@pytest.mark.parametrize("order", [2, 3, 4])
def test_the_exercise_agrees_with_its_solution(order):
    for seed in range(2):
        e = ejercicio("determinante_por_propiedades", order, seed)
        assert problema(e.problem.data()).respuestas == [e.respuesta]
        assert not e.corrige(-e.respuesta)
