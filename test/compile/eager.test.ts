import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import * as t from "getty-ts";
import * as json from "getty-ts/json";
import * as msgpack from "getty-ts/msgpack";
import * as s2s from "getty-ts/s2s";
import * as zon from "getty-ts/zon";
import { afterEach, describe, expect, test, vi } from "vitest";
import { SUBJECTS } from "../fuzz/formats.js";
import { losslessOptions, runs } from "../properties/runs.js";
import { compositions, typedValues } from "../support/arbitrary.js";
import { faultOf } from "../support/faults.js";

afterEach(() => void vi.unstubAllGlobals());

/** The sources that `Function` is given during an action. */
function generatedBy(action: () => unknown): string[] {
  const spy = vi.fn(Function);
  vi.stubGlobal("Function", spy);
  action();
  vi.unstubAllGlobals();
  return spy.mock.calls.map((parameters) => parameters.at(-1)!);
}

test("a type that makes a new type at each level is read to any depth", () => {
  const nest = (): t.Type => t.array(t.lazy(nest));
  const codec = json.codec(nest(), { compile: "eager" });
  const text = "[".repeat(100) + "]".repeat(100);
  expect(codec.toSlice(codec.fromSlice(text))).toBe(text);
});

test("a misdeclared part is reported where a value meets it", () => {
  const type = t.struct({ a: t.optional(t.lazy(() => 1 as never)) });
  const codec = json.codec(type, { compile: "eager" });
  expect(codec.fromSlice("{}")).toEqual({});
  expect(faultOf(() => codec.fromSlice('{"a":1}'))).toMatchObject({
    code: "Unsupported",
    path: ["a"],
  });
});

test("no other text is a value of compile", () => {
  expect(faultOf(() => json.toSlice(1, t.u8, { compile: "lazy" as never })).code).toBe(
    "Unsupported",
  );
});

// This route compiles a type at its first use, so one value shows what was left out.
describe.runIf(process.env.GETTY_ROUTE === "compiled")('compile: "eager"', () => {
  const formats = { json, zon, msgpack, s2s };
  const cases = Object.entries(formats).flatMap(([name, format]) => {
    const { features } = SUBJECTS[name]!;
    const composed = compositions(features).map((all) => ({
      ...all,
      value: all.samples[0]!.value,
    }));
    const row = (kind: string, typed: fc.Arbitrary<{ type: t.Type; value: unknown }>) =>
      [name, kind, format as Pick<t.EntryPoints<string | Uint8Array>, "codec">, typed] as const;
    return [
      row("random", typedValues(features)),
      ...(format === s2s ? [] : [row("composed", composed)]),
    ];
  });

  test.each(cases)(
    "leaves no code for later in %s, for %s types",
    (_name, _kind, format, typed) => {
      const modes = fc.constantFrom("first", "all");
      const property = fc.property(
        typed,
        losslessOptions,
        modes,
        ({ type, value }, options, errors) => {
          const codec = format.codec(t.array(type), { ...options, errors, compile: "eager" });
          expect(generatedBy(() => codec.fromSlice(codec.toBytes([value]))).length).toBe(0);
        },
      );
      fc.assert(property, runs(6, 0.5));
    },
  );

  test("generates both directions at the first use, and only then", () => {
    const Point = t.struct({ x: t.u8 });
    const write = () => json.toSlice({ x: 1 }, Point, { compile: "eager" });
    const names = generatedBy(write).map((source) => /function (read|write)\(/.exec(source)![1]);
    expect(names.toSorted()).toEqual(["read", "write"]);
    expect(generatedBy(write)).toEqual([]);
  });

  test("runs generated code where Function is forbidden after start-up", () => {
    const script = fileURLToPath(new URL("eager-worker.ts", import.meta.url));
    const found = JSON.parse(`${execFileSync(process.execPath, ["--import=tsx", script])}`);
    const places = ["block", "flattened", "oneOf", "recursive", "variant"];
    const inBothDirections = places.flatMap((place) => [`${place} read`, `${place} write`]);
    expect(found).toEqual({
      attempts: 0,
      json: inBothDirections,
      msgpack: inBothDirections,
      zon: inBothDirections,
    });
  });
});
