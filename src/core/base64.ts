import * as portable from "./base64-portable.js";
import { NodeBuffer } from "./node-buffer.js";

// Quicker with `Buffer` than the portable twin, which stands in for this module in a bundle for browsers.

export function toBase64(bytes: Uint8Array): string {
  if (!NodeBuffer) return portable.toBase64(bytes);
  return NodeBuffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("base64");
}

export function decodeBase64(text: string): Uint8Array {
  return NodeBuffer ? new Uint8Array(NodeBuffer.from(text, "base64")) : portable.decodeBase64(text);
}
