import type { Mark } from "../../core/deserializer.js";
import type { Token, Want } from "../../core/format.js";
import type { Reading } from "../../core/reading.js";
import type { Descriptor } from "../../core/type.js";
import { closestOf, type Failure, isWrongType, mismatchOrThrow, noMatch } from "./attempts.js";
import { isRetrying, remembered, withRetries } from "./retries.js";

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

function attempt(alternatives: readonly Descriptor[], reading: Reading): unknown {
  const start = reading.mark();
  const { position } = reading.decoder;
  const failures: (Failure & { end: Mark })[] = [];
  // Those that cannot open are tried only if all others fail, for their errors.
  const late: number[] = [];
  for (let i = 0; i < alternatives.length + late.length; i++) {
    const index = i < alternatives.length ? i : late[i - alternatives.length]!;
    if (index === i && cannotOpen(alternatives[i]!, reading, start)) {
      late.push(i);
      continue;
    }
    try {
      return reading.deserialize(alternatives[index]!);
    } catch (thrown) {
      const error = mismatchOrThrow(thrown);
      // However long the first token is, refusing it is no progress.
      const progress = isWrongType(error) ? position : reading.home.position + 0.5;
      failures[index] = { error, progress, end: reading.mark() };
    }
    reading.rewind(start);
  }
  const { error, end } = closestOf(failures);
  reading.rewind(end);
  throw noMatch(error);
}

export function readOneOf(alternatives: readonly Descriptor[], reading: Reading): unknown {
  return isRetrying(reading)
    ? remembered(reading, alternatives, attempt)
    : withRetries(reading, alternatives, attempt);
}
