import type { Mark } from "../deserializer.js";
import type { Fault } from "../error.js";
import { CURSOR } from "./cursor-key.js";
import type { SavedCursor } from "./read-cursor.js";
import type { Reading } from "./reading.js";

/** Faults whose paths are followed through one value of the input. */
class Search {
  /** The faults in the order in which their values end. */
  readonly found = new Set<Fault>();

  constructor(
    readonly reading: Reading,
    readonly lastKeyWins: boolean,
  ) {}

  /** Passes the value that is due, to which `level` steps of the faults' paths have led. */
  visit(faults: readonly Fault[], level: number): void {
    const { reading, found } = this;
    const { start } = reading[CURSOR];
    const byStep = new Map<string, Fault[]>();
    for (const fault of faults) {
      found.delete(fault);
      fault.offset = start;
      const step = fault.path[level];
      if (step !== undefined) byStep.set(`${step}`, [...(byStep.get(`${step}`) ?? []), fault]);
    }
    const entries = byStep.size ? reading.open("any") : reading.skipValue();
    if (typeof entries === "object") {
      while (entries.hasNext()) {
        const step = `${entries.container === "seq" ? entries.index : entries.nextFieldKey()}`;
        const inside = byStep.get(step);
        if (!this.lastKeyWins) byStep.delete(step);
        if (inside) entries.withValue(() => this.visit(inside, level + 1));
        else entries.skipValue();
      }
      entries.close();
    } else if (entries) reading.scalar(entries, start);
    for (const fault of faults) found.add(fault);
  }
}

/** A mark at a value that generated code has read, from the decoder's own mark at its start. */
export function markAt(reading: Reading, decoderMark: unknown, depth: number): Mark {
  return { ...reading[CURSOR].save(), decoderMark, depth, isDue: true } as Mark;
}

/**
 * Gives positions to faults that were found in a value after it had been read from `start`, and
 * puts them in the order of the input. Where a path leaves the input, the last value on it stands in.
 */
export function locateFaults<F extends Fault>(
  reading: Reading,
  start: Mark,
  faults: F[],
  lastKeyWins: boolean,
): F[] {
  const cursor = reading[CURSOR];
  const canLook = reading.selfDescribing && !cursor.input.isForwardOnly;
  if (!canLook || faults.every(({ path }) => !path.length)) return faults;
  const end = cursor.save();
  const search = new Search(reading, lastKeyWins);
  try {
    cursor.restore(start as SavedCursor);
    search.visit(faults, 0);
    return [...search.found] as F[];
  } catch {
    // Some values can only be read with their type. The places that were reached are near enough.
    return faults;
  } finally {
    cursor.restore(end);
  }
}
