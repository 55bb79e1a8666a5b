import { DISCARD } from "../../core/engine/discard.js";
import { toGettyError } from "../../core/error.js";
import { isMisdeclared } from "../../core/misdeclared.js";
import type { Options } from "../../core/options.js";
import { isObject } from "../../core/properties.js";
import type { WriteSnippets } from "../../core/snippets.js";
import type { Infer, TypeLike } from "../../core/type.js";
import { callsOf, plansOf } from "../../entry/call.js";
import { finishValueError } from "./convert.js";

/** Generated writers keep their checks, and spell nothing. */
const checksOnly: WriteSnippets = {
  prelude: "",
  begin: () => "",
  element: (value) => `${value};`,
  field: (_name, value) => `${value};`,
  entry: (_key, value) => `${value};`,
  end: () => "",
  constant: () => "undefined",
  // The general way refuses an invalid date.
  date: (value, call) => `(Number.isNaN(${value}.getTime()) && ${call})`,
};

/** A format that can hold any value, so that only the type refuses one. */
const checkPlans = /* @__PURE__ */ plansOf({
  name: "a value in memory",
  humanReadable: true,
  hasBareNames: false,
  snippets: { write: checksOnly },
});

const checkCalls = /* @__PURE__ */ callsOf(checkPlans);

/**
 * Whether a value in memory is of this type, by the checks that writing makes. It builds nothing.
 * A fault of the program, such as a declaration that cannot work, is thrown.
 */
export function is<S extends TypeLike>(
  type: S,
  value: unknown,
  options?: Options,
): value is Infer<S> {
  const call = checkCalls(type, options);
  try {
    // An error costs far more than a check, and a primitive can often be refused without one.
    if (!isObject(value) && call.plan.takesAtSight(value) === false) return false;
    call.write(value, DISCARD);
    return true;
  } catch (thrown) {
    const error = toGettyError(thrown);
    if (error.code === "Unsupported" || isMisdeclared(error)) throw finishValueError(error);
    return false;
  }
}

/** Like `is`, but throws the `GettyError` that says what is wrong. Its path has property names. */
export function assert<S extends TypeLike>(
  type: S,
  value: unknown,
  options?: Options,
): asserts value is Infer<S> {
  const call = checkCalls(type, options);
  try {
    call.write(value, DISCARD);
  } catch (thrown) {
    throw finishValueError(thrown);
  }
}
