import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { type Capabilities, checkFormat } from "getty-ts/testing";
import { describe, expect, test } from "vitest";
import { jsonFormat } from "../../src/formats/json/format.js";

const JSON_CAN: Capabilities = { nonFinite: false };

test("JSON passes every check", () => {
  const { passed, skipped } = checkFormat(json, JSON_CAN);
  expect(skipped).toEqual([]);
  expect(new Set(passed).size).toBe(passed.length);
});

test("pretty JSON passes too", () => {
  const pretty = t.defineFormat({
    name: "pretty JSON",
    humanReadable: true,
    createEncoder: (output, options, ...rest) =>
      jsonFormat.createEncoder(output, { ...options, indent: 2 }, ...rest),
    createDecoder: jsonFormat.createDecoder,
  });
  expect(checkFormat(pretty, JSON_CAN).skipped).toEqual([]);
});

type Patch<T> = (sound: T) => Partial<T>;

/** Forwards to `sound`, but for the members that the patch replaces. */
function patched<T extends object>(sound: T, patch: Patch<T> = () => ({})): T {
  const changes = patch(sound);
  return new Proxy(sound, {
    get(_, name) {
      const member = Reflect.get(name in changes ? changes : sound, name);
      return typeof member === "function" ? member.bind(sound) : member;
    },
  });
}

function brokenJson(flaw: { encoder?: Patch<t.Encoder>; decoder?: Patch<t.Decoder> }) {
  return t.defineFormat({
    name: "broken JSON",
    humanReadable: true,
    createEncoder: (...args) => patched(jsonFormat.createEncoder(...args), flaw.encoder),
    createDecoder: (...args) => patched(jsonFormat.createDecoder(...args), flaw.decoder),
  });
}

describe("a broken format fails", () => {
  test.each<[string, Parameters<typeof brokenJson>[0], string]>([
    [
      "rounds integers",
      { encoder: (e) => ({ writeInt: (n) => e.writeFloat(Number(n), 64) }) },
      "i64",
    ],
    [
      "loses -0",
      { encoder: (e) => ({ writeFloat: (n) => e.writeFloat(n + 0, 64) }) },
      "negative zero",
    ],
    [
      "writes NaN as null",
      {
        encoder: (e) => ({
          writeFloat: (n) => (Number.isFinite(n) ? e.writeFloat(n, 64) : e.writeNull()),
        }),
      },
      "NaN and the infinities",
    ],
    [
      "trims strings",
      { encoder: (e) => ({ writeString: (s) => e.writeString(s.trim()) }) },
      "awkward strings",
    ],
    ["trims keys", { decoder: (d) => ({ readKey: () => d.readKey!().trim() }) }, "awkward keys"],
    ["cannot rewind", { decoder: () => ({ rewind() {} }) }, "mark and rewind"],
    ["ignores trailing input", { decoder: () => ({ finish() {} }) }, "input that goes on"],
    ["misplaces errors", { decoder: () => ({ indexOf: () => 0 }) }, "the place of a fault"],
    [
      "throws native errors",
      {
        decoder: (d) => ({
          read(want) {
            try {
              return d.read(want);
            } catch {
              throw new TypeError("oops");
            }
          },
        }),
      },
      "damaged input",
    ],
    [
      "closes what was left open",
      {
        decoder: (d) => ({
          hasNext(container, index) {
            try {
              return d.hasNext!(container, index);
            } catch {
              return false;
            }
          },
        }),
      },
      "input that is cut short",
    ],
  ])("if it %s", (_, flaw, check) => {
    expect(() => checkFormat(brokenJson(flaw), JSON_CAN)).toThrow(`\n- ${check}: `);
  });

  test("if it points outside the input", () => {
    const fromSlice: typeof json.fromSlice = (...args) => {
      const result = json.tryFromSlice(...args);
      if (result.ok) return result.value;
      throw Object.assign(result.error, { offset: 1e6 });
    };
    expect(() => checkFormat({ ...json, fromSlice }, JSON_CAN)).toThrow("\n- damaged input: ");
  });

  test("but not without a flaw", () => {
    expect(checkFormat(brokenJson({}), JSON_CAN).skipped).toEqual([]);
  });
});

describe("capabilities", () => {
  test("one that is claimed must be there", () => {
    expect(() => checkFormat(json)).toThrow(/^1 of \d+ checks failed:\n- NaN and the infinities/);
  });

  test("one that is disclaimed does not excuse a changed value", () => {
    const format = brokenJson({
      encoder: (e) => ({ writeInt: (n) => e.writeFloat(Number(n), 64) }),
    });
    expect(() => checkFormat(format, { ...JSON_CAN, integerBits: 54 })).toThrow("\n- i64: ");
  });

  test("checks that cannot apply are reported as skipped", () => {
    const { skipped } = checkFormat(json, { keyOrder: false, except: ["NaN and the infinities"] });
    expect(skipped).toEqual(["NaN and the infinities", "the order of keys"]);
  });

  test("a misspelt name is refused", () => {
    expect(() => checkFormat(json, { nulls: false } as Capabilities)).toThrow(
      'no capability "nulls"',
    );
    expect(() => checkFormat(json, { except: ["NaN"] })).toThrow('no check "NaN"');
  });
});
