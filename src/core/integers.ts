import { limitExceeded } from "./faults.js";

/** An integer as visitors get it: a `number` if it is safe. */
export function narrowInteger(value: bigint): number | bigint {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : value;
}

/** Reads plain decimal digits exactly. Gives undefined for any other text. */
export function parseInteger(text: string, maxDigits: number): number | bigint | undefined {
  if (!/^-?(0|[1-9]\d*)$/.test(text)) return undefined;
  if (text.length - Number(text[0] === "-") > maxDigits)
    throw limitExceeded("maxDigits", maxDigits);
  return text.length < 16 ? Number(text) + 0 : narrowInteger(BigInt(text));
}
