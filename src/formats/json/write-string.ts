import type { OutputBuffer } from "../../io/output.js";
import { stopsIn } from "./scanner.js";

/** From this length on the native encoder beats a loop. */
const LONG = 24;

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what JSON escapes
const MAY_NEED_ESCAPE = /["\\\x00-\x1f\ud800-\udfff]/;

const SURROGATE = /[\ud800-\udfff]/;

/** Puts text that needs no escape at `start`, and gives the position behind it; else 0. */
function putVerbatim(output: OutputBuffer, text: string, start: number): number {
  const { length } = text;
  const { bytes, view } = output;
  let i = 0;
  for (; length < LONG && i < length; i++) {
    const code = text.charCodeAt(i);
    if (code < 0x20 || code === 0x22 || code === 0x5c || code > 0x7f) break;
    bytes[start + i] = code;
  }
  if (i === length) return start + length;
  const end = output.putUtf8(text, start);
  // A result that is text is slow to decode once it holds anything but ASCII.
  if (end - start > length && (output.text !== undefined || SURROGATE.test(text))) return 0;
  view.setInt32(end, 0x20202020);
  for (i = start; i < end; i += 4) if (stopsIn(view.getInt32(i, true))) return 0;
  return end;
}

/** Writes a string in quotes, exactly as `JSON.stringify` spells it. */
export function writeQuoted(output: OutputBuffer, text: string): void {
  if (text.length < 4096) {
    output.reserve(text.length * 3 + 8);
    const { bytes, position } = output;
    const end = putVerbatim(output, text, position + 1);
    if (end) {
      bytes[position] = bytes[end] = 0x22;
      output.position = end + 1;
      return;
    }
  }
  output.writeWellFormed(MAY_NEED_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`);
}
