// node snapshot.mjs FOLDER: make a layer of the snapshot from the archive `files` there. It is
// nacal's if Python's two packs are there too. Writes `layer`, `imported` and `addresses`.
import crypto from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { devNull } from "node:os";
import { pathToFileURL } from "node:url";
import { zstdDecompressSync } from "node:zlib";
import { extent, HEADER, layerBetween, overlay, untar } from "../src/engine/layers.ts";
import { startPython } from "../src/engine/python.ts";

const PAGE = 2 ** 16;
const at = (name) => `${process.argv[2]}/${name}`;
const unpacked = (name) =>
  existsSync(at(name)) ? new Uint8Array(zstdDecompressSync(readFileSync(at(name)))) : undefined;

// With no clock and no chance, every build gives the same bytes, which a browser need not fetch again.
Date.now = performance.now = () => 0;
crypto.randomFillSync = (view) => view.fill(1);
const env = { PYTHONHASHSEED: "0", PYTHONPATH: "/lib/python3.14", LANG: "C.UTF-8" };
process.env.TZ = "UTC";

async function makeLayer() {
  const under = unpacked("pythonMemory");
  const archives = [unpacked("pythonFiles") ?? [], readFileSync(at("files"))];
  const files = new Map(archives.flatMap((tar) => [...untar(new Uint8Array(tar))]));
  writeFileSync(at("python.mjs"), files.get("pyodide.asm.mjs"));
  const options = { env, stdLibURL: devNull, _sysExecutable: "/python", _makeSnapshot: true };
  const script = pathToFileURL(at("python.mjs")).href;
  const layers = under ? [under] : [];
  const { python, linked, addresses } = await startPython(script, files, layers, options);

  const { wasmTable, freeTableIndexes } = python._module;
  const functions = () => wasmTable.length - freeTableIndexes.length;
  const before = functions();
  if (!under) python.runPython(readFileSync(new URL("warm.py", import.meta.url), "utf8"));
  python.runPython(under ? "package()" : "libraries()");
  writeFileSync(at("imported"), python.runPython("imported()"));
  if (functions() !== before) throw new Error("Linked too late for a snapshot to hold it.");

  const snapshot = python.makeMemorySnapshot();
  const start = snapshot.length - python._module.HEAPU8.length;
  const after = snapshot.slice(start, start + Math.ceil(python._module._sbrk(0) / PAGE) * PAGE);
  const earlier = new Uint8Array(under ? extent(under) : linked.length);
  earlier.set(linked);
  if (under) overlay(earlier, under);
  writeFileSync(at("layer"), layerBetween(earlier, after, roomy(snapshot.subarray(0, start))));
  writeFileSync(at("addresses"), JSON.stringify(addresses));
}

/** Pyodide's header, stretched to the room that the worker gives it before it has arrived. */
function roomy(header) {
  const stretched = new Uint8Array(HEADER);
  stretched.set(header.subarray(0, HEADER));
  const words = new Uint32Array(stretched.buffer);
  if (words[1] !== header.length || words[1] > HEADER) {
    throw new Error("This Pyodide has another header.");
  }
  words[1] = HEADER;
  return stretched;
}

try {
  await makeLayer();
} catch (error) {
  console.error(error.stack ?? error.message); // node would quote a line of Pyodide, which is a megabyte long
  process.exit(1);
}
