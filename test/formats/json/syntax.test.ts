import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { describe, expect, test } from "vitest";
import { faultOf } from "../../support/faults.js";
import { reads, refusesToRead } from "../../support/tables.js";

const Numbers = t.array(t.f64);
const Integers = t.array(t.i32);
const Point = t.struct({ x: t.i32, y: t.optional(t.i32) });

describe("white space", () => {
  reads([
    [' \t\r\n{ "x"\n:\t1 , "y" : 2\r} \n', Point, { x: 1, y: 2 }],
    ["[ ]", Numbers, []],
    ["[         1         ,         2         ]", Numbers, [1, 2]],
  ]);
  refusesToRead([..."\u00a0\u2028\ufeff\f\v"].map((space) => [`[1‸${space}]`, Numbers, "Syntax"]));
});

describe.each([Numbers, Integers])("numbers as $element.kind", (type) => {
  refusesToRead(
    [
      "‸01",
      "‸-01",
      "‸+1",
      "‸.5",
      "-‸",
      "-‸.5",
      "1.‸",
      "1.‸e1",
      "1e‸",
      "1e+‸",
      "‸NaN",
      "-‸Infinity",
    ].map((text) => [`[${text}]`, type, ["Syntax", 0]]),
  );
  refusesToRead(
    ["0‸x1", "1‸_000", "1‸ 2", "1.5e1‸.5"].map((text) => [
      `[${text.replace("‸ ", " ‸")}]`,
      type,
      "Syntax",
    ]),
  );
});

describe("structure", () => {
  refusesToRead([
    ["‸", t.any, "UnexpectedEnd"],
    [" \n‸", Point, "UnexpectedEnd"],
    ["[1‸", Numbers, "UnexpectedEnd"],
    ["[1‸}", Numbers, "Syntax"],
    ["[‸,1]", Numbers, ["Syntax", 0]],
    ["[1,‸,2]", Numbers, ["Syntax", 1]],
    ["[] ‸[]", Numbers, "Syntax"],
    ["[]‸\0", Numbers, "Syntax"],
    ["{‸x:1}", Point, "Syntax"],
    ["{‸'x':1}", Point, "Syntax"],
    ['{‸,"x":1}', Point, "Syntax"],
    ['{"x" ‸1}', Point, "Syntax"],
    ['{"x":‸}', Point, ["Syntax", "x"]],
    ['{"x":1‸"y":2}', Point, "Syntax"],
    ['{"x":1‸]', Point, "Syntax"],
    ["‸True", t.boolean, "Syntax"],
    ["[‸nul]", t.array(t.nullable(t.u8)), ["Syntax", 0]],
    ["[true‸x]", t.array(t.boolean), "Syntax"],
  ]);
});

test.each<[string, RegExp, t.Type]>([
  ["// note\n[1]", /comment/, Numbers],
  ["[/* note */ 1]", /comment/, Numbers],
  ["[1 /* note */]", /comment/, Numbers],
  ["[1] // note", /comment/, Numbers],
  ['{/* note */"x":1}', /comment/, Point],
  ['{"x"/* note */:1}', /comment/, Point],
  ['{"x":1, // note\n"y":2}', /comment/, Point],
  ["[NaN]", /NaN/, Numbers],
  ["[Infinity]", /Infinity/, Numbers],
  ["[-Infinity]", /Infinity/, Numbers],
  ["[1,]", /trailing comma/, Numbers],
  ["[1 ,\n]", /trailing comma/, Numbers],
  ['{"x":1,}', /trailing comma/, Point],
])("%j is named for what it has, and points to JSON5", (text, cause, typed) => {
  for (const type of [typed, t.any, t.ignored]) {
    const { code, message } = faultOf(() => json.fromSlice(type, text));
    expect(code).toBe("Syntax");
    expect(message).toMatch(cause);
    expect(message).toContain("getty-ts/json5");
  }
});
