import { dataFault, errorOf, type Fault, GettyError, newFault, quote } from "./error.js";

export function typeFault(expecting: string, found: string): Fault {
  return newFault("InvalidType", `expected ${expecting}, found ${found}`);
}

export function invalidType(expecting: string, found: string): GettyError {
  return errorOf(typeFault(expecting, found));
}

/** The error for a value that is not of the type it is written as. Never shows the value. */
export function mismatch(expecting: string, value: unknown): GettyError {
  const kind = Array.isArray(value) ? "array" : typeof value;
  const found = value == null ? `${value}` : `${/^[ao]/.test(kind) ? "an" : "a"} ${kind}`;
  return invalidType(expecting, found);
}

export function invalidValue(expecting: string, hint?: string): GettyError {
  return dataFault("InvalidValue", `expected ${expecting}`, { hint });
}

export function invalidLength(reason: string): GettyError {
  return dataFault("InvalidLength", reason);
}

export function outOfOrder(): GettyError {
  return invalidLength("the calls on a container are out of order");
}

export function wrongLength(expected: number, found: number): GettyError {
  return invalidLength(`expected ${expected} elements, found ${found}`);
}

export function missingFault(name: unknown): Fault {
  return newFault("MissingField", `missing field ${quote(name)}`, `${name}`);
}

export function missingField(name: unknown): GettyError {
  return errorOf(missingFault(name));
}

export function duplicateKey(key: unknown): GettyError {
  return dataFault(
    "DuplicateField",
    Object(key) === key ? "duplicate key" : `duplicate key ${quote(key)}`,
  );
}

export function cycle(): GettyError {
  return new GettyError("Cycle", "the value contains itself");
}

export function loneSurrogate(): GettyError {
  return new GettyError("Encoding", "the string has half a surrogate pair");
}

export function tooFew(count: number): GettyError {
  return invalidLength(`expected more than ${count} elements`);
}

export function tooMany(count: number): GettyError {
  return invalidLength(`expected ${count} elements, found more`);
}

export function mergedKeys(what: "keys" | "elements"): GettyError {
  return dataFault("DuplicateField", `two different ${what} read as the same value`);
}

export function overflow(name: string, min: number | bigint | string, max: typeof min): GettyError {
  return dataFault("Overflow", `the number is out of range for ${name} (${min} to ${max})`);
}

export function floatOverflow(bits: number): GettyError {
  const max = bits === 16 ? 65504 : bits === 32 ? 3.4028234663852886e38 : Number.MAX_VALUE;
  return overflow(`f${bits}`, -max, max);
}

/** Whether a decoder has refused digits that no double holds. It cannot know the type's bounds. */
export function isBeyondDoubles(error: unknown): boolean {
  const { code, reason } = error as GettyError;
  return code === "Overflow" && reason === floatOverflow(64).reason;
}

export function limitExceeded(option: string, limit: number, offset?: number): GettyError {
  return new GettyError("LimitExceeded", `${option} (${limit}) is exceeded`, { offset });
}

/** For what a format cannot carry, and for a declaration or an option that cannot work. */
export function unsupported(reason: string, hint?: string): GettyError {
  return new GettyError("Unsupported", reason, { hint });
}
