"""Pyodide and the wheels as the files of a browser's Python, with the changes that they need."""

import json
import re
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZipFile

from cache import CACHE, Files, cached, digest, keep
from node import CALCULATOR, MODULES, node

PYODIDE = MODULES / "pyodide"
WHEELS = CALCULATOR / "wheels.txt"
#: `src/engine/python.ts`, `snapshot.mjs` and `_patched` use Pyodide's internals.
_REVIEWED = "314.0.8"
_PYTHON = "3.14"
_PLATFORM = ["--python-version", _PYTHON, "--platform", "pyemscripten_2026_0_wasm32"]
_LIBRARY = f"lib/python{_PYTHON}/"
SITE = f"{_LIBRARY}site-packages/"
#: In the order in which they need each other.
_SHARED = [f"{SITE}python_flint.libs/lib{name}.so" for name in ("gmp", "mpfr", "flint")]
# Neither nacal nor `import sympy` reaches these.
_UNUSED = re.compile(
    r"(^|/)(tests?|benchmarks|__pycache__)/|\.(pyi|pxd|pyx|g4|lark)$|\.(dist-info|data)/"
    r"|^sympy/(stats|categories|holonomic|crypto|diffgeom|liealgebras|vector)/"
    r"|^sympy/physics/(?!units|matrices|__init__)|^sympy/parsing/(autolev|latex|c|fortran)/"
    r"|^(xmlrpc|wsgiref|multiprocessing|mailbox|imaplib|smtplib|ftplib|poplib|_pyio|_pydatetime)\b"
    r"|^(optparse|pstats|c?[pP]rofile|pickletools|plistlib|wave|sqlite3|socketserver|zoneinfo)\b"
    r"|^(modulefinder|symtable|trace|tarfile|configparser|concurrent/interpreters|unittest/mock)\b"
    r"|^_pyrepl/(?!__init__|pager|utils|types|trace)|^xml/dom/"
    r"|^sympy/(sandbox|utilities/(_compilation|autowrap|codegen))"
    r"|^flint/types/_gr\.|^http/(server|cookie)"
    r"|^encodings/(cp(?!437|1252)|mac_|iso|euc|shift|gb|big5|koi8)"
)
_IMPORTS, _EXPORTS = 2, 7  # sections of a WebAssembly module


def interpreter() -> Files:
    """Every file but nacal's. The WebAssembly comes in the order in which it is linked."""
    lock = json.loads((PYODIDE / "pyodide-lock.json").read_bytes())
    if json.loads((PYODIDE / "package.json").read_bytes())["version"] != _REVIEWED:
        raise RuntimeError("This is another Pyodide: see 'A new Pyodide' in the README.")
    files = compiled(_unzipped([PYODIDE / "python_stdlib.zip"]), _LIBRARY)
    files |= compiled(_unzipped(wheels()), SITE)
    script = _patched((PYODIDE / "pyodide.asm.mjs").read_bytes())
    modules = (data for name, data in files.items() if name.endswith(".so"))
    imports = b"".join(_sections(module)[_IMPORTS] for module in modules)
    named = set(re.findall(rb'wasmExports\["([^"]+)"\]', script))

    def is_wanted(name: bytes) -> bool:
        return name in named or name.startswith(b"__wasm_") or _encoded(len(name)) + name in imports

    main = (PYODIDE / "pyodide.asm.wasm").read_bytes()
    imports += _sections(main)[_IMPORTS]
    return {
        "pyodide.asm.wasm": _exporting_only(main, is_wanted),
        "pyodide.asm.mjs": script,
        "pyodide-lock.json": json.dumps(lock | {"packages": {}}).encode(),
        **{name: _optimised(name, _exporting_only(files.pop(name), is_wanted)) for name in _SHARED},
        **files,
    }


def wheels() -> list[Path]:
    """The wheels of wheels.txt, downloaded the first time."""
    folder = CACHE / f"wheels-{digest(WHEELS.read_bytes())}"
    if not folder.exists():
        with TemporaryDirectory() as scratch:
            pip = [sys.executable, "-m", "pip", "download", "--quiet", "--no-deps", *_PLATFORM]
            options = ["--only-binary", ":all:", "--require-hashes", "-r", str(WHEELS)]
            subprocess.run([*pip, *options, "--dest", scratch], check=True)
            shutil.copytree(scratch, folder)
    return sorted(folder.iterdir())


