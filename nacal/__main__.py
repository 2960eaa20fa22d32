"""``python -m nacal`` is the ``nacal`` command."""

import sys

from nacal.cli import main

if __name__ == "__main__":
    sys.exit(main())
