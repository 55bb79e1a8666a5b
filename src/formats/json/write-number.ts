import { invalidValue } from "../../core/faults.js";
import type { OutputBuffer } from "../../io/output.js";
import { POWERS_OF_TEN, productError } from "./decimal.js";

/** The four ASCII digits of a number below 10,000, as a little-endian word. */
function fourDigits(value: number): number {
  const hundreds = Math.imul(value, 5243) >>> 19;
  const pairs = hundreds | ((value - hundreds * 100) << 16);
  const tens = (Math.imul(pairs, 103) >>> 10) & 0x000f000f;
  return tens | ((pairs - tens * 10) << 8) | 0x30303030;
}

function putEightDigits(view: DataView, position: number, value: number): void {
  const upper = (value / 10000) | 0;
  view.setInt32(position, fourDigits(upper), true);
  view.setInt32(position + 4, fourDigits(value - upper * 10000), true);
}

/** Puts a number below 10^8 without leading zeros, and gives the position behind it. */
function putLeadingDigits(view: DataView, position: number, value: number): number {
  const upper = (value / 10000) | 0;
  const lead = upper || value;
  const zeros = lead < 100 ? (lead < 10 ? 3 : 2) : lead < 1000 ? 1 : 0;
  view.setInt32(position, fourDigits(lead) >>> (zeros * 8), true);
  if (!upper) return position + 4 - zeros;
  view.setInt32(position + 4 - zeros, fourDigits(value - upper * 10000), true);
  return position + 8 - zeros;
}

export function writeSafeInteger(output: OutputBuffer, value: number): void {
  output.reserve(20);
  const { view } = output;
  let { position } = output;
  if (value < 0) view.setUint8(position++, 0x2d);
  const magnitude = Math.abs(value);
  if (magnitude < 1e8) output.position = putLeadingDigits(view, position, magnitude | 0);
  else {
    const upper = Math.floor(magnitude / 1e8);
    position = putLeadingDigits(view, position, upper | 0);
    putEightDigits(view, position, (magnitude - upper * 1e8) | 0);
    output.position = position + 8;
  }
}

const double = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/**
 * Writes the shortest digits that read back as `value`, a fraction between 1e-5 and 1e15, as
 * `String` would. It scales the value to 17 digits exactly and takes the first rounding, to 15,
 * 16 or 17 digits, that stays within half a unit in the last place. Near a tie it gives up.
 */
function writeFraction(output: OutputBuffer, value: number): boolean {
  const magnitude = Math.abs(value);
  double.setFloat64(0, magnitude);
  const exponent = double.getInt32(0) >> 20;
  // 1233 / 4096 is log10(2).
  let decimals = 16 - (((exponent - 1023) * 1233) >> 12);
  if (magnitude * POWERS_OF_TEN[decimals]! >= 1e17) decimals--;
  const power = POWERS_OF_TEN[decimals]!;
  const scaled = magnitude * power;
  double.setInt32(0, (exponent - 53) << 20);
  double.setInt32(4, 0);
  const tolerance = double.getFloat64(0) * power;
  let upper = Math.floor(scaled / 1e8);
  const rest = scaled - upper * 1e8 + productError(magnitude, power, scaled);
  let lower = 0;
  for (let step = 100; ; step /= 10) {
    lower = Math.floor(rest / step + 0.5) * step;
    const distance = Math.abs(lower - rest);
    if (distance > tolerance + 1e-6) continue;
    if (distance > Math.min(tolerance, step / 2) - 1e-6) return false;
    break;
  }
  const carry = lower < 0 ? -1 : lower >= 1e8 ? 1 : 0;
  upper += carry;
  lower -= carry * 1e8;
  if (!(upper >= 1e8 && upper < 1e9)) return false;
  output.reserve(32);
  const { bytes, view } = output;
  let start = output.position;
  if (value < 0) bytes[start++] = 0x2d;
  const wholeDigits = 17 - decimals;
  // The digits go one place to the right, and those before the point then move back.
  const first = wholeDigits > 0 ? start + 1 : start + 2 - wholeDigits;
  // "0.000000"
  view.setInt32(start, 0x302e3030);
  view.setInt32(start + 4, 0x30303030);
  const lead = (upper / 1e8) | 0;
  bytes[first] = 0x30 + lead;
  putEightDigits(view, first + 1, (upper - lead * 1e8) | 0);
  putEightDigits(view, first + 9, lower | 0);
  if (wholeDigits > 0) {
    for (let i = 0; i < wholeDigits; i++) bytes[start + i] = bytes[start + i + 1]!;
    bytes[start + wholeDigits] = 0x2e;
  }
  let end = lower ? first + 17 : first + 9;
  while (bytes[end - 1] === 0x30) end--;
  output.position = end;
  return true;
}

export function writeNumber(output: OutputBuffer, value: number): void {
  const magnitude = Math.abs(value);
  if (magnitude < 1e15) {
    if (Number.isInteger(value)) {
      if (Object.is(value, -0)) output.writeByte(0x2d);
      writeSafeInteger(output, value);
      return;
    }
    if (magnitude >= 1e-5 && writeFraction(output, value)) return;
  } else if (!Number.isFinite(value))
    throw invalidValue("a finite number", "JSON has no NaN or Infinity; see nonFiniteAsStrings");
  output.writeWellFormed(`${value}`);
}
