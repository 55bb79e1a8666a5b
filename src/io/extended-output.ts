import { GettyError } from "../core/error.js";
import { OutputBuffer } from "./output.js";

/** The buffer that an encoder writes to. It grows, or drains into the caller's writer. */
export interface Output {
  /** The buffer. `reserve` and the `write` methods may replace it. */
  readonly bytes: Uint8Array;
  /** A view of `bytes`. */
  readonly view: DataView;
  /** Where the next byte goes. */
  position: number;
  /** While this is above zero nothing drains, so positions stay valid and bytes can be patched. */
  holds: number;
  /** Makes room for `size` bytes at `position`. */
  reserve(size: number): void;
  /** Appends one byte. */
  writeByte(byte: number): void;
  /** Appends bytes. */
  writeBytes(bytes: Uint8Array): void;
  /** Appends text as UTF-8. Half a surrogate pair, which UTF-8 cannot hold, is an `Encoding` error. */
  writeText(text: string): void;
}

/** The most that a writer is given at once. */
export const CHUNK_SIZE = 2 ** 16;

/** All of {@link Output}: the buffer with what other formats than JSON, and writers, need. */
export class ExtendedOutput extends OutputBuffer implements Output {
  holds = 0;

  /** `sink` takes chunks that are valid only during the call. */
  constructor(
    asText = false,
    readonly sink?: (chunk: Uint8Array) => void,
  ) {
    super(asText);
    if (sink) this.limit = 0;
  }

  protected override makeRoom(size: number): void {
    if (this.sink && !this.holds && this.position + size > CHUNK_SIZE) this.#drain();
    super.makeRoom(size);
    if (this.sink) this.limit = Math.min(this.limit, CHUNK_SIZE);
  }

  #drain(): void {
    const { bytes, position } = this;
    this.position = 0;
    for (let start = 0; start < position; start += CHUNK_SIZE) {
      this.sink!(bytes.subarray(start, Math.min(position, start + CHUNK_SIZE)));
    }
  }

  writeBytes(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.position);
    this.position += bytes.length;
  }

  writeText(text: string): void {
    if (/\p{Cs}/u.test(text))
      throw new GettyError("Encoding", "the string has half a surrogate pair");
    if (this.holds) this.writeUtf8(text);
    else this.writeWellFormed(text);
  }

  override finish(): string | Uint8Array | undefined {
    if (!this.sink) return super.finish();
    this.#drain();
    return undefined;
  }
}
