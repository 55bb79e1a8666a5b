import { GettyError } from "../../core/error.js";
import type { Shape } from "../../core/format.js";
import { fitFloat, nearestFloat } from "../../io/binary/floats.js";
import { containerOf } from "../../io/binary/headed-encoder.js";
import { ARRAY, BYTES, MAJOR_BITS, MAP, TAG, TEXT } from "./codes.js";
import { CborEncoder } from "./encoder.js";

interface Entry {
  readonly start: number;
  readonly keyEnd: number;
  readonly end: number;
}

/** The end of an item that this encoder wrote, which is well-formed and has definite lengths. */
function itemEnd(bytes: Uint8Array, start: number): number {
  let position = start;
  for (let due = 1; due > 0; due--) {
    const lead = bytes[position++]!;
    const major = lead & MAJOR_BITS;
    const low = lead - major;
    let argument = low < 24 ? low : 0;
    if (low >= 24)
      for (let size = 1 << (low - 24); size--; ) argument = argument * 256 + bytes[position++]!;
    if (major === BYTES || major === TEXT) position += argument;
    else if (major === ARRAY) due += argument;
    else if (major === MAP) due += argument * 2;
    else if (major === TAG) due++;
  }
  return position;
}

/** The core deterministic encoding of RFC 8949, section 4.2.1. */
export class DeterministicEncoder extends CborEncoder {
  /** For each open container: where the entries of a map start, or undefined for an array. */
  readonly #open: (number[] | undefined)[] = [];

  override writeFloat(value: number, bits: number): void {
    const exact = fitFloat(value, bits);
    const holds = (narrower: number): boolean => Object.is(nearestFloat(exact, narrower), exact);
    super.writeFloat(exact, !holds(32) ? 64 : holds(16) ? 16 : 32);
  }

  override begin(shape: Shape, length: number | undefined): void {
    super.begin(shape, length);
    const isMap = containerOf(shape) === "map";
    if (isMap) this.output.holds++;
    this.#open.push(isMap ? [] : undefined);
  }

  beginElement(): void {
    this.#open.at(-1)?.push(this.output.position);
  }

  override end(shape: Shape, count: number): void {
    const starts = this.#open.pop();
    if (starts) {
      this.#sortEntries(starts);
      this.output.holds--;
    }
    super.end(shape, count);
  }

  /** Orders the entries by the bytes of their keys, which only the finished output can tell. */
  #sortEntries(starts: number[]): void {
    if (starts.length < 2) return;
    const { bytes, position } = this.output;
    const entries = starts.map(
      (start, i): Entry => ({
        start,
        keyEnd: itemEnd(bytes, start),
        end: starts[i + 1] ?? position,
      }),
    );
    // No item is a prefix of another, so keys that agree as far as one goes are the same.
    entries.sort((a, b) => {
      for (let i = a.start, j = b.start; i < a.keyEnd; i++, j++)
        if (bytes[i] !== bytes[j]) return bytes[i]! - bytes[j]!;
      throw new GettyError("DuplicateField", "two keys have the same encoding");
    });
    if (entries.every((entry, i) => entry.start === starts[i])) return;
    const first = starts[0]!;
    const unsorted = bytes.slice(first, position);
    let filled = first;
    for (const { start, end } of entries) {
      bytes.set(unsorted.subarray(start - first, end - first), filled);
      filled += end - start;
    }
  }
}
