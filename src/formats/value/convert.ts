import { finishError, toGettyError } from "../../core/error.js";
import { ExtendedReading } from "../../core/extended/reading.js";
import { ExtendedWriting } from "../../core/extended/writing.js";
import { type Options, type Settings, settingsFrom } from "../../core/options.js";
import type { Plans } from "../../core/plan.js";
import type { Infer, Type, TypeLike } from "../../core/type.js";
import { plansFor } from "../../types/environment.js";
import { ValueDecoder } from "./decoder.js";
import { ValueEncoder } from "./encoder.js";

const valuePlans = /* @__PURE__ */ plansFor({ name: "a plain value", humanReadable: true });

/** Runs one call under its options. Its error has a path, but no text to have an offset in. */
export function withOptions<T>(
  options: Options | undefined,
  run: (plans: Plans, settings: Settings) => T,
): T {
  try {
    const settings = settingsFrom(options);
    return run(valuePlans.with(settings.blocks), settings);
  } catch (thrown) {
    const error = toGettyError(thrown);
    error.offset = undefined;
    throw finishError(error);
  }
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
  return withOptions(options, (plans, settings) => {
    const encoder = new ValueEncoder();
    new ExtendedWriting(plans, settings, encoder).serialize(value, type);
    return encoder.root;
  });
}

/**
 * Reads and checks a value from plain data in JSON's wire shape, such as a parsed request body. It
 * also takes a `Date`, a `bigint` or a `Uint8Array` where that type is wanted.
 */
export function fromValue<S extends TypeLike>(type: S, data: unknown, options?: Options): Infer<S> {
  return withOptions(options, (plans, settings) =>
    new ExtendedReading(plans, settings, new ValueDecoder(data, settings.maxBytes)).deserialize(
      type,
    ),
  );
}
