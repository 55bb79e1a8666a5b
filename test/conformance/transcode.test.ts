import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import * as t from "getty-ts";
import * as cbor from "getty-ts/cbor";
import * as json from "getty-ts/json";
import * as json5 from "getty-ts/json5";
import * as msgpack from "getty-ts/msgpack";
import * as toml from "getty-ts/toml";
import * as yaml from "getty-ts/yaml";
import * as zon from "getty-ts/zon";
import { describe, expect, test } from "vitest";
import { dataPath, hasData } from "../support/data.js";
import { faultOf } from "../support/faults.js";

type Format = t.EntryPoints<string | Uint8Array>;

/** Compact JSON made from the tokens as written, so that it owes nothing to the library. */
function compact(text: string, emptyArray = "[]"): string {
  return text.replace(/"(?:[^"\\]|\\.)*"|-?\d+[.eE][\d.eE+-]+|\[\s*\]|\s+/g, (token) =>
    token[0] === "[" ? emptyArray : token.trim() && JSON.stringify(JSON.parse(token)),
  );
}

const read = (name: string) => readFileSync(dataPath("corpus", `${name}.json`), "utf8");
const via = (format: Format, text: string) =>
  t.transcode(format, json, t.transcode(json, format, text));

// Transcoding compiles nothing but scalars, so one route is enough for these large files.
describe.skipIf(!hasData || process.env.GETTY_ROUTE !== "compiled")("the corpus", () => {
  describe.each(["small", "twitter", "citm_catalog", "canada"])("%s", (name) => {
    test.each(Object.entries({ json5, yaml, msgpack, cbor }))(
      "comes back from %s",
      (_name, format) => {
        assert.ok(via(format as Format, read(name)) === compact(read(name)));
      },
    );

    test("comes back from zon, where an empty array is an empty object", () => {
      assert.ok(via(zon as Format, read(name)) === compact(read(name), "{}"));
    });

    test("comes back from toml, unless it has a null", () => {
      const text = read(name);
      const trip = () => via(toml as Format, text);
      // TOML puts tables behind the other values, so the order is not compared.
      if (!/:\s*null/.test(text))
        assert.deepEqual(json.fromSlice(t.any, trip()), json.fromSlice(t.any, text));
      else expect(text.slice(faultOf(trip).offset).slice(0, 4)).toBe("null");
    });
  });
});
