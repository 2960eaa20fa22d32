"""Subspaces, affine spaces and linear maps."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from oracle import POOLS, a, matrices, true_rank

from nacal import *
from nacal.course.ambient import basis_of, direction_of, point_of
from nacal.course.members import flat, shaped


@pytest.mark.parametrize("kind", POOLS)
@given(data=st.data())
def test_dimensions_add_up(kind, data):
    A = data.draw(matrices(kind))
    U, W = (A | [1]).span(), (A | slice(min(2, A.n), None)).span()
    assert (U + W).dim == true_rank(A) == U.dim + W.dim - (U & W).dim
    assert ((W + ~W).dim, (W & ~W).dim) == (A.m, 0)
    assert ~~W == W == SubEspacio(W.cart)
    assert (U & W).contenido_en(U)


@given(matrices("integer"), st.data())
def test_an_affine_space_holds_its_own_point(A, data):
    v = Vector(data.draw(st.lists(st.integers(-3, 3), min_size=A.m, max_size=A.m)))
    U = A.span()
    E = EAfin(U, v)
    assert v in E
    assert EAfin(U, v + (A | 1), 1) == E
    assert E.v.es_nulo() == (v in U) == (E == U) == (set() != U & E)
    crossing = E & ~U
    assert crossing.S.dim == 0
    assert crossing.v in E
    assert crossing.v in ~U


def test_operands_from_different_spaces():
    U, W = I(2).span(), I(3).span()
    for action in (U.__add__, U.__and__, U.contenido_en, EAfin(U, V1(2)).__and__):
        with pytest.raises(ValueError, match=r"R\^2 and R\^3"):
            action(W)
    with pytest.raises(ValueError, match="different spaces"):
        V1(3) in U
    assert U != "a"


def test_spaces_of_matrices():
    S = Sistema([Matrix([[1, 0, 0], [0, 1, 0]]), Matrix([[0, 0, 1], [0, 0, 0]])])
    U = S.span()
    assert (U.Rn, (~U).dim, (U & ~U).sgen) == ((2, 3), 4, Sistema([M0(2, 3)]))
    assert M1(2, 3) + (S | 1) in EAfin(S, M1(2, 3))
    assert SEL(S, S * Vector([2, 5])).solP == Vector([2, 5])
    with pytest.raises(ValueError, match="different spaces"):
        SEL(S, M1(3, 2))


def test_a_subclass_with_its_own_constructor():
    class RowSpace(SubEspacio):
        def __init__(self, A):
            super().__init__((~A).sis())

    A = Matrix([[1, 2, 3]])
    assert ~RowSpace(A) == SubEspacio(A)


@given(matrices("integer"))
def test_a_linear_map_is_its_matrix(A):
    P = I(A.n) + M1(A.n)
    f = FuncionLineal(P, A * P)
    assert f.imagen_de(V1(A.n)) == A * V1(A.n)
    assert (f.nucleo, f.imagen) == (SubEspacio(A), A.span())
    assert f.preimagen_de(A | 1) == A.sel(A | 1)


def test_values_that_no_linear_map_has():
    with pytest.raises(ValueError, match="No linear map"):
        FuncionLineal([Vector([1, 0]), Vector([2, 0])], [Vector([1]), Vector([3])])
    with pytest.raises(ValueError, match="domain"):
        FuncionLineal([V1(2)], [V1(1)]).imagen_de(Vector([1, 0]))


def test_assumptions_pass_through_operations():
    U = SubEspacio(Matrix([[1, a], [1, 1]]))
    line = EAfin(Sistema([Vector([1, a])]), Vector([0, 1]))
    for space in (~U, U + U, U & I(2).span(), EAfin(U, V1(2)), line & Sistema([V1(2)]).span()):
        assert a - 1 in space.supuestos


def test_a_result_compares_as_what_it_shows():
    assert Determinante(M1(2)) == laplace(M1(2)) == 0 != Determinante(I(2))
    assert SubEspacio(M1(2)) == Homogenea(M1(2)) == SEL(M1(2), V0(2)) != SEL(M1(2), V1(2))
    assert Vector([1, 0]) in SEL(M1(2), V1(2))
    assert V1(2) not in SEL(M1(2), Vector([1, 2])) == set()


def test_a_space_is_taken_apart_into_coordinates():
    E = EAfin(Sistema([I(2)]), M1(2), 1)
    assert direction_of(E) is E.S and direction_of(E.S) is E.S
    assert basis_of(E) == Matrix([Vector([1, 0, 0, 1])])
    assert point_of(E) == flat(M1(2), E.Rn) == V1(4) and point_of(E.S) == V0(4)
    assert shaped(point_of(E), E.Rn) == M1(2)
    empty = basis_of(SubEspacio(Matrix(I(2), modulo=5)))
    assert (empty.m, empty.n, empty.modulo) == (2, 0, 5)
    with pytest.raises(ValueError, match="different spaces"):
        flat(V1(4), E.Rn)


@pytest.mark.parametrize("modulus", [None, 5])
def test_a_matrix_alone_gives_its_map(modulus):
    A = Matrix([[1, 2, 3], [2, 4, 1]], modulus)
    for f in (FuncionLineal(A), FuncionLineal(puntos=A, filas=True)):
        assert f.matriz() == A and f.nucleo.dim == 3 - A.rg()


def test_points_alone_give_no_map():
    with pytest.raises(TypeError, match=r"FuncionLineal\(points, images\)"):
        FuncionLineal([Vector([1, 0]), Vector([0, 1])])


def test_a_vector_of_residues_reads_a_span_modulo_its_prime():
    U = Sistema([Vector([1, 0]), Vector([1, 5])]).span()
    inside = [v for v in ([0, 0], [3, 0], [1, 4]) if Vector(v, modulo=5) in U]
    assert inside == [[0, 0], [3, 0]]


@pytest.mark.parametrize("rows", [[[1, a], [a, 1]], [[a, 1], [a * a, a]], [[a, 0, 0]]])
@pytest.mark.parametrize("value", [0, 1, 2])
def test_a_subspace_takes_a_value_at_which_its_basis_fails(rows, value):
    A, there = Matrix(rows), [(a, value)]
    assert SubEspacio(SubEspacio(A), there) == SubEspacio(A.subs(there))
    assert SubEspacio(SubEspacio(A.sis()), there) == SubEspacio(A.subs(there).sis())
