"""The conventions that hold across the public names."""

import inspect
import pickle

import pytest
from sympy.abc import a, x, y

import nacal
from nacal import *

SWAP, ONES = Matrix([[0, 1], [1, 0]]), M1(2)
AXIS = "y = 0; z = 0"

WITH_WORK = {
    "inverse": lambda: InvMat(ONES),
    "power": lambda: ONES**-2,
    "formula": lambda: calcula("A^-1", A=ONES),
    "defective": lambda: diagonaliza([[1, 1], [0, 1]]),
    "unreal": lambda: diagonaliza([[0, -1], [1, 0]], real=True),
    "residues": lambda: DiagonalizaS(Matrix([[0, -1], [1, 0]], modulo=3)),
    "cholesky": lambda: cholesky([[1, 2], [2, 1]]),
    "ldl": lambda: ldl(SWAP),
    "dgo, no swap": lambda: dgo(SWAP, [1, 2], 1),
    "dgo, singular": lambda: dgo(ONES, [1, 2]),
    "coordinates": lambda: coordenadas(Vector([1, 0]), [V1(2)]),
    "parallel": lambda: perpendicular_comun(AXIS, "y = 1; z = 0"),
    "meeting": lambda: perpendicular_comun(recta((0, 0), (1, 0)), recta((0, 0), (1, 1))),
    "empty": lambda: recta("x = 0; x = 1"),
    "aligned": lambda: plano((0, 0, 0), (1, 1, 1), (2, 2, 2)),
    "on the line": lambda: recta((1, 0, 0), perpendicular=AXIS),
    "no plane": lambda: plano(AXIS, paralelo="x = 0"),
    "many planes": lambda: plano((0, 0, 0), perpendicular="z = 0"),
}
EVIDENT = {
    "unit": lambda: V0(2).normalizado(),
    "cosine": lambda: coseno(V0(2), V1(2)),
    "angle": lambda: angulo((0, 0), (1, 1)),
    "line": lambda: recta((1, 2), (1, 2)),
    "rank": lambda: matriz_con_rango(2, 2, 3),
    "summable": lambda: inversa_sumable(SerieConPrincipio([1, -1])),
    "zero series": lambda: SerieConPrincipio([0]).inversa(),
}


def refused(call, kind=NoExiste):
    with pytest.raises(kind) as caught:
        call()
    return caught.value


@pytest.mark.parametrize("name", WITH_WORK | EVIDENT)
def test_a_no_has_its_class_and_its_work(name, capsys):
    no = refused((WITH_WORK | EVIDENT)[name])
    assert isinstance(no, ValueError) and no.supuestos == []
    assert bool(no.tex) == (name in WITH_WORK)
    explica(no)
    assert " ".join(capsys.readouterr().out.split()).endswith(str(no))


def test_a_no_says_what_it_assumed():
    assert refused(lambda: recta("x = 0; x = a")).supuestos == [a]
    assert a in refused(lambda: plano(AXIS, paralelo="a x + y = 0")).supuestos


def test_a_no_is_still_of_its_standard_family():
    no = pickle.loads(pickle.dumps(refused(WITH_WORK["power"], ArithmeticError)))
    assert isinstance(no, MatrizSingular) and no.tex
    assert isinstance(refused(EVIDENT["zero series"]), ZeroDivisionError)


@pytest.mark.parametrize(
    "call",
    [
        lambda: InvMat(M1(2, 3)),
        lambda: laplace(I(9)),
        lambda: cuadrica(x**3 + y),
        lambda: signatura([[a]]),
        lambda: DiagonalizaS([[0, 0, a], [1, 0, 1], [0, 1, 0]]),
        lambda: autovalores([[0, 0, a], [1, 0, 1], [0, 1, 0]]),
    ],
)
def test_bad_input_and_limits_are_no_answer(call):
    assert not isinstance(refused(call, ValueError), NoExiste)


@pytest.mark.parametrize(
    "solve", [gauss, cramer, SEL, discute, minimos_cuadrados, por_proyeccion, dgo]
)
def test_whatever_takes_a_system_takes_its_text(solve):
    text = "u + v = 3; u - v = 1"
    assert solve(text).tex == solve(lee_sistema(text)).tex
    assert latex(solve("1 1 | 3; 1 -1 | 1")) == latex(solve(lee_sistema("1 1 | 3; 1 -1 | 1")))
    with pytest.raises(ValueError, match="left over"):
        solve(text, [1, 2])
    with pytest.raises(ValueError, match="lee_matriz"):
        solve("1 1; 1 -1", [3, 1])


