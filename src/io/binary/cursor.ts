import { GettyError } from "../../core/error.js";
import type { Token, Want } from "../../core/format.js";
import { narrowInteger } from "../../core/integers.js";
import { wholeAsInteger } from "./floats.js";
import { decodeUtf8 } from "./read-text.js";

export function unexpectedEnd(offset?: number): GettyError {
  return new GettyError("UnexpectedEnd", "the input ends before the value does", { offset });
}

/** What every binary decoder does alike. Nothing is read or allocated before its bytes are seen. */
export class ByteCursor {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly end: number;
  position = 0;
  value: unknown;

  constructor(input: Uint8Array) {
    this.bytes = input;
    this.view = new DataView(input.buffer, input.byteOffset, input.length);
    this.end = input.length;
  }

  /** Passes over `size` bytes, and gives their start. */
  take(size: number): number {
    const start = this.position;
    if (size > this.end - start) throw unexpectedEnd();
    this.position = start + size;
    return start;
  }

  peekByte(): number {
    if (this.position >= this.end) throw unexpectedEnd(this.position);
    return this.bytes[this.position]!;
  }

  /** A big-endian unsigned integer of 1, 2 or 4 bytes. */
  takeUint(size: number): number {
    const start = this.take(size);
    if (size === 1) return this.bytes[start]!;
    return size === 2 ? this.view.getUint16(start) : this.view.getUint32(start);
  }

  /** A 64-bit integer, as a `number` if it is safe. */
  takeInt64(signed: boolean, littleEndian = false): number | bigint {
    const { view } = this;
    const start = this.take(8);
    const high = view.getUint32(littleEndian ? start + 4 : start, littleEndian);
    const low = view.getUint32(littleEndian ? start : start + 4, littleEndian);
    const value = (signed ? high | 0 : high) * 2 ** 32 + low;
    if (Number.isSafeInteger(value)) return value;
    return narrowInteger(view[signed ? "getBigInt64" : "getBigUint64"](start, littleEndian));
  }

  takeText(size: number): string {
    const start = this.take(size);
    return decodeUtf8(this.bytes, start, start + size);
  }

  /** The next bytes, valid only until the call ends. */
  borrowBytes(size: number): Uint8Array {
    return this.bytes.subarray(this.take(size), this.position);
  }

  /** A copy of the next bytes. `slice` would not do: a `Buffer`'s shares its memory. */
  takeBytes(size: number): Uint8Array {
    return new Uint8Array(this.borrowBytes(size));
  }

  found(token: Token, value: unknown): Token {
    this.value = value;
    return token;
  }

  /** Other writers spell large integers as floats, so a whole one is an integer if one is wanted. */
  foundFloat(value: number, want: Want): Token {
    return (want === "int" || want === "enum") && Number.isInteger(value)
      ? this.found("int", wholeAsInteger(value))
      : this.found("float", value);
  }

  /** Where every value takes a byte or more, a count that the input cannot back fails at once. */
  foundContainer(token: "seq" | "map", count: number): Token {
    if ((token === "map" ? count * 2 : count) > this.end - this.position) throw unexpectedEnd();
    return this.found(token, count);
  }

  mark(): unknown {
    return this.position;
  }

  rewind(mark: unknown): void {
    this.position = mark as number;
  }

  finish(): void {
    if (this.position < this.end) {
      throw new GettyError("Syntax", "expected the end of the input, found more bytes", {
        offset: this.position,
      });
    }
  }
}
