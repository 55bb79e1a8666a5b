import { isUtf8 } from "node:buffer";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import * as t from "getty-ts";
import * as cbor from "getty-ts/cbor";
import * as msgpack from "getty-ts/msgpack";
import * as s2s from "getty-ts/s2s";
import { describe, expect, test } from "vitest";
import { decodeUtf8 } from "../../../src/io/binary/read-text.js";
import { faultOf } from "../../support/faults.js";

const Strings = t.array(t.string);

const TEXTS = ["a", "é", "水", "😀", "\ufeff", "\ufffd", "\0"].flatMap((piece) =>
  [0, 1, 3, 8, 12, 23, 24, 28, 32, 90, 1365, 1366, 5000].map((count) => piece.repeat(count)),
);

test("bytes decode exactly where Node says that they are UTF-8", () => {
  const edges = [0x00, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xff];
  const wrong: Buffer[] = [];
  for (let lead = 0x80; lead <= 0xff; lead++) {
    for (const second of edges) {
      for (const rest of [[], [0x7f], [0x80], [0xbf, 0x80], [0xbf, 0xc0], [0xc0, 0x80]]) {
        const bytes = Buffer.of(lead, second, ...rest);
        // The byte past the end would complete a character that is cut off.
        const text = decodeUtf8(Uint8Array.of(...bytes, 0x80), 0, bytes.length);
        if (text !== (isUtf8(bytes) ? bytes.toString() : undefined)) wrong.push(bytes);
      }
    }
  }
  expect(wrong).toEqual([]);
});

describe.each(Object.entries({ msgpack, cbor, s2s }))("%s", (_, format) => {
  test("text of every width and length is written as UTF-8 and read back", () => {
    const bytes = Buffer.from(format.toSlice(TEXTS, Strings));
    expect(TEXTS.filter((text) => !bytes.includes(text))).toEqual([]);
    expect(format.fromSlice(Strings, bytes)).toEqual(TEXTS);
  });

  test.each(["\ud800", "\udc00a", "a\ud800b", "\udc00\ud800", `${"a".repeat(99)}\ud800`])(
    "half a surrogate pair is refused, %#",
    (text) => {
      expect(faultOf(() => format.toSlice(["", text], Strings))).toMatchObject({
        code: "Encoding",
        path: [1],
      });
    },
  );

  test.each([1, 5, 5000])("a bad byte at the end of %d is refused", (length) => {
    const bytes = format.toSlice(["a".repeat(length)], Strings);
    bytes[bytes.length - 1] = 0x80;
    expect(faultOf(() => format.fromSlice(Strings, bytes)).code).toBe("Encoding");
  });
});

test("text is read all the same where there is no Buffer", () => {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `import { any } from "getty-ts"; import { fromSlice } from "getty-ts/msgpack";
        globalThis.texts = fromSlice(any, Uint8Array.from(input));`,
      resolveDir: import.meta.dirname,
    },
    tsconfig: join(import.meta.dirname, "../../../tsconfig.json"),
    bundle: true,
    write: false,
  });
  const globals = { TextDecoder, TextEncoder, URL, input: msgpack.toSlice(TEXTS), texts: [] };
  runInNewContext(outputFiles[0]!.text, globals);
  expect([...globals.texts]).toEqual(TEXTS);
});
