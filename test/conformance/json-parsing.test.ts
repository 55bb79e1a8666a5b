import { readdirSync, readFileSync } from "node:fs";
import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { describe, expect, test } from "vitest";
import { dataPath, hasData } from "../support/data.js";
import { faultOf } from "../support/faults.js";
import { assertSame } from "../support/same.js";

// JSONTestSuite by Nicolas Seriot (MIT).

const names = hasData ? readdirSync(dataPath("json-parsing")) : [];
const named = (prefix: string): string[] => names.filter((name) => name.startsWith(prefix));
const load = (name: string): Buffer => readFileSync(dataPath("json-parsing", name));

/** Any JSON, through the typed readers. */
const Typed: t.Type = t.lazy(() =>
  t.oneOf([t.null, t.boolean, t.f64, t.string, t.array(Typed), t.record(Typed)]),
);

const Skipping = t.struct({ after: t.u8 }, { unknownFields: "ignore" });
const asUnknownField = (bytes: Buffer): Buffer =>
  Buffer.concat([Buffer.from('{"unknown":'), bytes, Buffer.from(',"after":1}')]);

describe.skipIf(!hasData)("JSONTestSuite", () => {
  test("is all there", () => {
    expect([named("y_").length, named("n_").length]).toEqual([95, 186]);
  });

  test.each(named("y_"))("accepts %s", (name) => {
    const bytes = load(name);
    const expected = JSON.parse(bytes.toString());
    assertSame(json.fromSlice(t.any, bytes), expected);
    assertSame(json.fromSlice(t.any, bytes.toString()), expected);
    assertSame(json.fromSlice(Typed, bytes), expected);
    expect(json.fromSlice(Skipping, asUnknownField(bytes))).toEqual({ after: 1 });
  });

  test.each(named("n_"))("refuses %s", (name) => {
    const bytes = load(name);
    for (const type of [t.any, t.ignored, Typed]) {
      expect(faultOf(() => json.fromSlice(type, bytes)).code).toMatch(
        /Syntax|UnexpectedEnd|Encoding/,
      );
    }
    faultOf(() => json.fromSlice(Skipping, asUnknownField(bytes)));
  });

  test.each(named("i_"))("reads %s as skipping does, or names a limit of its own", (name) => {
    const read = json.tryFromSlice(t.any, load(name));
    const skipped = json.tryFromSlice(t.ignored, load(name));
    if (read.ok) expect(skipped.ok).toBe(true);
    else expect(read.error.code).toMatch(/Encoding|Overflow/);
  });
});
