/** A worker that decompresses packs, so that Python can be linked in the meantime. */

import { ZSTDDecoder } from "zstddec/stream";
import type { ToUnpacker } from "./protocol";

const zstd = new ZSTDDecoder();
const started = zstd.init();

function unpack({ data, length }: ToUnpacker): void {
  const whole = new Uint8Array(length);
  let at = 0;
  // A piece at a time, since a phone has little memory to spare.
  for (const piece of zstd.decodeStreaming([data])) {
    whole.set(piece, at);
    at += piece.length;
  }
  postMessage(whole, { transfer: [whole.buffer] });
}

self.onmessage = ({ data }) => started.then(() => unpack(data)).catch(reportError);
