import { bytesOf } from "../core/bytes.js";
import { type GettyError, startingAt } from "../core/error.js";
import { limitExceeded, mismatch } from "../core/faults.js";
import { decodeText, detectEncoding, type Encoding, utf8Encoder } from "./text.js";

/** What reading takes: bytes, or in a text format a string too. */
export type Input<Slice = string> = Slice | Uint8Array | ArrayBuffer;

export function asBytes(input: unknown): Uint8Array {
  const bytes = bytesOf(input);
  if (!bytes) throw mismatch("bytes or, in a text format, a string as input", input);
  return bytes;
}

/** The input of one call as its format reads it, and the way from an index in that to a place. */
export class Source {
  /** Text without its byte-order mark, or bytes. */
  slice: string | Uint8Array = "";
  /** The byte-order mark, if there was one. */
  mark = "";
  /** Undefined if the input was a string. */
  encoding: Encoding | undefined = undefined;

  load(input: unknown, isText: boolean, maxBytes: number): void {
    let slice = isText && typeof input === "string" ? input : asBytes(input);
    let fault: GettyError | undefined;
    const { length } = slice;
    if (
      length > maxBytes ||
      (typeof slice === "string" &&
        length * 3 > maxBytes &&
        utf8Encoder.encode(slice).length > maxBytes)
    )
      throw limitExceeded("maxBytes", maxBytes);
    if (isText && typeof slice !== "string") {
      this.encoding = detectEncoding(slice);
      [slice, fault] = decodeText(slice, this.encoding);
    }
    if (slice[0] === "\ufeff") {
      this.mark = "\ufeff";
      slice = slice.slice(1);
    }
    this.slice = slice;
    if (fault) throw startingAt(fault, slice.length);
  }

  /** Gives an error the place of an index into the slice, with its offset in the input's own units. */
  locate(error: GettyError, index: number | undefined): void {
    const { slice } = this;
    error.offset = index;
    if (index === undefined || typeof slice !== "string") return;
    const before = this.mark + slice.slice(0, index);
    error.offset =
      this.encoding === "UTF-8"
        ? utf8Encoder.encode(before).length
        : before.length * (this.encoding ? 2 : 1);
    error.line = error.column = 1;
    for (let i = 0; i < index; i++, error.column++) {
      if (slice[i] === "\n" || (slice[i] === "\r" && slice[i + 1] !== "\n")) {
        error.line++;
        error.column = 0;
      }
    }
  }
}
