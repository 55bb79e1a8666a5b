import { GettyError } from "../../core/error.js";
import type { Output } from "../extended-output.js";
import { utf8Encoder } from "../text.js";

/** From this length on the native encoder beats the loop. */
const LONG = 28;

const loneSurrogate = (): GettyError =>
  new GettyError("Encoding", "the string has half a surrogate pair");

/** The method is several times faster than the pattern, but some browsers lack it. */
function isWellFormed(text: string): boolean {
  return (text as { isWellFormed?(): boolean }).isWellFormed?.() ?? !/\p{Cs}/u.test(text);
}

function putLongText(bytes: Uint8Array, start: number, text: string): number {
  const { written } = utf8Encoder.encodeInto(text, bytes.subarray(start));
  if (written !== text.length && !isWellFormed(text)) throw loneSurrogate();
  return start + written;
}

/**
 * Puts text as UTF-8 at `start`, and gives its end. The caller reserves three bytes a character
 * and moves the position, so that it can fill in a length before the text.
 */
export function putText({ bytes }: Output, start: number, text: string): number {
  const { length } = text;
  if (length >= LONG) return putLongText(bytes, start, text);
  let position = start;
  for (let i = 0; i < length; i++) {
    let code = text.charCodeAt(i);
    if (code < 0x80) {
      bytes[position++] = code;
      continue;
    }
    if (code < 0x800) bytes[position++] = 0xc0 | (code >> 6);
    else {
      if (code >> 11 !== 0x1b) bytes[position++] = 0xe0 | (code >> 12);
      else {
        code = text.codePointAt(i++)!;
        if (code < 0x10000) throw loneSurrogate();
        bytes[position++] = 0xf0 | (code >> 18);
        bytes[position++] = 0x80 | ((code >> 12) & 0x3f);
      }
      bytes[position++] = 0x80 | ((code >> 6) & 0x3f);
    }
    bytes[position++] = 0x80 | (code & 0x3f);
  }
  return position;
}
