import type { Ref } from "../core/emitter.js";

let serial = 0;
let isForbidden = false;

/** Runs the source that `emit` gives, which returns a function. Null where the runtime forbids that. */
export function generate<F>(emit: (ref: Ref) => string): F | null {
  const constants: unknown[] = [];
  const source = emit((value) => `c${constants.push(value) - 1}`);
  const names = constants.map((_, i) => `c${i}`);
  // Emitting links the functions of inner types, which may have found this out.
  if (isForbidden) return null;
  try {
    // The serial number keeps the engine from sharing type feedback between equal sources.
    return new Function("c", `"use strict";const [${names}]=c;\n${source}//${serial++}`)(constants);
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) throw error;
    isForbidden = true;
    return null;
  }
}
