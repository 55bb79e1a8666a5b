import type { Mark } from "../../core/deserializer.js";
import type { GettyError } from "../../core/error.js";
import type { Token, Want } from "../../core/format.js";
import type { Reading } from "../../core/reading.js";
import type { Descriptor } from "../../core/type.js";
import { type Failure, type Memo, mismatchOrThrow, noMatch, tableFor } from "./attempts.js";

/** What a kind asks for and the tokens that it can start with, to spare the cost of an error. */
const OPENINGS: Partial<Record<Descriptor["kind"], [Want, ...Token[]]>> = {
  string: ["string", "string"],
  boolean: ["bool", "bool"],
  null: ["void", "null"],
  int: ["int", "int", "string"],
  float: ["float", "float", "int"],
  array: ["seq", "seq"],
  tuple: ["seq", "seq"],
  record: ["map", "map"],
  struct: ["struct", "map"],
};

type Outcome = { value: unknown; end: Mark } | { error: GettyError; end: Mark };

const readMemos = new WeakMap<Reading, Memo<number, Outcome>>();

function cannotOpen(type: Descriptor, reading: Reading, start: Mark): boolean {
  const opening = OPENINGS[type.kind];
  if (!opening || reading.decoder !== reading.home || reading.plans.of(type).deserializers.length)
    return false;
  try {
    return !opening.includes(reading.decoder.read(opening[0]), 1);
  } catch {
    // The real attempt meets the same fault, and gives it its place.
    return false;
  } finally {
    reading.rewind(start);
  }
}

function attempt(alternatives: readonly Descriptor[], reading: Reading): Outcome {
  const start = reading.mark();
  const { position } = reading.decoder;
  let closest: (Failure & { end: Mark }) | undefined;
  for (const type of alternatives) {
    if (cannotOpen(type, reading, start)) continue;
    try {
      return { value: reading.deserialize(type), end: reading.mark() };
    } catch (thrown) {
      const error = mismatchOrThrow(thrown);
      // Refusing the value's very type is no progress, however long its first token is.
      const progress =
        error.code === "InvalidType" && !error.path.length ? position : reading.home.position + 0.5;
      if (!closest || progress > closest.progress)
        closest = { error, progress, end: reading.mark() };
    }
    reading.rewind(start);
  }
  try {
    return closest ?? { value: reading.deserialize(alternatives[0]!), end: reading.mark() };
  } catch (thrown) {
    return { error: mismatchOrThrow(thrown), end: reading.mark() };
  }
}

export function readOneOf(alternatives: readonly Descriptor[], reading: Reading): unknown {
  const { decoder } = reading;
  const { position } = decoder;
  const memo = readMemos.get(reading);
  // Keys and flattened values share their position with other values.
  const table = memo && decoder === reading.home ? tableFor(memo, alternatives) : undefined;
  if (!memo) readMemos.set(reading, new Map());
  try {
    const outcome = table?.get(position) ?? attempt(alternatives, reading);
    table?.set(position, outcome);
    reading.rewind(outcome.end);
    if ("error" in outcome) throw noMatch(outcome.error);
    return outcome.value;
  } finally {
    if (!memo) readMemos.delete(reading);
  }
}
