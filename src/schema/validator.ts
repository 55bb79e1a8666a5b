import { copyError } from "../core/engine/failures.js";
import { joinFaults } from "../core/engine/held-faults.js";
import type { Fault } from "../core/error.js";
import { bugBehind } from "../core/failed-tests.js";
import type { Options } from "../core/options.js";
import type { TypeLike } from "../core/type.js";
import { attemptValue, finishValueError, valueCall } from "../formats/value/convert.js";
import { standardIssues } from "./issues.js";
import type { StandardResult } from "./standard.js";

/** A fault of the program must not be reported to the sender of the data as theirs. */
function throwIfProgramsFault(faults: readonly Fault[]): void {
  for (const fault of faults) {
    const bug = bugBehind(fault);
    if (bug) throw bug;
    if (fault.code === "Unsupported")
      throw finishValueError(fault === faults[0] ? joinFaults(faults) : copyError(fault));
  }
}

/** The `validate` function of a Standard Schema. A wrong type or option fails here, not at the first request. */
export function validatorOf(
  type: TypeLike,
  options: Options | undefined,
): (data: unknown) => StandardResult<unknown> {
  const setUp = () =>
    valueCall(type, { ...options, errors: options?.errors ?? "all" }, (call) => call);
  let call = setUp();
  return (data) => {
    // A class may get its type at any moment.
    if (typeof type === "function") call = setUp();
    const outcome = attemptValue(call, data);
    if (!outcome.faults) return outcome;
    throwIfProgramsFault(outcome.faults);
    return { issues: standardIssues(outcome.faults) };
  };
}
