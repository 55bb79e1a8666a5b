import fc from "fast-check";
import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { describe, onTestFinished, test } from "vitest";
import { tuning } from "../../src/core/plan.js";
import { ALL_SUBJECTS } from "../fuzz/formats.js";
import { runs } from "../properties/runs.js";
import { typedValues } from "../support/arbitrary.js";
import { damageBytes, damageValue } from "../support/damage.js";
import { outcomeOf } from "../support/outcome.js";
import { Random } from "../support/random.js";
import { respell } from "../support/spell.js";
import { onBothRoutes, randomOptions } from "./both-routes.js";

// Elsewhere nothing is compiled, and the two sides would be one.
describe.runIf(process.env.GETTY_ROUTE === "compiled")(
  "generated code and the visitor route",
  () => {
    // A cell of CSV cannot hold the array below. The fuzzer compares its routes.
    test.each(Object.entries(ALL_SUBJECTS).filter(([name]) => name !== "csv"))(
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
          const usual = written.error ? outcomeOf(() => format.toBytes(value, type)) : written;
          // A form has no spelling for some random values, such as an empty key.
          fc.pre(!usual.error?.reason.startsWith("a form cannot"));
          if (usual.error) throw usual.error;
          const valid = usual.value;
          for (let i = 0; i < 8; i++) {
            const input = i ? damageBytes(valid, tokens, random) : valid;
            const damaged = damageValue(value, random) as unknown[];
            onBothRoutes(options, (o) => format.fromSlice(type, input, o));
            onBothRoutes(options, (o) => format.toBytes(damaged, type, o));
          }
        });
        fc.assert(property, runs(1, 0.5));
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
      fc.assert(property, runs(3));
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
      fc.assert(property, runs(2));
    });
  },
);
