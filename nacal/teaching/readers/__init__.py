"""Reading matrices and systems as people type and save them."""

__all__: list[str] = []
