import fc from "fast-check";
import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { expect, test } from "vitest";

const two = (number: number) => `${number}`.padStart(2, "0");

test("a date with any offset is the instant that the engine reads", () => {
  const inner = { min: new Date(-8.6e15), max: new Date(8.6e15), noInvalidDate: true };
  const ancient = { min: new Date("0000-01-01"), max: new Date("0400-03-01"), noInvalidDate: true };
  const dates = fc.oneof(fc.date(inner), fc.date(ancient));
  fc.assert(
    fc.property(dates, fc.constantFrom("+", "-"), fc.nat(23), fc.nat(59), (date, sign, h, m) => {
      const text = date.toISOString().replace("Z", `${sign}${two(h)}:${two(m)}`);
      expect(json.fromSlice(t.date, `"${text}"`).getTime()).toBe(Date.parse(text));
    }),
    { seed: 3, numRuns: 3000 },
  );
});

test.each(["+24:00", "-00:60"])("the offset %s is refused", (offset) => {
  const result = json.tryFromSlice(t.date, `"2024-01-01T00:00:00${offset}"`);
  expect(result.ok || result.error.code).toBe("InvalidValue");
});
