/** The worker: it starts Python, and then answers one request after another. */

import { type Bytes, untar } from "./layers";
import { DownloadError, download, type Pack, packs, tidyUp } from "./packs";
import type { FromWorker, ToUnpacker, ToWorker } from "./protocol";
import { install, startPython } from "./python";

/** Filled in by the build: unpacker.ts. Not every browser finds a worker's worker when offline. */
declare const UNPACKER: string;

// The share of the progress bar that the download takes. The rest is Python's start.
const DOWNLOAD = 0.9;
// The browser's own stack overflows, fatally, long before Python's usual limit, and sooner still
// when each call of a C function goes through JavaScript.
const DEEPEST = { direct: 400, throughJavaScript: 200 };

const send = (message: FromWorker) => postMessage(message);
const addressOf = (script: BlobPart = "") =>
  URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
const total = Object.values(packs).reduce((sum, pack) => sum + pack.size, 0);
let [arrived, shown] = [0, 0];
let line = Promise.resolve();

function advance(bytes: number): void {
  arrived += bytes;
  if (arrived - shown < total / 100) return;
  shown = arrived;
  send({ kind: "progress", fraction: (DOWNLOAD * arrived) / total });
}

function downloadAndUnpack(pack: Pack): Promise<Bytes> {
  const unpacker = new Worker(addressOf(UNPACKER));
  const hand = (data: Bytes) =>
    unpacker.postMessage({ data, length: pack.length } satisfies ToUnpacker, [data.buffer]);
  return new Promise<Bytes>((resolve, reject) => {
    unpacker.onmessage = ({ data }) => resolve(data);
    unpacker.onerror = ({ message }) => reject(new Error(message));
    // In turn, so that on a slow line one is put to use while the next arrives.
    line = line.then(() => download(pack, advance)).then(hand);
    line.catch(reject);
  }).finally(() => unpacker.terminate());
}

async function start(): Promise<(request: string) => string> {
  const files = downloadAndUnpack(packs.pythonFiles).then(untar);
  const memory = [packs.pythonMemory, packs.nacalMemory].map(downloadAndUnpack);
  const ours = downloadAndUnpack(packs.nacalFiles).then(untar);
  // Pyodide asks for its own files, which it does not need, and would ask a CDN for packages.
  const nowhere = { indexURL: "data:,", packageBaseUrl: "data:," };
  const [{ python }] = await Promise.all([
    files.then((all) => startPython(addressOf(all.get("pyodide.asm.mjs")), all, memory, nowhere)),
    ...memory,
    ours,
  ]);
  install(python.FS, await ours);
  // `useWasmTrampoline` is the build's patch. It gives 0 in a browser that has no such thing.
  const { _module } = python as unknown as { _module: { useWasmTrampoline(): number } };
  const isDirect = !isOldWebKit(navigator.userAgent) && _module.useWasmTrampoline();
  await tidyUp();
  return python.globals.get("wake")(isDirect ? DEEPEST.direct : DEEPEST.throughJavaScript);
}

/**
 * From iOS 18.3.1 until WebKit's bug 293113 was fixed, the WebAssembly trampoline by which Python
 * calls C functions crashes the page. An iPad passes for a Mac, and a worker cannot tell them apart.
 */
function isOldWebKit(agent: string): boolean {
  const versions = [...agent.matchAll(/\b(?:Version\/|OS )(\d+)/g)].map(([, n]) => Number(n));
  return /AppleWebKit/.test(agent) && !/Chrome\//.test(agent) && Math.max(...versions) < 26;
}

function fail(error: unknown): void {
  const isBeyond = error instanceof WebAssembly.CompileError;
  const cause = error instanceof DownloadError ? "download" : isBeyond ? "unsupported" : "crash";
  send({ kind: "failure", cause, detail: String(error) });
}

start().then((reply) => {
  self.onmessage = ({ data }: MessageEvent<ToWorker>) => {
    try {
      send({ kind: "reply", json: reply(data) });
    } catch (error) {
      fail(error);
    }
  };
  send({ kind: "ready" });
}, fail);
