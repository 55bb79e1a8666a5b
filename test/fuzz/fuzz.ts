import assert from "node:assert/strict";
import fc from "fast-check";
import * as t from "getty-ts";
import { typedValues } from "../support/arbitrary.js";
import { damageBytes } from "../support/damage.js";
import { type Outcome, outcomeOf, report } from "../support/outcome.js";
import { Random } from "../support/random.js";
import type { Subject } from "./formats.js";

const MUTANTS_OF_EACH = 100;

export interface Findings {
  /** How many inputs were still valid for their type. */
  accepted: number;
  /** Each broken law, with what it takes to see it again. */
  faults: string[];
}

/** Reads on both routes, which must agree on a value or on an error that has a place in the input. */
function read(subject: Subject, type: t.Type, input: Uint8Array, options: t.Options): Outcome {
  const { format, hasPlaces = true } = subject;
  const outcome = outcomeOf(() => format.fromSlice(type, input, options));
  const visited = outcomeOf(() => format.fromSlice(type, input, { ...options, compile: false }));
  assert.equal(report(outcome), report(visited));
  for (const { code, offset, message } of outcome.error?.issues ?? []) {
    assert.notEqual(code, "Custom", `a native error was wrapped: ${message}`);
    if (hasPlaces)
      assert(offset! >= 0 && offset! <= input.length, `the error has no place: ${message}`);
  }
  return outcome;
}

/** What was read can be written, and from then on no longer changes. */
function checkStable({ format, refusal }: Subject, type: t.Type, value: unknown): void {
  const written = outcomeOf(() => format.toBytes(value, type));
  if (written.error && refusal?.test(written.error.message)) return;
  // A format may refuse half a surrogate pair, and a fallback a variant whose payload is undefined.
  // Containers that the input spells differently are different keys, which we would spell alike.
  const refusals = type === t.any ? /surrogate|duplicate key/ : /surrogate|a whole variant/;
  if (written.error) assert.match(written.error.message, refusals);
  else {
    const again = format.toBytes(format.fromSlice(type, written.value), type);
    const third = format.toBytes(format.fromSlice(type, again), type);
    assert.equal(Buffer.compare(again, third), 0, "it changes each time that it is written");
  }
}

/** Checks every law on one input, and says whether the type accepted it. */
function check(subject: Subject, type: t.Type, input: Uint8Array, options: t.Options): boolean {
  const typed = read(subject, type, input, options);
  if (!typed.error) checkStable(subject, type, typed.value);
  if (subject.features.untyped !== false && !subject.isDividedByType) {
    const untyped =
      type === t.any ? typed : outcomeOf(() => subject.format.fromSlice(t.any, input));
    const { error } = outcomeOf(() => subject.format.fromSlice(t.ignored, input));
    assert.notEqual(untyped.error?.code, "Custom", untyped.error?.message);
    // A value that is held under a key may be absent, which some types read as empty.
    if (error?.code === "MissingField") return !typed.error;
    if (error) assert(typed.error && untyped.error, `only skipping refuses it: ${error.message}`);
    else
      assert.doesNotMatch(`${untyped.error?.code}`, /Syntax|UnexpectedEnd/, untyped.error?.message);
    subject.oracle?.(input, untyped);
  }
  return !typed.error;
}

/** Damages `count` valid inputs of a format. The same seed gives the same inputs. */
export function fuzz(subject: Subject, count: number, seed: number): Findings {
  const { format, isText, documents, tokens } = subject;
  const random = new Random(seed);
  const cases = typedValues(subject.features);
  const findings: Findings = { accepted: 0, faults: [] };
  for (let done = 0; done < count; ) {
    const [typed] = fc.sample(cases, { seed: random.uint32(), numRuns: 1 });
    const isDocument = documents.length > 0 && !random.below(4);
    const { type, source } = isDocument ? { type: t.any, source: "t.any" } : typed!;
    const valid = outcomeOf(() =>
      isDocument
        ? random.pick(documents)
        : format.toBytes(typed!.value, type, isText ? { indent: random.below(2) } : {}),
    );
    if (valid.error && subject.refusal?.test(valid.error.message)) continue;
    if (valid.error) throw valid.error;
    const options = random.pick<t.Options>([
      {},
      { unknownFields: "ignore", duplicateFields: "last" },
      { errors: "all" },
    ]);
    for (let i = 0; i < MUTANTS_OF_EACH && done < count; i++, done++) {
      const input = damageBytes(valid.value, tokens, random);
      try {
        if (check(subject, type, input, options)) findings.accepted++;
      } catch (error) {
        const shown = isText
          ? JSON.stringify(Buffer.from(input).toString())
          : Buffer.from(input).toString("hex");
        findings.faults.push(
          `${error}\n  input: ${shown}\n  type: ${source}\n  options: ${JSON.stringify(options)}`,
        );
      }
    }
  }
  return findings;
}
