import { invalidValue } from "../../core/faults.js";
import type { OutputBuffer } from "../../io/output.js";
import { putDigits } from "../../types/decimal/digits.js";
import { shortcuts } from "../../types/decimal/shortcuts.js";

export function writeSafeInteger(output: OutputBuffer, value: number): void {
  output.reserve(20);
  const { view } = output;
  let { position } = output;
  if (value < 0) view.setUint8(position++, 0x2d);
  const magnitude = Math.abs(value);
  const upper = magnitude < 1e8 ? 0 : Math.floor(magnitude / 1e8);
  if (upper) position = putDigits(view, position, upper | 0);
  output.position = putDigits(view, position, (magnitude - upper * 1e8) | 0, upper > 0);
}

export function writeNumber(output: OutputBuffer, value: number): void {
  if (Number.isSafeInteger(value)) {
    if (Object.is(value, -0)) output.writeByte(0x2d);
    writeSafeInteger(output, value);
    return;
  }
  output.reserve(32);
  const end = shortcuts.put?.(output.bytes, output.view, output.position, value);
  if (end) output.position = end;
  else if (Number.isFinite(value)) output.writeWellFormed(`${value}`);
  else throw invalidValue("a finite number", "JSON has no NaN or Infinity; see nonFiniteAsStrings");
}
