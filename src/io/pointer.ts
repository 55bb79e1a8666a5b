import { GettyError, quote } from "../core/error.js";

/** Splits a JSON Pointer (RFC 6901) into its unescaped steps. The empty pointer has none. */
export function parsePointer(pointer: string): string[] {
  if (typeof pointer !== "string") {
    throw new GettyError("InvalidType", `expected a JSON Pointer, found ${typeof pointer}`);
  }
  const fault =
    pointer !== "" && pointer[0] !== "/"
      ? 'it must be empty or start with "/"'
      : /~(?![01])/.test(pointer) && '"~" must be written "~0"';
  if (fault) throw new GettyError("Syntax", `invalid JSON Pointer ${quote(pointer)}: ${fault}`);
  // In this order, so that "~01" is "~1" and not "/".
  return pointer
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** The array index that a step spells: digits with no leading zero. Otherwise undefined. */
export function arrayIndex(step: string): number | undefined {
  return /^(0|[1-9]\d*)$/.test(step) ? Number(step) : undefined;
}
