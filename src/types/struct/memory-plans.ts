import { misdeclared } from "../../core/misdeclared.js";
import { type Environment, Plans } from "../../core/plan.js";
import { defineType, type Type } from "../../core/type.js";
import { describeUnchecked } from "../describe.js";

/** It ends the check, since `t.oneOf` would take any other error to mean that the value does not fit. */
function refuse(): never {
  throw misdeclared("the value has no type");
}

/** Outside a call there is nothing to write untyped values and classes without a type by. */
const NO_CALL: Pick<Environment, "untyped" | "writeInstance" | "builtinFor"> = {
  untyped: /* @__PURE__ */ defineType<Type>(
    { kind: "custom" },
    { hidden: true, serialize: refuse, deserialize: refuse },
  ),
  writeInstance: refuse,
  builtinFor: () => undefined,
};

/** Plans for writing a default in memory, where no format and no caller's block has a say. */
export function memoryPlans({ untyped, writeInstance, builtinFor } = NO_CALL): Plans {
  return new Plans({
    name: "a default",
    humanReadable: true,
    selfDescribing: true,
    describe: describeUnchecked,
    untyped,
    writeInstance,
    builtinFor,
  });
}
