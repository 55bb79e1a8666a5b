import { finishError, toGettyError } from "../../core/error.js";
import { type Options, type Settings, settingsFrom } from "../../core/options.js";
import type { Plan, Plans } from "../../core/plan.js";
import type { TypeLike } from "../../core/type.js";
import { type FormatTraits, plansFor } from "../../types/environment.js";

/** The options of every item stream. */
export interface StreamOptions extends Options {
  /** Stops the stream with the signal's reason, and cancels its source. */
  readonly signal?: AbortSignal | undefined;
  /** Is told how many bytes have been read or written so far, once a chunk. */
  readonly onProgress?: ((bytes: number) => void) | undefined;
}

/** What a call that outlives one value works with. */
export interface Setup<O = unknown> {
  readonly settings: Settings<O>;
  readonly plans: Plans;
  readonly plan: Plan;
}

const plansByFormat = /* @__PURE__ */ new WeakMap<FormatTraits, Plans>();

/** Runs `action`, and gives whatever it throws the form in which errors leave a call. */
export function finishing<T>(action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    throw finishError(toGettyError(thrown));
  }
}

/** Checks the options and resolves the type. */
export function setUp<O>(
  format: FormatTraits,
  type: TypeLike,
  options: (Options & O) | undefined,
): Setup<O> {
  return finishing(() => {
    if (!plansByFormat.has(format)) plansByFormat.set(format, plansFor(format));
    const settings = settingsFrom<O>(options);
    const plans = plansByFormat.get(format)!.with(settings.blocks);
    return { settings, plans, plan: plans.of(type) };
  });
}
