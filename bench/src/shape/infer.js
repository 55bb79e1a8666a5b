import { groupBy } from "../group-by.js";
import { mergeKeyOrders } from "./key-order.js";
import { findTag } from "./tag.js";

/**
 * What a document looks like, in plain data that belongs to no library. `unknown` stands where
 * there was no sample, as in an array that is always empty.
 *
 * @typedef {{ name: string, shape: Shape, optional: boolean }} Field
 * @typedef {{ kind: "unknown" | "null" | "boolean" | "string" | "integer" }
 *   | { kind: "wideInteger", exactType: "u64" | "i64" | "bigint" }
 *   | { kind: "float", hasWideIntegers: boolean }
 *   | { kind: "nullable", inner: Shape }
 *   | { kind: "array", element: Shape }
 *   | { kind: "record", value: Shape }
 *   | { kind: "struct", fields: Field[], share: number }
 *   | { kind: "union", tag: string, variants: { name: string, fields: Field[] }[] }
 *   | { kind: "mixed", alternatives: Shape[] }} Shape
 */

const INTEGER_LITERAL = /^-?\d+$/;
const ID_KEY = /^(-?\d+|(?=.*\d)[\da-f-]{8,})$/i;
const MANY_KEYS = 64;
const RARE_KEY_PRESENCE = 0.1;

/** @returns {Shape} */
export function inferShape(tree, { taggedUnions = false } = {}) {
  const totalValues = countValues([tree]);

  function infer(nodes) {
    const byKind = groupBy(nodes, (node) => node.kind);
    const hasNull = byKind.delete("null");
    if (byKind.size === 0) return { kind: hasNull ? "null" : "unknown" };
    const alternatives = [...byKind].map(([kind, samples]) => inferKind(kind, samples));
    const shape = alternatives.length === 1 ? alternatives[0] : { kind: "mixed", alternatives };
    return hasNull ? { kind: "nullable", inner: shape } : shape;
  }

  function inferKind(kind, nodes) {
    if (kind === "number") return inferNumber(nodes.map((node) => node.literal));
    if (kind === "array") return { kind, element: infer(nodes.flatMap(children)) };
    if (kind === "object") return inferObject(nodes);
    return { kind };
  }

  function inferObject(objects) {
    if (looksLikeRecord(objects))
      return { kind: "record", value: infer(objects.flatMap(children)) };
    const tagged = taggedUnions && findTag(objects);
    if (!tagged) {
      const share = countValues(objects) / totalValues;
      return { kind: "struct", fields: inferFields(objects), share };
    }
    const variants = [...tagged.objectsByVariant].map(([name, samples]) => ({
      name,
      fields: inferFields(samples).filter((field) => field.name !== tagged.tag),
    }));
    return { kind: "union", tag: tagged.tag, variants };
  }

  function inferFields(objects) {
    const entriesByKey = groupEntries(objects);
    const orders = objects.map((object) => object.entries.map((entry) => entry.key));
    return mergeKeyOrders(orders).map((name) => ({
      name,
      shape: infer(entriesByKey.get(name).map((entry) => entry.value)),
      optional: orders.some((keys) => !keys.includes(name)),
    }));
  }

  return infer([tree]);
}

function inferNumber(literals) {
  const integers = literals.filter((literal) => INTEGER_LITERAL.test(literal));
  const hasWideIntegers = integers.some((literal) => !Number.isSafeInteger(Number(literal)));
  if (integers.length < literals.length) return { kind: "float", hasWideIntegers };
  if (!hasWideIntegers) return { kind: "integer" };
  const allFit = (wrap) => integers.map(BigInt).every((value) => wrap(64, value) === value);
  const exactType = allFit(BigInt.asUintN) ? "u64" : allFit(BigInt.asIntN) ? "i64" : "bigint";
  return { kind: "wideInteger", exactType };
}

/** Keys are data if they are ids, or are many and either seldom recur or hold one kind of value. */
function looksLikeRecord(objects) {
  const keys = [...groupEntries(objects).keys()];
  if (keys.length > 0 && keys.every((key) => ID_KEY.test(key))) return true;
  if (keys.length < MANY_KEYS) return false;
  const values = objects.flatMap(children);
  const presence = values.length / (keys.length * objects.length);
  return presence < RARE_KEY_PRESENCE || values.every((value) => value.kind === values[0].kind);
}

const children = (node) => node.elements ?? node.entries?.map((entry) => entry.value) ?? [];

const countValues = (nodes) =>
  nodes.reduce((sum, node) => sum + 1 + countValues(children(node)), 0);

function groupEntries(objects) {
  const entries = objects.flatMap((object) => object.entries);
  return groupBy(entries, (entry) => entry.key);
}
