import { GettyError, type PathKey, quote } from "../../../core/error.js";
import { mismatch } from "../../../core/faults.js";
import { parsePointer } from "../../../io/pointer.js";

/**
 * A place in a document: a JSON Pointer (`/users/0/name`), steps as errors print them
 * (`users[0].name`, `$["a.b"]`), or an array of keys and indexes.
 */
export type JsonPath = string | readonly PathKey[];

function parseSteps(path: string): string[] {
  const rest = /^\$(?![^.[])/.test(path) ? path.slice(1) : path[0] === "[" ? path : `.${path}`;
  // A name has no slash, so that a pointer that lacks its first one is refused and not just absent.
  const step =
    /\.([^.[\]/]+)|\[(0|[1-9]\d*)\]|\[("(?:[ !#-[\]-\uffff]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")\]/y;
  const steps: string[] = [];
  while (step.lastIndex < rest.length) {
    const match = step.exec(rest);
    if (!match) {
      throw new GettyError("Syntax", `invalid path ${quote(path)}`, {
        hint: 'write it like /users/0/name, users[0].name or users[0]["any key"]',
      });
    }
    steps.push(match[1] ?? match[2] ?? JSON.parse(match[3]!));
  }
  return steps;
}

/** The steps of a path as text. An index is its decimal digits, as in a pointer. */
export function parsePath(path: JsonPath): string[] {
  if (Array.isArray(path) && path.every((key) => typeof key === "string" || Number.isInteger(key)))
    return path.map(String);
  if (typeof path !== "string") throw mismatch("a path", path);
  return path === "" || path[0] === "/" ? parsePointer(path) : parseSteps(path);
}
