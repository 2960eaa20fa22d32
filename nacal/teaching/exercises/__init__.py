"""Exercises that mark themselves, and sheets of them."""

__all__: list[str] = []
