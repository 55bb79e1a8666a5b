import type { OutputBuffer } from "../../io/output.js";

/** From this length on the native encoder beats the loop. */
const LONG = 40;

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what JSON escapes
const MAY_NEED_ESCAPE = /["\\\x00-\x1f\ud800-\udfff]/;

/** Writes a string in quotes, exactly as `JSON.stringify` spells it. */
export function writeQuoted(output: OutputBuffer, text: string): void {
  const { length } = text;
  if (length < LONG) {
    output.reserve(length * 3 + 2);
    const { bytes } = output;
    let { position } = output;
    let i = 0;
    bytes[position++] = 0x22;
    for (; i < length; i++) {
      const code = text.charCodeAt(i);
      if (code < 0x80) {
        if (code < 0x20 || code === 0x22 || code === 0x5c) break;
        bytes[position++] = code;
        continue;
      }
      if (output.text !== undefined && length > 8) break;
      if (code < 0x800) bytes[position++] = 0xc0 | (code >> 6);
      else {
        if (code >> 11 === 0x1b) break;
        bytes[position++] = 0xe0 | (code >> 12);
        bytes[position++] = 0x80 | ((code >> 6) & 0x3f);
      }
      bytes[position++] = 0x80 | (code & 0x3f);
    }
    if (i === length) {
      bytes[position] = 0x22;
      output.position = position + 1;
      return;
    }
  }
  output.writeWellFormed(MAY_NEED_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`);
}
