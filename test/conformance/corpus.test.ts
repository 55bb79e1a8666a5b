import { readFileSync } from "node:fs";
import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { describe, expect, test } from "vitest";
import { dataPath, hasData } from "../support/data.js";
import { fingerprint } from "../support/same.js";
import { Canada, Catalog, Search, Small } from "./corpus-types.js";

const load = (name: string): Buffer => readFileSync(dataPath("corpus", name));

/** Maps and bigints as `JSON.parse` would give them. */
const asNative = (_key: string, value: unknown): unknown =>
  value instanceof Map
    ? Object.fromEntries(value)
    : typeof value === "bigint"
      ? Number(value)
      : value;

const digest = (value: unknown): string => fingerprint(value, "any order");

describe.skipIf(!hasData)("the corpus", () => {
  test.each<[string, t.Type]>([
    ["small.json", Small],
    ["twitter.json", Search],
    ["citm_catalog.json", Catalog],
    ["canada.json", Canada],
  ])("%s reads into its type as JSON.parse reads it, and writes back", (name, type) => {
    const bytes = load(name);
    const expected = digest(JSON.parse(bytes.toString()));
    const value = json.fromSlice(type, bytes.toString());
    const written = json.toSlice(value, type);
    // Compared as booleans: a report of how megabytes differ would take minutes.
    expect(digest(JSON.parse(JSON.stringify(value, asNative))) === expected).toBe(true);
    expect(digest(JSON.parse(written)) === expected).toBe(true);
    for (const input of [bytes, json.toBytes(value, type)]) {
      expect(json.toSlice(json.fromSlice(type, input), type) === written).toBe(true);
    }
  });

  test("the ids in twitter.json are exact", () => {
    const text = load("twitter.json").toString();
    const value = json.fromSlice(Search, text);
    const ids = value.statuses.map(({ id }) => `${id}`);
    const numerals = (source: string) => source.match(/(?<=id": ?)\d{16,}/g)!.sort();
    expect(ids[0]).toBe("505874924095815681");
    expect(ids.filter((id) => !text.includes(`"id": ${id},`))).toEqual([]);
    expect(numerals(json.toSlice(value, Search))).toEqual(numerals(text));
    expect(numerals(json.toSlice(json.fromSlice(t.any, text)))).toEqual(numerals(text));
  });
});
