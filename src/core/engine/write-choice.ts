import { GettyError } from "../error.js";
import type { Encoder } from "../format.js";
import { LENIENT } from "../leniency.js";
import { isObject } from "../properties.js";
import type { Descriptor } from "../type.js";
import { CURSOR } from "./cursor-key.js";
import { DISCARD } from "./discard.js";
import { closestOf, type Failure, Memo, mismatchOrThrow, noMatch } from "./failures.js";
import { costOfReading } from "./read-choice.js";
import { Reading } from "./reading.js";
import { Tape } from "./tape.js";
import { Trial, type Verdict } from "./trial.js";
import type { Scope, WriteCursor } from "./write-cursor.js";
import { Writing } from "./writing.js";

/** Starts another call at the same depth and in the same scope, with an encoder of its own. */
function fork({ writing, depth, scope, key }: WriteCursor, encoder: Encoder): WriteCursor {
  const { plans, settings } = writing;
  const cursor = new Writing(plans, { ...settings, compile: false }, encoder)[CURSOR];
  cursor.depth = depth;
  cursor.scope = scope;
  cursor.key = key;
  return cursor;
}

/** The first alternative that writes the whole value, or else the one that loses least. */
function judge(
  alternatives: readonly Descriptor[],
  value: unknown,
  outer: WriteCursor,
): Verdict | GettyError {
  const { writing } = outer;
  const atSight = alternatives.map((type) => writing.plans.of(type).takesAtSight(value));
  // If none has a chance, all are tried for their errors.
  const hasChance = atSight.some((takes) => takes !== false);
  const failures: Failure[] = [];
  let best: Verdict | undefined;
  for (const [index, type] of alternatives.entries()) {
    if (atSight[index]) return { index, loss: 0 };
    if (hasChance && atSight[index] === false) continue;
    const cursor = fork(outer, DISCARD);
    const trial = new Trial();
    cursor.trial = trial;
    try {
      cursor.writing.serialize(value, type);
      if (!best || trial.loss < best.loss) best = { index, loss: trial.loss };
      if (!trial.loss) break;
    } catch (thrown) {
      const error = mismatchOrThrow(thrown);
      const progress = error.path.length + (error.code === "InvalidType" ? 0 : 0.5);
      failures.push({ error, progress });
    }
  }
  return best ?? closestOf(failures).error;
}

/** Whether a type accepts a value, and would write every property in it. */
export function writesWhole(writing: Writing, type: Descriptor, value: unknown): boolean {
  const cursor = fork(writing[CURSOR], DISCARD);
  const trial = new Trial();
  trial.noteClass = () => {};
  cursor.trial = trial;
  cursor.scope = { ...cursor.scope, verdicts: new Memo() };
  try {
    cursor.writing.serialize(value, type);
  } catch (thrown) {
    mismatchOrThrow(thrown);
    return false;
  }
  return !trial.loss;
}

/** Whether, with fields left out by the options, an earlier alternative would read the output. */
function isMistakenWhenOmitting(
  alternatives: readonly Descriptor[],
  index: number,
  value: unknown,
  cursor: WriteCursor,
): boolean {
  const { plans, omitsNulls, omitsDefaults } = cursor.writing;
  if (!(omitsNulls || omitsDefaults) || !isObject(value) || cursor.output instanceof Tape)
    return false;
  const rivals = alternatives.slice(0, index).filter((type) => {
    const tokens = plans.of(type).opening?.tokens;
    return !tokens || tokens.includes("map") || tokens.includes("seq");
  });
  if (!rivals.length) return false;
  const tape = new Tape();
  const { writing } = fork(cursor, tape);
  writing.serialize(value, alternatives[index]);
  const reading = new Reading(plans, writing.settings, tape);
  let ownCost: number | undefined;
  return rivals.some((type) => {
    const cost = costOfReading(reading, type);
    if (cost === undefined) return false;
    if (cost < LENIENT.data) return true;
    // What the right alternative passes over too, such as a fallback, does not tell them apart.
    ownCost ??= costOfReading(reading, alternatives[index]!) ?? 0;
    return cost - ownCost < LENIENT.data;
  });
}

/**
 * The alternative that needs no trial, because it is sure to take the value or is the only one that
 * may. `atSight` has what each says. Otherwise -1.
 */
function soleTaker(atSight: (boolean | undefined)[]): number {
  let first = -1;
  for (let i = 0; i < atSight.length; i++) {
    if (atSight[i] === false) continue;
    if (first >= 0) return -1;
    if (atSight[i]) return i;
    first = i;
  }
  return first;
}

/** The error for a value that its sole taker has failed to write, at `depth` and within `scope`. */
export function choiceError(
  writing: Writing,
  alternatives: readonly Descriptor[],
  value: unknown,
  depth: number,
  scope: Scope,
  thrown: unknown,
): unknown {
  const cursor = writing[CURSOR];
  const error = mismatchOrThrow(thrown);
  cursor.depth = depth;
  cursor.scope = { ...scope, verdicts: scope.verdicts ?? new Memo() };
  const verdict = judge(alternatives, value, cursor);
  // If a trial takes the value, it is the format that does not.
  return verdict instanceof GettyError ? noMatch(verdict) : error;
}

export const scopeOf = (writing: Writing): Scope => writing[CURSOR].scope;

/** Writes a value as the first alternative that loses nothing of it, or else the least. */
export function writeChoice(
  writing: Writing,
  alternatives: readonly Descriptor[],
  value: unknown,
): void {
  const cursor = writing[CURSOR];
  if (!cursor.isDue) throw cursor.misuse();
  const { scope, trial, depth } = cursor;
  const sole =
    trial || writing.reshapes || !cursor.isAtOutput
      ? -1
      : soleTaker(alternatives.map((type) => writing.plans.of(type).takesAtSight(value)));
  if (sole >= 0) {
    try {
      writing.serialize(value, alternatives[sole]);
      return;
    } catch (thrown) {
      throw choiceError(writing, alternatives, value, depth, scope, thrown);
    }
  }
  const verdicts = scope.verdicts ?? new Memo();
  if (!scope.verdicts) cursor.scope = { ...scope, verdicts };
  const known = isObject(value) ? verdicts.get(alternatives, value) : undefined;
  const verdict = known ?? judge(alternatives, value, cursor);
  if (trial && isObject(value)) verdicts.set(alternatives, value, verdict);
  if (verdict instanceof GettyError) throw noMatch(verdict);
  if (trial && cursor.encoder === DISCARD) {
    // The alternative has had its own trial, and another would double the work at each level.
    trial.loss += verdict.loss;
    if (cursor.inlining) cursor.inlining.entries = [];
    cursor.inlining = undefined;
    cursor.isDue = false;
  } else {
    if (isMistakenWhenOmitting(alternatives, verdict.index, value, cursor))
      cursor.scope = { ...cursor.scope, isInFull: true };
    cursor.writing.serialize(value, alternatives[verdict.index]);
  }
  cursor.scope = scope;
}
