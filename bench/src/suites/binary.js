import { encode } from "@msgpack/msgpack";
import { Encoder } from "cbor-x";
import { Packr } from "msgpackr";
import { entry } from "../contenders/index.js";
import { assertSameValue } from "../same-value.js";

// Peers write the inputs and read the outputs, so that no row checks getty-ts against itself.
const packr = new Packr({ useRecords: true, mapsAsObjects: true, int64AsType: "number" });
const cborX = new Encoder({ useRecords: false, mapsAsObjects: true, variableMapSize: true });

const withSafeIntegers = (value) =>
  JSON.parse(JSON.stringify(value, (_, item) => (typeof item === "bigint" ? Number(item) : item)));

const ours = (operation) => [
  entry("getty-binary", operation, "getty"),
  entry("getty-binary", `${operation}Untyped`, "getty, untyped"),
];

const msgpackEntries = (verb) => [
  entry("msgpackr", `${verb}Msgpack`),
  ...ours(`${verb}Msgpack`),
  entry("msgpack-javascript", `${verb}Msgpack`, "@msgpack/msgpack"),
  entry("msgpackr", `${verb}Records`, "msgpackr, records"),
];

const reading = {
  target: 0.7,
  verifier: (document) => (output) => assertSameValue(output, document.value),
};

const writing = (decode) => ({
  target: 0.8,
  input: (document) => document.value,
  verifier: (document) => (output) =>
    assertSameValue(withSafeIntegers(decode(output)), document.value),
});

export const binaryRows = [
  {
    name: "msgpack-read",
    title: "`msgpack.fromSlice(Type, bytes)` against msgpackr",
    entries: msgpackEntries("read"),
    input: ({ value }) => ({
      standard: Buffer.from(encode(value)),
      records: Buffer.from(packr.pack(value)),
    }),
    ...reading,
  },
  {
    name: "msgpack-write",
    title: "`msgpack.toSlice(value, Type)` against msgpackr",
    entries: msgpackEntries("write"),
    ...writing((bytes) => packr.unpack(bytes)),
  },
  {
    name: "cbor-read",
    title: "`cbor.fromSlice(Type, bytes)` against cbor-x",
    entries: [entry("cbor-x", "readCbor"), ...ours("readCbor")],
    input: ({ value }) => ({ standard: Buffer.from(cborX.encode(value)) }),
    ...reading,
  },
  {
    name: "cbor-write",
    title: "`cbor.toSlice(value, Type)` against cbor-x",
    entries: [entry("cbor-x", "writeCbor"), ...ours("writeCbor")],
    ...writing((bytes) => cborX.decode(bytes)),
  },
];
