import { putFraction } from "./put-fraction.js";
import { scanNumeral } from "./scan-numeral.js";
import { shortcuts } from "./shortcuts.js";

/** Gives `type`, which has floats among its values, and turns on the shortcuts for them. */
export function withShortcuts<S>(type: S): S {
  shortcuts.scan = scanNumeral;
  shortcuts.put = putFraction;
  return type;
}
