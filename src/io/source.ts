import type { GettyError } from "../core/error.js";
import { limitExceeded, mismatch } from "../core/faults.js";
import { decodeText, detectEncoding, lineAndColumn, type TextLayout, utf8Encoder } from "./text.js";

/** What reading takes: bytes, or in a text format a string too. */
export type Input<Slice = string> = Slice | Uint8Array | ArrayBuffer;

export function asBytes(input: unknown): Uint8Array {
  if (input instanceof Uint8Array) return input;
  if (ArrayBuffer.isView(input))
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  throw mismatch("a Uint8Array, an ArrayBuffer or, in a text format, a string as input", input);
}

/** The input of one call as its format reads it, and the way from an index in that to a place. */
export class Source {
  /** Text without its byte-order mark, or bytes. */
  slice: string | Uint8Array = "";
  /** The text as UTF-8, where the input had it so. */
  utf8: Uint8Array | undefined;
  /** Undefined if the input was a string. */
  #layout: TextLayout | undefined;
  #skipped = 0;

  load(input: unknown, isText: boolean, maxBytes: number): void {
    if (isText && typeof input === "string") {
      const { length } = input;
      if (
        length * 3 > maxBytes &&
        (length > maxBytes || utf8Encoder.encode(input).length > maxBytes)
      ) {
        throw limitExceeded("maxBytes", maxBytes);
      }
      this.#skipped = input.charCodeAt(0) === 0xfeff ? 1 : 0;
      this.slice = this.#skipped ? input.slice(1) : input;
      return;
    }
    let bytes = asBytes(input);
    if (bytes.length > maxBytes) throw limitExceeded("maxBytes", maxBytes);
    if (!isText) {
      this.slice = bytes;
      return;
    }
    this.#layout = detectEncoding(bytes);
    const { encoding, start } = this.#layout;
    this.#skipped = start;
    if (start) bytes = bytes.subarray(start);
    if (encoding === "utf-8") this.utf8 = bytes;
    this.slice = decodeText(bytes, encoding, (before) => {
      this.slice = before;
    });
  }

  /** Gives an error the place of an index into the slice, with its offset in the input's own units. */
  locate(error: GettyError, index: number | undefined): void {
    const { slice } = this;
    error.offset = index;
    if (index === undefined || typeof slice !== "string") return;
    Object.assign(error, lineAndColumn(slice, index));
    error.offset =
      this.#skipped +
      (this.utf8
        ? utf8Encoder.encode(slice.slice(0, index)).length
        : this.#layout
          ? index * 2
          : index);
  }
}
