import { type Scratch, takeScratch } from "./scratch.js";
import { utf8Decoder, utf8Encoder } from "./text.js";

/** Room behind the input for its closing zero, and for reads of several bytes that reach it. */
export const PADDING = 16;

/**
 * Text as one byte a UTF-16 code unit, and a closing zero. It serves a syntax that is all ASCII,
 * so any other code unit only has to be some byte above 0x7f. Unlike in UTF-8, an index into the
 * bytes is an index into the text.
 */
export function narrowText(text: string): Scratch {
  const { length } = text;
  const scratch = takeScratch(length + PADDING);
  const { bytes } = scratch;
  // With room to spare, only ASCII makes as many bytes as it has code units.
  if (utf8Encoder.encodeInto(text, bytes).written !== length)
    for (let i = 0; i < length; i++) bytes[i] = Math.min(text.charCodeAt(i), 0xff);
  bytes[length] = 0;
  return scratch;
}

/** Encodes text as UTF-8 at `start`, where it has room. Gives the number of bytes. */
export function encodeText({ bytes }: Scratch, text: string, start: number): number {
  return utf8Encoder.encodeInto(text, bytes.subarray(start)).written;
}

/** Decodes the first `length` bytes, which are valid UTF-8. */
export function textIn({ bytes }: Scratch, length: number): string {
  return utf8Decoder.decode(bytes.subarray(0, length));
}
