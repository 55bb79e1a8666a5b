import { lineageOf } from "./builtins.js";

export type Properties = Record<string, unknown>;

/** Sets an own property, also one named `__proto__` or like a property of a frozen prototype. */
export function setOwn(object: Properties, key: string, value: unknown): void {
  if (key !== "__proto__") {
    try {
      object[key] = value;
      return;
    } catch (error) {
      if (!inheritsReadOnly(object, key)) throw error;
    }
  }
  Object.defineProperty(object, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

function inheritsReadOnly(object: object, key: string): boolean {
  const prototype: object | null = Object.getPrototypeOf(object);
  if (!prototype) return false;
  const property = Object.getOwnPropertyDescriptor(prototype, key);
  return property ? property.writable === false : inheritsReadOnly(prototype, key);
}

/** The own enumerable properties of an object, in two lists that match. */
interface PropertyLists {
  readonly keys: string[];
  readonly values: unknown[];
}

/** Reads each property once. `Object.keys` and `Object.values` disagree if a getter deletes one. */
export function listProperties(object: object, leavesOutUndefined: boolean): PropertyLists {
  const keys = Object.keys(object);
  const values: unknown[] = new Array(keys.length);
  let count = 0;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i]!;
    const value = (object as Properties)[key];
    if (value === undefined && (leavesOutUndefined || !Object.hasOwn(object, key))) continue;
    keys[count] = key;
    values[count++] = value;
  }
  if (count < keys.length) keys.length = values.length = count;
  return { keys, values };
}

export function isPlainObject(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || lineageOf(prototype)[0] === Object;
}

/** An array or an object that has no class and no `toJSON`. */
export function isPlainContainer(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype !== Object.prototype && prototype && prototype !== Array.prototype) {
    const Class = lineageOf(prototype)[0];
    if (Class !== Object && Class !== Array) return false;
  }
  return typeof (value as Properties).toJSON !== "function";
}

/** False for a `Map`, a `Date`, a promise and the like, which would be written as empty. */
export function showsItsData(value: object): boolean {
  return isOrdinaryObject(value) || Object.keys(value).length > 0;
}

export function isOrdinaryObject(value: unknown): value is Properties {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
