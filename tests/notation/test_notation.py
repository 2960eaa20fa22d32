"""Systems, vectors, matrices, blocks and transformations."""

import copy
import pickle

import numpy
import pytest
from hypothesis import given
from hypothesis import strategies as st
from oracle import POOLS, a, agree, matrices, sym, true_rank

from nacal import *


@pytest.fixture
def A():
    return Matrix([[1, 2, 3], [4, 5, 6]])


@pytest.mark.parametrize(
    ("selector", "chosen"),
    [
        ((3, 1, 1), [3, 1, 1]),
        ([0, -1], [5, 4]),
        (slice(2, None), [2, 3, 4, 5]),
        (slice(1, 3, 2), [1, 3]),
        (slice(None, -1), [1, 2, 3]),
        (slice(None, 0), [1, 2, 3, 4]),
        (slice(-1, None), [4, 5]),
        (slice(4, 2, -1), [4, 3, 2]),
        (slice(None, None, -1), [5, 4, 3, 2, 1]),
        (slice(4, 9), [4, 5]),
    ],
)
def test_selectors(selector, chosen):
    v = Vector([1, 2, 3, 4, 5])
    assert v | selector == selector | v == Vector(chosen)
    assert Matrix([list(v)]) | selector == Matrix([chosen])
    assert selector | Matrix([v]) == Matrix([Vector(chosen)])


@pytest.mark.parametrize("kind", POOLS)
@given(data=st.data())
def test_arithmetic_is_sympys(kind, data):
    A = data.draw(matrices(kind))
    S = sym(A)
    assert agree(A * ~A, S * S.T)
    assert agree(3 * A - A / 2, 5 * S / 2)
    assert agree(A * (1 | A), S * S.row(0).T)
    assert agree((A | 1) * A, S.T * S.col(0))
    assert agree((A * ~A) ** 2, (S * S.T) ** 2)
    assert Matrix(A.sis() * ~A) == A @ ~A
    G = sym(A.GS())
    assert agree(G.H * G, sympy.diag(*(G.H * G).diagonal()))
    assert true_rank(G) == true_rank(S) == true_rank(G.row_join(S))


@given(matrices("rational", square=True), st.data())
def test_a_transformation_is_a_product_by_a_matrix(A, data):
    index, factor = st.integers(1, A.n), st.sampled_from([-2, fracc(1, 3), a])
    abbreviation = st.one_of(
        st.tuples(factor, index),
        st.sets(index, min_size=1, max_size=2),
        st.tuples(factor, index, index).filter(lambda t: t[1] != t[2]),
    )
    t = T(data.draw(st.lists(abbreviation, max_size=4)))
    E = I(A.n) & t
    assert Matrix(A) & t == A * E == Matrix(A.sis() & t)
    assert ~t & Matrix(A) == ~E * A
    assert t.espejo() ** -1 & Matrix(A) & t == E**-1 * A * E
    assert t & (1 | A) == (1 | A) & t == 1 | (A * E)


def test_nothing_is_shared(A):
    v, rows = Vector([1, 2]), [[1, 2], [3, 4]]
    B, S, C = Matrix([v, v]), Sistema([v]), Matrix(rows)
    v & T((2, 1))
    C & T((2, 1))
    for part in (B | 1, B | [1], S | 1, B.copy(), B.fullcopy(), copy.copy(B), B**1, +B, ~B, 1 | B):
        part & T((7, 1))
    assert (B, S, rows) == (Matrix([[1, 1], [2, 2]]), Sistema([Vector([1, 2])]), [[1, 2], [3, 4]])
    before = latex(A)
    A.concatena(I(2), 1), A.apila(I(3), 1), A.extDiag(I(1), 1), A | {1}
    assert latex(A) == before


def test_columns_and_lists_are_live(A):
    A[0][0] = 0.5
    A[1].lista[0] = 0.25
    A[2] = Vector([7, 8])
    assert Matrix([[0.5, 0.25, 7], [4, 5, 8]]) == A
    column = A[0]
    A & T((2, 1))
    assert column == Vector([1, 8])


