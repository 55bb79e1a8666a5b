import { entry } from "../contenders/index.js";
import { asChunks, lastPath, mainArray } from "../documents/items.js";
import { assertSameValue } from "../same-value.js";

const ours = (operation) => [
  entry("native-stream", operation, "native"),
  entry("getty-stream", operation, "getty"),
];

const readingRow = (operation, textOf) => ({
  target: 1.5,
  prepare: mainArray,
  entries: [...ours(operation), entry("streamparser", operation, "@streamparser/json, untyped")],
  input: (document) => asChunks(textOf(document)),
  verifier: (document) => (items) => assertSameValue(items, document.value),
});

export const streamingRows = [
  {
    name: "stream-read-array",
    title: "`readArray` in 64 KiB chunks, against `JSON.parse` of the same bytes",
    ...readingRow("readArray", (document) => document.text),
  },
  {
    name: "stream-read-lines",
    title: "`readLines` in 64 KiB chunks, against `JSON.parse` of each line of the same bytes",
    ...readingRow("readLines", (document) => document.itemTexts.join("\n")),
  },
  {
    name: "stream-write-array",
    title: "`writeArray` against `Buffer.from(JSON.stringify(items))`",
    prepare: mainArray,
    entries: ours("writeArray"),
    input: (document) => document.value,
    verifier: (document) => (chunks) =>
      assertSameValue(JSON.parse(Buffer.concat(chunks)), document.value),
  },
  {
    name: "get",
    title: "`get` of the last value, against `JSON.parse` of the whole",
    target: 1,
    entries: ours("get"),
    input: ({ text }) => ({ text, path: lastPath(text) }),
    verifier({ text, value }) {
      const expected = lastPath(text).reduce((inner, key) => inner[key], value);
      return (found) => assertSameValue(found, expected);
    },
  },
];
