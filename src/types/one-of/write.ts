import { GettyError } from "../../core/error.js";
import { ExtendedWriting } from "../../core/extended/writing.js";
import type { Encoder } from "../../core/format.js";
import type { Descriptor } from "../../core/type.js";
import type { Trial, Writing } from "../../core/writing.js";
import {
  closestOf,
  type Failure,
  type Memo,
  mismatchOrThrow,
  noMatch,
  tableFor,
} from "./attempts.js";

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

function startTrial(): Trial {
  const tags = new Map<object, string>();
  return {
    dropped: 0,
    noteTag: (object, tag) => tags.set(object, tag),
    countDropped(object, written) {
      for (const [key, value] of Object.entries(object)) {
        const isKept =
          value === undefined ||
          key === tags.get(object) ||
          written.some((member) => member.key === key);
        if (!isKept) this.dropped++;
      }
    },
  };
}

/** Whether a type with no block takes a value: yes, no, or undefined if only a trial can tell. */
function takesAtSight(type: Descriptor, value: unknown, writing: Writing): boolean | undefined {
  if (writing.plans.of(type).serializers.length) return undefined;
  switch (type.kind) {
    case "string":
    case "boolean":
      return typeof value === type.kind;
    case "null":
      return value === null;
    case "float":
      return typeof value === "number" && (type.bits === 64 || undefined);
    case "int":
      return (
        (type.big ? typeof value === "bigint" : Number.isInteger(value)) &&
        (value as number) >= type.min &&
        (value as number) <= type.max
      );
    case "array":
    case "tuple":
      return Array.isArray(value) && undefined;
    case "struct":
    case "record":
      return typeof value === "object" && value !== null && undefined;
    default:
      return undefined;
  }
}

/** The first alternative that writes the whole value, or else the one that leaves out least. */
function choose(
  alternatives: readonly Descriptor[],
  value: unknown,
  writing: Writing,
  memo: Memo<unknown, Choice | GettyError>,
): Choice | GettyError {
  let best: Choice | undefined;
  const failures: Failure[] = [];
  for (const type of alternatives) {
    const trial = new ExtendedWriting(
      writing.plans,
      { ...writing.settings, compile: false },
      DISCARD,
    );
    trial.depth = writing.depth;
    trial.ancestor = writing.ancestor;
    trial.trial = startTrial();
    trialMemos.set(trial, memo);
    try {
      trial.serialize(value, type);
      const { dropped } = trial.trial;
      if (!best || dropped < best.dropped) best = { type, dropped };
      if (!dropped) break;
    } catch (thrown) {
      const error = mismatchOrThrow(thrown);
      const progress = error.path.length + (error.code === "InvalidType" ? 0 : 0.5);
      failures.push({ error, progress });
    }
  }
  return best ?? closestOf(failures).error;
}

export function writeOneOf(
  alternatives: readonly Descriptor[],
  value: unknown,
  writing: Writing,
): void {
  let candidates = alternatives.filter((type) => takesAtSight(type, value, writing) !== false);
  if (candidates[0] && takesAtSight(candidates[0], value, writing)) {
    writing.serialize(value, candidates[0]);
    return;
  }
  if (!candidates.length) candidates = [...alternatives];
  const inherited = trialMemos.get(writing);
  const memo = inherited ?? new Map();
  const table = tableFor<unknown, Choice | GettyError>(memo, alternatives);
  const choice = table.get(value) ?? choose(candidates, value, writing, memo);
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
  // The entries of a flattened value are written after this returns, and need the memo too.
  const isDone = !inherited && !writing.inlining;
  writing.serialize(value, choice.type);
  if (isDone) trialMemos.delete(writing);
}
