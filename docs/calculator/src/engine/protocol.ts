/** What the page and the worker say to each other. A request is JSON for `nacal.web.reply`. */

export type ToWorker = string;

export type FromWorker =
  | { kind: "progress"; fraction: number }
  | { kind: "ready" }
  | { kind: "reply"; json: string }
  | { kind: "failure"; cause: "download" | "crash" | "unsupported"; detail: string };

/** A compressed pack. The reply is its `length` bytes. */
export type ToUnpacker = { data: Uint8Array; length: number };
