import { GettyError } from "../../core/error.js";
import type { Encoder } from "../../core/format.js";
import type { Descriptor } from "../../core/type.js";
import { Writing } from "../../core/writing.js";
import { type Failure, type Memo, mismatchOrThrow, noMatch, tableFor } from "./attempts.js";

interface Choice {
  type: Descriptor;
  /** How many of the value's properties the type would leave unwritten. */
  dropped: number;
}

const trialMemos = new WeakMap<object, Memo<unknown, Choice | GettyError>>();

const nothing = (): void => {};

const DISCARD: Encoder = {
  writeNull: nothing,
  writeBool: nothing,
  writeInt: nothing,
  writeFloat: nothing,
  writeString: nothing,
  writeBytes: nothing,
  writeNative: () => true,
  begin: nothing,
  end: nothing,
};

/** The first alternative that writes the whole value, or else the one that leaves out least. */
function choose(
  alternatives: readonly Descriptor[],
  value: unknown,
  writing: Writing,
  memo: Memo<unknown, Choice | GettyError>,
): Choice | GettyError {
  let best: Choice | undefined;
  let closest: Failure | undefined;
  for (const type of alternatives) {
    const trial = new Writing(writing.plans, { ...writing.settings, compile: false }, DISCARD);
    trial.depth = writing.depth;
    trial.ancestors = writing.ancestors?.slice();
    trial.trial = { dropped: 0 };
    trialMemos.set(trial, memo);
    try {
      trial.serialize(value, type);
      const { dropped } = trial.trial;
      if (!best || dropped < best.dropped) best = { type, dropped };
      if (!dropped) break;
    } catch (thrown) {
      const error = mismatchOrThrow(thrown);
      const progress = error.path.length + (error.code === "InvalidType" ? 0 : 0.5);
      if (!closest || progress > closest.progress) closest = { error, progress };
    }
  }
  return best ?? closest!.error;
}

export function writeOneOf(
  alternatives: readonly Descriptor[],
  value: unknown,
  writing: Writing,
): void {
  const inherited = trialMemos.get(writing);
  const memo = inherited ?? new Map();
  const table = tableFor<unknown, Choice | GettyError>(memo, alternatives);
  const choice = table.get(value) ?? choose(alternatives, value, writing, memo);
  if (typeof value === "object") table.set(value, choice);
  if (choice instanceof GettyError) throw noMatch(choice);
  if (writing.trial) {
    writing.trial.dropped += choice.dropped;
    if (!writing.inlining && writing.encoder === DISCARD) {
      writing.serializeVoid();
      return;
    }
  }
  trialMemos.set(writing, memo);
  writing.serialize(value, choice.type);
  if (!inherited) trialMemos.delete(writing);
}
