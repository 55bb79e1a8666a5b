import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { expect, test } from "vitest";

// Keys are recognised by their bytes, in which characters outside ASCII can look alike.
test.each([
  ["\u00e9t\u00e9", "\u01e9t\u00e9"],
  ["ab\u4e00cd", "ab\u4f00cd"],
  ["abcdXefgh", "abcdYefgh"],
  ["a\nb", "a\\nb"],
  ["k".repeat(54), "k".repeat(55)],
  [`${"k".repeat(60)}a${"k".repeat(9)}`, `${"k".repeat(60)}b${"k".repeat(9)}`],
])("the keys %j and %j stay apart", (first, second) => {
  const data = [{ [first]: 1 }, { [second]: 2 }, { [first]: 3, [second]: 4 }];
  expect(json.fromSlice(t.any, JSON.stringify(data))).toStrictEqual(data);
});
