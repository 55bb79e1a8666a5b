import { NodeBuffer } from "../core/node-buffer.js";
import { bufferOf, type Scratch, takeScratch } from "./scratch.js";
import * as portable from "./text-bytes-portable.js";

// Quicker with `Buffer` than the portable twin, which stands in for this module in a bundle for browsers.

export function encodeText(scratch: Scratch, text: string, start: number): number {
  return bufferOf(scratch)?.write(text, start) ?? portable.encodeText(scratch, text, start);
}

export function textIn(scratch: Scratch, length: number): string {
  return bufferOf(scratch)?.toString(undefined, 0, length) ?? portable.textIn(scratch, length);
}

/** How many code units are narrowed at a time. They need twice the room until then. */
const BLOCK = 4096;

// Engines answer this at once for a string that they store in one byte a character.
const WIDE = /[\u0100-\uffff]/;

/** Two UTF-16 code units as two bytes. */
function narrowPair(pair: number): number {
  const marked = pair | (((((pair >>> 8) & 0xff00ff) + 0xff00ff) >>> 1) & 0x800080);
  return (marked & 0xff) | ((marked >>> 8) & 0xff00);
}

export function narrowText(text: string): Scratch {
  if (!NodeBuffer) return portable.narrowText(text);
  const { length } = text;
  const scratch = takeScratch(length + BLOCK + portable.PADDING);
  const { bytes, view } = scratch;
  const buffer = bufferOf(scratch)!;
  if (WIDE.test(text)) {
    // The last match keeps its text alive.
    WIDE.test("\u0100");
    for (let start = 0; start < length; start += BLOCK) {
      const end = start + buffer.write(text.slice(start, start + BLOCK), start, "utf16le");
      for (let from = start, to = start; from < end; from += 8, to += 4) {
        view.setInt32(
          to,
          narrowPair(view.getInt32(from, true)) | (narrowPair(view.getInt32(from + 4, true)) << 16),
          true,
        );
      }
    }
  } else buffer.write(text, 0, "latin1");
  bytes[length] = 0;
  return scratch;
}
