import { type GettyError, startingAt } from "../error.js";
import { type Attempt, LENIENT } from "../leniency.js";
import type { Descriptor } from "../type.js";
import { CURSOR } from "./cursor-key.js";
import {
  closestOf,
  type Failure,
  isWrongType,
  Memo,
  mismatchOrThrow,
  noMatch,
} from "./failures.js";
import type { ReadCursor, SavedCursor } from "./read-cursor.js";
import type { Reading } from "./reading.js";
import { skipValue } from "./skip.js";

interface ReadFailure extends Failure {
  /** The decoder's mark where the attempt ended, which is how far an enclosing one has got. */
  readonly endMark: unknown;
}

/** An alternative that generated code has tried, and that failed. */
interface Tried {
  readonly index: number;
  readonly thrown: unknown;
  readonly endMark: unknown;
}

interface Match {
  readonly index: number;
  readonly value: unknown;
  readonly cost: number;
  readonly end: SavedCursor;
}

/** What lasts from the start of the outermost choice to its end. */
export class Attempts implements Attempt {
  leniency = 0;
  /**
   * Which alternative matched at a place, or why none did. Without it nested attempts would be
   * exponential. It holds no value, so an attempt cannot see what an earlier one did to it.
   */
  outcomes: Memo<number | string, number | ReadFailure> | undefined = undefined;
}

/** What a look at the first token says of a type: that it may match, only as quoted text, or not at all. */
function chanceOf(type: Descriptor, cursor: ReadCursor): "open" | "quoted" | "none" {
  const { opening } = cursor.reading.plans.of(type);
  const token = opening && cursor.isAtInput && cursor.peek(opening.want);
  if (!token || opening.tokens.includes(token)) return "open";
  if (!opening.lenientTokens?.includes(token)) return "none";
  return token === "string" ? "quoted" : "open";
}

/** Whether an error is about the input's own syntax, and not about text that user code parsed. */
function isMalformed({ code }: GettyError, cursor: ReadCursor, start: SavedCursor): boolean {
  if (code !== "Syntax" && code !== "UnexpectedEnd" && code !== "Encoding") return false;
  cursor.restore(start);
  // A view's entries have all been skipped once.
  if (cursor.isAtView) return false;
  try {
    skipValue(cursor);
    return false;
  } catch {
    return true;
  }
}

function failureOf(thrown: unknown, cursor: ReadCursor, start: SavedCursor): ReadFailure {
  const error = mismatchOrThrow(thrown);
  const { input } = cursor;
  // However long the first token is, refusing it is no progress.
  const progress = isWrongType(error) ? -1 : input.position;
  const endMark = input.mark();
  if (isMalformed(error, cursor, start)) throw error;
  return { error, progress, endMark };
}

/** The first exact match, or else the least lenient one, or else the closest failure. */
function tryEach(
  alternatives: readonly Descriptor[],
  cursor: ReadCursor,
  tried?: Tried,
): Match | ReadFailure {
  const start = cursor.save();
  const view = start.isAtView ? start.view : undefined;
  const failures: ReadFailure[] = [];
  let best: Match | undefined;
  // A quoted number waits for the exact matches, since parsing it may exceed a limit and end the
  // call. Those with no chance come last, and only if all others fail, for their errors.
  const queue = [...alternatives.keys()];
  let turnsWithChance = alternatives.length;
  for (const [turn, index] of queue.entries()) {
    if (best && turn >= turnsWithChance) break;
    const chance = turn < alternatives.length ? chanceOf(alternatives[index]!, cursor) : "open";
    if (chance === "none") queue.push(index);
    if (chance === "quoted") queue.splice(turnsWithChance++, 0, index);
    if (chance !== "open") continue;
    try {
      if (index === tried?.index) {
        cursor.input.rewind(tried.endMark);
        throw tried.thrown;
      }
      const value = cursor.reading.deserialize(alternatives[index]!);
      const end = cursor.save();
      const cost = end.leniency - start.leniency + (view?.leftovers ?? 0) * LENIENT.leftover;
      if (!best || cost < best.cost || (cost === best.cost && index < best.index))
        best = { index, value, cost, end };
      if (!cost) break;
    } catch (thrown) {
      failures[index] = failureOf(thrown, cursor, start);
    }
    cursor.restore(start);
  }
  if (!best) return closestOf(failures);
  cursor.restore(best.end);
  return best;
}

function placeOf({ input, decoder, isAtView, view }: ReadCursor): number | string | undefined {
  if (decoder !== input) return undefined;
  return isAtView ? `${input.position} ${view!.identity}` : input.position;
}

function refusal({ error, endMark }: ReadFailure, cursor: ReadCursor): GettyError {
  cursor.input.rewind(endMark);
  return noMatch(error);
}

function setAttempts(cursor: ReadCursor, attempts: Attempts | undefined): void {
  cursor.attempts = attempts;
  if ("attempt" in cursor.input) cursor.input.attempt = attempts;
}

/** Reads the value as the first alternative that matches exactly, or else the least lenient one. */
export function readChoice(
  reading: Reading,
  alternatives: readonly Descriptor[],
  tried?: Tried,
): unknown {
  const cursor = reading[CURSOR];
  const { attempts } = cursor;
  // Only a choice inside another can be met again.
  const place = attempts && placeOf(cursor);
  const known = place === undefined ? undefined : attempts!.outcomes?.get(alternatives, place);
  if (typeof known === "number") return cursor.reading.deserialize(alternatives[known]!);
  if (known) throw refusal(known, cursor);
  if (!attempts) setAttempts(cursor, new Attempts());
  try {
    const outcome = tryEach(alternatives, cursor, tried);
    if (attempts && place !== undefined) {
      attempts.outcomes ??= new Memo();
      attempts.outcomes.set(alternatives, place, "error" in outcome ? outcome : outcome.index);
    }
    if ("error" in outcome) throw refusal(outcome, cursor);
    return outcome.value;
  } finally {
    if (!attempts) setAttempts(cursor, undefined);
  }
}

/** Goes on with a choice, which began at `mark` and `depth`, after generated code has failed with one alternative. */
export function resumeChoice(
  reading: Reading,
  alternatives: readonly Descriptor[],
  mark: unknown,
  depth: number,
  index: number,
  thrown: unknown,
): unknown {
  const cursor = reading[CURSOR];
  const endMark = cursor.input.mark();
  cursor.restore({ ...cursor.save(), decoderMark: mark, depth, isDue: true, isAtView: false });
  const error = startingAt(thrown, cursor.input.position);
  return readChoice(reading, alternatives, { index, thrown: error, endMark });
}

/**
 * How lenient a type has to be to read the value at the cursor, or undefined if it cannot. The
 * value stays due, and what was found out about the choices inside it serves the next call.
 */
export function costOfReading(reading: Reading, type: Descriptor): number | undefined {
  const cursor = reading[CURSOR];
  if (!cursor.attempts) setAttempts(cursor, new Attempts());
  const start = cursor.save();
  const outcome = tryEach([type], cursor);
  cursor.restore(start);
  return "cost" in outcome ? outcome.cost : undefined;
}
