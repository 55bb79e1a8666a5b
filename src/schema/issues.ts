import {
  dataFault,
  type Fault,
  type GettyError,
  missingNameOf,
  type PathKey,
  within,
} from "../core/error.js";
import type { Properties } from "../core/properties.js";
import type { StandardIssue } from "./standard.js";

export function pathOf({ path = [] }: StandardIssue): PathKey[] {
  return path.map((step) => {
    const key: unknown = typeof step === "object" ? step.key : step;
    return typeof key === "number" ? key : String(key);
  });
}

/** Some libraries quote the string that they refuse, which may be a secret. */
function withoutInput(issue: StandardIssue, data: unknown): string {
  const found = pathOf(issue).reduce((parent, key) => (Object(parent) as Properties)[key], data);
  // Valibot's `input` is the string after any transformation.
  return [found, (issue as { input?: unknown }).input]
    .filter((text) => typeof text === "string")
    .flatMap((text) => [`"${text}"`, JSON.stringify(text), `'${text}'`])
    .reduce((message, quoted) => message.replaceAll(quoted, "a string"), issue.message);
}

/** Another library's issues about `data` as errors, at most `limit`. The `cause` of each has them all. */
export function errorsFrom(
  issues: readonly StandardIssue[],
  data: unknown,
  limit: number,
): GettyError[] {
  const listed = issues.length
    ? issues.slice(0, limit)
    : [{ message: "the schema refuses the value" }];
  return listed.map((issue) => {
    const error = dataFault("InvalidValue", withoutInput(issue, data), { cause: issues });
    return within(error, pathOf(issue));
  });
}

/** The issues of a failed call, as a Standard Schema gives them. */
export function standardIssues(faults: readonly Fault[]): StandardIssue[] {
  return faults.map((fault) => {
    const { reason, hint, path } = fault;
    const missing = missingNameOf(fault);
    return {
      message: hint ? `${reason}: ${hint}` : reason,
      path: missing === undefined ? path : [...path, missing],
    };
  });
}
