import { GettyError, toGettyError } from "../../core/error.js";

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

/** A fresh error each time, since an error gains path steps as it unwinds. */
export function noMatch(closest: GettyError): GettyError {
  const cause = closest.code === "NoMatchingVariant" ? closest.cause : closest;
  const hint =
    closest === cause ? "no alternative matches, and this one came closest" : closest.hint;
  const error = new GettyError("NoMatchingVariant", closest.reason, {
    offset: closest.offset,
    hint,
    cause,
  });
  error.path = closest.path;
  return error;
}
