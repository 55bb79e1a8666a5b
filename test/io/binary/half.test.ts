import { expect, test } from "vitest";
import { fromHalf, toHalf } from "../../../src/io/binary/half.js";

test.each([
  [0x0001, 2 ** -24],
  [0x03ff, 1023 * 2 ** -24],
  [0x0400, 2 ** -14],
  [0x3c00, 1],
  [0x3c01, 1 + 2 ** -10],
  [0x7bff, 65504],
  [0x7c00, Infinity],
  [0x7e00, Number.NaN],
  [0x8000, -0],
  [0xc000, -2],
])("the bits %d are %d", (bits, value) => {
  expect(fromHalf(bits)).toBe(value);
  expect(toHalf(value)).toBe(bits);
});

test("between any two halves a number goes to the nearer, and a tie to the even one", () => {
  const wrong: number[] = [];
  for (let bits = 0; bits < 0x7c00; bits++) {
    const middle = (fromHalf(bits) + (bits === 0x7bff ? 65536 : fromHalf(bits + 1))) / 2;
    const found = [fromHalf(bits), middle * (1 - 2 ** -52), middle, middle * (1 + 2 ** -52)];
    if (`${found.map(toHalf)}` !== `${[bits, bits, bits + (bits & 1), bits + 1]}`) wrong.push(bits);
  }
  expect(wrong).toEqual([]);
});
