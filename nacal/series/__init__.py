"""Formal series, with a first or a last term."""

__all__: list[str] = []