def compiled(files: Files, folder: str, *flags: str) -> Files:
    """Those that are used, in `folder`, as bytecode. Only modules not seen before are compiled."""
    files = {name: data for name, data in files.items() if not _UNUSED.search(name)}
    tools = [CALCULATOR / "tools/bytecode.py", CALCULATOR / "tools/compile.mjs"]
    compiler = digest(*map(Path.read_bytes, [*tools, PYODIDE / "package.json"])).encode()
    kept = {
        name: CACHE / "bytecode" / digest(compiler, name.encode(), source)
        for name, source in files.items()
        if name.endswith(".py")
    }
    if new := [name for name, path in kept.items() if not path.exists()]:
        with TemporaryDirectory() as scratch:
            for name in new:
                keep(Path(scratch, name), files[name])
            node("tools/compile.mjs", scratch, *flags)
            for name in new:
                keep(kept[name], Path(scratch, f"{name}c").read_bytes())
    others = {folder + name: data for name, data in files.items() if name not in kept}
    return others | {f"{folder}{name}c": path.read_bytes() for name, path in kept.items()}


def _unzipped(archives: Iterable[Path]) -> Files:
    files: Files = {}
    for path in archives:
        with ZipFile(path) as archive:
            files |= {name: archive.read(name) for name in archive.namelist() if name[-1] != "/"}
    return files


def _patched(script: bytes) -> bytes:
    """Leave to the worker two things that differ between browsers, which a snapshot cannot allow:
    whether Python calls C through WebAssembly, and the address that each function gets. Also
    compile the wrapper of a JavaScript function once for each signature, not for each function."""
    for old, new in [
        (b"addOnPreRun(function setEmscriptenTrampoline(", b"Module.useWasmTrampoline=(function("),
        (b"HEAP32[(__PyRuntime+offset)/4>>>0]=ptr", b"return HEAP32[(__PyRuntime+offset)/4]=ptr"),
        (b"var rtn=getFunctionAddress(func)", b"var rtn=Module.addressOf(func,getFunctionAddress)"),
        (b"functionsInTableMap.set(func,ret)", b"functionsInTableMap?.set(func,ret)"),
        (
            b"var module=new WebAssembly.Module(bytes)",
            b"var module=(Module.wrappers??={})[sig]??=new WebAssembly.Module(bytes)",
        ),
    ]:
        if script.count(old) != 1:
            raise RuntimeError(f"This Pyodide does not say {old!r} exactly once.")
        script = script.replace(old, new)
    return script


def _optimised(name: str, library: bytes) -> bytes:
    """The wheel's FLINT was compiled with no optimisation. This takes a minute, and halves it."""

    def optimise() -> bytes:
        with TemporaryDirectory() as scratch:
            path = Path(scratch, "library")
            path.write_bytes(library)
            passes = ["--remove-unused-module-elements", "--duplicate-function-elimination", "-O1"]
            node(MODULES / "binaryen/bin/wasm-opt", path, *passes, "-o", path)
            return path.read_bytes()

    sources = [library, (MODULES / "binaryen/package.json").read_bytes()]
    return cached(Path(name).name, sources, optimise)


def _exporting_only(library: bytes, is_wanted: Callable[[bytes], bool]) -> bytes:
    """A module without the exports that nothing asks for: linking each one takes time."""
    exports, kept = _sections(library)[_EXPORTS], []
    count, start = _number(exports, 0)
    for _ in range(count):
        length, name = _number(exports, start)
        _, end = _number(exports, name + length + 1)  # past its kind and its index
        if is_wanted(exports[name : name + length]):
            kept.append(exports[start:end])
        start = end
    fewer = _encoded(len(kept)) + b"".join(kept)
    start = library.index(exports)
    size = start - len(_encoded(len(exports)))
    assert library[size - 1] == _EXPORTS
    return library[:size] + _encoded(len(fewer)) + fewer + library[start + len(exports) :]


def _sections(module: bytes) -> dict[int, bytes]:
    sections, start = {}, 8
    while start < len(module):
        length, contents = _number(module, start + 1)
        sections[module[start]] = module[contents : contents + length]
        start = contents + length
    return sections


def _number(data: bytes, start: int) -> tuple[int, int]:
    """The number in LEB128 at `start`, and where it ends."""
    if data[start] < 128:
        return data[start], start + 1
    high, end = _number(data, start + 1)
    return high << 7 | data[start] & 127, end


def _encoded(number: int) -> bytes:
    return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + _encoded(number >> 7)
