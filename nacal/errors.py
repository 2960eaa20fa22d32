"""The exceptions that belong to two standard families at once."""


class MatrizSingular(ArithmeticError, ValueError):
    """A singular matrix was asked for its inverse.

    Examples
    --------
    >>> try:
    ...     M1(2).inversa()
    ... except MatrizSingular as error:
    ...     print(error)
    The matrix is singular: its rank is 1 and its order is 2.
    """


class DivisionByZero(ZeroDivisionError, ValueError):
    """A divisor is zero, perhaps in disguise."""


class WrongKind(TypeError, ValueError):
    """An argument is not the kind of object that was asked for."""


class BadIndex(IndexError, ValueError):
    """An index inside a value, such as an abbreviation, can never be valid."""
