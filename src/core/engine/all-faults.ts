import type { Fault } from "../error.js";
import type { Decoder, Encoder } from "../format.js";
import type { Settings } from "../options.js";
import type { Plan } from "../plan.js";
import { CURSOR } from "./cursor-key.js";
import { endsCall, joinFaults, takeFaults } from "./held-faults.js";
import { Reading } from "./reading.js";
import { REFUSED } from "./refusals.js";
import { Writing } from "./writing.js";

// `errors: "all"`. A quick pass comes first, so that valid data costs no more. If it throws, the
// value goes through the visitor route again, whose containers then hold their faults.

/** A value, or the faults that were found in its place. */
export type Outcome =
  { readonly value: unknown; readonly faults?: undefined } | { readonly faults: Fault[] };

/** Reads the decoder's next value, or gives all of its faults. */
export function readAll(plan: Plan, settings: Settings, decoder: Decoder, depth: number): Outcome {
  const { plans } = plan;
  let first: Fault[] | undefined;
  if (!decoder.isForwardOnly) {
    const start = decoder.mark();
    const reading = new Reading(plans, settings, decoder);
    try {
      const collector = reading.compiles && plan.collectorIfHot();
      const value = collector ? collector(reading, decoder, depth) : reading.readFirst(plan, depth);
      if (value !== REFUSED) return { value };
      return { faults: reading[CURSOR].refused!.slice(0, settings.maxIssues) };
    } catch (thrown) {
      first = takeFaults(thrown);
    }
    if (!reading[CURSOR].refusedCount && endsCall(first[0]!, true)) return { faults: first };
    decoder.rewind(start);
  }
  try {
    const budget = { left: settings.maxIssues! };
    const value = new Reading(plans, settings, decoder, budget).readAt(plan, depth);
    // User code may answer otherwise the second time.
    return first ? { faults: first } : { value };
  } catch (thrown) {
    return { faults: takeFaults(thrown) };
  }
}

/** Runs `write` with a new encoder of the call's format, whose output is thrown away. */
export type Rehearsal = (write: (encoder: Encoder) => void) => void;

const isSame = (a: Fault, b: Fault): boolean => a.code === b.code && `${a.path}` === `${b.path}`;

/**
 * Writes a value, and throws all of its faults as one error. Without `rehearse`, only the first
 * can be one that the encoder itself finds.
 */
export function writeAll(
  value: unknown,
  plan: Plan,
  settings: Settings,
  encoder: Encoder,
  depth: number,
  rehearse: Rehearsal | undefined,
): void {
  const { plans } = plan;
  let first: Fault;
  try {
    new Writing(plans, settings, encoder).writeAt(value, plan, depth);
    return;
  } catch (thrown) {
    first = takeFaults(thrown)[0]!;
  }
  let faults: Fault[] = [];
  const writeAgain = (spare: Encoder): void => {
    const writing = new Writing(plans, { ...settings, compile: false }, spare);
    writing[CURSOR].budget = { left: settings.maxIssues! };
    if (!rehearse) writing[CURSOR].mute();
    try {
      writing.writeAt(value, plan, depth);
    } catch (thrown) {
      faults = takeFaults(thrown);
    }
  };
  if (endsCall(first, false)) throw joinFaults([first]);
  if (rehearse) rehearse(writeAgain);
  else writeAgain(encoder);
  if (!faults.some((fault) => isSame(fault, first))) faults.unshift(first);
  throw joinFaults(faults.slice(0, settings.maxIssues));
}