def test_a_failed_transformation_changes_nothing(A):
    with pytest.raises(IndexError):
        A & T([(2, 1), (5, 7, 1)])
    assert Matrix([[1, 2, 3], [4, 5, 6]]) == A
    S = Sistema([1, "a"])
    with pytest.raises(TypeError):
        S & T([(2, 1), (2, 2)])
    assert Sistema([1, "a"]) == S
    M = Matrix([[1, 2]], modulo=5)
    with pytest.raises(ValueError, match="zero"):
        M & T([(2, 1), (5, 2)])
    assert repr(M) == "Matrix([Vector([1]), Vector([2])], modulo=5)"


def test_a_step_past_the_end_is_skipped_with_a_warning():
    with pytest.warns(UserWarning, match="skipped"):
        assert I(2) & T([(5, 1, 7), (2, 1), (3, 7), {8, 9}]) == Matrix([[2, 0], [0, 1]])


@pytest.mark.parametrize(
    ("error", "code", "words"),
    [
        (IndexError, "A|4", "4: the last is number 3"),
        (IndexError, "-2|A", "-2: the last is number 2"),
        (IndexError, "A|{7}", "7 among 3"),
        (IndexError, "A & T({1, 7})", "past the last"),
        (IndexError, "A[3]", "position 3"),
        (TypeError, "A|'a'", "'a'"),
        (TypeError, "A|True", "True"),
        (TypeError, "A*'a'", "'a'"),
        (TypeError, "A + 1", "x*I(A.n)"),
        (TypeError, "A[0, 1]", "i|A|j"),
        (TypeError, "A ^ 2", "**"),
        (TypeError, "A + A.sis()", "Matrix and Sistema"),
        (TypeError, "A & (2, 1)", "applies a T"),
        (TypeError, "I(2)**0.5", "integer"),
        (TypeError, "A @ 2", "two systems"),
        (ValueError, "A + ~A", "2x3 and 3x2"),
        (ValueError, "A*A", "2x3 and 2x3"),
        (ValueError, "A*V1(2)", "columns of the first, 3, must be the number of entries of the"),
        (ValueError, "V1(3)*A", "entries of the first, 3, must be the number of rows of the"),
        (ValueError, "A**1", "2x3"),
        (ValueError, "A.apila(I(2))", "2x3 and 2x2"),
        (ValueError, "A.concatena(I(3))", "3 entries"),
        (ValueError, "A.__setitem__(0, V1(3))", "3 entries"),
        (ValueError, "A.reshape((4, 2))", "6 scalars"),
        (ValueError, "Matrix([[1, 2], [3]])", "Row 2"),
        (ValueError, "Vector(1, 2, 3)", "in a list"),
        (ValueError, "Matrix([1, 2])", "list of rows"),
        (ValueError, "Matrix([[1]], modulo=6)", "prime"),
        (ValueError, "Matrix([[a]], modulo=5)", "modulo 5"),
        (ValueError, "Matrix(A, 5) + Matrix(A, 7)", "5 and 7"),
        (ValueError, "Vector([1], modulo=5).norma()", "modulo 5"),
        (ValueError, "V0(2).normalizado()", "zero vector"),
        (ValueError, "T((0, 1))", "by zero"),
        (ValueError, "T((2, 1, 1))", "itself"),
        (ValueError, "T({1, 2, 3})", "abbreviation"),
        (ValueError, "T((2, 0))", "from 1"),
        (ValueError, "T((a, 1)).subs(a, 0)", "by zero"),
        (ValueError, "T((2, 1))**10**9", "limit"),
        (ValueError, "I(10**6)", "limit"),
        (ValueError, "(A * ~A)**10**9", "too long"),
        (ValueError, "Matrix([[(a + sum(sympy.symbols('b:e'))) ** 300]]).det()", "too long"),
        (ValueError, "Matrix([[(1 + sympy.sqrt(2)) ** 10**9]]).det()", "too long"),
        (ValueError, "A.elim(8)", "variante"),
        (ValueError, "laplace(I(9))", "order 8"),
        (ValueError, "SEL(A, V1(3))", "length 3, and the matrix is 2x3"),
        (ValueError, "Matrix(BlockM([[I(2), I(3)]]))", "one height"),
    ],
)
def test_bad_input_names_its_cause(A, error, code, words):
    with pytest.raises(error) as caught:
        eval(code, globals(), {"A": A})
    assert words in str(caught.value)
    assert Matrix([[1, 2, 3], [4, 5, 6]]) == A


