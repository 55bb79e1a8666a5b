import { limitExceeded } from "./faults.js";

/** An integer as visitors get it: a `number` if it is safe. */
export function narrowInteger(value: bigint): number | bigint {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : value;
}

/** Reads plain decimal digits exactly. Gives undefined for any other text. */
export function parseInteger(text: string, maxDigits: number): number | bigint | undefined {
  if (!/^-?(0|[1-9]\d*)$/.test(text)) return undefined;
  return text.length < 16 && text.length <= maxDigits
    ? Number(text) + 0
    : exactInteger(text, maxDigits);
}

/** The integer that a number's text spells exactly, such as `1.0` or `1e3`, if it spells one. */
export function exactInteger(
  text: string,
  maxDigits: number,
  offset?: number,
): number | bigint | undefined {
  const [, sign, whole, fraction = "", exponent = 0] = /^(-?)(\d*)\.?(\d+)?(?:e(.*))?$/i.exec(
    text,
  )!;
  const digits = (whole + fraction).replace(/^0+/, "");
  const length = digits.length - fraction.length + Number(exponent);
  if (!digits) return 0;
  if (length < 1 || /[1-9]/.test(digits.slice(length))) return undefined;
  if (length > maxDigits) throw limitExceeded("maxDigits", maxDigits, offset);
  return narrowInteger(
    BigInt(sign + digits.slice(0, length)) * 10n ** BigInt(Math.max(0, length - digits.length)),
  );
}
