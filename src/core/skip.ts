import { startingAt } from "./error.js";
import type { Decoder } from "./format.js";
import type { Reading } from "./reading.js";

interface Frame {
  readonly parent: Frame | undefined;
  readonly decoder: Decoder;
  readonly container: "seq" | "map";
  readonly length: number | undefined;
  readonly start: number;
  index: number;
}

/** A container shorter than this is quicker to skip again than to remember. */
const WORTH_REMEMBERING = 256;

/** Checks the value at the cursor and builds nothing. It loops, so that only `maxDepth` bounds the nesting. */
export function skipValue(reading: Reading): void {
  const { home, skipped } = reading;
  let frame: Frame | undefined;
  let start = 0;
  try {
    for (;;) {
      const { decoder } = reading;
      start = decoder.position;
      const end = decoder === home ? skipped?.get(start) : undefined;
      if (end === undefined) {
        const token = reading.token("ignored");
        if (token === "native") reading.native(start);
        if (token === "seq" || token === "map") {
          frame = {
            parent: frame,
            decoder,
            container: token,
            length: decoder.value as number | undefined,
            start,
            index: 0,
          };
        }
      } else decoder.rewind(end);
      for (; ; frame = frame.parent) {
        reading.pending = frame !== undefined;
        if (!frame) return;
        const { container, length, decoder } = frame;
        const index = frame.index++;
        if (length === undefined ? decoder.hasNext!(container, index) : index < length) {
          if (container === "map" && decoder.readKey?.() === undefined) skipValue(reading);
          reading.pending = true;
          break;
        }
        reading.depth--;
        if (skipped && decoder === home && decoder.position - frame.start > WORTH_REMEMBERING)
          skipped.set(frame.start, decoder.mark());
      }
    }
  } catch (error) {
    throw startingAt(error, start);
  }
}