def test_blocks(A):
    B = {1} | A | {2}
    assert (B.m, B.n, B.lm, B.ln) == (2, 2, [1, 1], [2, 1])
    assert BlockM([[Matrix([[1, 2]]), Matrix([[3]])], [Matrix([[4, 5]]), Matrix([[6]])]]) == B
    assert B | {1} == {1} | A | {1}
    assert (Matrix(2 | B), Matrix(B | 2)) == ([2] | A, A | [3])
    assert (Matrix(B + B), Matrix(~B), Matrix(B * ~B)) == (2 * A, ~A, A * ~A)
    assert Matrix(T({1, 2}) & B) == T({1, 2}) & A
    assert BlockM([[1, 2]]) == Matrix([[1, 2]])
    assert BlockM([[1, "a"], [V1(2), I(2)]]) | 2 | 1 == "a"


def test_the_neighbours(A):
    assert sympy.Matrix(A) == sympy.Matrix([[1, 2, 3], [4, 5, 6]])
    assert numpy.array(A, dtype=float).tolist() == [[1, 2, 3], [4, 5, 6]]
    assert Matrix(numpy.array(A)) == Matrix(sympy.Matrix(A)) == A
    assert Vector(numpy.array([0.1, 2])) == Vector(sympy.Matrix([0.1, 2])) == Vector([0.1, 2])
    assert numpy.int64(2) * A == sympy.Integer(2) * A == sum([A, A])
    assert sympy.Integer(2) | A == numpy.int64(2) | A == Vector([4, 5, 6])
    assert all(other != A for other in (3, None, "a", [[1, 2, 3], [4, 5, 6]], A.vec(), T([])))


def test_everything_pickles():
    A = Matrix([[a, 1], [1, sympy.sqrt(2)]])
    results = [ElimGJ(ElimGF(A)), InvMat(A), Determinante(A), SEL(A, V1(2)), laplace(A)]
    results += [A.sis().elim(), DiagonalizaC(A), DiagonalizaS(M1(2)), DiagonalizaO(M1(2))]
    for result in results:
        assert pickle.loads(pickle.dumps(result)).tex == result.tex
    for x in (A | {1}, BlockV(["a"]), T((a, 1)), A.span(), Matrix([[1]], modulo=3)):
        assert pickle.loads(pickle.dumps(x)) == x


def test_a_subclass_with_its_own_constructor():
    class Point(Vector):
        def __init__(self, x, y, name):
            super().__init__([x, y])
            self.name, self.n = name, 2

    p = Point(1, 2, "p")
    assert (2 * p + V1(2), (p | [2]).n, (-p).name) == (Vector([3, 5]), 1, "p")
    assert Matrix([p, p]) * p == Vector([3, 6])


def test_empty_matrices():
    assert (Matrix([]).m, Matrix([]).n, Matrix([]).det(), Matrix([]).rg()) == (0, 0, 1, 0)
    assert M0(2, 0) * M0(0, 3) == M0(2, 3)
    assert Matrix([]).concatena(I(2)) == Matrix([]).apila(I(2)) == I(2)
    assert ElimGJF(M0(2, 0)) == ElimG(M0(2, 0)) == M0(2, 0)


def test_the_elements_of_a_system_are_read_modulo_the_prime_of_any_operand():
    def mod5(*entries):
        return Vector(entries, modulo=5)

    S = Sistema([mod5(1, 2), Vector([5, 10])])
    assert repr(S.vec()) == repr(S.reshape((2, 2)).vec()) == repr(mod5(1, 2, 0, 0))
    assert repr(S.elim()) == repr(Sistema([mod5(1, 2), mod5(0, 0)]))
    assert repr(Sistema([Vector([1, 2])]) * mod5(3)) == repr(mod5(3, 1))
    assert (Sistema([I(2)]) * mod5(3)).modulo == 5
    with pytest.raises(ValueError, match="5 and 7"):
        S * Vector([1, 1], modulo=7)


def test_a_determinant_is_taken_where_a_number_is(A):
    D = Determinante(A | (1, 2))
    assert (fracc(6, D), Vector([D]), Matrix([[D]])) == (-2, Vector([-3]), Matrix([[-3]]))
