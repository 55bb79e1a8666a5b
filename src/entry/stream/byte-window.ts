import { asBytes } from "../../io/source.js";

/** What a reader yields in place of an item when it needs another chunk. */
export const MORE: unique symbol = /* @__PURE__ */ Symbol();

/** A reader of items, written as if its input never made it wait. */
export type ItemReader<Result = void> = Generator<unknown, Result, undefined>;

/** The most that is taken from a chunk at once, and so about all that a kept item can pin. */
export const PIECE_SIZE = 2 ** 16;

const INITIAL_SIZE = 2 ** 10;

/** The part of a stream that has arrived and is not yet read. */
export class ByteWindow {
  bytes: Uint8Array = new Uint8Array(INITIAL_SIZE);
  length = 0;
  /** How many bytes came before `bytes[0]`. */
  dropped = 0;
  /** How many bytes have been taken from the source. */
  received = 0;
  /** Whether the window holds all that is left of the stream. */
  isLast = false;
  #chunk: string | Uint8Array = "";
  #taken = 0;
  #hasEnded = false;

  constructor(readonly onProgress: ((bytes: number) => void) | undefined) {}

  /** Answers `MORE` with a chunk, which is copied before the next is asked for. */
  supply(chunk: unknown): void {
    this.#chunk = this.check(chunk);
    this.#taken = 0;
  }

  /** Answers `MORE` with the end of the stream. */
  end(): void {
    this.#hasEnded = true;
  }

  /** Takes in the next piece of the stream, or sets `isLast`. */
  *fill(): ItemReader {
    while (this.#taken === this.#chunk.length && !this.#hasEnded) yield MORE;
    const chunk = this.#chunk;
    const start = this.#taken;
    this.#taken = Math.min(chunk.length, start + PIECE_SIZE);
    this.isLast = start === chunk.length;
    this.take(
      typeof chunk === "string"
        ? chunk.slice(start, this.#taken)
        : chunk.subarray(start, this.#taken),
    );
    if (!this.isLast) this.onProgress?.(this.received);
  }

  /** Forgets the first `count` bytes. */
  drop(count: number): void {
    const rest = this.bytes.subarray(count, this.length);
    this.dropped += count;
    this.length = rest.length;
    // One huge item must not keep its memory for the rest of the stream.
    if (this.bytes.length > 64 * PIECE_SIZE && rest.length < PIECE_SIZE) this.bytes = rest.slice();
    else this.bytes.copyWithin(0, count, count + rest.length);
  }

  protected check(chunk: unknown): string | Uint8Array {
    return asBytes(chunk);
  }

  protected take(piece: string | Uint8Array): void {
    this.received += piece.length;
    this.append(piece as Uint8Array);
  }

  protected append(piece: Uint8Array): void {
    this.reserve(piece.length).set(piece, this.length);
    this.length += piece.length;
  }

  protected reserve(size: number): Uint8Array {
    const { bytes, length } = this;
    if (length + size > bytes.length) {
      this.bytes = new Uint8Array(Math.max(length + size, bytes.length * 2));
      this.bytes.set(bytes.subarray(0, length));
    }
    return this.bytes;
  }
}
