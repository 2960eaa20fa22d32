"""Steps say when they are modular, and put no common factor into a kernel."""

import pytest
import sympy
from oracle import sym

from nacal import *
from nacal.notation.work import page_of
from nacal.operations import Problem, operations

A = Matrix([[2, 1], [0, 3]], 7)
v = Vector([1, 2], modulo=7)


@pytest.fixture(params=["nacal", "clasico"])
def style(request):
    with estilo(request.param):
        yield request.param


@pytest.mark.parametrize(
    "call",
    [
        *(f"{name}(A, rep=1)" for name in ("Elim", "ElimGJF", "InvMat", "escalona", "Homogenea")),
        *(f"{name}(A, rep=1)" for name in ("Determinante", "laplace", "discute", "adjunta")),
        *(f"{name}(A, v, rep=1)" for name in ("SEL", "gauss", "cramer")),
        *(f"potencia(A, {k}, rep=1)" for k in (-2, 3, 7)),
        "calcula('A^7 + A^-1', A=A, rep=1)",
        "A.inversa(rep=1)",
    ],
)
def test_modular_steps_say_so_once(call, style, capsys):
    eval(call)
    assert capsys.readouterr().out.count("All the arithmetic is modulo 7.") == 1


@pytest.mark.parametrize("name", ["escalona", "rango", "inversa", "resuelve", "nulo", "jordan"])
def test_so_do_those_of_an_operation(name, style):
    row = operations()[name]
    text = Problem(row, row.example | {"modulo": "7"}).solve().page().plain()
    assert text.count("All the arithmetic is modulo 7.") == 1


@pytest.mark.parametrize("style", ["clasico"], indirect=True)
@pytest.mark.parametrize("kernel", [SubEspacio, lambda M: FuncionLineal(M).nucleo])
def test_steps_on_rows_do_not_scale_a_kernel_up(kernel, style):
    M = lee_matriz("2 1 3 0; 1 3 4 0; 1 0 2 1")
    [short] = sym(M).nullspace()
    U = kernel(M)
    assert sym(U.base[0]) == 2 * short and short == sympy.Matrix([1, 1, -1, 1])
    text = page_of(U).plain()
    assert "( -1 )" in text and "( -2 )" not in text
