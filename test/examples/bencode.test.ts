import * as t from "getty-ts";
import { checkFormat } from "getty-ts/testing";
import { expect, test } from "vitest";
import { bencode } from "../../examples/bencode.js";
import { faultOf } from "../support/faults.js";

const bytesOf = (text: string) => new TextEncoder().encode(text);

test("bencode passes checkFormat", () => {
  const { passed } = checkFormat(bencode, {
    null: false,
    floats: false,
    typedScalars: false,
    keyOrder: false,
  });
  expect(passed).toContain("damaged input");
});

test.each<[unknown, string]>([
  [-3, "i-3e"],
  [2n ** 64n, "i18446744073709551616e"],
  ["", "0:"],
  ["é", "2:é"],
  [["spam", "eggs"], "l4:spam4:eggse"],
  [{ spam: ["a", "b"], cow: "moo" }, "d3:cow3:moo4:spaml1:a1:bee"],
  [{ ab: 1, a: { "😀": 2, "\uffff": 3 } }, "d1:ad3:\uffffi3e4:😀i2ee2:abi1ee"],
])("%o is %s", (value, text) => {
  expect(bencode.toSlice(value)).toEqual(bytesOf(text));
  expect(bencode.fromSlice(t.any, bytesOf(text))).toEqual(value);
});

test.each([
  ["i-0e", "Syntax", 1],
  ["i03e", "Syntax", 1],
  ["i1.5e", "Syntax", 2],
  ["-1:a", "Syntax", 0],
  ["di1ei2ee", "Syntax", 1],
  ["99999999999:a", "UnexpectedEnd", 13],
  [`i${"9".repeat(5000)}e`, "LimitExceeded", 1],
])("bad input %# is refused", (text, code, offset) => {
  expect(faultOf(() => bencode.fromSlice(t.any, bytesOf(text)))).toMatchObject({ code, offset });
});
