import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { describe, expect, test } from "vitest";
import { faultOf } from "../support/faults.js";
import { wordFormat } from "../support/word-format.js";

const Rows = t.array(t.struct({ id: t.i32, text: t.string }));
const rows = Array.from({ length: 20_000 }, (_, id) => ({ id, text: "é😀".repeat(id % 5) }));

function chunksOf(value: unknown, type?: t.Type): string[] {
  const chunks: string[] = [];
  json.toWriter(value, { write: (chunk) => chunks.push(chunk) }, type);
  return chunks;
}

describe("a writer", () => {
  test.each<[string, unknown, t.Type?]>([
    ["many typed values", rows, Rows],
    ["many untyped values", rows],
    ["one long string", "a😀".repeat(200_000), t.string],
    ["many doubles", Array.from({ length: 50_000 }, (_, i) => i / 7), t.array(t.f64)],
    ["byte-order marks", "\ufeff".repeat(100_000), t.string],
  ])("gets %s in bounded chunks of whole characters", (_name, value, type) => {
    const chunks = chunksOf(value, type);
    expect(chunks.join("") === JSON.stringify(value)).toBe(true);
    expect(chunks.filter((chunk) => chunk.length > 2 ** 16 + 2 || /\p{Cs}/u.test(chunk))).toEqual(
      [],
    );
  });

  test("gets the first chunks before the last value is looked at", () => {
    let written = 0;
    const Probe = t.convert(t.int, { from: Number, to: () => written });
    const write = (chunk: string) => {
      written += chunk.length;
      last = chunk;
    };
    let last = "";
    json.toWriter([rows, 0], { write }, t.tuple([Rows, Probe]));
    expect(Number(/(\d+)]$/.exec(last)![1])).toBeGreaterThan(written / 2);
  });

  test("is never given what looks like a whole value when writing fails", () => {
    const chunks: string[] = [];
    const Refused = t.refine(Rows, () => false, "refused");
    faultOf(() => json.toWriter(rows, { write: (chunk) => chunks.push(chunk) }, Refused));
    expect(() => JSON.parse(chunks.join(""))).toThrow(SyntaxError);
  });

  describe.each([new TypeError("disk full"), new t.GettyError("Custom", "own"), undefined])(
    "that throws %o",
    (thrown) => {
      const Swallowing = t.custom({
        serialize(value, serializer) {
          try {
            serializer.serialize(value, Rows);
          } catch {}
        },
      });
      test.each<[string, unknown, t.Type]>([
        ["at the end", 1, t.u8],
        ["midway", rows, Rows],
        ["under oneOf", rows, t.oneOf([Rows, t.any])],
        ["under a block that swallows errors", rows, Swallowing],
      ])("%s has that pass through, and is not called again", (_name, value, type) => {
        const caught: unknown[] = [];
        let calls = 0;
        const write = () => {
          calls++;
          throw thrown;
        };
        try {
          json.toWriter(value, { write }, type);
        } catch (error) {
          caught.push(error === thrown);
        }
        expect([caught, calls]).toEqual([[true], 1]);
      });
    },
  );

  test("may itself write", () => {
    const chunks: string[] = [];
    json.toWriter(rows, { write: (chunk) => chunks.push(json.toSlice(chunk)) }, Rows);
    expect(chunks.map((chunk) => JSON.parse(chunk)).join("") === JSON.stringify(rows)).toBe(true);
  });
});

test("toBytes gives memory of its own, of the exact size", () => {
  const first = json.toBytes("é");
  json.toBytes("overwritten");
  expect([...new Uint8Array(first.buffer)]).toEqual([0x22, 0xc3, 0xa9, 0x22]);
});

test("output of every size around a growth of the buffer is whole", () => {
  const Padded = t.struct({ pad: t.string, aFairlyLongName: t.f64, ok: t.boolean });
  for (let size = 2 ** 16 - 70; size < 2 ** 16 + 5; size++) {
    const value = { pad: "a".repeat(size), aFairlyLongName: -1 / 81000, ok: false };
    expect(chunksOf(value, Padded).join("") === JSON.stringify(value)).toBe(true);
  }
});

test("a format that writes text as it is refuses half a surrogate pair", () => {
  expect(wordFormat().toSlice("é😀")).toBe("é😀");
  expect(faultOf(() => wordFormat().toSlice("a\ud800")).code).toBe("Encoding");
});
