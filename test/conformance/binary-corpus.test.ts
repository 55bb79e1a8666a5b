import { readFileSync } from "node:fs";
import * as t from "getty-ts";
import * as cbor from "getty-ts/cbor";
import * as json from "getty-ts/json";
import * as msgpack from "getty-ts/msgpack";
import { describe, expect, test } from "vitest";
import { dataPath, hasData } from "../support/data.js";

describe.skipIf(!hasData).each(Object.entries({ msgpack, cbor }))("%s", (_, format) => {
  test.each(["small", "twitter", "citm_catalog", "canada"])("%s comes back exactly", (name) => {
    const value = json.fromSlice(t.any, readFileSync(dataPath("corpus", `${name}.json`)));
    const back = format.fromSlice(t.any, format.toSlice(value));
    expect(json.toSlice(back) === json.toSlice(value)).toBe(true);
  });
});
