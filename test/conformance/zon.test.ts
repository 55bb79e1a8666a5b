import { readFileSync } from "node:fs";
import * as t from "getty-ts";
import * as zon from "getty-ts/zon";
import { describe, expect, test } from "vitest";
import { dataPath, hasData } from "../support/data.js";

const read = (name: string) => readFileSync(dataPath("zon", name));

describe.skipIf(!hasData)("ZON files", () => {
  test("every kind of literal", () => {
    expect(zon.fromSlice(t.any, read("literals.zon"))).toEqual({
      ints: [1000, -31, 15, 5, 65, 10, 127754],
      floats: [0.0025, 3, Infinity, -Infinity, NaN],
      text: 'tab\t A é "q"',
      lines: "first\nsecond, where \\n is two characters",
      const: "not an identifier",
      nothing: null,
      empty: {},
    });
  });

  test("a package manifest", () => {
    const Manifest = t.struct(
      {
        name: t.string,
        version: t.string,
        fingerprint: t.u64,
        minimumZigVersion: t.optional(t.string),
        dependencies: t.record(t.struct({ path: t.string, lazy: t.boolean })),
        paths: t.array(t.string),
      },
      { renameAll: "snake_case" },
    );
    expect(zon.fromSlice(Manifest, read("manifest.zon"))).toEqual({
      name: "harbour",
      version: "0.3.1",
      fingerprint: 0xc3a1f00d5eed9b27n,
      minimumZigVersion: "0.14.0",
      dependencies: { "tide-tables": { path: "../tide-tables", lazy: true } },
      paths: ["build.zig", "src"],
    });
  });
});
