import { getAt, removeAt, setAt } from "getty-ts/value";
import { expect, test } from "vitest";
import { faultOf } from "../../support/faults.js";

const frozen = () => Object.freeze({ a: Object.freeze([1, 2]), b: Object.freeze({ c: null }) });

// The keys of the example in RFC 6901, section 5, and one that needs unescaping in the right order.
test.each([
  ["/", ""],
  ["/a~1b", "a/b"],
  ["/c%d", "c%d"],
  ["/i\\j", "i\\j"],
  ['/k"l', 'k"l'],
  ["/ ", " "],
  ["/m~0n", "m~n"],
  ["/~01", "~1"],
])("%j names the key %j", (pointer, key) => expect(getAt({ [key]: 1 }, pointer)).toBe(1));

test.each([
  ["", frozen()],
  ["/a/1", 2],
  ["/b/c", null],
  ["/a/2", undefined],
  ["/a/-", undefined],
  ["/a/01", undefined],
  ["/a/length", undefined],
  ["/b/c/d", undefined],
  ["/constructor", undefined],
  ["/__proto__", undefined],
])("getAt %j", (pointer, value) => expect(getAt(frozen(), pointer)).toEqual(value));

test("a string has no parts", () => expect(getAt({ a: "text" }, "/a/0")).toBeUndefined());

test.each([
  ["", 9],
  ["/a/0", { a: [9, 2], b: { c: null } }],
  ["/a/2", { a: [1, 2, 9], b: { c: null } }],
  ["/a/-", { a: [1, 2, 9], b: { c: null } }],
  ["/b/d", { a: [1, 2], b: { c: null, d: 9 } }],
])("setAt %j", (pointer, result) => expect(setAt(frozen(), pointer, 9)).toStrictEqual(result));

test.each([
  ["/a/0", { a: [2], b: { c: null } }],
  ["/b/c", { a: [1, 2], b: {} }],
])("removeAt %j", (pointer, result) => expect(removeAt(frozen(), pointer)).toStrictEqual(result));

test("what does not change is shared, and keys keep their order", () => {
  const data = frozen();
  const result = setAt(data, "/a/0", 9) as typeof data;
  expect(result.b).toBe(data.b);
  expect(Object.keys(result)).toEqual(["a", "b"]);
});

test("__proto__ is an ordinary key", () => {
  const result = setAt(setAt({}, "/__proto__", {}), "/__proto__/admin", true);
  expect(JSON.stringify(result)).toBe('{"__proto__":{"admin":true}}');
  expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
});

test.each([
  ["a", "Syntax", []],
  ["/~2", "Syntax", []],
  ["/x/y", "MissingField", []],
  ["/__proto__/admin", "MissingField", []],
  ["/constructor/prototype/admin", "MissingField", []],
  ["/a/3", "InvalidLength", ["a"]],
  ["/a/-/x", "InvalidLength", ["a"]],
  ["/a/length", "InvalidValue", ["a"]],
  ["/a/0/x", "InvalidType", ["a", 0]],
  ["/b/c/x", "InvalidType", ["b", "c"]],
])("setAt and removeAt refuse %j", (pointer, code, path) => {
  expect(faultOf(() => setAt(frozen(), pointer, 9))).toMatchObject({ code, path });
  expect(faultOf(() => removeAt(frozen(), pointer))).toMatchObject({ code, path });
});

test.each([
  ["", "InvalidValue"],
  ["/x", "MissingField"],
  ["/a/2", "InvalidLength"],
  ["/a/-", "InvalidLength"],
])("removeAt refuses %j", (pointer, code) => {
  expect(faultOf(() => removeAt(frozen(), pointer)).code).toBe(code);
});

test.each([new Date(0), new (class Row {})()])("an instance is not copied", (instance) => {
  expect(faultOf(() => setAt({ a: instance }, "/a/x", 1)).code).toBe("InvalidType");
});
