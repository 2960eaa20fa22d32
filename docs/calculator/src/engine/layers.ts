/** The two things that a pack can hold: an archive of files, or a layer of memory. */

export type Bytes = Uint8Array<ArrayBuffer>;
export type Files = Map<string, Bytes>;

const BLOCK = 512;
/** The room for Pyodide's header, which a layer opens with. */
export const HEADER = 4096;
/** After the header and the memory's size come the pages that changed, each after its number. */
const PAGE = 1024; // words

const wordsOf = (bytes: Bytes) => new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);

/** The size of the memory under a layer, in bytes. */
export const extent = (layer: Bytes) => wordsOf(layer)[HEADER / 4] as number;

/** Lay `layer` over `memory`, by exclusive or. */
export function overlay(memory: Bytes, layer: Bytes): void {
  const [under, words] = [wordsOf(memory), wordsOf(layer)];
  for (let from = HEADER / 4 + 1; from < words.length; ) {
    const start = (words[from++] as number) * PAGE;
    for (let to = start; to < start + PAGE; to++) {
      under[to] = (under[to] as number) ^ (words[from++] as number);
    }
  }
}

/** The layer that turns `before` into `after`, which is no shorter. The build calls this. */
export function layerBetween(before: Bytes, after: Bytes, header: Bytes): Bytes {
  const old = wordsOf(before);
  const change = wordsOf(after).map((word, i) => word ^ (old[i] ?? 0));
  const page = (number: number) => change.subarray(number * PAGE, (number + 1) * PAGE);
  const changed = [...Array(change.length / PAGE).keys()].filter((n) => page(n).some(Boolean));
  const layer = new Int32Array(HEADER / 4 + 1 + changed.length * (1 + PAGE));
  layer.set([...wordsOf(header), after.length]);
  for (const [i, number] of changed.entries()) {
    layer.set([number, ...page(number)], HEADER / 4 + 1 + i * (1 + PAGE));
  }
  return new Uint8Array(layer.buffer);
}

export function untar(tar: Bytes): Files {
  const decoder = new TextDecoder();
  const field = (start: number, length: number) =>
    decoder.decode(tar.subarray(start, start + length)).replace(/\0.*/s, "");
  const files: Files = new Map();
  for (let header = 0; tar[header]; ) {
    const name = [field(header + 345, 155), field(header, 100)].filter(Boolean).join("/");
    const size = Number.parseInt(field(header + 124, 12), 8);
    files.set(name, tar.subarray(header + BLOCK, header + BLOCK + size));
    header += BLOCK * (1 + Math.ceil(size / BLOCK));
  }
  return files;
}
