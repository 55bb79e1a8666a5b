import { returnScratch, type Scratch, takeScratch } from "./scratch.js";
import { encodeText, textIn } from "./text-bytes.js";

/** A growing buffer for one result. */
export class OutputBuffer {
  #scratch: Scratch = takeScratch(1);
  bytes: Uint8Array<ArrayBuffer> = this.#scratch.bytes;
  view: DataView = this.#scratch.view;
  position = 0;
  /** The position past which `reserve` has work to do. */
  limit: number = this.bytes.length;
  /** Where the result is to be a string: the text that comes before the buffered bytes. */
  text: string | undefined;

  constructor(asText = false) {
    this.text = asText ? "" : undefined;
  }

  reserve(size: number): void {
    if (this.position + size > this.limit) this.makeRoom(size);
  }

  protected makeRoom(size: number): void {
    const needed = this.position + size;
    if (needed > this.bytes.length) {
      const larger = takeScratch(Math.max(needed, this.bytes.length * 2));
      larger.bytes.set(this.bytes.subarray(0, this.position));
      this.#scratch = larger;
      this.bytes = larger.bytes;
      this.view = larger.view;
    }
    this.limit = this.bytes.length;
  }

  writeByte(byte: number): void {
    this.reserve(1);
    this.bytes[this.position++] = byte;
  }

  /** Appends text that is known to have no lone surrogate. */
  writeWellFormed(text: string): void {
    const { length } = text;
    if (length < 40) {
      // A native call costs as much as some forty characters copied by hand.
      this.reserve(length);
      const { bytes, position } = this;
      let i = 0;
      for (; i < length && text.charCodeAt(i) < 0x80; i++) bytes[position + i] = text.charCodeAt(i);
      if (i === length) {
        this.position += length;
        return;
      }
    }
    if (this.text === undefined) this.writeUtf8(text);
    else {
      // Encoding the text only to decode it again would be the slowest part of the call.
      this.text = this.#toText() + text;
      this.position = 0;
    }
  }

  protected writeUtf8(text: string): void {
    this.reserve(text.length * 3);
    this.position = this.putUtf8(text, this.position);
  }

  /** Encodes text into room that is reserved, and gives the position behind it. */
  putUtf8(text: string, start: number): number {
    return start + encodeText(this.#scratch, text, start);
  }

  #toText(): string {
    return this.text + textIn(this.#scratch, this.position);
  }

  /** The result, as text or as bytes. */
  finish(): string | Uint8Array | undefined {
    if (this.text !== undefined) return this.#toText();
    // Unlike `slice`, the constructor does not clear the new memory first.
    return new Uint8Array(this.bytes.subarray(0, this.position));
  }

  release(): void {
    returnScratch(this.#scratch);
    // A serializer that a block kept must not write into memory that another call now owns.
    this.limit = this.position = 0;
    this.bytes = NO_BYTES;
  }
}

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
