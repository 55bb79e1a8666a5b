import { entries, entry } from "../contenders/index.js";
import { tenfold } from "../documents/document.js";
import { firstCall, peakMemory } from "../measure/fresh-process.js";
import { steadyState } from "../measure/steady-state.js";
import { assertSameValue } from "../same-value.js";
import {
  havingNestedStruct,
  havingTaggedUnions,
  smallHavingNestedStruct,
  tenfoldIfLarge,
} from "./workloads.js";

const WRITERS = ["native", "getty", "sury", "fast-json-stringify", "ajv"];
const native = entry("native", "writeText");
const decoder = new TextDecoder("utf-8", { fatal: true });

const defaults = {
  entries: entries("writeText", WRITERS),
  input: (document) => document.value,
  // Outputs are compared as values, because a schema may order the keys differently.
  verifier: (document) => (output) => {
    const text = typeof output === "string" ? output : decoder.decode(output);
    assertSameValue(JSON.parse(text), document.value);
  },
};

export const jsonWriteRows = [
  { name: "write", title: "`toSlice(value, Type)` against `JSON.stringify`", target: 1.1 },
  {
    name: "write-bytes",
    title: "`toBytes(value, Type)` against `Buffer.from(JSON.stringify(value))`",
    target: 0.5,
    entries: entries("writeBytes", WRITERS),
  },
  {
    name: "write-any",
    title: "`toSlice(value)`, untyped, against `JSON.stringify`",
    target: 2,
    entries: [native, entry("getty", "writeUntyped")],
  },
  {
    name: "write-uncompiled",
    title: "`toSlice` with `compile: false` against `JSON.stringify`",
    entries: [native, entry("getty", "writeUncompiled")],
  },
  {
    name: "write-inline-block",
    title: "Writing with a new block at each call, against the same with `compile: false`",
    target: 1.5,
    prepare: smallHavingNestedStruct,
    entries: [
      entry("getty", "writeWithInlineBlockUncompiled", "compile: false"),
      entry("getty", "writeWithInlineBlock"),
    ],
  },
  { name: "write-union", title: "Writing tagged unions", prepare: havingTaggedUnions },
  {
    name: "write-block",
    title: "Writing with a block on one nested type",
    prepare: havingNestedStruct,
    entries: [
      native,
      entry("getty", "writeWithBlock"),
      entry("getty", "writeText", "getty, no block"),
    ],
  },
  {
    name: "write-first-call",
    title: "Building the schema and writing once",
    entries: entries("writeText", ["native", "getty"]),
    method: firstCall,
  },
  {
    name: "write-tenfold",
    title: "Writing ten times the size, as bytes",
    prepare: tenfold,
    entries: entries("writeBytes", ["native", "getty"]),
    method: steadyState({ minRounds: 3 }),
  },
  {
    name: "write-tenfold-memory",
    title: "Peak memory of writing ten times the size, as bytes",
    prepare: tenfoldIfLarge,
    entries: entries("writeBytes", ["native", "getty"]),
    method: peakMemory,
  },
].map((row) => ({ ...defaults, ...row }));
