import { type FastBuffer, NodeBuffer } from "../core/bytes.js";

/** Working memory, with the views that readers and writers need. */
export interface Scratch {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly view: DataView;
  readonly buffer: FastBuffer | undefined;
}

/** Larger memory is left to the garbage collector, so that one huge document does not pin it. */
const MAX_KEPT = 2 ** 22;

let spare: Scratch | undefined;

/** Memory of at least `size` bytes that nobody else holds, so a call inside a call gets its own. */
export function takeScratch(size: number): Scratch {
  const kept = spare;
  if (kept && kept.bytes.length >= size) {
    spare = undefined;
    return kept;
  }
  const bytes = new Uint8Array(
    size > MAX_KEPT ? size : 2 ** Math.max(14, 32 - Math.clz32(size - 1)),
  );
  return { bytes, view: new DataView(bytes.buffer), buffer: NodeBuffer?.from(bytes.buffer) };
}

export function returnScratch(scratch: Scratch): void {
  const { length } = scratch.bytes;
  if (length <= MAX_KEPT && (!spare || length > spare.bytes.length)) spare = scratch;
}
