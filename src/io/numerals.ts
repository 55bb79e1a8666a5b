import { limitExceeded, overflow } from "../core/faults.js";
import type { Want } from "../core/format.js";
import { exactInteger, narrowInteger } from "../core/integers.js";

/** Where a decoder keeps the value of its last token. */
interface Holder {
  value: unknown;
}

const SHORT_INTEGER = /^[+-]?\d{1,15}$/;
const RADIX_PREFIX = /^[+-]?0[xob]/i;

export function checkDigits(count: number, maxDigits: number, offset: number): void {
  if (count > maxDigits) throw limitExceeded("maxDigits", maxDigits, offset);
}

/** The integer that a literal spells without a point or an exponent, if it does. */
function plainInteger(literal: string, maxDigits: number, offset: number): bigint | undefined {
  const unsigned = literal.replace(/^[+-]/, "");
  const hasRadix = RADIX_PREFIX.test(unsigned);
  if (!hasRadix && /\D/.test(unsigned)) return undefined;
  checkDigits(unsigned.length - (hasRadix ? 2 : 0), maxDigits, offset);
  return literal[0] === "-" ? -BigInt(unsigned) : BigInt(unsigned);
}

/**
 * Turns a well-formed number into a token by the rules of JSON's reader, and leaves its value in
 * `decoder`. `literal` has no separators; it may have a sign, and `0x`, `0o` or `0b`.
 */
export function readNumeral(
  decoder: Holder,
  literal: string,
  want: Want,
  maxDigits: number,
  offset: number,
): "int" | "float" {
  const wantsInteger = want === "int" || want === "enum";
  let integer: number | bigint | undefined;
  if (literal.length <= maxDigits && SHORT_INTEGER.test(literal)) integer = Number(literal) + 0;
  else {
    integer = plainInteger(literal, maxDigits, offset);
    if (integer !== undefined) integer = narrowInteger(integer);
    else {
      if (literal.length > maxDigits)
        checkDigits(literal.replace(/[eE].*|[^\deE]/g, "").length, maxDigits, offset);
      if (wantsInteger) integer = exactInteger(literal.replace(/^\+/, ""), maxDigits, offset);
    }
  }
  const isNegativeZero = integer === 0 && literal[0] === "-" && !wantsInteger;
  if (integer !== undefined && want !== "float" && !isNegativeZero) {
    decoder.value = integer;
    return "int";
  }
  decoder.value = checkFinite(isNegativeZero ? -0 : Number(integer ?? literal), want);
  return "float";
}

/** Refuses digits that are too large for a double, unless they are only being skipped. */
export function checkFinite(value: number, want: Want): number {
  if (!Number.isFinite(value) && want !== "ignored") throw overflow("f64");
  return value;
}

/** The shortest digits of a finite float, with a point so that it does not read as an integer. */
export function floatText(value: number): string {
  const text = Object.is(value, -0) ? "-0" : `${value}`;
  return text.includes(".") ? text : text.replace(/e|$/, ".0$&");
}
