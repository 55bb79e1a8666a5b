import type { Mark } from "../../core/deserializer.js";
import type { GettyError } from "../../core/error.js";
import type { Reading } from "../../core/reading.js";
import { copyError, type Memo, mismatchOrThrow, tableFor } from "./attempts.js";

type Outcome = { value: unknown; end: Mark } | { error: GettyError; end: Mark };

type Read<Owner> = (owner: Owner, reading: Reading) => unknown;

const memos = new WeakMap<Reading, Memo<number, Outcome>>();

/** Whether what is being read may be read again by another alternative. */
export const isRetrying = (reading: Reading): boolean => memos.has(reading);

export function withRetries<O>(reading: Reading, owner: O, read: Read<O>): unknown {
  memos.set(reading, new Map());
  try {
    return read(owner, reading);
  } finally {
    memos.delete(reading);
  }
}

/** Under `withRetries`: reads the value at the cursor as `owner` once, and replays the outcome after that. */
export function remembered<O>(reading: Reading, owner: O, read: Read<O>): unknown {
  // Keys and flattened values share their position with other values.
  if (reading.decoder !== reading.home) return read(owner, reading);
  const { position } = reading.decoder;
  const table = tableFor(memos.get(reading)!, owner);
  let outcome = table.get(position);
  if (!outcome) {
    try {
      outcome = { value: read(owner, reading), end: reading.mark() };
    } catch (thrown) {
      outcome = { error: mismatchOrThrow(thrown), end: reading.mark() };
    }
    table.set(position, outcome);
  }
  reading.rewind(outcome.end);
  if ("error" in outcome) throw copyError(outcome.error);
  return outcome.value;
}
