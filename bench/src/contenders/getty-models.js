import { json, loadEntryPoint, t } from "../library.js";

const msgpack = await loadEntryPoint("getty-ts/msgpack");
const cbor = await loadEntryPoint("getty-ts/cbor");
const s2s = await loadEntryPoint("getty-ts/s2s");
const value = await loadEntryPoint("getty-ts/value");
const schema = await loadEntryPoint("getty-ts/schema");

const reader = (read) => (model) => {
  const type = t.array(model.type(t));
  return (input) => read(type, input, model.options);
};

const writer = (write) => (model) => {
  const type = t.array(model.type(t));
  return (document) => write(document.value, type, model.options);
};

export const readText = reader(json.fromSlice);
export const readMsgpack = reader(msgpack.fromSlice);
export const readCbor = reader(cbor.fromSlice);

export const writeText = writer(json.toSlice);
export const writeBytes = writer(json.toBytes);
export const writeMsgpack = writer(msgpack.toSlice);
export const writeCbor = writer(cbor.toSlice);
export const writeRows = writer(s2s.toSlice);

export function readRows(model, document) {
  const type = t.array(model.type(t));
  const bytes = s2s.toSlice(document.value, type, { compile: false });
  return () => s2s.fromSlice(type, bytes);
}

export function fromValue(model) {
  const type = model.type(t);
  return (items) => items.map((item) => value.fromValue(type, item));
}

export function validate(model) {
  const standard = schema.standardSchema(model.type(t))["~standard"];
  return (items) => items.map((item) => standard.validate(item).value);
}

export function refuse(model) {
  const type = model.type(t);
  return (texts) => texts.map((text) => json.tryFromSlice(type, text));
}

export function findIssues(model) {
  const standard = schema.standardSchema(model.type(t))["~standard"];
  return (items) => items.map((item) => standard.validate(item).issues);
}

export function findIssuesInError(model) {
  const type = model.type(t);
  const options = { errors: "all" };
  return (items) => items.map((item) => value.tryFromValue(type, item, options).error?.issues);
}

export function is(model) {
  const type = model.type(t);
  return (items) => items.map((item) => value.is(type, item));
}