def test_the_text_of_a_system_is_read_with_its_unknowns():
    assert gauss("p + q = 3; p - q = x", incognitas="q p").solP == Vector([3 - x, 3 + x]) / 2
    assert len(discute("x p = 1", incognitas="p").casos) == 2
    assert Homogenea("x + y = 0") == Homogenea([[1, 1]])
    with pytest.raises(ValueError, match="not homogeneous"):
        Homogenea("x + y = 1")


def test_a_quadric_may_be_text():
    wanted = cuadrica(x**2 + a**2 * y**2 - 1, [x, y]).tex
    assert cuadrica("x² + a^2 y^2 = 1").tex == cuadrica("x^2 + a^2 y^2 - 1", "x y").tex == wanted
    with pytest.raises(ValueError, match="not expected"):
        cuadrica("x^2 = y = 1 = 2")


@pytest.mark.parametrize("find", [Determinante, laplace])
def test_a_determinant_does_arithmetic(find):
    A = Matrix([[2, 1], [1, 3]])
    D = find(A)
    assert (6, -4, 10, 25, fracc(1, 5)) == (D + 1, 1 - D, 2 * D, D * D, 1 / D)
    assert (D**2, 2**D, D % 3, -D, abs(D)) == (25, 32, 2, -5, 5)
    assert (int(D), float(D), x * D, sympy.sqrt(D)) == (5, 5.0, 5 * x, sympy.sqrt(5))
    assert 0 < D <= D < 6 and D * A == A * D == 5 * A and adjugada(A) / D == A**-1
    assert sympy.solve(find([[a, 1], [1, a]]) - 3) == [-2, 2]
    assert (A / find([[a]])).supuestos == [a]


def signatures():
    """Those of the public functions, classes and methods, by name."""
    found = {name: getattr(nacal, name) for name in nacal.__all__}
    for name, kind in list(found.items()):
        if inspect.isclass(kind):
            found |= {f"{name}.{m}": getattr(kind, m) for m in dir(kind) if m[0] != "_"}
    return {
        name: inspect.signature(f)
        for name, f in found.items()
        if inspect.isfunction(f.__init__ if inspect.isclass(f) else f)
    }


def test_variable_works_wherever_x_does():
    options = {name: s.parameters.get("x") for name, s in signatures().items()}
    names = [name for name, p in options.items() if p and p.kind is p.KEYWORD_ONLY]
    assert len(names) >= 10
    for name in names:
        f = getattr(nacal, name)
        data = {"companera": [a * y + y**2], "semejanza": [SWAP, SWAP]}.get(name, [SWAP])
        one, other = f(*data, x=y), f(*data, variable=y)
        assert one == other and getattr(one, "tex", "") == getattr(other, "tex", "")
        with pytest.raises(TypeError, match="only one"):
            f(*data, x=y, variable=y)


@pytest.mark.parametrize(("guess", "ours"), [("nullspace", "espacio_nulo"), ("Plane", "plano")])
def test_a_guessed_name_is_answered(guess, ours):
    with pytest.raises(ImportError, match=ours):
        exec(f"from nacal import {guess}")
    with pytest.raises(AttributeError, match=ours):
        getattr(nacal, guess)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "read", [Matrix.rg, lambda A: A.rango, Matrix.es_invertible, Matrix.es_singular]
)
def test_a_bare_rank_warns_of_what_it_assumed(read):
    with pytest.warns(UserWarning, match=r"^Assuming a - 1 != 0, a \+ 1 != 0") as warned:
        read(Matrix([[a, 1], [1, a]]))
    assert [w.filename for w in warned] == [__file__]
    with pytest.warns(UserWarning, match="special values"):
        read(a * I(7))
    read(Matrix([[a, 1], [1, 0]]))
    read(Matrix([[a**2 + 1, 1], [0, 3**x]]))
    assert Matrix([[a, 1], [1, a]]).span().dim == 2  # it carries its assumptions


def test_arithmetic_keeps_the_assumptions_of_its_operands():
    B, C, v = InvMat(Matrix([[a, 0], [0, 1]])), InvMat(Matrix([[x, 0], [0, 1]])), V1(2)
    for result in (B * v, v * B, B @ v, ~B, -B, 2 * B, B / 2, B**2, I(2) - B, (B + B) * v):
        assert result.supuestos == [a]
    assert (B * C).supuestos == pickle.loads(pickle.dumps(B + C)).supuestos == [a, x]
    with pytest.warns(UserWarning, match="a != 0"):
        assert v * (B * v) == (a + 1) / a


def test_a_student_can_read_every_signature():
    """A module with no ``from __future__ import annotations`` prints its aliases expanded."""
    written = {name: str(signature) for name, signature in signatures().items()}
    assert [name for name, s in written.items() if "SupportsFloat" in s or len(s) > 300] == []
