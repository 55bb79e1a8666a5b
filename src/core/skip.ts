import type { Access } from "./access.js";
import { startingAt } from "./error.js";
import type { Reading } from "./reading.js";

/** A container shorter than this is quicker to skip again than to remember. */
const WORTH_REMEMBERING = 256;

/** Where large skipped containers end, so that nested look-aheads do not skip them again and again. */
export class SkipMemo {
  readonly #ends = new Map<number, unknown>();

  constructor(readonly reading: Reading) {}

  /** Moves past the value at the cursor, if its end is known. */
  jump(): "null" | undefined {
    const { decoder, home } = this.reading;
    const end = decoder === home ? this.#ends.get(decoder.position) : undefined;
    if (end === undefined) return undefined;
    decoder.rewind(end);
    return "null";
  }

  /** Takes note of a container that has just ended. */
  note({ decoder }: Access, start: number): void {
    if (decoder === this.reading.home && decoder.position - start > WORTH_REMEMBERING)
      this.#ends.set(start, decoder.mark());
  }
}

interface Frame {
  readonly parent: Frame | undefined;
  readonly access: Access;
  readonly start: number;
}

/** Checks the value at the cursor and builds nothing. It loops, so that only `maxDepth` bounds the nesting. */
export function skipValue(reading: Reading): void {
  let frame: Frame | undefined;
  let start = 0;
  try {
    do {
      start = reading.decoder.position;
      const access = reading.skipMemo?.jump() ?? reading.open("ignored");
      if (typeof access !== "string") frame = { parent: frame, access, start };
      for (; frame && !frame.access.hasNext(); frame = frame.parent) {
        reading.depth--;
        reading.skipMemo?.note(frame.access, frame.start);
      }
      frame?.access.skipKey();
      reading.pending = frame !== undefined;
    } while (frame);
  } catch (error) {
    throw startingAt(error, start);
  }
}
