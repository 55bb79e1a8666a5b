import fc from "fast-check";
import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { describe, expect, onTestFinished, test } from "vitest";
import { tuning } from "../../src/core/plan.js";
import { SUBJECTS } from "../fuzz/formats.js";
import { typedValues } from "../support/arbitrary.js";
import { damageBytes, damageValue } from "../support/damage.js";
import { outcomeOf, report } from "../support/outcome.js";
import { Random } from "../support/random.js";
import { respell } from "../support/spell.js";

const numRuns = Number(process.env.GETTY_RUNS ?? 40);

/** Notes each value of one kind that passes, so that both routes must run it equally often. */
const observing = (kind: string): t.Block => ({
  is: (type) => type.kind === kind,
  serialize(value, serializer, type) {
    (serializer.context as string[]).push(kind);
    serializer.serializeDefault(value, type);
  },
  deserialize(deserializer, type) {
    (deserializer.context as string[]).push(kind);
    return deserializer.deserializeDefault(type);
  },
  wire: (type) => type,
});

const BLOCKS: t.Block[] = [
  ...["int", "string", "struct", "array", "optional", "nullable", "enum", "union"].map(observing),
  { is: (type) => type.kind === "struct", attributes: { renameAll: (name) => `${name}'` } },
];

type Options = t.Options & json.JsonOptions;

function randomOptions(random: Random): Options {
  const menu: Options[] = [
    { blocks: random.pick(BLOCKS) },
    { blocks: [random.pick(BLOCKS), random.pick(BLOCKS)] },
    { unknownFields: "ignore" },
    { duplicateFields: random.pick(["first", "last"] as const) },
    { duplicateKeys: random.pick(["first", "error"] as const) },
    { maxDepth: random.below(5) },
    { maxDigits: 1 + random.below(20) },
    { indent: 1 },
    { omitNulls: true },
    { omitDefaults: true },
    { sortKeys: true },
    { escapeHtml: true },
    { asciiOnly: true },
  ];
  return Object.assign({}, ...random.shuffled(menu).slice(0, random.below(4)));
}

/** Runs a call on both routes, and gives its outcome if they agree. */
function onBothRoutes<T>(options: Options, call: (options: Options) => T) {
  const [compiled, visited] = [true, false].map((compile) => {
    const context: string[] = [];
    const outcome = outcomeOf(() => call({ ...options, compile, context }));
    return { outcome, seen: `${report(outcome)} after ${context}` };
  });
  expect(compiled!.seen).toBe(visited!.seen);
  return compiled!.outcome;
}

// Elsewhere nothing is compiled, and the two sides would be one.
describe.runIf(process.env.GETTY_ROUTE === "compiled")(
  "generated code and the visitor route",
  () => {
    test.each(Object.entries(SUBJECTS))(
      "agree in %s, on valid and damaged values and input",
      (_name, subject) => {
        const { format, features, tokens } = subject;
        const property = fc.property(typedValues(features), fc.nat(), (typed, seed) => {
          const random = new Random(seed);
          const options = randomOptions(random);
          // Inside an array, so that scalars meet generated code too.
          const type = t.array(typed.type);
          const value = [typed.value, typed.value];
          const written = onBothRoutes(options, (o) => format.toBytes(value, type, o));
          const valid = written.error ? format.toBytes(value, type) : written.value;
          for (let i = 0; i < 8; i++) {
            const input = i ? damageBytes(valid, tokens, random) : valid;
            const damaged = damageValue(value, random) as unknown[];
            onBothRoutes(options, (o) => format.fromSlice(type, input, o));
            onBothRoutes(options, (o) => format.toBytes(damaged, type, o));
          }
        });
        fc.assert(property, { seed: 1, numRuns });
      },
    );

    test("agree when types turn hot in the middle of a call", () => {
      const { hot } = tuning;
      onTestFinished(() => void Object.assign(tuning, { hot }));
      const property = fc.property(typedValues(), fc.nat(), (typed, seed) => {
        const random = new Random(seed);
        const options = randomOptions(random);
        const type = t.array(typed.type);
        const value = Array(6).fill(typed.value);
        tuning.hot = 1 + random.below(12);
        const written = onBothRoutes(options, (o) => json.toSlice(value, type, o));
        if (!written.error) onBothRoutes(options, (o) => json.fromSlice(type, written.value, o));
      });
      fc.assert(property, { seed: 3, numRuns: 2 * numRuns });
    });

    test("agree on JSON that is shuffled and spaced, with entries dropped and repeated", () => {
      const property = fc.property(typedValues(), fc.nat(), ({ type, wire }, seed) => {
        const random = new Random(seed);
        const options = randomOptions(random);
        for (let i = 0; i < 8; i++) {
          const text = respell(wire, random, (entries) =>
            i
              ? entries.flatMap((entry) => Array(random.pick([1, 1, 1, 1, 1, 1, 0, 2])).fill(entry))
              : entries,
          );
          onBothRoutes(options, (o) => json.fromSlice(type, text, o));
        }
      });
      fc.assert(property, { seed: 2, numRuns: 2 * numRuns });
    });
  },
);
