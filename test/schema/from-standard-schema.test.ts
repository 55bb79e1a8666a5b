import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { fromStandardSchema, standardSchema } from "getty-ts/schema";
import { fromValue } from "getty-ts/value";
import * as v from "valibot";
import { describe, expect, expectTypeOf, test } from "vitest";
import { z } from "zod";
import { faultOf } from "../support/faults.js";

const zodUser = fromStandardSchema(
  z.object({ emails: z.array(z.email()), age: z.number().min(0) }),
);
const valibotUser = fromStandardSchema(
  v.object({
    emails: v.array(v.pipe(v.string(), v.trim(), v.email())),
    age: v.pipe(v.number(), v.minValue(0)),
  }),
);

describe.each([
  ["zod", zodUser],
  ["Valibot", valibotUser],
])("%s", (_library, User) => {
  const Row = t.struct({ id: t.u64, user: User });
  const user = { emails: ["a@example.com"], age: 3 };

  test("is a field among ours, in both directions", () => {
    const text = '{"id":9007199254740993,"user":{"emails":["a@example.com"],"age":3}}';
    expect(json.fromSlice(Row, text)).toEqual({ id: 9007199254740993n, user });
    expect(json.toSlice({ id: 9007199254740993n, user }, Row)).toBe(text);
  });

  test.each([
    ['{"age":1,"emails":["a@example.com",\n  "x"]}', ["emails", 1], 2, 3],
    ['{"emails":[],"age":1,\n"age":-1}', ["age"], 2, 7],
    ['{"emails":[]}', ["age"], 1, 16],
    ["7", [], 1, 16],
  ])("an issue in %j has its path and position", (text, path, line, column) => {
    const error = faultOf(() => json.fromSlice(Row, `{"id":1,"user":${text}}`));
    expect(error).toMatchObject({ code: "InvalidValue", path: ["user", ...path], line, column });
  });

  test("the message does not quote the input, and the cause has every issue", () => {
    const error = faultOf(() => fromValue(User, { emails: [' hunter"2 '], age: -1 }));
    expect(error.message).toMatch(/email.* at \$\.emails\[0\]$/);
    expect(error.message).not.toContain("hunter");
    expect(error.cause).toHaveLength(2);
  });

  test("writing checks the value, and leaves out what the schema strips", () => {
    const error = faultOf(() => json.toSlice({ id: 1n, user: { ...user, age: -1 } }, Row));
    expect(error).toMatchObject({ code: "InvalidValue", path: ["user", "age"] });
    const withSecret = { ...user, password: "x" };
    expect(json.toSlice(withSecret, User)).toBe(JSON.stringify(user));
  });

  test("it works as an alternative and flattened", () => {
    expect(json.fromSlice(t.oneOf([User, t.record(t.i8)]), '{"age":-1}')).toEqual({ age: -1 });
    const Flat = t.struct({ id: t.u8, user: t.field(User, { flatten: true }) });
    expect(json.fromSlice(Flat, json.toSlice({ id: 1, user }, Flat))).toEqual({ id: 1, user });
    const error = faultOf(() => json.fromSlice(Flat, '{"emails":[],"id":1,"age":-1}'));
    expect(error).toMatchObject({ path: ["age"], column: 27 });
  });
});

test("a transform applies when reading, and a value that it would change is not written", () => {
  const Doubled = fromStandardSchema(z.object({ n: z.number().transform((n) => n * 2) }));
  expect(json.fromSlice(Doubled, '{"n":2}')).toEqual({ n: 4 });
  const error = faultOf(() => json.toSlice({ n: 4 }, Doubled));
  expect(error).toMatchObject({ code: "InvalidValue", path: ["n"] });
});

test("a coerced date round-trips, with the schema's output type", () => {
  const When = fromStandardSchema(z.coerce.date());
  expectTypeOf<t.Infer<typeof When>>().toEqualTypeOf<Date>();
  expect(json.fromSlice(When, json.toSlice(new Date(5), When))).toEqual(new Date(5));
});

test("a falsy output is a value", () => {
  expect(json.fromSlice(fromStandardSchema(standardSchema(t.u8)), "0")).toBe(0);
});

test("an asynchronous schema, and what is no schema, are refused", () => {
  const Later = fromStandardSchema(v.customAsync(() => Promise.reject(new Error("late"))));
  expect(faultOf(() => json.fromSlice(Later, "1")).code).toBe("Unsupported");
  expect(faultOf(() => fromStandardSchema(t.u8 as never)).code).toBe("Unsupported");
});
