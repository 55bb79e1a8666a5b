import type * as t from "getty-ts";
import type * as json from "getty-ts/json";
import { expect } from "vitest";
import { outcomeOf, report } from "../support/outcome.js";
import type { Random } from "../support/random.js";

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

export function randomOptions(random: Random): Options {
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
    { nullAsMissing: true },
    { escapeHtml: true },
    { asciiOnly: true },
  ];
  const errors = random.pick<Options>([{}, {}, { errors: "all" }, { errors: "all", maxIssues: 2 }]);
  return Object.assign(errors, ...random.shuffled(menu).slice(0, random.below(4)));
}

/** Runs a call on both routes, and gives its outcome if they agree. */
export function onBothRoutes<T>(options: Options, call: (options: Options) => T) {
  const [compiled, visited] = [true, false].map((compile) => {
    const context: string[] = [];
    const outcome = outcomeOf(() => call({ ...options, compile, context }));
    // Only the visitor route always takes a second pass to find every fault.
    const calls = outcome.error && options.errors === "all" ? "" : ` after ${context}`;
    return { outcome, seen: report(outcome) + calls };
  });
  expect(compiled!.seen).toBe(visited!.seen);
  return compiled!.outcome;
}
