import { invalidValue } from "./faults.js";

/** The parts of Node's `Buffer` that are faster than their portable twins. */
export interface FastBuffer extends Uint8Array {
  toString(encoding?: string, start?: number, end?: number): string;
  write(text: string, offset: number, encoding?: string): number;
}

export const NodeBuffer = (
  globalThis as {
    Buffer?: {
      from(buffer: ArrayBufferLike, offset?: number, length?: number): FastBuffer;
      from(text: string, encoding: string): FastBuffer;
    };
  }
).Buffer;

/** The bytes of a buffer or of a view of one, not a copy. Undefined for anything else. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (value instanceof Uint8Array) return value;
  if (ArrayBuffer.isView(value))
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return value instanceof ArrayBuffer ? new Uint8Array(value) : undefined;
}

export function toBase64(bytes: Uint8Array): string {
  if (NodeBuffer)
    return NodeBuffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("base64");
  let binary = "";
  for (const byte of bytes) binary += String.fromCharCode(byte);
  return btoa(binary);
}

/** Takes only the canonical spelling: the platform's decoders drop what they do not understand. */
export function fromBase64(text: string): Uint8Array {
  try {
    const bytes = NodeBuffer
      ? new Uint8Array(NodeBuffer.from(text, "base64"))
      : Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
    if (toBase64(bytes) === text) return bytes;
  } catch {
    // `atob` refuses some of what the comparison refuses.
  }
  throw invalidValue("padded base64");
}
