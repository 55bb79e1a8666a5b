import { putFraction } from "./put-fraction.js";
import { recallKey } from "./recent-keys.js";
import { scanNumeral } from "./scan-numeral.js";
import { shortcuts } from "./shortcuts.js";

// These give back their argument, so that a bundler keeps the call exactly if it keeps the type.

export function withQuickDoubles<S>(type: S): S {
  shortcuts.scan = scanNumeral;
  shortcuts.put = putFraction;
  return type;
}

export function withKeyCache<S>(type: S): S {
  shortcuts.recall = recallKey;
  return type;
}
