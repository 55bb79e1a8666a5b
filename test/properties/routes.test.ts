import fc from "fast-check";
import * as t from "getty-ts";
import { describe, expect, test } from "vitest";
import { compositions } from "../support/arbitrary.js";
import { damageValue } from "../support/damage.js";
import { outcomeOf, report } from "../support/outcome.js";
import { Random } from "../support/random.js";
import { FORMATS } from "./formats.js";
import { losslessOptions, runs } from "./runs.js";

// Elsewhere nothing is compiled, and the two sides would be one.
describe.runIf(process.env.GETTY_ROUTE === "compiled")("the routes agree on composed types", () => {
  test.each(FORMATS)("in %s, for valid and damaged values and input", (name, format, features) => {
    const cases = compositions(features);
    const property = fc.property(cases, losslessOptions, fc.nat(), (composed, options, seed) => {
      const random = new Random(seed);
      const type = t.struct({ items: t.array(composed.type) });
      const value = { items: composed.samples.map((sample) => sample.value) };
      const onBothRoutes = (call: (options: t.Options) => unknown) => {
        const [compiled, visited] = [true, false].map((compile) =>
          outcomeOf(() => call({ ...options, compile })),
        );
        expect(report(compiled!)).toBe(report(visited!));
      };
      const written = format.toSlice(value, type, options);
      onBothRoutes((o) => format.toSlice(value, type, o));
      onBothRoutes((o) => format.fromSlice(type, written, o));
      // Damage to the data, and not to its syntax, is what makes alternatives fail.
      const data = format.fromSlice(t.any, written);
      for (let i = 0; i < 3; i++) {
        const damaged = damageValue(value, random);
        onBothRoutes((o) => format.toSlice(damaged, type, o));
        const input = outcomeOf(() => format.toSlice(damageValue(data, random)));
        if (!input.error) onBothRoutes((o) => format.fromSlice(type, input.value, o));
        const wrecked = [1, 2, 3].reduce((worse) => damageValue(worse, random), data);
        const worst = outcomeOf(() => format.toSlice(wrecked));
        if (!worst.error)
          onBothRoutes((o) => format.fromSlice(type, worst.value, { ...o, errors: "all" }));
      }
    });
    fc.assert(property, runs(name.charCodeAt(1) + name.length, name === "json" ? 1 : 0.25));
  });
});
