import fc from "fast-check";
import { compare } from "getty-ts/value";
import { expect, test } from "vitest";
import { faultOf } from "../../support/faults.js";

const ASCENDING = [
  [null, false, true],
  [Number.NaN, -Infinity, -1n, 0.5, 2, 10, 2 ** 53, 2n ** 53n + 1n, Infinity],
  ["", "10", "2", "Z", "a"],
  [new Date(-1), new Date(1)],
  [Uint8Array.of(), Uint8Array.of(2, 0), Uint8Array.of(10)],
  [[], [null], [1], [1, 0], [2], [[]]],
  [{}, { a: 1 }, { b: 0, a: 1 }, { a: 2 }, { b: 0 }],
].flat();

test("kinds and values are in the documented order", () => {
  for (const [i, a] of ASCENDING.entries())
    for (const [j, b] of ASCENDING.entries())
      expect(compare(a, structuredClone(b)), `${i} with ${j}`).toBe(Math.sign(i - j));
});

test.each<[unknown, unknown]>([
  [1, 1n],
  [0, -0],
  [null, undefined],
  [
    { a: 1, b: 2 },
    { b: 2, a: 1 },
  ],
  [{ a: undefined }, {}],
])("%o equals %o", (a, b) => expect(compare(a, b)).toBe(0));

test("it is antisymmetric and transitive", () => {
  const data = fc.anything({ withBigInt: true, maxDepth: 2, key: fc.constantFrom("a", "b") });
  const property = fc.property(fc.array(data), (values) => {
    const sorted = values.map((value) => [value]).sort(compare);
    for (const [i, a] of sorted.entries()) {
      for (const b of sorted.slice(i)) {
        expect(compare(a, b)).toBeLessThanOrEqual(0);
        expect(compare(a, b) + compare(b, a)).toBe(0);
      }
    }
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});

test("depth is no obstacle, and a shared part is no cycle", () => {
  const deep = (leaf: number) => Array.from({ length: 50_000 }).reduce((inner) => [inner], leaf);
  expect(compare(deep(1), deep(2))).toBe(-1);
  const shared = [1];
  expect(compare([shared, shared], [[1], [1]])).toBe(0);
});

test("cycles and what is not plain data are refused", () => {
  const loop: unknown[] = [];
  loop.push(loop);
  expect(faultOf(() => compare(loop, structuredClone(loop))).code).toBe("Cycle");
  for (const value of [new Map(), () => {}, Symbol(), new Date(Number.NaN)])
    expect(faultOf(() => compare([value], [1])).code).toBe("InvalidType");
});
