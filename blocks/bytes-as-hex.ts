import type * as t from "getty-ts";
import { bytesAsText } from "./shared/bytes-as-text.js";

const DIGITS = "0123456789abcdef";

function encode(bytes: Uint8Array): string {
  const codes = new Uint8Array(bytes.length * 2);
  for (let i = 0; i < bytes.length; i++) {
    codes[2 * i] = DIGITS.charCodeAt(bytes[i]! >> 4);
    codes[2 * i + 1] = DIGITS.charCodeAt(bytes[i]! & 15);
  }
  return new TextDecoder().decode(codes);
}

/** Letters of either case have bit 6 set and count from 1 in their low bits. */
const digitValue = (code: number): number => (code & 15) + (code >> 6) * 9;

function decode(text: string): Uint8Array | undefined {
  if (text.length % 2 || /[^\da-fA-F]/.test(text)) return undefined;
  return new Uint8Array(text.length / 2).map(
    (_, i) => digitValue(text.charCodeAt(2 * i)) * 16 + digitValue(text.charCodeAt(2 * i + 1)),
  );
}

/** Writes bytes as lower-case hexadecimal, and reads either case. */
export const bytesAsHex: t.Block<Uint8Array> = /* @__PURE__ */ bytesAsText(
  "pairs of hexadecimal digits",
  encode,
  decode,
);
