import type { Fault, PathKey } from "../error.js";
import { typeFault } from "../faults.js";
import type { Token, Want } from "../format.js";
import type { Plan } from "../plan.js";
import { CURSOR } from "./cursor-key.js";
import { endsCall, joinFaults, takeFaults } from "./held-faults.js";
import type { Reading } from "./reading.js";
import { FOUND } from "./visit-scalar.js";

// What a collector calls: the generated reader for `errors: "all"`. A throw takes longer than reading
// a small object, so a collector gives `REFUSED` for a wrong value and leaves the faults in the
// cursor. Whatever it does throw has the whole value read again on the visitor route.

/** Stands for a value that has faults. The decoder is behind it, unless the call `isFull`. */
export const REFUSED: unique symbol = Symbol();

/** The tokens that are a whole value. */
const SCALARS: readonly (Token | undefined)[] = ["null", "bool", "int", "float", "string", "bytes"];

/** Gives up a value whose faults have been counted. */
export function passOn(reading: Reading, faults: Fault[]): typeof REFUSED {
  reading[CURSOR].refused = faults;
  return REFUSED;
}

/** Gives up the value that began at `start` for new faults, or throws them if the call has to end. */
export function refuse(reading: Reading, faults: Fault[], start: number): typeof REFUSED {
  for (const fault of faults) fault.offset ??= start;
  reading[CURSOR].refusedCount += faults.length;
  if (endsCall(faults.at(-1)!, true)) throw joinFaults(faults);
  return passOn(reading, faults);
}

/** Adds the faults of what was refused last to those that a container holds. */
export function holdRefused(reading: Reading, held: Fault[] | undefined, step?: PathKey): Fault[] {
  const { refused } = reading[CURSOR];
  for (const fault of refused!) {
    if (step !== undefined) fault.path = [step, ...fault.path];
    held?.push(fault);
  }
  return held ?? refused!;
}

/** Whether `maxIssues` leaves no room for another fault, so that nothing more is read. */
export function isFull(reading: Reading): boolean {
  return reading[CURSOR].refusedCount + 1 > reading.settings.maxIssues!;
}

/** Whether the decoder's next value is a scalar. `token` is its first, if that has been read. */
export function isAtScalar(reading: Reading, want: Want, token: Token | undefined): boolean {
  return SCALARS.includes(token ?? reading[CURSOR].peek(want));
}

/** The fault for a token that the type is known to refuse. */
function wrongToken(reading: Reading, plan: Plan, held: Token | undefined): Fault | undefined {
  const { want, hint, tokens, expecting } = plan.defaultBlock.opening!;
  const token = expecting && (held ?? reading[CURSOR].peek(want, hint));
  // The decoder has its own names for native values.
  if (!token || token === "native" || tokens.includes(token)) return undefined;
  return typeFault(expecting, FOUND[token]);
}

/**
 * Reads the decoder's next value on the visitor route, with no block, and passes it if it is wrong.
 * A `token` that has been read from `start` must be a whole value.
 */
export function visitOrRefuse(
  reading: Reading,
  plan: Plan,
  depth: number,
  token?: Token,
  start: number = reading.input.position,
): unknown {
  const fault = wrongToken(reading, plan, token);
  if (fault) refuse(reading, [fault], start);
  else {
    const cursor = reading[CURSOR];
    const before = cursor.save();
    cursor.budget = { left: reading.settings.maxIssues! };
    try {
      return reading.visitAt(plan, depth, token, start);
    } catch (thrown) {
      refuse(reading, takeFaults(thrown), start);
      cursor.restore(before);
    } finally {
      cursor.budget = undefined;
    }
  }
  if (!(token || isFull(reading))) reading.skipAt(depth);
  return REFUSED;
}
