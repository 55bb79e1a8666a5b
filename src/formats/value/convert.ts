import type { Outcome } from "../../core/engine/all-faults.js";
import { joinFaults } from "../../core/engine/held-faults.js";
import {
  type Fault,
  faultsOf,
  finishError,
  finishedErrorOf,
  type GettyError,
  toGettyError,
} from "../../core/error.js";
import type { Options } from "../../core/options.js";
import type { Infer, Type, TypeLike } from "../../core/type.js";
import { Call, callsOf, plansOf } from "../../entry/call.js";
import type { Result } from "../../entry/entry-points.js";
import { any } from "../../types/any.js";
import { ValueDecoder } from "./decoder.js";
import { ValueEncoder } from "./encoder.js";
import { readSnippets } from "./snippets.js";

const valuePlans = plansOf({
  name: "a plain value",
  humanReadable: true,
  hasBareNames: false,
  snippets: { read: readSnippets },
  optionNames: ["direction", "opaque"],
});

const valueCalls = callsOf(valuePlans);

/** Runs one call on plain data. Its error has a path, but no text to have an offset in. */
export function valueCall<T, O>(
  type: TypeLike,
  options: (Options & O) | undefined,
  run: (call: Call<O>) => T,
): T {
  const call = new Call<O>(valuePlans, type, options);
  try {
    return run(call);
  } catch (thrown) {
    throw finishValueError(thrown);
  }
}

/** The error as it leaves a call on a value in memory. */
export function finishValueError(thrown: unknown): GettyError {
  const error = toGettyError(thrown);
  for (const fault of faultsOf(error)) fault.offset = undefined;
  return finishError(error);
}

function errorFor(faults: Fault[]): GettyError {
  if (faults[0]!.source) return finishValueError(joinFaults(faults));
  for (const fault of faults) fault.offset = undefined;
  return finishedErrorOf(faults);
}

/** Reads plain data under a call that has been set up. */
export function attemptValue(call: Call, data: unknown): Outcome {
  const { maxBytes, compile } = call.settings;
  const decoder = ValueDecoder.take(data, maxBytes);
  const outcome = call.attempt(decoder);
  const code = outcome.faults?.[0]?.code;
  const isLimit = decoder.isTooLarge || code === "LimitExceeded" || code === "Cycle";
  decoder.giveBack();
  if (!(compile && isLimit)) return outcome;
  // Generated code does not look for cycles and checks the size seldom, so it stops further on.
  return attemptValue(new Call(valuePlans, call.type, { ...call.settings, compile: false }), data);
}

/**
 * Checks a value and converts it to plain data in JSON's wire shape. An integer outside the safe
 * range is a `bigint`. Without a `type`, it is `t.any`.
 */
export function toValue<S extends TypeLike = Type>(
  value: Infer<S>,
  type?: S,
  options?: Options,
): unknown {
  return valueCall(type ?? any, options, (call) => {
    const encoder = new ValueEncoder();
    call.write(value, encoder, 0, call.plan, (write) => write(new ValueEncoder()));
    return encoder.root;
  });
}

/**
 * Reads and checks a value from plain data in JSON's wire shape, such as a parsed request body. It
 * also takes a `bigint` or a built-in such as a `Date` or a `Map` where that type is wanted.
 */
export function fromValue<S extends TypeLike>(type: S, data: unknown, options?: Options): Infer<S> {
  const outcome = attemptValue(valueCalls(type, options), data);
  if (outcome.faults) throw errorFor(outcome.faults);
  return outcome.value as Infer<S>;
}

/** As `fromValue`, but gives the error instead of throwing it. */
export function tryFromValue<S extends TypeLike>(
  type: S,
  data: unknown,
  options?: Options,
): Result<Infer<S>> {
  try {
    const outcome = attemptValue(valueCalls(type, options), data);
    if (outcome.faults) return { ok: false, error: errorFor(outcome.faults) };
    return { ok: true, value: outcome.value as Infer<S> };
  } catch (error) {
    return { ok: false, error: error as GettyError };
  }
}
