import { limitExceeded } from "../../core/faults.js";
import { narrowInteger } from "../../core/integers.js";

/** The powers of ten that a double holds exactly. */
export const POWERS_OF_TEN: Float64Array = /* @__PURE__ */ Float64Array.from(
  { length: 23 },
  (_, i) => Number(`1e${i}`),
);

/** The rounding error of `a * b`, exactly (Dekker): halves of 26 bits multiply without rounding. */
export function productError(a: number, b: number, product: number): number {
  const aSplit = a * 134217729;
  const bSplit = b * 134217729;
  const aHigh = aSplit - (aSplit - a);
  const bHigh = bSplit - (bSplit - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** The double nearest to `(high * scale + low) / power`, or NaN when too near a tie to tell. */
export function divideExactly(high: number, scale: number, low: number, power: number): number {
  const whole = high * scale;
  const quotient = whole / power;
  const back = quotient * power;
  const correction =
    (whole -
      back -
      productError(quotient, power, back) +
      (productError(high, scale, whole) + low)) /
    power;
  const margin = quotient * 1e-26;
  const result = quotient + (correction + margin);
  return result === quotient + (correction - margin) ? result : NaN;
}

/** The integer that a number's text spells exactly, such as `1.0` or `1e3`, if it spells one. */
export function exactInteger(
  text: string,
  maxDigits: number,
  offset: number,
): number | bigint | undefined {
  const [, sign, whole, fraction = "", exponent = 0] = /^(-?)(\d*)\.?(\d+)?(?:e(.*))?$/i.exec(
    text,
  )!;
  const digits = (whole + fraction).replace(/^0+/, "");
  const length = digits.length - fraction.length + Number(exponent);
  if (!digits) return 0;
  if (length < 1 || /[1-9]/.test(digits.slice(length))) return undefined;
  if (length > maxDigits) throw limitExceeded("maxDigits", maxDigits, offset);
  return narrowInteger(BigInt(sign + digits.slice(0, length).padEnd(length, "0")));
}
