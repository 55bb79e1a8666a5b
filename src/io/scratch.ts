import { type FastBuffer, NodeBuffer } from "../core/node-buffer.js";

/** Working memory, with the views that readers and writers need. */
export interface Scratch {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly view: DataView;
  /** Made by `bufferOf`. */
  cachedBuffer?: FastBuffer | undefined;
}

/** Larger memory is left to the garbage collector, so that one huge document does not pin it. */
const MAX_KEPT = 2 ** 22;

const LEAST_SIZE = 2 ** 14;

let spare: Scratch | undefined;

/** Memory of at least `size` bytes that nobody else holds, so a call inside a call gets its own. */
export function takeScratch(size: number): Scratch {
  const kept = spare;
  if (kept && kept.bytes.length >= size) {
    spare = undefined;
    return kept;
  }
  const bytes = new Uint8Array(Math.max(size, LEAST_SIZE));
  return { bytes, view: new DataView(bytes.buffer) };
}

export function returnScratch(scratch: Scratch): void {
  const { length } = scratch.bytes;
  if (length <= MAX_KEPT && (!spare || length > spare.bytes.length)) spare = scratch;
}

/** The same memory as a `Buffer`, where the runtime has those. */
export function bufferOf(scratch: Scratch): FastBuffer | undefined {
  scratch.cachedBuffer ??= NodeBuffer?.from(scratch.bytes.buffer);
  return scratch.cachedBuffer;
}
