"""How to type the answers that several types of exercise ask for."""

from nacal.language import tr


def how_to_type_a_number() -> str:
    """For `Wording.typing`."""
    return tr("Type a number, such as 7.")


def how_to_type_a_matrix() -> str:
    """For `Wording.typing`."""
    return tr("Type the matrix with a row on each line or semicolons between rows: 1 2; 3 4.")


def how_to_type_a_change(name: str) -> str:
    """For `Wording.typing`, where the answer is the change of basis of that name."""
    return tr(
        "Type {name} with a row on each line or semicolons between rows: 1 2; 3 4.", name=name
    )


def how_to_type_vectors() -> str:
    """For `Wording.typing`."""
    return tr("Type each vector in brackets, as in (1, 0, 2, 5), (0, 1, -3, 4).")
