import { stringify } from "lossless-json";
import { flat } from "../documents/document.js";
import { createRandom } from "../random.js";
import { everydayModels } from "./everyday.js";
import { extraModels } from "./extra.js";
import { accounts, invalidModels, readings } from "./records.js";
import { faultySignUps, signUps } from "./sign-up.js";

/**
 * A type written by hand, with a list of items. Wire data is what a format is given: plain objects
 * with wire names, and still `Date`, `Map`, `Uint8Array` and `bigint`, which formats spell differently.
 *
 * @typedef {object} Model
 * @property {string} name What `--documents` selects.
 * @property {(t: object) => object} type The type of one item, in the given build of getty-ts.
 * @property {object} [options] The options of each call.
 * @property {(random: object) => unknown[]} generate The items as the program holds them.
 * @property {(item: unknown) => unknown} [toWire] What writing an item must give.
 * @property {(wire: unknown[], random: object) => unknown[]} [toInput] What is read, if not the same.
 * @property {(text: string) => string} [respell] Changes the JSON text that is read.
 * @property {(z: object) => object} [zod] A schema that makes the same item from parsed JSON.
 * @property {(item: unknown) => unknown} [rounded] The item after `JSON.parse` has rounded its id.
 */

/** Wire data as JSON spells it, with a `bigint` only where a number would not be exact. */
export function toJsonData(wire) {
  if (typeof wire === "bigint") return Number.isSafeInteger(Number(wire)) ? Number(wire) : wire;
  if (typeof wire !== "object" || wire === null) return wire;
  if (wire instanceof Date) return wire.toISOString();
  if (wire instanceof Uint8Array) return Buffer.from(wire).toString("base64");
  if (Array.isArray(wire)) return wire.map(toJsonData);
  const entries = wire instanceof Map ? [...wire] : Object.entries(wire);
  return Object.fromEntries(entries.map(([key, value]) => [key, toJsonData(value)]));
}

// Nothing here comes from getty-ts, so no row checks it against itself.
function createDocument(model) {
  const random = createRandom(7);
  const value = model.generate(random);
  const wire = model.toWire ? value.map(model.toWire) : value;
  const inputWire = model.toInput?.(wire, random) ?? wire;
  const text = stringify(toJsonData(inputWire));
  return {
    name: model.name,
    shape: model,
    value,
    wire,
    inputWire,
    text: flat(model.respell?.(text) ?? text),
    parsedWire: JSON.parse(stringify(toJsonData(wire))),
  };
}

const toSource = (model) => ({ name: model.name, load: () => createDocument(model) });

export const everydaySources = everydayModels.map(toSource);
export const extraSources = extraModels.map(toSource);
export const accountSources = [accounts].map(toSource);
export const recordSources = [accounts, readings].map(toSource);
export const invalidSources = invalidModels.map(toSource);
export const signUpSources = [signUps].map(toSource);
export const faultySignUpSources = faultySignUps.map(toSource);
