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

function advance(bytes: number): void {
  arrived += bytes;
  if (arrived - shown < total / 100) return;
  shown = arrived;
  send({ kind: "progress", fraction: (DOWNLOAD * arrived) / total });
}

/**
 * Download and decompress the packs in the order given. So on a slow line one is put to use while
 * the next arrives, and the first, which has yet to be compiled and linked, waits for no other.
 */
function unpacked<Wanted extends Pack[]>(...wanted: Wanted) {
  const unpacker = new Worker(addressOf(UNPACKER));
  const waiting: ((whole: Bytes) => void)[] = [];
  unpacker.onmessage = ({ data }) => {
    waiting.shift()?.(data);
    if (!waiting.length) unpacker.terminate();
  };
  unpacker.onerror = ({ message }) => fail(new Error(message));
  const handOver = async () => {
    for (const pack of wanted) {
      const data = await download(pack, advance);
      unpacker.postMessage({ data, length: pack.length } satisfies ToUnpacker, [data.buffer]);
    }
  };
  handOver().catch(fail);
  const wholes = wanted.map(() => new Promise<Bytes>((resolve) => waiting.push(resolve)));
  return wholes as { [K in keyof Wanted]: Promise<Bytes> };
}

async function start(): Promise<(request: string) => string> {
  const [pythonFiles, pythonMemory, nacalMemory, nacalFiles] = unpacked(
    packs.pythonFiles,
    packs.pythonMemory,
    packs.nacalMemory,
    packs.nacalFiles,
  );
  const files = untar(await pythonFiles);
  // Pyodide asks for its own files, which it does not need, and would ask a CDN for packages.
  const nowhere = { indexURL: "data:,", packageBaseUrl: "data:," };
  const script = addressOf(files.get("pyodide.asm.mjs"));
  const { python } = await startPython(script, files, [pythonMemory, nacalMemory], nowhere);
  install(python.FS, untar(await nacalFiles));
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
