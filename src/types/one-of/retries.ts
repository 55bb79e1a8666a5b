import type { Mark } from "../../core/deserializer.js";
import type { GettyError } from "../../core/error.js";
import type { Reading } from "../../core/reading.js";
import { copyError, type Memo, mismatchOrThrow, tableFor } from "./attempts.js";

type Outcome = { value: unknown; end: Mark } | { error: GettyError; end: Mark };

const memos = new WeakMap<Reading, Memo<number, Outcome>>();

/** Whether what is being read may be read again by another alternative. */
export const isRetrying = (reading: Reading): boolean => memos.has(reading);

export function withRetries(reading: Reading, read: () => unknown): unknown {
  memos.set(reading, new Map());
  try {
    return read();
  } finally {
    memos.delete(reading);
  }
}

/** Under `withRetries`: reads the value at the cursor as `owner` once, and replays the outcome after that. */
export function remembered(reading: Reading, owner: unknown, read: () => unknown): unknown {
  // Keys and flattened values share their position with other values.
  if (reading.decoder !== reading.home) return read();
  const { position } = reading.decoder;
  const table = tableFor(memos.get(reading)!, owner);
  let outcome = table.get(position);
  if (!outcome) {
    try {
      outcome = { value: read(), end: reading.mark() };
    } catch (thrown) {
      outcome = { error: mismatchOrThrow(thrown), end: reading.mark() };
    }
    table.set(position, outcome);
  }
  reading.rewind(outcome.end);
  if ("error" in outcome) throw copyError(outcome.error);
  return outcome.value;
}
