import { GettyError } from "getty-ts";
import { fingerprint } from "./same.js";

export type Outcome<T = unknown> = { value: T; error?: never } | { error: GettyError };

/** What an action gives, or the `GettyError` that it throws. Any other error passes through. */
export function outcomeOf<T>(action: () => T): Outcome<T> {
  try {
    return { value: action() };
  } catch (error) {
    if (error instanceof GettyError) return { error };
    throw error;
  }
}

/** All that a caller can see of an outcome, as text. */
export function report(outcome: Outcome): string {
  if (!outcome.error) return fingerprint(outcome.value);
  const lines = outcome.error.issues.map(
    ({ code, message, path, offset, field = "" }) =>
      `${code} ${fingerprint(path)}${field} at ${offset}: ${message}`,
  );
  return lines.join("\n");
}
