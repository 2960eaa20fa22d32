"""Run the book's notebooks over private IPC sockets rather than unencrypted TCP ports."""

import os
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import zmq
from jupyter_cache.executors.utils import ExecutionResult, single_nb_execution
from myst_nb.core.execute import direct
from sphinx.application import Sphinx
from traitlets.config import Config


def execute_over_ipc(*args: Any, **options: Any) -> ExecutionResult:
    """Run a notebook, with the kernel's sockets in a folder that only this user can read."""
    with TemporaryDirectory() as folder:
        manager = {"transport": "ipc", "ip": str(Path(folder, "kernel"))}
        return single_nb_execution(*args, config=Config(KernelManager=manager), **options)


def setup(app: Sphinx) -> dict[str, bool]:
    # myst-nb has no setting that reaches the kernel manager.
    if zmq.has("ipc") and os.name == "posix":
        direct.single_nb_execution = execute_over_ipc
    return {"parallel_read_safe": True}
