import * as t from "getty-ts";
import * as csv from "getty-ts/csv";
import { fromEnv } from "getty-ts/env";
import * as form from "getty-ts/form";
import { describe, expect, test } from "vitest";
import { faultOf } from "../../support/faults.js";

const Email = t.constrain(t.string, { format: "email" });
const rowOf = (mail: t.Fields[string]): t.Type => t.struct({ id: t.u8, mail });

describe.each<[string, (type: t.Type) => unknown]>([
  ["a form", (type) => form.fromSlice(type, "id=1&mail=")],
  ["a variable", (type) => fromEnv(type, { ID: "1", MAIL: "" })],
  ["a cell", (type) => csv.fromSlice(t.array(type), "id,mail\n1,\n")[0]],
])("empty text in %s", (_name, read) => {
  test.each<[string, t.Type]>([
    ["a format", Email],
    ["a length of bytes", t.constrain(t.bytes, { minLength: 1 })],
    ["a constraint inside a refinement", t.refine(Email, () => true, "")],
    [
      "one around a refinement",
      t.constrain(
        t.refine(t.string, () => true, ""),
        { minLength: 1 },
      ),
    ],
    ["one inside a conversion", t.convert(Email, { from: String, to: String })],
  ])("is absent if %s refuses it", (_kind, type) => {
    expect(read(rowOf(t.optional(type)))).toStrictEqual({ id: 1 });
  });

  test("then takes the default", () => {
    expect(read(rowOf(t.field(Email, { default: "a@b" })))).toEqual({ id: 1, mail: "a@b" });
  });

  test("breaks the constraint of a required field", () => {
    expect(faultOf(() => read(rowOf(Email))).reason).toContain("an email address");
  });

  test("stays a string if the constraints take it", () => {
    const Short = t.constrain(t.string, { maxLength: 3 });
    expect(read(rowOf(t.optional(Short)))).toEqual({ id: 1, mail: "" });
  });
});

test("CSV reads back an absent string with a constraint", () => {
  const Rows = t.array(t.struct({ mail: t.optional(Email), id: t.optional(t.u8) }));
  const rows = [{ id: 1 }, {}, { mail: "a@b" }];
  expect(csv.fromSlice(Rows, csv.toSlice(rows, Rows))).toStrictEqual(rows);
});
