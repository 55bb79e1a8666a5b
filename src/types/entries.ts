import type { Access } from "../core/access.js";
import { duplicateKey } from "../core/compound.js";

export type Properties = Record<string, unknown>;

/** Sets an own property, also one named `__proto__`. */
export function setOwn(object: Properties, key: string, value: unknown): void {
  if (key !== "__proto__") object[key] = value;
  else
    Object.defineProperty(object, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
}

export function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype;
}

/** An array or an object that has no class and no `toJSON`. */
export function isPlainContainer(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return (
    (prototype === Object.prototype || !prototype || prototype === Array.prototype) &&
    typeof (value as Properties).toJSON !== "function"
  );
}

/** For a key that was met before: whether its new value counts. If not, the value is skipped. */
export function replacesKey(map: Access): boolean {
  const policy = map.reading.settings.duplicateKeys;
  if (policy === "error") throw map.atKey(duplicateKey(map.key));
  if (policy === "first") map.skipValue();
  return policy === "last";
}

/** False for a `Map`, a `Date`, a promise and the like, which would be written as empty. */
export function showsItsData(value: object): boolean {
  return isOrdinaryObject(value) || Object.keys(value).length > 0;
}

export function isOrdinaryObject(value: unknown): value is Properties {
  return Object.prototype.toString.call(value) === "[object Object]";
}
