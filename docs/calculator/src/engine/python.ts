/**
 * Start Python from a snapshot of its memory, with FLINT, SymPy and nacal already imported.
 * The build makes the snapshot with this same code, under node (`tools/snapshot.mjs`).
 *
 * A snapshot holds the addresses of FLINT's functions and data. So FLINT is linked before anything
 * has run, when those are the same in every browser. What is shipped is layers, each the exclusive
 * or of the memory before and after some imports, and therefore free of all that they left alone.
 */

import { loadPyodide, type PyodideAPI } from "pyodide";
import { type Bytes, extent, type Files, HEADER, overlay } from "./layers.ts";

type Options = NonNullable<Parameters<typeof loadPyodide>[0]>;

/** The parts of Emscripten's runtime that are used here. */
interface Runtime {
  FS: PyodideAPI["FS"];
  HEAPU8: Bytes;
  _sbrk(more: 0): number;
  growMemory(size: number): void;
  loadWebAssemblyModule(module: WebAssembly.Module, flags: object, name: string): object;
  newDSO(name: string, handle: undefined, exports: object): void;
  mergeLibSymbols(exports: object): void;
  reportUndefinedSymbols(): void;
}

/**
 * `script` is the address of pyodide.asm.mjs, and `files` are Python's. `layers` go over the
 * memory as it is linked. With none, Python starts afresh.
 */
export async function startPython(
  script: string,
  files: Files,
  layers: Promise<Bytes>[],
  options: Options,
): Promise<{ python: PyodideAPI; linked: Bytes; addresses: number[] }> {
  const isRestored = layers.length > 0;
  const compiling = [...files]
    .filter(([path]) => /\.(wasm|so)$/.test(path))
    .map(async ([path, data]) => ({ path, module: await WebAssembly.compile(data) }));
  const [{ default: create }, main, ...libraries] = await Promise.all([
    import(script),
    ...compiling,
  ]);
  if (!main) throw new Error("There is no interpreter among the files.");
  // Pyodide wants the snapshot before it starts, so it is given a header to be filled in later.
  const header = new Uint8Array(HEADER);
  let linked = new Uint8Array();
  // Browsers disagree on whether two functions are the same one, so the build's answers are replayed.
  // An answer of 0 gives a function the next free address.
  const addresses: number[] = isRestored ? JSON.parse(text(files, "addresses.json")) : [];
  let asked = 0;
  const addressOf = (callee: unknown, lookUp: (callee: unknown) => number) => {
    if (!isRestored) addresses.push(lookUp(callee));
    return addresses[asked++] ?? 0;
  };

  const prepare = (runtime: Runtime) => {
    install(runtime.FS, files);
    for (const { path, module } of libraries) link(runtime, path, module);
    runtime.reportUndefinedSymbols();
    linked = runtime.HEAPU8.slice(0, runtime._sbrk(0));
  };
  const createPyodideModule: Options["createPyodideModule"] = async (settings) => {
    const runtime: Runtime = await new Promise((resolve, reject) => {
      const instantiateWasm = (imports: WebAssembly.Imports, done: (...made: object[]) => void) =>
        WebAssembly.instantiate(main.module, withPlainErrors(imports))
          .then((instance) => done(instance, main.module))
          .catch(reject);
      const preRun = [...settings.preRun, prepare];
      create({ ...settings, preRun, instantiateWasm, addressOf }).then(resolve, reject);
    });
    // Starting the runtime has written to the memory since it was linked.
    if (isRestored) runtime.HEAPU8.fill(0, linked.length).set(linked);
    for (const coming of layers) {
      const layer = await coming;
      header.set(layer.subarray(0, HEADER));
      runtime.growMemory(extent(layer));
      overlay(runtime.HEAPU8, layer);
    }
    return runtime as never;
  };
  const python = await loadPyodide({
    _loadSnapshot: isRestored ? header : undefined,
    lockFileContents: text(files, "pyodide-lock.json"),
    createPyodideModule,
    ...options,
  });
  return { python, linked, addresses };
}

const text = (files: Files, name: string) => new TextDecoder().decode(files.get(name));

/** Pyodide would mark errors with WebAssembly's garbage collection, which old WebKit gets wrong. */
function withPlainErrors(imports: WebAssembly.Imports): WebAssembly.Imports {
  const marker = Symbol("error");
  Object.assign(imports.env ?? {}, {
    Jsv_GetError_import: () => marker,
    JsvError_Check: (value: unknown) => value === marker,
  });
  return imports;
}

export function install(FS: Runtime["FS"], files: Files): void {
  const library = [...files].filter(([name]) => name.startsWith("lib/"));
  for (const folder of new Set(library.map(([name]) => name.replace(/[^/]*$/, "")))) {
    FS.mkdirTree(`/${folder}`);
  }
  for (const [name, data] of library) FS.writeFile(`/${name}`, data, { canOwn: true });
}

/** Python asks for a module by its path, and a module for a library by its bare name. */
function link(runtime: Runtime, path: string, module: WebAssembly.Module): void {
  const name = `/${path}`.replace(/.*\.libs\//, "");
  const exports = runtime.loadWebAssemblyModule(module, { allowUndefined: true }, name);
  runtime.newDSO(name, undefined, exports);
  runtime.mergeLibSymbols(exports);
}
