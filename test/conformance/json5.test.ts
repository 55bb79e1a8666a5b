import { readdirSync, readFileSync } from "node:fs";
import * as t from "getty-ts";
import * as json5 from "getty-ts/json5";
import JSON5 from "json5";
import { describe, expect, test } from "vitest";
import { dataPath, hasData } from "../support/data.js";
import { faultOf } from "../support/faults.js";

const filesLike = (pattern: RegExp) =>
  hasData ? readdirSync(dataPath("json5")).filter((name) => pattern.test(name)) : ["no data"];
const read = (name: string) => readFileSync(dataPath("json5", name));

describe.skipIf(!hasData)("json5-tests", () => {
  test.each(filesLike(/\.json5?$/))("reads %s as the reference parser does", (name) => {
    expect(json5.fromSlice(t.any, read(name))).toEqual(JSON5.parse(`${read(name)}`));
    expect(json5.fromSlice(t.ignored, read(name))).toBeUndefined();
  });

  test.each(filesLike(/\.(js|txt)$/))("refuses %s", (name) => {
    for (const type of [t.any, t.ignored])
      expect(faultOf(() => json5.fromSlice(type, read(name))).code).toMatch(/Syntax|UnexpectedEnd/);
  });
});
