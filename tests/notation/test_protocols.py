"""Python's protocols, and the answers to guessed names."""

import copy
import pickle
import sys

import numpy
import pytest
import sympy

import nacal
from nacal import *
from nacal.notation.guesses import FOR_A_MATRIX, FOR_A_VECTOR

a, b = sympy.symbols("a b")


def test_a_system_equals_the_plain_system_of_its_elements():
    A = Matrix([[1, 2], [3, 4]])
    for S in A, Vector([1, 0.5]), Matrix(A, modulo=3), A | {1}, SisMat([A]):
        assert S.sis() == S == S.sis() and S.sis() in Sistema([S])
        assert S.sis().concatena(S.sis()) != S
    assert (~A).sis() != A and Matrix([V1(2)]) != V1(2)


@pytest.mark.parametrize(("S", "call"), [(I(2), "Matrix.A"), (V1(2), "Vector.v")])
def test_the_modulus_is_not_assigned(S, call):
    with pytest.raises(AttributeError, match=f"{call}, modulo=5"):
        S.modulo = 5
    assert S.modulo is None


@pytest.mark.parametrize("twin", [Matrix.fullcopy, copy.copy])
def test_a_full_copy_owns_its_parts(twin):
    D = DiagonalizaS(Matrix([[2, 1], [1, 2]]), [1, 3])
    D.itself, S = [D], Matrix(D.S)
    E = twin(D)
    E.S & T((5, 1))
    E.espectro.clear()
    assert D.S == S != E.S and len(D.espectro) == 2 and E.itself[0] is E


def test_sympy_reads_a_matrix_without_numpy(monkeypatch):
    monkeypatch.setitem(sys.modules, "numpy", None)
    assert sympy.Matrix(Matrix([[1, a, 3], [4, 5, 6]])) == sympy.Matrix([[1, a, 3], [4, 5, 6]])
    assert sympy.Matrix(Vector([1, a])) == sympy.Matrix([1, a])
    assert sympy.Matrix(M0(0, 2)).shape == (0, 2) and sympy.Matrix(I(2) | {1}) == sympy.eye(2)


def test_negative_powers_and_quotients_state_what_they_assume():
    A = Matrix([[1, 1], [1, a]])
    assert (A**-1).supuestos == (A**-3).supuestos == [a - 1]
    assert (Vector([a * b]) / (a * b)).supuestos == [a, b]
    assert (A**2).supuestos == (A / 2).supuestos == (I(2) ** -1).supuestos == []
    assert pickle.loads(pickle.dumps(A**-1)).supuestos == [a - 1]


@pytest.mark.parametrize(("S", "table"), [(I(2), FOR_A_MATRIX), (V1(2), FOR_A_VECTOR)])
def test_a_guess_is_told_our_name(S, table):
    for name, ours in table.items():
        assert not hasattr(S, name)
        with pytest.raises(AttributeError) as error:
            getattr(S, name)
        assert ours in str(error.value)
    with pytest.raises(AttributeError, match="has no attribute 'nothing'"):
        _ = S.nothing


@pytest.mark.parametrize("advice", sorted({*FOR_A_MATRIX.values(), *FOR_A_VECTOR.values()}))
def test_the_advice_runs(advice):
    A, v = Matrix([[2, 1], [1, 2]]), Vector([1, 2, 2] if "vectorial" in advice else [3, 4])
    names = {name: getattr(nacal, name) for name in nacal.__all__}
    names.update(A=A, B=A, u=v, v=v, b=v, i=1, j=1, m=2, n=2, x=a, f=abs, numpy=numpy)
    assert eval(advice, names) is not None or advice == "decimales(A)"


def test_text_is_sent_to_the_reader():
    for kind in Matrix, Vector:
        with pytest.raises(TypeError, match=r"lee_matriz\('1 2'\)"):
            kind("1 2")


def test_a_long_history_is_copied_and_pickled():
    R = Matrix([[1, 2], [3, 4]])
    for _ in range(400):
        R = Elim(R)
    for twin in copy.deepcopy(R), pickle.loads(pickle.dumps(R)), R:
        assert twin.pasos == [[], [T((-2, 1, 2))]]
