import { type ErrorDetails, GettyError, toGettyError } from "../../core/error.js";

/** Faults of the input or of the program, which no other alternative would mend. */
const FATAL = ["Syntax", "UnexpectedEnd", "Encoding", "LimitExceeded", "Cycle"];

export interface Failure {
  error: GettyError;
  /** How far the attempt got. */
  progress: number;
}

/** Results of nested attempts by type and place. Without them nested retries are exponential. */
export type Memo<K, V> = Map<unknown, Map<K, V>>;

export function tableFor<K, V>(memo: Memo<K, V>, owner: unknown): Map<K, V> {
  if (!memo.has(owner)) memo.set(owner, new Map());
  return memo.get(owner)!;
}

export function mismatchOrThrow(thrown: unknown): GettyError {
  const error = toGettyError(thrown);
  if (FATAL.includes(error.code)) throw error;
  return error;
}

/** A fresh error, since an error gains path steps as it unwinds. */
export function copyError(
  source: GettyError,
  code = source.code,
  details?: ErrorDetails,
): GettyError {
  const { offset, hint, cause } = source;
  return Object.assign(new GettyError(code, source.reason, { offset, hint, cause, ...details }), {
    path: source.path,
  });
}

export function noMatch(closest: GettyError): GettyError {
  if (closest.code === "NoMatchingVariant") return copyError(closest);
  const hint = isWrongType(closest)
    ? "no alternative matches"
    : "no alternative matches, and this one came closest";
  return copyError(closest, "NoMatchingVariant", { hint, cause: closest });
}

/** Whether an attempt refused the value's very type, and so got nowhere. */
export const isWrongType = (error: GettyError): boolean =>
  error.code === "InvalidType" && !error.path.length;

/** The failure that got furthest or, if none got anywhere, one that lists what each expected. */
export function closestOf<F extends Failure>(failures: F[]): F {
  const closest = failures.reduce((best, failure) =>
    failure.progress > best.progress ? failure : best,
  );
  const parts = failures.map(
    ({ error }) => isWrongType(error) && /^expected (.*)(, found .*)$/.exec(error.reason),
  );
  if (parts.every((part) => part !== false && part !== null)) {
    closest.error.reason = `expected ${[...new Set(parts.map((part) => part[1]))].join(" or ")}${parts[0]![2]}`;
  }
  return closest;
}
