import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { GettyError } from "getty-ts";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { instrument, pages, root, samplesIn, typeErrors } from "./samples.js";

// One level below the root, as docs/ is, so that packages and ../examples are found.
const folder = mkdtempSync(join(root, ".samples-"));
afterAll(() => rmSync(folder, { recursive: true }));

let serial = 0;

async function run(sample: string): Promise<void> {
  const { code, claims } = instrument(sample);
  const ran = new Set<number>();
  vi.stubGlobal("__claims", {
    equals(id: number, actual: unknown, expected: unknown) {
      expect(actual).toEqual(expected);
      ran.add(id);
    },
    throws(id: number, error: unknown, errorCode: string) {
      if (!(error instanceof GettyError)) throw error ?? new Error("nothing was thrown");
      expect(error.code).toBe(errorCode);
      ran.add(id);
    },
  });
  const file = join(folder, `${serial++}.ts`);
  writeFileSync(file, code);
  await import(file);
  expect(ran.size, "claims that ran").toBe(claims);
}

const samples = pages.flatMap(({ path, text }) =>
  samplesIn(text).map(({ line, code }) => ({
    place: `${path}:${line}`,
    file: join(folder, `${path.replace(/\W/g, "-")}-${line}.ts`),
    code,
  })),
);
const illTyped = join(folder, "ill-typed.ts");
let errors: Map<string, string[]>;

beforeAll(() => {
  vi.spyOn(console, "log").mockImplementation(() => {});
  const files = new Map(samples.map(({ file, code }) => [file, code]));
  errors = typeErrors(files.set(illTyped, "export const text: string = null;"));
}, 180_000);

for (const { place, file, code } of samples) {
  test(`${place} compiles and does what it says`, async () => {
    expect(errors.get(file)).toEqual([]);
    await run(code);
  });
}

describe("the check itself", () => {
  test("finds the samples", () => {
    expect(samples.map(({ place }) => place).join()).toMatch(/README\.md.*docs\/types\.md/);
  });

  test("finds a type error", () => {
    expect(errors.get(illTyped)).toEqual([expect.stringContaining("TS2322")]);
  });

  const read = 'import * as t from "getty-ts"; import { fromSlice } from "getty-ts/json";\n';

  test.each([
    ["a wrong value", "1 + 1; // => 3", "to deeply equal"],
    ["a wrong value on the next line", "const a = { b: 1 };\n// => { b: 2 }", "to deeply equal"],
    ["a claim that never runs", "if (false) { 1; // => 1\n}", "claims that ran"],
    ["a claim on no statement", "[1, // => 1\n];", "claims that ran"],
    ["no error", `${read}fromSlice(t.u8, "1"); // throws Overflow`, "nothing was thrown"],
    ["another code", `${read}fromSlice(t.u8, "x"); // throws Overflow`, "'Syntax' to be"],
  ])("finds %s", (_, code, message) => expect(run(code)).rejects.toThrow(message));
});
