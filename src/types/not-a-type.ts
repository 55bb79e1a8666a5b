import { misdeclared } from "../core/misdeclared.js";
import type { Class } from "../core/type.js";

/** What to write for the built-in classes that say too little to be types. */
const INSTEAD: Readonly<Record<string, string>> = {
  String: "use t.string",
  Number: "use t.number, t.int or a sized type such as t.u32",
  Boolean: "use t.boolean",
  BigInt: "use t.bigint or t.i64",
  Array: "use t.array(type)",
  Object: "use t.struct(fields), t.record(type) or t.any",
  Symbol: "use t.convert to write it as a string",
  Function: "use t.any with skip: true",
  Promise: "await the value, and give its type",
};

/** These can be written, as untyped values are, and read through a block. */
const WRITABLE = ["Array", "Object"];

/** A class that is written as a `function` has a capital, methods, or fields that it sets. */
function isPlainFunction({ name, prototype }: Class, source: string): boolean {
  if (!prototype) return true;
  return (
    /^[a-z]\w\w/.test(name) &&
    Reflect.ownKeys(prototype).length === 1 &&
    !/^class\b|\bthis\.\w/.test(source)
  );
}

/** Refuses a function that was given as a type and cannot be meant as a class. */
export function refuseNonClass(given: Class, isReading = false): void {
  const { name } = given;
  if (!isReading && WRITABLE.includes(name)) return;
  const source = Function.prototype.toString.call(given);
  // By name, so that another realm's are known too.
  if (Object.hasOwn(INSTEAD, name) && source.includes("[native code]"))
    throw misdeclared(
      `${name} is not a type${isReading ? " that can be read" : ""}`,
      INSTEAD[name],
    );
  if (isPlainFunction(given, source)) {
    throw misdeclared(
      `${name ? `the function ${name}` : "a function"} is not a type`,
      "call it, as in t.array(t.string), or wrap it in t.lazy if it gives a type that is declared later",
    );
  }
}
